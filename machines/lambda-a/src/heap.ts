import { Store } from "@lamstep/core";
import { freeVariables, lexicalNames, variable, type Term, type TermOf } from "@lamstep/terms/internal";

/** A stored value. No rule reads the other two fields. */
export interface Block {
  readonly value: Term;
  /** The definition that a dummy block was made for. */
  readonly owner?: string;
  readonly updated?: boolean;
}

/** H. A block is named by the prefix and its address, and no name in the program has that form. Null is collected. */
export interface Heap {
  readonly prefix: string;
  readonly blocks: Store<Block | null>;
}

/** A prefix for block names that a term does not use. */
export function prefixFor(term: Term): string {
  const stems = new Set(Array.from(lexicalNames(term), (name) => /^(ℓ+)\d+$/.exec(name)?.[1]));
  let prefix = "ℓ";
  while (stems.has(prefix)) prefix += "ℓ";
  return prefix;
}

export const emptyHeap = (prefix: string): Heap => ({ prefix, blocks: Store.of<Block | null>() });

export const nameOf = ({ prefix }: Heap, address: number): TermOf<"var"> => variable(prefix + String(address));

/** The address that a name stands for, or -1. */
export function addressOf({ prefix }: Heap, name: string): number {
  const digits = name.slice(prefix.length);
  return name.startsWith(prefix) && /^\d+$/.test(digits) ? Number(digits) : -1;
}

/** H(x), if the value is a name in the heap. */
export const blockOf = (heap: Heap, V: Term): Block | undefined =>
  V.type === "var" ? (heap.blocks.get(addressOf(heap, V.name)) ?? undefined) : undefined;

export const allocate = ({ prefix, blocks }: Heap, block: Block): Heap => ({ prefix, blocks: blocks.allocate(block) });

export const replace = ({ prefix, blocks }: Heap, address: number, block: Block | null): Heap => ({
  prefix,
  blocks: blocks.set(address, block),
});

/** The blocks that have not been collected, newest first. */
export function* liveBlocks({ blocks }: Heap): Generator<[number, Block], void> {
  for (const [address, block] of blocks.entries()) if (block) yield [address, block];
}

/** The blocks that a term mentions. */
export const mentioned = (heap: Heap, term: Term): number[] =>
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
