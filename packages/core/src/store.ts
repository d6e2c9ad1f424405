const chunkBits = 12;
const chunkMask = (1 << chunkBits) - 1;

/** A mutable array in chunks, since growing one array of millions spends most of a run on copying it. */
class Cells<V> {
  readonly #chunks: V[][] = [];
  #last: V[] = [];
  length = 0;

  get(index: number): V | undefined {
    return this.#chunks[index >> chunkBits]?.[index & chunkMask];
  }

  /** Writes a cell, and gives what it held. */
  swap(index: number, value: V): V {
    const chunk = this.#chunks[index >> chunkBits] ?? [];
    const old = chunk[index & chunkMask] as V;
    chunk[index & chunkMask] = value;
    return old;
  }

  push(value: V): void {
    if ((this.length++ & chunkMask) === 0) this.#chunks.push((this.#last = []));
    this.#last.push(value);
  }

  /** A copy of the first `length` cells. */
  prefix(length: number): Cells<V> {
    const copy = new Cells<V>();
    for (let i = 0; i < length; i++) copy.push(this.get(i) as V);
    return copy;
  }
}

/**
 * Versions of a store share their cells. The version with no `undo` is the one that the cells hold; any other differs
 * from the `newer` one in one cell.
 */
interface Version<V> {
  readonly cells: Cells<V>;
  undo: { readonly newer: Version<V>; readonly index: number; readonly value: V } | null;
}

/** Makes the cells hold a version, by undoing the writes since and turning their records round. */
function restore<V>(version: Version<V>): void {
  const chain: Version<V>[] = [];
  for (let older = version; older.undo !== null; older = older.undo.newer) chain.push(older);
  for (const older of chain.reverse()) {
    if (older.undo === null) continue;
    const { newer, index, value } = older.undo;
    newer.undo = { newer: older, index, value: version.cells.swap(index, value) };
    older.undo = null;
  }
}

/**
 * A persistent array of cells, addressed from 0. Every store stays valid for ever. On the newest store each
 * operation takes constant time, and allocation keeps no record. Going back to an older one costs the writes
 * since, and allocating in it copies it once.
 */
export class Store<V> {
  readonly #version: Version<V>;
  /** The number of cells, which is also the next address. */
  readonly size: number;

  private constructor(version: Version<V>, size: number) {
    this.#version = version;
    this.size = size;
  }

  /** A store of the given cells. */
  static of<V>(values: readonly V[] = []): Store<V> {
    const cells = new Cells<V>();
    for (const value of values) cells.push(value);
    return new Store({ cells, undo: null }, values.length);
  }

  #cells(): Cells<V> {
    const version = this.#version;
    if (version.undo !== null) restore(version);
    return version.cells;
  }

  /** θ(n), or undefined for an address that is not allocated. */
  get(address: number): V | undefined {
    return address >= 0 && address < this.size ? this.#cells().get(address) : undefined;
  }

  /** The store with one more cell, whose address is this store's `size`. */
  allocate(value: V): Store<V> {
    const cells = this.#cells();
    const version = cells.length === this.size ? this.#version : { cells: cells.prefix(this.size), undo: null };
    version.cells.push(value);
    return new Store(version, this.size + 1);
  }

  /** θ[n := V], for an address that is allocated. */
  set(address: number, value: V): Store<V> {
    if (!(address >= 0 && address < this.size)) throw new RangeError(`address ${address} is not allocated`);
    const cells = this.#cells();
    const newer: Version<V> = { cells, undo: null };
    this.#version.undo = { newer, index: address, value: cells.swap(address, value) };
    return new Store(newer, this.size);
  }

  /** Each address with its content, newest first. */
  *entries(): Generator<[number, V], void> {
    for (let address = this.size - 1; address >= 0; address--) yield [address, this.#cells().get(address) as V];
  }
}
