// Values, variables and cells, as code.
import { print, type Datum } from "@lamstep/syntax/internal";
import {
  each,
  freeVariables,
  isConstant,
  writeSymbol,
  writeValue as writeConstant,
  type Deep,
  type Term,
} from "@lamstep/terms/internal";
import { form, keywordOf, list, word, type Code } from "./code.js";
import { prefixed, writeData } from "./data.js";
import { isOpener, takesList } from "./everyday.js";
import type { Cell } from "./memory.js";
import { isAbstraction, type Abstraction } from "./outline.js";
import { isLibrary } from "./spans.js";
import { fill } from "./templates.js";
import { headOf, itemsOf, stemOf } from "./text.js";
import type { Place, Writer } from "./writer.js";

/** The cells that code mentions, outside the closures in it. */
function cellsIn(w: Writer, code: Code): Cell[] {
  const found = new Map<string, Cell>();
  const todo = [code];
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    const cell = w.cells.get(next);
    if (cell) found.set(cell.key, cell);
    if ("items" in next && next.open !== "⟨") for (const item of next.items.toReversed()) todo.push(item);
  }
  return [...found.values()];
}

const closure = (code: Code, taken: readonly Code[]): Code =>
  taken.length === 0
    ? code
    : list([code, "|", ...taken.map((item, i) => (i < taken.length - 1 ? list([item], "", ",") : item))], "⟨", "⟩");

/** Code of CESK with the part of its environment that it uses. */
export const withEnvironment = (w: Writer, code: Code): Code =>
  closure(
    code,
    cellsIn(w, code).map(({ label = "" }) => word(label)),
  );

/** A function by its name, with the variables that it has taken from around it, but for those of the file. */
function* writeName(
  w: Writer,
  fn: Abstraction,
  name: string,
  shown: Code = word(writeSymbol(w.scene.outline.spelling(name) ?? name)),
): Deep<Code> {
  const { outline, loaded, memory } = w.scene;
  const instance = w.unlowering.partials.get(fn) ?? fn;
  const params = outline.parameterOf(fn)?.chain.map(({ param }) => param) ?? [];
  const code = isLibrary(fn) ? undefined : loaded.codeOf(instance);
  const taken: Code[] = [];
  for (const free of code ? freeVariables(code).sort() : []) {
    const [variable, value] = loaded.captured(instance, free) ?? [];
    const datum = variable && outline.datumOf(variable);
    if (!datum || !value || !outline.has(free) || free === name || params.includes(free) || outline.globals.has(datum))
      continue;
    const cell = memory.cellOf(w.plain(value));
    // A function that is defined beside this one goes by its name too.
    const isSibling = cell && outline.parameterOf(w.plain(cell.content))?.name === free && !outline.assigned.has(free);
    if (isSibling) continue;
    const item = cell?.label && w.scene.machine === "cesk" ? word(cell.label) : yield w.expression(value);
    const isSelfEvident = cell?.name === free || ("text" in item && item.text === writeSymbol(free));
    if (cell?.name === free) taken.push(item);
    else if (!isSelfEvident) taken.push(list([item], `${writeSymbol(free)} = `, ""));
  }
  return closure(shown, taken);
}

/** The parameters of a function from this one on, and its body. A function of none has one that the user did not name. */
export function parametersOf(
  w: Writer,
  fn: Abstraction,
  most = Infinity,
): { names: (string | undefined)[]; body: Term } {
  const { outline } = w.scene;
  const names: (string | undefined)[] = [];
  const { chain, position = 0 } = outline.parameterOf(fn) ?? {};
  let [node, body]: [Term, Term] = [fn, fn];
  while (isAbstraction(node) && names.length < Math.min(most, (chain?.length ?? 1) - position)) {
    const isNameless = node.param.startsWith("_") && !outline.has(node.param);
    names.push(
      node.type === "dlambda" ? `^${writeSymbol(node.param)}` : isNameless ? undefined : writeSymbol(node.param),
    );
    body = node.body;
    // The next of them is still code, and not a call that lacks an argument.
    node = isAbstraction(body) ? body : w.plain(body);
  }
  return { names, body };
}

/** The operands of a form, if it has this keyword and can be merged with the form round it. */
export const operandsIf = (w: Writer, keyword: string, code: Code): readonly Code[] | undefined =>
  keywordOf(code) === keyword && "items" in code && !w.layers.some((layer) => layer.code === code)
    ? code.items.slice(1)
    : undefined;

/** The forms of a body, without the `begin` round them. */
export function* bodyOf(w: Writer, body: Term): Deep<readonly Code[], Code> {
  const code = yield w.expression(body);
  if (!("items" in code) || code.redex || w.layers.some((layer) => layer.code === code)) return [code];
  const [, first] = code.items;
  const isBlock = keywordOf(code) === "let" && first && "items" in first && first.items.length === 0;
  return keywordOf(code) === "begin" ? code.items.slice(1) : isBlock ? code.items.slice(2) : [code];
}

function* writeFunction(w: Writer, fn: Abstraction, { datum, inFull }: Place): Deep<Code> {
  const { outline, loaded } = w.scene;
  const { name, position } = outline.parameterOf(fn) ?? {};
  const own = outline.datumOf(fn);
  const isPlain = /^(lambda|λ)$/.test(headOf(own));
  if (
    name !== undefined &&
    (outline.spelling(name) ?? (outline.has(name) || undefined)) !== undefined &&
    !(inFull && own) &&
    !(isPlain && datum === own && !w.unlowering.closures.has(fn))
  )
    return yield writeName(w, fn, name);
  if (isLibrary(fn) && fn.body.type === "shift") return word("#<continuation>");
  if (isOpener(fn) && own?.kind === "name") return word(writeSymbol(own.name));
  if (isLibrary(fn) || loaded.isAdded(fn) || (isOpener(fn) && !isPlain)) return word("#<procedure>");
  let code = position === 0 ? yield* w.asTemplate(fn) : undefined;
  if (code === undefined) {
    const { names, body } = parametersOf(w, fn);
    code = form("lambda", list(names.flatMap((param) => param ?? [])), ...(yield* bodyOf(w, body)));
  }
  return w.unlowering.closures.has(fn) ? withEnvironment(w, code) : code;
}

/** What a cell holds. The function that it was made for is only outlined, since its name would say nothing. */
export function* writeContent(w: Writer, { name, content }: Cell): Deep<Code> {
  const node = w.plain(content);
  if (node.type === "app" && node.fn.type === "alloc") return form("alloc", yield w.expression(node.arg));
  const own = w.scene.outline.parameterOf(node)?.name;
  if (!isAbstraction(node) || own === undefined || own !== name) return yield w.expression(content);
  const datum = w.scene.outline.datumOf(node);
  const [, header] = w.scene.outline.opened.has(datum as Datum) || takesList(node) ? itemsOf(datum) : [];
  const formals =
    headOf(datum) === "define" && header?.kind === "list"
      ? (header.items.length === 1 && header.tail) || { ...header, items: header.items.slice(1) }
      : header;
  const params = formals
    ? yield fill(formals, () => undefined)
    : list(parametersOf(w, node).names.flatMap((param) => param ?? []));
  return yield writeName(w, node, own, form("lambda", params, "…"));
}

function* writeCell(w: Writer, node: Term, cell: Cell): Deep<Code> {
  const { outline } = w.scene;
  const label = cell.label ?? "";
  // A function of the file has one block on λa, so its name is enough.
  const isOnly =
    node.type === "var" &&
    headOf(outline.datumOf(cell.content)) === "define" &&
    outline.parentOf(outline.datumOf(cell.content)) === undefined &&
    outline.parameterOf(cell.content)?.name !== undefined;
  if (isOnly && cell.key.startsWith("ℓ")) return w.reference(cell, writeSymbol(cell.name ?? ""));
  if (node.type !== "labelled")
    return w.reference(cell, w.scene.machine === "cesk" && cell.name !== undefined ? writeSymbol(cell.name) : label);
  const isOwn = cell.name !== undefined && w.scene.outline.parameterOf(w.plain(cell.content))?.name === cell.name;
  w.mentioned.add(cell.key);
  const content = yield w.expression(cell.content);
  return isOwn && "text" in content ? word(label) : list([content], `${label}‹`, "›");
}

/** A value, a variable or a cell. Undefined for any other term. */
export function* writeValue(w: Writer, node: Term, place: Place): Deep<Code | undefined, Code> {
  const { outline, memory } = w.scene;
  const cell = memory.cellOf(node);
  if (cell) return yield writeCell(w, node, cell);
  if (isAbstraction(node)) return yield writeFunction(w, node, place);
  if (node.type === "var" && node.name.startsWith("%") && !outline.names.has(node.name)) {
    // A stand-in or a literal that has not yet been given its value is still what was written there.
    const written = place.datum ?? outline.datumOf(node);
    return written ? yield fill(written, () => undefined) : undefined;
  }
  if (node.type === "var")
    return word(
      writeSymbol(
        outline.defined.has(stemOf(node.name)) && !outline.names.has(node.name) && outline.datumOf(node)
          ? stemOf(node.name)
          : node.name,
      ),
    );
  const data = node.type === "pair" || node.type === "record" ? yield* writeData(w, node) : undefined;
  if (data) return data;
  if (node.type === "record") {
    const values = yield* each(node.fields, ({ value }) => w.expression(value));
    return form("record", ...values.map((value, i) => form(writeSymbol(node.fields[i]?.name ?? ""), value)));
  }
  if (node.type !== "prim" && !isConstant(node)) return undefined;
  // A constant that is where it was written, or goes by another name such as `first`, keeps its spelling.
  const own = outline.datumOf(node);
  if (own && !("items" in own) && !outline.isData(own) && (own === place.datum || node.type === "prim"))
    return yield fill(own, () => undefined);
  if (node.type === "prim") return word(writeSymbol(outline.spellings.get(node.name) ?? node.name));
  if (node.type === "void") return form("void");
  if (node.type === "undefined") return word("#<undefined>");
  const text = word(
    node.type === "symbol" || node.type === "nil" ? writeConstant(node, Infinity) : print(node, { syntax: "scheme" }),
  );
  return node.type === "symbol" || node.type === "nil" ? prefixed("'", text) : text;
}
