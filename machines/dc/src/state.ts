// A DC state is one term. `reset` marks a place in the context with a prompt, and `shift` turns the part of the
// context inside the nearest such mark into a function. DC has no dynamic binding: a program that does is translated
// by the paper's Figure 4, which gives each parameter a prompt of its own.
import { callByValue, type Focused, type Grammar } from "@lamstep/core";
import { isValue } from "@lamstep/terms";

/** E[M], split at the redex M. */
export type State = Focused;

/** The contexts E of grammar.ts. */
export const contexts: Grammar = (term) => (term.type === "reset" && !isValue(term.body) ? 0 : callByValue(term));
