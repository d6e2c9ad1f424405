import { Store } from "@lamstep/core";

/** A store with one slot held apart, so that a run of writes to that slot leaves no undo records. */
export class Slots<V> {
  readonly #store: Store<V>;
  readonly #address: number;
  readonly #held: V;

  private constructor(store: Store<V>, address: number, held: V) {
    this.#store = store;
    this.#address = address;
    this.#held = held;
  }

  static of<V>(only: V): Slots<V> {
    return new Slots(Store.of([only]), 0, only);
  }

  get size(): number {
    return this.#store.size;
  }

  get(address: number): V | undefined {
    return address === this.#address ? this.#held : this.#store.get(address);
  }

  allocate(value: V): Slots<V> {
    return new Slots(this.#store.allocate(value), this.#address, this.#held);
  }

  set(address: number, value: V): Slots<V> {
    return address === this.#address
      ? this.hold(address, value)
      : new Slots(this.#store.set(address, value), this.#address, this.#held);
  }

  /** As `set`, and makes this the slot that is held. */
  hold(address: number, value: V): Slots<V> {
    return new Slots(
      address === this.#address ? this.#store : this.#store.set(this.#address, this.#held),
      address,
      value,
    );
  }
}
