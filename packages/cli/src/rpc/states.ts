import type { Machine } from "@lamstep/core";
import { withCommas } from "@lamstep/terms/internal";
import { memoryShortage } from "../memory.js";
import { codes, RpcError } from "./server.js";

/** A state, and the machine that it is of. */
export interface Held {
  readonly machine: Machine;
  readonly state: unknown;
}

/** The states that a client has handles for. No handle is used twice, so a stale one is always noticed. */
export class States {
  readonly #held = new Map<number, Held>();
  #last = 0;
  #looked = 0;

  get size(): number {
    return this.#held.size;
  }

  /** Refuses to go on while the heap is nearly full, which leaves the client able to release what it holds. */
  async requireRoom(): Promise<void> {
    if (performance.now() - this.#looked < 20) return;
    const shortage = await memoryShortage();
    if (shortage) throw new RpcError(codes.memory, `${shortage}; release some of the ${withCommas(this.size)} states`);
    this.#looked = performance.now();
  }

  add(machine: Machine, state: unknown): number {
    this.#held.set(++this.#last, { machine, state });
    return this.#last;
  }

  get(handle: number): Held {
    const held = this.#held.get(handle);
    if (held) return held;
    throw new RpcError(
      codes.params,
      handle > this.#last ? `there is no state ${handle}` : `state ${handle} was released`,
    );
  }

  /** Releases all of them, or else none. */
  release(handles: readonly number[]): void {
    for (const handle of handles) this.get(handle);
    for (const handle of handles) this.#held.delete(handle);
  }
}
