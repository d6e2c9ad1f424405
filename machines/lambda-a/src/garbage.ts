// Which blocks meet the side condition of WEAKGC.
import { freeVariables, type Term } from "@lamstep/terms";
import { addressOf, blockAt, heapSize, type Heap } from "./heap.js";
import type { Garbage, State } from "./state.js";

/** The block V, if the last step allocated it. It then has one reference, so a step that uses V up leaves it none. */
export const usedUp = ({ heap, newest }: State, V: Term): Garbage =>
  newest >= 0 && V.type === "var" && addressOf(heap, V.name) === newest ? { address: newest, rest: null } : null;

/** Calls `visit` once with each block that a term mentions. */
function eachMentioned(heap: Heap, term: Term, visit: (address: number) => void): void {
  for (const name of freeVariables(term)) {
    const address = addressOf(heap, name);
    if (address >= 0) visit(address);
  }
}

/** For each address, how many other blocks mention it, and one more if the expression does. This scans the heap. */
export function referenceCounts(heap: Heap, expression: Term): Int32Array {
  const counts = new Int32Array(heapSize(heap));
  let from = -1;
  const count = (address: number): void => {
    if (address !== from) counts[address] = (counts[address] ?? 0) + 1;
  };
  eachMentioned(heap, expression, count);
  for (from = 0; from < counts.length; from++) {
    const block = blockAt(heap, from);
    if (block) eachMentioned(heap, block.value, count);
  }
  return counts;
}

/** The blocks that WEAKGC may remove now. With `cascade`, also those that it may remove after them, in order. */
export function collectable(heap: Heap, expression: Term, cascade: boolean): number[] {
  const counts = referenceCounts(heap, expression);
  const dead: number[] = [];
  for (let address = counts.length - 1; address >= 0; address--)
    if (counts[address] === 0 && blockAt(heap, address)) dead.push(address);
  for (const from of cascade ? dead : []) {
    const block = blockAt(heap, from);
    if (!block) continue;
    eachMentioned(heap, block.value, (address) => {
      if (address !== from && (counts[address] = (counts[address] ?? 0) - 1) === 0) dead.push(address);
    });
  }
  return dead;
}
