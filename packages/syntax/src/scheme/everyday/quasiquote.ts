import { at, make, prim, symbol, type Deep, type Origin, type Term } from "@lamstep/terms/internal";
import { invalid } from "../../source.js";
import type { Datum, List } from "../datum.js";
import { call } from "../functions.js";
import { literal } from "../quote.js";
import { builtIn, expand, fromLibrary, operands, type Scope } from "../scope.js";

const marks = new Map([
  ["quasiquote", 1],
  ["unquote", -1],
  ["unquote-splicing", -1],
]);

/** What filling in gives for a part that has nothing to fill in. */
const constant: Term = make({ type: "hole" });

/** A template becomes calls of `cons` and `append`, down to the parts that have nothing to fill in. */
export function* quasiquote(form: List, scope: Scope): Deep<Term> {
  const cons = (car: Term, cdr: Term, origin: Origin): Term => call(prim("cons"), [car, cdr], origin);
  const markOf = (datum: Datum): string | undefined =>
    datum.kind === "list" && datum.items.length === 2 && !datum.tail ? builtIn(datum.items[0], scope) : undefined;

  /** `depth` counts the backquotes that no comma has undone. */
  function* fill(datum: Datum, depth: number): Deep<Term> {
    if (datum.kind === "literal" || datum.kind === "name") return constant;
    const { origin } = datum;
    const mark = markOf(datum) ?? "";
    const change = marks.get(mark);
    if (change !== undefined) {
      const inside = at(datum.items, 1);
      if (depth + change > 0) {
        const rest = yield fill({ kind: "list", items: [inside], tail: undefined, origin }, depth + change);
        return rest === constant ? rest : cons(symbol(mark), rest, origin);
      }
      if (mark === "unquote") return yield expand(inside, scope);
      throw invalid(",@ must stand among the elements of a list", origin);
    }
    let { items } = datum;
    let tail = datum.kind === "list" ? datum.tail : undefined;
    // (a . ,b) has been read as (a unquote b).
    if (datum.kind === "list" && !tail && items.length > 2 && marks.has(builtIn(items.at(-2), scope) ?? "")) {
      tail = { kind: "list", items: items.slice(-2), tail: undefined, origin: at(items, items.length - 2).origin };
      items = items.slice(0, -2);
    }
    const isSplice = (item: Datum): item is List => depth === 1 && markOf(item) === "unquote-splicing";
    const filled: Term[] = [];
    for (const item of items) filled.push(yield isSplice(item) ? expand(at(item.items, 1), scope) : fill(item, depth));
    const end = tail ? yield fill(tail, depth) : constant;
    if (end === constant && filled.every((term) => term === constant)) return constant;
    let term = tail ? yield completed(end, tail) : make({ type: "nil" }, origin);
    for (const [i, item] of [...items.entries()].reverse()) {
      const part = yield completed(at(filled, i), item);
      if (!isSplice(item)) term = cons(part, term, origin);
      else
        term = term.type === "nil" ? part : call(fromLibrary(scope, "append", ",@", item.origin), [part, term], origin);
    }
    return datum.kind === "list" ? term : call(fromLibrary(scope, "list->vector", "a vector", origin), [term], origin);
  }

  function* completed(term: Term, datum: Datum): Deep<Term> {
    return term === constant ? yield literal(datum, scope) : term;
  }

  const [template] = operands(form, "(quasiquote template)", 1, 1);
  return yield completed(yield fill(template, 1), template);
}
