// What is left of a body: its definitions and statements that have not yet run, and its last expression.
import type { Datum } from "@lamstep/syntax/internal";
import { at, isFree, originOf, writeSymbol, type Deep, type Term } from "@lamstep/terms/internal";
import { form, keywordOf, list, word, type Code } from "./code.js";
import { isAbstraction } from "./outline.js";
import { isLibrary } from "./spans.js";
import { fill } from "./templates.js";
import { headOf, itemsOf, stemOf } from "./text.js";
import { operandsIf } from "./values.js";
import type { Place, Writer } from "./writer.js";

/** One form of a body. `term` is the node that it came from. */
interface Item {
  readonly term: Term;
  readonly datum: Datum | undefined;
  readonly write: () => Deep<Code>;
  /** For a row of a `letrec` or the like, its keyword. */
  readonly keyword?: string;
  /** True if the rest of the body is evaluated inside it. */
  readonly surrounds?: boolean;
}

function definition(w: Writer, term: Term, name: string, value: Term): Item | undefined {
  const { outline } = w.scene;
  const before = w.unlowering.touches;
  const node = w.plain(value);
  w.unlowering.touches = before;
  const fn = w.scene.memory.cellOf(node)?.content ?? node;
  const own = outline.datumOf(fn);
  const isOwnFunction =
    (isAbstraction(fn) && (outline.parameterOf(fn)?.name ?? name) === stemOf(name)) ||
    outline.parameterOf(fn)?.name === name;
  if (isLibrary(fn) && isAbstraction(fn) && (outline.linked.has(name) || !outline.has(name))) return undefined;
  if (node.type === "undefined") return undefined;
  // Where a definition has become an assignment, it is a statement of its own.
  const [inner] = node.type === "letrec" && node.body.type === "void" && !outline.has(name) ? node.bindings : [];
  if (inner) return definition(w, term, inner.name, inner.value);
  if (!outline.has(name)) return { term, datum: own, write: () => w.expression(value, { inFull: true }) };
  const keyword = outline.defined.get(stemOf(name)) ?? "define";
  if (keyword !== "define") {
    const row = function* (): Deep<Code> {
      return form(writeSymbol(name), yield w.expression(value, { inFull: isOwnFunction }));
    };
    return { term, datum: outline.parentOf(own), write: row, keyword };
  }
  const datum =
    headOf(own) === "define" ? own : headOf(outline.parentOf(own)) === "define" ? outline.parentOf(own) : own;
  function* write(): Deep<Code> {
    if (headOf(own) === "define" && own && isAbstraction(fn) && isOwnFunction) {
      w.plain(value);
      // A function of the file is in the source to be read, and goes by its name from here on.
      if (outline.parentOf(own) === undefined)
        return form("define", yield fill(at(itemsOf(own), 1), () => undefined), "…");
      const whole = yield* w.asTemplate(fn, { datum: own });
      if (whole) return whole;
    }
    return form("define", writeSymbol(name), yield w.expression(value, { inFull: isOwnFunction }));
  }
  return { term, datum, write };
}

/** The first forms of a body and the rest of it, if a term is a body of several. */
function split(w: Writer, term: Term, isFile: boolean): { items: Item[]; rest: Term } | undefined {
  const { outline } = w.scene;
  const node = w.plain(term);
  if (isLibrary(node)) return undefined;
  if (node.type === "letrec" || (node.type === "rec" && !isArgument(w, node)))
    return {
      items: node.bindings.flatMap(({ name, value }, i) => definition(w, i === 0 ? term : value, name, value) ?? []),
      rest: node.body,
    };
  if (node.type === "dlet" && isFile) {
    const made = (value: Term): Datum | undefined => outline.parentOf(outline.datumOf(node) ?? outline.datumOf(value));
    const [first, ...others] = node.bindings;
    const maker =
      first && [made(first.value), outline.parentOf(made(first.value))].find((d) => headOf(d) === "make-parameter");
    if (first === undefined || maker === undefined) return undefined;
    function* write(): Deep<Code> {
      return form(
        "define",
        writeSymbol(stemOf(first?.name ?? "")),
        form("make-parameter", yield w.expression(first?.value ?? node)),
      );
    }
    return {
      items: [{ term, datum: outline.parentOf(maker), write, surrounds: true }],
      rest: others.length > 0 ? { ...node, bindings: others } : node.body,
    };
  }
  if (node.type !== "app") return undefined;
  const fn = w.plain(node.fn);
  const datum = outline.datumOf(fn);
  if (fn.type === "sigma" && !/^(sigma|σ)$/.test(headOf(datum)) && !isLibrary(fn)) {
    const { target } = fn;
    const { arg } = node;
    function* write(): Deep<Code> {
      return form(
        "set!",
        yield w.expression(target),
        yield w.expression(arg, { datum: headOf(datum) === "set!" ? itemsOf(datum)[2] : undefined }),
      );
    }
    return { items: [{ term, datum, write }], rest: fn.body };
  }
  if (fn.type !== "lambda" || !fn.param.startsWith("_") || outline.has(fn.param) || isFree(fn.param, fn.body))
    return undefined;
  // A function of no parameters has such a parameter too, but no statement's origin.
  if (isLibrary(fn) || outline.isFunction(fn) || w.scene.loaded.isAdded(fn)) return undefined;
  const item = fn.param.startsWith("_set") ? definition(w, term, fn.param, node.arg) : undefined;
  return { items: [item ?? { term, datum, write: () => w.expression(node.arg, { datum }) }], rest: fn.body };
}

/** Whether a `rec` is the one that a call makes on λ∘, for its argument. */
export const isArgument = (w: Writer, node: Extract<Term, { type: "rec" }>): boolean =>
  w.scene.machine === "lambda-rec" && !originOf(node) && node.bindings.every(({ value }) => w.isValue(value));

/** Puts each run of rows into its form, round the forms that follow it. */
function nested(items: readonly (Item | undefined)[], codes: readonly Code[]): Code[] {
  let forms: Code[] = [];
  for (let i = codes.length - 1; i >= 0; i--) {
    const { keyword } = items[i] ?? {};
    let start = i;
    while (keyword && items[start - 1]?.keyword === keyword) start--;
    if (keyword) forms = [form(keyword, list(codes.slice(start, i + 1)), ...forms)];
    else forms.unshift(at(codes, i));
    i = start;
  }
  return forms;
}

export function* writeBody(w: Writer, node: Term, { isFile = false, datum }: Place): Deep<Code | undefined, Code> {
  const { outline } = w.scene;
  let parts = split(w, node, isFile);
  if (parts === undefined) return undefined;
  const items: Item[] = [];
  const codes: Code[] = [];
  let rest = node;
  for (; parts; parts = split(w, rest, isFile)) {
    if (w.left < 0 && !w.scene.spine.has(rest) && codes.length > 0) break;
    for (const item of parts.items) {
      items.push(item);
      codes.push(item.surrounds ? word("") : yield w.unit(item.term, item.datum, item.write));
    }
    rest = parts.rest;
  }
  const last = w.plain(rest);
  // An assignment alone is void, and a file that ends with a definition has the value of an earlier form.
  const isImplicit =
    (last.type === "void" && !originOf(last) && /^(set!|define)$/.test(keywordOf(codes.at(-1)) ?? "")) ||
    (last.type === "var" && last.name.startsWith("_") && !outline.has(last.name) && codes.length > 0);
  if (parts) w.elided = true;
  if (!isImplicit)
    codes.push(parts ? word("…") : yield w.expression(rest, { isFile, datum: codes.length === 0 ? datum : undefined }));
  // These come last, since the redex is theirs only if it is not in the rest.
  for (const [i, item] of [...items.entries()].reverse())
    if (item.surrounds) codes[i] = yield w.unit(item.term, item.datum, item.write);
  // The statements before a definition are one of its bindings.
  const forms = nested(items, codes).flatMap((code) => operandsIf(w, "begin", code) ?? code);
  const [only] = forms;
  const defines = forms.some((code) => keywordOf(code) === "define");
  if (only && forms.length === 1 && !defines) return only;
  if (isFile && defines) return list(forms, "", "");
  return defines ? form("let", form(), ...forms) : form("begin", ...forms);
}
