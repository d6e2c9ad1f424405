// An mC state is one term of ΛS. Only assignable variables get labels, and each read of one is written out as
// (𝒟 X M), which passes the value to M. All other variables are values, as in the call-by-value λ-calculus.
import { callByValue, refocus, type Context, type Focused } from "@lamstep/core";
import { topLabel, type Term } from "@lamstep/terms";

/** C[M], split at the redex M. */
export interface State extends Focused {
  /** A label that the run has not used. */
  readonly fresh: number;
}

/** C[M] */
export function state(C: Context, M: Term, fresh: number): State {
  const { context, focus } = refocus(callByValue, C, M);
  return { context, focus, fresh };
}

export const initial = (M: Term): State => state(null, M, topLabel(M) + 1);
