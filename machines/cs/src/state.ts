// A CS state is a term and a store. It is CESK with the environment substituted away, so that locations stand in
// the term where variables did, and with the continuation turned back into the context around the redex.
import { callByValue, refocus, type Context, type Focused, type Store } from "@lamstep/core";
import type { Term } from "@lamstep/terms";

/** ⟨C[M], θ⟩, split at the redex M. */
export interface State extends Focused {
  readonly store: Store<Term>;
}

/** ⟨C[M], θ⟩ */
export function state(C: Context, M: Term, store: Store<Term>): State {
  const { context, focus } = refocus(callByValue, C, M);
  return { context, focus, store };
}
