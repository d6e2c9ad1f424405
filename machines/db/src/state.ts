// A DB state is one term, as in Moreau's sequential evaluation: the `dlet` frames of the context are the dynamic
// environment. `set` changes the nearest binding in place, and `dupp` runs a function just outside it.
import { callByValue, type Focused, type Grammar } from "@lamstep/core";
import { isValue } from "@lamstep/terms";

/** E[M], split at the redex M. */
export type State = Focused;

/** The contexts E of grammar.ts. */
export const contexts: Grammar = (term) => (term.type === "dlet" && !isValue(term.body) ? 1 : callByValue(term));
