// §5.3: the variant of λ∘ in which a lookup is part of the step that needs it, and the measures on its terms.
import { plug, type Context } from "@lamstep/core";
import { blockSize, fold, isValue, type RecBinding, type Term, type TermOf } from "@lamstep/terms/internal";
import { called, decompositions, evaluatedPart, fieldOf, movedOut, rearrangements } from "./source-calculus.js";
import type { Move } from "./target-calculus.js";

/** b*_P(x) of Definition 79, clause by clause. It gives up after `calls` calls. */
export function scrape(
  b: readonly RecBinding[],
  P: readonly string[],
  x: string,
  calls: number,
): Term | "cycle" | "no end" {
  const value = b.find(({ name }) => name === x)?.value;
  if (calls === 0 || value === undefined) return "no end";
  if (value.type !== "var" || !b.some(({ name }) => name === value.name)) return value;
  return P.includes(value.name) ? "cycle" : scrape(b, [x, ...P], value.name, calls - 1);
}

/** E*(v), of Definitions 79 and 80: follows aliases through a binding. Undefined on a cycle. */
export function scraped(b: readonly RecBinding[], v: Term): Term | undefined {
  for (let hops = 0; hops <= b.length; hops++) {
    const x = v.type === "var" ? v.name : undefined;
    const next = b.find(({ name }) => name === x);
    if (next === undefined) return v;
    v = next.value;
  }
  return undefined;
}

/** E⟨rec b in e⟩, of Definition 83: lifts this one `rec` to the top, and merges it with any that is there. */
export function merged(context: Context, focus: TermOf<"rec">): Term {
  while (context !== null) ({ context, focus } = movedOut(context, focus));
  return focus;
}

/** Every step by LIFT, IM, EM and the primed rules, which have the ids `beta'`, `project'` and `update'`. */
export function bigSteps(e: Term): Move[] {
  return decompositions(e).flatMap((decomposition): Move[] => {
    const { context, focus, evaluated, pending, use } = decomposition;
    if (focus.type === "app" && isValue(focus.arg)) {
      const fn = scraped(evaluated, focus.fn);
      return fn?.type === "lambda" ? [{ rule: "beta'", term: merged(context, called(fn, focus.arg)) }] : [];
    }
    if (focus.type === "select") {
      const record = scraped(evaluated, focus.record);
      const field = record && fieldOf(record, focus.field);
      return field ? [{ rule: "project'", term: plug(context, field) }] : [];
    }
    if (focus.type === "var" && use === "copy") {
      const v = scraped(evaluated, focus);
      return v && blockSize(v) === pending[0]?.size ? [{ rule: "update'", term: plug(context, v) }] : [];
    }
    return rearrangements(decomposition);
  });
}

/** Whether the quotient of Definition 87 takes a big step for an equality. */
export const isSilent = ({ rule }: Move): boolean => rule === "em" || rule === "update'";

/** Definition 88: the number of `rec` nodes. */
export const recCount = (e: Term): number =>
  fold<number>(e, (node, counts) => counts.reduce((sum, count) => sum + count, Number(node.type === "rec")));

/** The number of `rec` nodes that are not inside a function, which copying a value cannot change. */
export const outerRecCount = (e: Term): number =>
  fold<number>(e, (node, counts) =>
    node.type === "lambda" ? 0 : counts.reduce((sum, count) => sum + count, Number(node.type === "rec")),
  );

/** Definition 90: the number of top-level definitions from the first that is not evaluated. */
export const pendingCount = (e: Term): number => (e.type === "rec" ? e.bindings.length - evaluatedPart(e).length : 0);
