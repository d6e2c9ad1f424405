// The names of locations, labels and blocks. A state does not keep them, so they come from a second run, which goes
// only as far as the cells that are asked for.
import type { State as Cesk } from "@lamstep/cesk";
import type { Machine } from "@lamstep/core";
import { findSubterm, type Term } from "@lamstep/terms";
import { isAdded, operandsOf } from "./everyday.js";
import type { Outline } from "./outline.js";
import { isLibrary } from "./spans.js";

/** What is read of the states of the machines that have cells. */
interface Peek {
  readonly focus: Term;
  readonly fresh: number;
  readonly store: { readonly size: number };
  readonly heap: { readonly blocks: { readonly size: number }; readonly last?: unknown };
  readonly lets: { readonly piece: Extract<Term, { type: "let" }> } | null;
  readonly context: unknown;
}

const operator = ({ focus }: Peek): Term | undefined => (focus.type === "app" ? focus.fn : undefined);

/** For each machine: how many cells a state has made, and the function that its next step applies. */
const peeks: Readonly<
  Record<string, readonly [count: (state: never) => number, applied: (state: never) => Term | undefined]>
> = {
  cesk: [
    ({ store }: Cesk) => store.size,
    ({ kont }: Cesk) => (kont?.kind === "fun" && kont.fn.type === "closure" ? kont.fn.code : undefined),
  ],
  cs: [({ store }: Peek) => store.size, operator],
  c: [({ fresh }: Peek) => fresh, operator],
  mc: [({ fresh }: Peek) => fresh, operator],
  "lambda-sigma": [({ fresh }: Peek) => fresh, operator],
};

/** How many steps after it is allocated a block may still be given a name. */
const lookAhead = 4;

export class CellNames {
  readonly #machine: Machine;
  readonly #outline: Outline;
  readonly #names = new Map<number, string | null>();
  #state: unknown;
  #halted = false;
  /** On λa, the steps taken since each of the latest blocks was allocated. */
  readonly #ages = new Map<number, number>();

  constructor(machine: Machine, start: unknown, outline: Outline) {
    [this.#machine, this.#state, this.#outline] = [machine, start, outline];
  }

  #step(): void {
    const next = this.#machine.step(this.#state);
    if (next.kind === "step") this.#state = next.state;
    else this.#halted = true;
  }

  /** The variable that a location or a label was made for. Null if the user did not write one, and undefined if unknown. */
  variable(index: number): string | null | undefined {
    const { id } = this.#machine;
    if (id === "dc" || id === "db-dc") return this.#address(index);
    if (!Object.hasOwn(peeks, id)) return undefined;
    const [count, applied] = peeks[id] ?? [];
    while (count && applied && !this.#halted && count(this.#state as never) <= index) {
      const [made, fn] = [count(this.#state as never), applied(this.#state as never)];
      this.#step();
      if (count(this.#state as never) === made || fn?.type !== "lambda") continue;
      this.#names.set(made, !isLibrary(fn) && this.#outline.names.has(fn.param) ? fn.param : null);
    }
    return this.#names.get(index);
  }

  /** In the store that a parameter holds, a cell gets its name when a `let` with no origin is given its address. */
  #address(address: number): string | null | undefined {
    while (!this.#halted && !this.#names.has(address)) {
      const { focus } = this.#state as Peek;
      if (
        focus.type === "app" &&
        isAdded(focus.fn) &&
        focus.arg.type === "int" &&
        this.#outline.assigned.has(focus.fn.param)
      ) {
        const { param, body } = focus.fn;
        const isNew = focus.arg.value === this.#names.size + 1;
        const reader =
          isNew &&
          findSubterm(
            body,
            (node) => operandsOf(node, "%fetch", 2) !== undefined || operandsOf(node, "%put", 3) !== undefined,
          );
        if (reader)
          this.#names.set(this.#names.size + 1, !isLibrary(body) && this.#outline.names.has(param) ? param : null);
      }
      this.#step();
    }
    return this.#names.get(address);
  }

  /** The definition that a block of λa is the value of, or is the dummy for. */
  definition(address: number): string | undefined {
    const count = (): number => {
      const { blocks, last } = (this.#state as Peek).heap;
      return blocks.size + (last === undefined ? 0 : 1);
    };
    while (!this.#halted && (count() <= address || this.#ages.has(address))) {
      const { focus, lets, context } = this.#state as Peek;
      const made = count();
      const name = lets?.piece.bindings[0]?.name;
      const block = context === null && focus.type === "var" ? Number(/\d+$/.exec(focus.name)?.[0]) : NaN;
      if (name !== undefined && this.#ages.has(block) && !this.#names.has(block)) this.#names.set(block, name);
      this.#step();
      for (const [older, age] of this.#ages)
        if (age < lookAhead) this.#ages.set(older, age + 1);
        else this.#ages.delete(older);
      if (count() > made) this.#ages.set(made, 0);
    }
    return this.#names.get(address) ?? undefined;
  }
}
