// Resugaring by matching: a term that still has the shape of a form's expansion is that form, with whatever now
// stands in the holes. So no form needs a rule here for as long as only its own operands are at work.
import { noteOf, type Datum } from "@lamstep/syntax/internal";
import {
  apps,
  binders,
  children,
  isConstant,
  originOf,
  prim,
  type Binding,
  type Deep,
  type Term,
} from "@lamstep/terms/internal";
import { list, word, type Code } from "./code.js";
import type { Writer } from "./writer.js";
import type { Template } from "./outline.js";
import { isAdded, operandsOf, withoutIdentity } from "./everyday.js";
import { extent, isLibrary } from "./spans.js";
import { stemOf } from "./text.js";

type Plain = (term: Term) => Term;

/** The definitions at the root of a term that have one of some names, which lowering may have sorted and nested. */
function gathered(term: Term, names: readonly string[], plain: Plain): { values: Term[]; body: Term } | undefined {
  const found = new Map<string, Binding["value"]>();
  while (found.size < names.length) {
    if (term.type !== "letrec" && term.type !== "rec") return undefined;
    for (const { name, value } of term.bindings) {
      if (!names.includes(name)) return undefined;
      found.set(name, value);
    }
    term = found.size < names.length ? plain(term.body) : term.body;
  }
  return { values: names.flatMap((name) => found.get(name) ?? []), body: term };
}

/** What stands in each hole of a template, if the term has its shape. */
export function match(
  template: Template,
  root: Term,
  { scene: { outline, memory }, plain }: Writer,
): Map<Datum, Term> | undefined {
  const block = (term: Term): Term => (term.type === "var" && memory.cellOf(term)?.content) || term;
  const holes = new Map<Datum, Term>();
  const todo: [Term, Term][] = [[template.pattern, root]];
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    const [part, raw] = next;
    const hole = part === template.pattern ? undefined : outline.holeOf(part, template);
    const pattern = withoutIdentity(part);
    // The later parameters of a function are code here, and not a call that lacks its arguments.
    let term = !hole && outline.parameterOf(raw)?.position ? raw : plain(raw);
    // A sequence has the origin of its first form, and must not be taken for that form's call.
    if (hole && outline.parameterOf(term) && !outline.isFunction(term)) return undefined;
    if (hole && !holes.has(hole)) holes.set(hole, raw);
    if (hole) continue;
    if ((isConstant(pattern) || pattern.type === "prim") && term.type !== pattern.type) return undefined;
    if (pattern.type === "var" && term.type === "app" && pattern.name.startsWith("%")) return undefined;
    // What the expansion adds of its own has one value, however far it has got towards it.
    if (!outline.isWritten(pattern) || (children(pattern).length === 0 && pattern !== template.pattern)) continue;
    if (pattern.type === "letrec" || pattern.type === "rec") {
      const [loop] = pattern.bindings;
      // The loop of a do has no name to go by, so it is the do again once it has been defined.
      const isLoop = loop && term.type === "lambda" && pattern.body.type === "var" && !outline.has(loop.name);
      const parts = isLoop ? { values: [term], body: term } : gathered(term, binders(pattern), plain);
      if (parts === undefined) return undefined;
      for (const [i, child] of children(pattern).entries()) todo.push([child, parts.values[i] ?? parts.body]);
      continue;
    }
    const isCons = operandsOf(pattern, "cons", 2) !== undefined;
    // On λa the list of a call's arguments is in the heap.
    if (isCons && noteOf(pattern) === undefined && block(term).type === "pair") term = block(term);
    if (term.type === "pair" && isCons) term = apps(prim("cons"), [term.car, term.cdr]);
    const [parts, inner] = [children(pattern), children(term)];
    const isElsewhere =
      outline.datumOf(term) && originOf(pattern) && outline.datumOf(term) !== outline.datumOf(pattern);
    if (
      term.type !== pattern.type ||
      parts.length !== inner.length ||
      isElsewhere ||
      (isAdded(term) && !isAdded(pattern)) ||
      isLibrary(term)
    )
      return undefined;
    if (binders(pattern).some((name, i) => name !== binders(term)[i] && stemOf(name) !== "_")) return undefined;
    for (const [i, child] of parts.entries()) todo.push([child, inner[i] ?? child]);
  }
  return holes;
}

const closers: Readonly<Record<string, string>> = { "(": ")", "[": "]" };

/** A datum as it was written, but for the parts for which `hole` has something else. */
export function* fill(datum: Datum, hole: (part: Datum) => Deep<Code> | undefined, isRoot = true): Deep<Code> {
  const filled = isRoot ? undefined : hole(datum);
  if (filled) return yield filled;
  const { source, offset } = datum.origin;
  if (!("items" in datum))
    return word(
      source.text
        .slice(offset, extent(source.text, offset).end)
        .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (c) =>
          c === "\n" ? "\\n" : `\\x${(c.codePointAt(0) ?? 0).toString(16)};`,
        ),
    );
  const [head, operand] = datum.items;
  const open = /^#?[([]/.exec(source.text.slice(offset, offset + 2))?.[0];
  if (open === undefined && operand && head?.origin.offset === offset)
    return list([yield fill(operand, hole, false)], /^,@|./.exec(source.text.slice(offset, offset + 2))?.[0], "");
  const items: (Code | string)[] = [];
  for (const item of datum.items) items.push(yield fill(item, hole, false));
  if (datum.kind === "list" && datum.tail) items.push(".", yield fill(datum.tail, hole, false));
  return list(items, open, closers[open?.at(-1) ?? "("]);
}
