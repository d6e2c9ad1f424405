/**
 * Versions of a store share one array. The version with no `newer` is the one that the array holds; any other
 * differs from its `newer` by having `value` at `index`.
 */
interface Version<V> {
  readonly cells: V[];
  newer: Version<V> | null;
  index: number;
  value: V | undefined;
}

const current = <V>(cells: V[]): Version<V> => ({ cells, newer: null, index: 0, value: undefined });

/** Makes the array hold a version, by undoing the writes since and turning their records round. */
function restore<V>(version: Version<V>): void {
  const chain: Version<V>[] = [];
  let holder = version;
  for (; holder.newer !== null; holder = holder.newer) chain.push(holder);
  for (let older = chain.pop(); older !== undefined; holder = older, older = chain.pop()) {
    holder.newer = older;
    holder.index = older.index;
    holder.value = version.cells[older.index];
    version.cells[older.index] = older.value as V;
    older.newer = null;
    older.value = undefined;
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
  static of<V>(cells: readonly V[] = []): Store<V> {
    return new Store(current([...cells]), cells.length);
  }

  #cells(): V[] {
    const version = this.#version;
    if (version.newer !== null) restore(version);
    return version.cells;
  }

  /** θ(n), or undefined for an address that is not allocated. */
  get(address: number): V | undefined {
    return address < this.size ? this.#cells()[address] : undefined;
  }

  /** The store with one more cell, whose address is this store's `size`. */
  allocate(value: V): Store<V> {
    const cells = this.#cells();
    if (cells.length !== this.size) return new Store(current(cells.slice(0, this.size)), this.size).allocate(value);
    cells.push(value);
    return new Store(this.#version, this.size + 1);
  }

  /** θ[n := V], for an address that is allocated. */
  set(address: number, value: V): Store<V> {
    if (!(address >= 0 && address < this.size)) throw new RangeError(`address ${address} is not allocated`);
    const cells = this.#cells();
    const old = this.#version;
    old.index = address;
    old.value = cells[address];
    old.newer = current(cells);
    cells[address] = value;
    return new Store(old.newer, this.size);
  }

  /** Each address with its content, newest first. */
  *entries(): Generator<[number, V], void> {
    for (let address = this.size - 1; address >= 0; address--) yield [address, this.#cells()[address] as V];
  }
}
