// A C state is one term, with no store. Where CS has a location n, C has the value itself with a label, Vⁿ. The
// labels record which values came from one variable, and an assignment replaces them all.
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
