// A state is one term, and each step is an axiom of the calculus. Nothing searches a context for a binding: a `dlet`
// is copied inwards, to both sides of each application, until it meets a value or a dynamic variable. `step` does that
// only as far as call-by-value evaluation needs, and `successors` uses any axiom anywhere.
import { callByValue, refocus, type Context, type Focused } from "@lamstep/core";
import type { Term } from "@lamstep/terms";

/** C[M], where the context has no `dlet` in it, and M is the next term for the strategy to work on. */
export type State = Focused;

/** C[M] */
export const state = (C: Context, M: Term): State => refocus(callByValue, C, M);
