// A DB+DC state is one term, whose context has both bindings and delimiters in it. So `shift` takes with it exactly
// the bindings that are inside the `reset`, and calling the continuation adds them to those of the caller.
import type { Focused, Grammar } from "@lamstep/core";
import { extensible as db } from "@lamstep/db";
import { extensible as dc } from "@lamstep/dc";

/** E[M], split at the redex M. */
export type State = Focused;

/** The contexts E of grammar.ts. */
export const contexts: Grammar = (term) => (term.type === "reset" ? dc : db).contexts(term);
