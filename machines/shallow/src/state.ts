// A state is a value cell for each dynamic variable of the program, and a term. A cell holds a stack, and a `pop` in
// the term names the cell to pop. A lookup reads the top of one cell, however many bindings there are.
import { callByValue, refocus, Store, type Context, type Focused, type Grammar } from "@lamstep/core";
import { dynamicVariables, isValue, type Term } from "@lamstep/terms";

/** O, the content of a cell. Null is the empty stack. */
export type Stack = { readonly top: Term; readonly below: Stack } | null;

/** δ: a vector of stacks, and the fixed place in it of each dynamic variable. */
export interface Cells {
  readonly places: ReadonlyMap<string, number>;
  readonly stacks: Store<Stack>;
}

/** (dlet δ E[M]), split at the redex M. */
export interface State extends Focused {
  readonly cells: Cells;
  /** How many bindings the lookups have examined. No rule reads this. */
  readonly examined: number;
}

/** The contexts E of grammar.ts. */
const contexts: Grammar = (term) => (term.type === "pop" && !isValue(term.body) ? 0 : callByValue(term));

/** (dlet δ E[M]) */
export function state(cells: Cells, E: Context, M: Term, examined: number): State {
  const { context, focus } = refocus(contexts, E, M);
  return { context, focus, cells, examined };
}

/** Every cell starts empty. */
export function initial(program: Term): State {
  const names = [...dynamicVariables(program)];
  return state(
    { places: new Map(names.map((name, i) => [name, i])), stacks: Store.of<Stack>(names.map(() => null)) },
    null,
    program,
    0,
  );
}

/** δ(x̂) */
export function content({ places, stacks }: Cells, name: string): Stack {
  return stacks.get(places.get(name) ?? -1) ?? null;
}

/** δ[x̂ := O] */
export function update({ places, stacks }: Cells, name: string, stack: Stack): Cells {
  return { places, stacks: stacks.set(places.get(name) ?? -1, stack) };
}
