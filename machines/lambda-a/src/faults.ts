// Why no rule applies: the cases of Proposition 13, in words.
import { stuck, type Stuck } from "@lamstep/core";
import { describeValue, reasons, type Layer, type Term } from "@lamstep/terms";
import { blockOf, look, type Heap } from "./heap.js";
import type { State } from "./state.js";

/** Stuck because the focus needs to look inside V, which is a dummy block or is not bound. */
export function missing({ heap, focus }: State, V: Term): Stuck {
  const block = blockOf(heap, V);
  const name = V.type === "var" ? V.name : "";
  return stuck(focus, block ? reasons.premature(block.owner ?? `the dummy block ${name}`) : reasons.unbound(name));
}

/** Stuck because V is missing, or else is the wrong kind of value. */
export function unfit(from: State, V: Term, reason: (layer: Layer<Term>) => string): Stuck {
  const layer = look(from.heap, V);
  return layer.type === "pending" ? missing(from, V) : stuck(from.focus, reason(layer));
}

export const notBlock = (layer: Layer<Term>): string =>
  `update needs a block to overwrite, but got ${describeValue(layer)}`;

/** Stuck at `alloc` or `update`, alone or with the one operand V. */
export function misused(H: Heap, focus: Term, operator: Term, V?: Term): Stuck {
  if (operator.type !== "alloc") return stuck(focus, "update needs two blocks");
  return stuck(focus, `alloc needs a size${V ? `, 0 or more, but got ${describeValue(look(H, V))}` : ""}`);
}
