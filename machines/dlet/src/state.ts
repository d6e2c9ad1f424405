// A state is one term. A dynamic binding stays where it was made, as a `dlet` around the body that it covers, so the
// evaluation context is the dynamic environment: a dynamic variable takes its value from the innermost `dlet` for it.
// Exception handlers are the bindings of one more dynamic variable.
import { callByValue, refocus, type Context, type Focused, type Grammar } from "@lamstep/core";
import { isValue, type Term } from "@lamstep/terms";

/** E[M], split at the redex M. */
export interface State extends Focused {
  /** The name of x̂ₑ, which holds the current handler. The program does not use it. */
  readonly handler: string;
}

/** The contexts E of grammar.ts. */
const contexts: Grammar = (term) => (term.type === "dlet" && !isValue(term.body) ? 1 : callByValue(term));

/** E[M] */
export function state(E: Context, M: Term, handler: string): State {
  const { context, focus } = refocus(contexts, E, M);
  return { context, focus, handler };
}
