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
  /**
   * The newest block, which is not among `blocks` yet. Most are collected by the very next step, and a write to the store
   * would leave an undo record that holds on to them.
   */
  readonly last?: Block | null;
}

/** A prefix for block names that a term does not use. */
export function prefixFor(term: Term): string {
  const stems = new Set(Array.from(lexicalNames(term), (name) => /^(ℓ+)\d+$/.exec(name)?.[1]));
  let prefix = "ℓ";
  while (stems.has(prefix)) prefix += "ℓ";
  return prefix;
}

export const emptyHeap = (prefix: string): Heap => ({ prefix, blocks: Store.of<Block | null>(), last: undefined });

/** How many blocks have been allocated, which is also the next address. */
export const heapSize = ({ blocks, last }: Heap): number => blocks.size + (last === undefined ? 0 : 1);

export const blockAt = ({ blocks, last }: Heap, address: number): Block | undefined =>
  (address === blocks.size ? last : blocks.get(address)) ?? undefined;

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
  V.type === "var" ? blockAt(heap, addressOf(heap, V.name)) : undefined;

/** What a value is, looking into the heap. A dummy block is pending. */
export const look = (heap: Heap, V: Term): Layer<Term> => layerOf(blockOf(heap, V)?.value ?? V);

export const allocate = ({ prefix, blocks, last }: Heap, block: Block): Heap => ({
  prefix,
  blocks: last === undefined ? blocks : blocks.allocate(last),
  last: block,
});

export const replace = ({ prefix, blocks, last }: Heap, address: number, block: Block | null): Heap =>
  address === blocks.size ? { prefix, blocks, last: block } : { prefix, blocks: blocks.set(address, block), last };

/** The blocks that have not been collected, newest first. */
export function* liveBlocks({ blocks, last }: Heap): Generator<[number, Block], void> {
  if (last) yield [blocks.size, last];
  for (const [address, block] of blocks.entries()) if (block) yield [address, block];
}
