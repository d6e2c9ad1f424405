// Lists, vectors, boxes and promises, as code. A mutable one is a record of cells, and is written with what they hold.
import { at, each, kindOf, partsOf, writeValue, type Deep, type Term, type TermOf } from "@lamstep/terms/internal";
import { form, list, word, type Code } from "./code.js";
import { isLibrary } from "./spans.js";
import { stemOf } from "./text.js";
import type { Writer } from "./writer.js";

export const prefixed = (prefix: string, code: Code): Code => list([code], prefix, "");

/** Code as it would stand inside a quotation, if it is a constant. */
function unquoted(code: Code): Code | undefined {
  if ("items" in code) return code.open === "'" ? code.items[0] : undefined;
  return /^([-+]?\.?\d[\d./e+-]*$|"|#[tf\\\d]|…)/.test(code.text) ? code : undefined;
}

/** The variable that a cell closes over: the x of λread?.if read? then x else σx.(). */
function variableOf(w: Writer, part: Term): Term | undefined {
  const cell = w.plain(part);
  if (cell.type !== "lambda" || !isLibrary(cell) || stemOf(cell.param) !== "read?" || cell.body.type !== "if")
    return undefined;
  return cell.body.consequent;
}

/** A value's kind and parts, and for a mutable one the number of its first cell, which tells it from every other. */
function opened(w: Writer, node: Term): { kind: string | undefined; parts: Term[]; id?: number } {
  if (node.type !== "record")
    return node.type === "pair" ? { kind: "pair", parts: [node.car, node.cdr] } : { kind: undefined, parts: [] };
  const parts = partsOf<Term>(node);
  const variables = parts.map((part) => variableOf(w, part));
  const [first] = variables;
  const place =
    first?.type === "delabel" ? first.target : first?.type === "app" && first.fn.type === "app" ? first.fn.arg : first;
  const id =
    place?.type === "location"
      ? place.index
      : place?.type === "labelled"
        ? place.label
        : place?.type === "int"
          ? Number(place.value)
          : undefined;
  return { kind: kindOf(node), parts: variables.map((variable, i) => variable ?? at(parts, i)), id };
}

function* writeList(w: Writer, parts: readonly Term[]): Deep<Code> {
  const items: Code[] = [];
  let [car, cdr] = [at(parts, 0), at(parts, 1)];
  let end: Code | undefined;
  for (;;) {
    items.push(yield w.expression(car));
    const tail = w.plain(cdr);
    const next = opened(w, tail);
    if (tail.type === "nil") break;
    const isNext =
      next.kind === "pair" && (next.id === undefined || !(w.met.has(next.id) || w.scene.shared.has(next.id)));
    if (!isNext || (w.left <= 0 && items.length >= 3)) {
      w.elided ||= isNext;
      end = isNext ? word("…") : yield w.expression(cdr);
      break;
    }
    if (next.id !== undefined) w.met.add(next.id);
    [car, cdr] = [at(next.parts, 0), at(next.parts, 1)];
  }
  const isCut = end !== undefined && "text" in end && end.text === "…";
  const all = end ? [...items, end] : items;
  const data = all.flatMap((item) => unquoted(item) ?? []);
  if (data.length === all.length) return prefixed("'", list(end && !isCut ? data.toSpliced(-1, 0, word(".")) : data));
  return end && !isCut ? items.reduceRight((rest, item) => form("cons", item, rest), end) : form("list", ...all);
}

function* writeObject(w: Writer, kind: string, parts: readonly Term[]): Deep<Code> {
  if (kind === "pair") return yield writeList(w, parts);
  if (kind === "promise") {
    const state = parts[0] && w.plain(parts[0]);
    if (state?.type !== "pair") return word("#<promise>");
    const thunk = w.plain(state.cdr);
    const isDue = state.car.type === "bool" && !state.car.value && thunk.type === "lambda";
    if (isDue && isLibrary(thunk)) return word("#<promise>");
    return isDue ? form("delay", yield w.expression(thunk.body)) : form("make-promise", yield w.expression(state.cdr));
  }
  const shown = parts.slice(0, Math.max(3, w.left));
  w.elided ||= shown.length < parts.length;
  const items = [
    ...(yield* each(shown, (part) => w.expression(part))),
    ...(shown.length < parts.length ? [word("…")] : []),
  ];
  const data = items.flatMap((item) => unquoted(item) ?? []);
  return kind === "vector" && data.length === items.length ? prefixed("'", list(data, "#(")) : form(kind, ...items);
}

/** A pair or an object. One that the state has in several places has a label, as Scheme's `write` gives it. */
export function* writeData(w: Writer, node: TermOf<"pair" | "record">): Deep<Code | undefined, Code> {
  const { kind, parts, id } = opened(w, node);
  if (kind === undefined) return undefined;
  if (kind === "graph") return prefixed("'", word(writeValue(node, 2000)));
  if (id === undefined) return yield writeObject(w, kind, parts);
  if (w.met.has(id)) {
    w.repeated.add(id);
    return word(`#${id}#`);
  }
  w.met.add(id);
  const code = yield writeObject(w, kind, parts);
  if (!w.scene.shared.has(id)) return code;
  const datum = "items" in code ? unquoted(code) : undefined;
  return datum ? prefixed("'", prefixed(`#${id}=`, datum)) : prefixed(`#${id}=`, code);
}
