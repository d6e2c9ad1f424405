// A λσ state is one term of ΛS, as on mC. No rule of the calculus looks at a whole context: an assignment or a read
// moves out of its context one layer at a time, and takes effect when it has become the root of the term.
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
