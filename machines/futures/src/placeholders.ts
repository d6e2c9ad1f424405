import { deep, freeVariables, substituteAll, variable, type Deep, type Term } from "@lamstep/terms";
import type { Joined, State } from "./state.js";

export const placeholder = ({ prefix }: State, n: number): Term & { name: string } => variable(prefix + String(n));

function slotOf({ slots, prefix }: State, name: string): ReturnType<State["slots"]["get"]> {
  const digits = name.slice(prefix.length);
  return name.startsWith(prefix) && /^\d+$/.test(digits) ? slots.get(Number(digits)) : undefined;
}

/** Whether a term is the placeholder of a task that has not been joined. */
export const isWaiting = (state: State, term: Term): boolean =>
  term.type === "var" && slotOf(state, term.name)?.kind === "link";

/** What is left of the task of which a term is the placeholder, if that has been joined. */
export function joinedAt(state: State, term: Term): Joined | undefined {
  const slot = term.type === "var" ? slotOf(state, term.name) : undefined;
  return slot?.kind === "joined" ? slot : undefined;
}

/** A value, or what the joins so far have substituted for it. */
export function readThrough(state: State, value: Term): Term {
  for (let joined; (joined = joinedAt(state, value));) value = joined.value;
  return value;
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
