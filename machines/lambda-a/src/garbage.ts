// Which blocks meet the side condition of WEAKGC.
import { freeVariables, type Term } from "@lamstep/terms";
import { addressOf, liveBlocks, type Heap } from "./heap.js";
import type { Garbage, State } from "./state.js";

/** The block V, if the last step allocated it. It then has one reference, so a step that uses V up leaves it none. */
export const usedUp = ({ heap, newest }: State, V: Term): Garbage =>
  newest >= 0 && V.type === "var" && addressOf(heap, V.name) === newest ? { address: newest, rest: null } : null;

/** The blocks that a term mentions. */
const mentioned = (heap: Heap, term: Term): number[] =>
  freeVariables(term)
    .map((name) => addressOf(heap, name))
    .filter((address) => address >= 0);

/** For each address, how many other blocks mention it, and one more if the expression does. This scans the heap. */
export function referenceCounts(heap: Heap, expression: Term): Int32Array {
  const counts = new Int32Array(heap.blocks.size);
  for (const [from, value] of [
    [-1, expression] as const,
    ...Array.from(liveBlocks(heap), ([address, block]) => [address, block.value] as const),
  ]) {
    for (const address of mentioned(heap, value)) if (address !== from) counts[address] = (counts[address] ?? 0) + 1;
  }
  return counts;
}

/** The blocks that WEAKGC may remove now. With `cascade`, also those that it may remove after them, in order. */
export function collectable(heap: Heap, expression: Term, cascade: boolean): number[] {
  const counts = referenceCounts(heap, expression);
  const dead = Array.from(liveBlocks(heap), ([address]) => address).filter((address) => counts[address] === 0);
  for (const from of cascade ? dead : []) {
    const value = heap.blocks.get(from)?.value;
    for (const address of value ? mentioned(heap, value) : []) {
      if (address !== from && (counts[address] = (counts[address] ?? 0) - 1) === 0) dead.push(address);
    }
  }
  return dead;
}
