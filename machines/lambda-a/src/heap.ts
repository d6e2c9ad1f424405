import { Store } from "@lamstep/core";
import { layerOf, lexicalNames, variable, type Layer, type Term, type TermOf } from "@lamstep/terms";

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
  // Every look into the heap comes here, so this makes no string.
  let address = name.length > prefix.length && name.startsWith(prefix) ? 0 : -1;
  for (let i = prefix.length; i < name.length && address >= 0; i++) {
    const digit = name.charCodeAt(i) - 48;
    address = digit >= 0 && digit <= 9 ? address * 10 + digit : -1;
  }
  return address;
}

/** H(x), if the value is a name in the heap. */
export const blockOf = (heap: Heap, V: Term): Block | undefined =>
  V.type === "var" ? (heap.blocks.get(addressOf(heap, V.name)) ?? undefined) : undefined;

/** What a value is, looking into the heap. A dummy block is pending. */
export const look = (heap: Heap, V: Term): Layer<Term> => layerOf(blockOf(heap, V)?.value ?? V);

export const allocate = ({ prefix, blocks }: Heap, block: Block): Heap => ({ prefix, blocks: blocks.allocate(block) });

export const replace = ({ prefix, blocks }: Heap, address: number, block: Block | null): Heap => ({
  prefix,
  blocks: blocks.set(address, block),
});

/** The blocks that have not been collected, newest first. */
export function* liveBlocks({ blocks }: Heap): Generator<[number, Block], void> {
  for (const [address, block] of blocks.entries()) if (block) yield [address, block];
}
