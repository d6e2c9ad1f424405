import { deep, freeVariables, substituteAll, variable, type Deep, type Term } from "@lamstep/terms/internal";
import type { Joined, State } from "./state.js";

export const placeholder = ({ prefix }: State, n: number): Term & { name: string } => variable(prefix + String(n));

function slotOf({ slots, prefix }: State, name: string): ReturnType<State["slots"]["get"]> {
  const digits = name.slice(prefix.length);
  return name.startsWith(prefix) && /^\d+$/.test(digits) ? slots.get(Number(digits)) : undefined;
}

/** Whether a term is the placeholder of a task that has not been joined. */
export const isWaiting = (state: State, term: Term): boolean =>
  term.type === "var" && slotOf(state, term.name)?.kind === "link";

/** Reads values through the joins so far, and notes the time at which the last of them was ready. */
export class Reader {
  readonly #state: State;
  clock: number;

  constructor(state: State, clock: number) {
    this.#state = state;
    this.clock = clock;
  }

  read(value: Term): Term {
    for (;;) {
      const slot = value.type === "var" ? slotOf(this.#state, value.name) : undefined;
      if (slot?.kind !== "joined") return value;
      this.clock = Math.max(this.clock, slot.clock);
      value = slot.value;
    }
  }
}

/** Makes the function that carries out, in a term, the substitutions of all the joins so far. */
export function resolver(state: State): (term: Term) => Term {
  const done = new Map<Joined, Term>();
  function* resolve(term: Term): Deep<Term> {
    const values: [string, Term][] = [];
    for (const name of freeVariables(term)) {
      const slot = slotOf(state, name);
      if (slot?.kind !== "joined") continue;
      const value = done.get(slot) ?? (yield resolve(slot.value));
      done.set(slot, value);
      values.push([name, value]);
    }
    return substituteAll(term, values);
  }
  return (term) => deep(resolve(term));
}
