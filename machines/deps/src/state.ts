// A state is one term with no dynamic binding left in it. The translation D gives every function a second parameter,
// the dynamic environment, which is a data structure that `extend` builds and `lookup` searches one binding a step.
import { callByValue, refocus, type Context, type Focused } from "@lamstep/core";
import type { Term } from "@lamstep/terms";

/** K[P], split at the redex P. */
export type State = Focused;

/** K[P]. The grammar of terms leaves no call-by-value context but K. */
export const state = (K: Context, P: Term): State => refocus(callByValue, K, P);
