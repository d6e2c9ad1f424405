// A state is a list of bindings δ and a term. Applying a dynamic abstraction pushes a binding, and leaves a `pop` in
// the term to take it off again. A lookup searches the list from its newest end, so it costs the depth of the binding.
import { callByValue, refocus, type Context, type Focused, type Grammar } from "@lamstep/core";
import { isValue, type BindingList, type Term } from "@lamstep/terms";

/** (dlet δ E[M]), split at the redex M. */
export interface State extends Focused {
  readonly bindings: BindingList;
  /** How many bindings the lookups have examined. No rule reads this. */
  readonly examined: number;
}

/** The contexts E of grammar.ts. */
const contexts: Grammar = (term) => (term.type === "pop" && !isValue(term.body) ? 0 : callByValue(term));

/** (dlet δ E[M]) */
export function state(bindings: BindingList, E: Context, M: Term, examined: number): State {
  const { context, focus } = refocus(contexts, E, M);
  return { context, focus, bindings, examined };
}
