// The two semantics that Kiselyov, Shan and Sabry reject in their §4.1. They are what Filinski's shift and reset come to
// in a Scheme with dynamic variables, depending on how its abort is written. Try:
// lamstep compare -m db-dc,./rivals.mjs -e 'dlet ^p = 1 in reset in dlet ^p = 2 in shift as f in ^p'
import { defineMachine } from "lamstep/rules";

const common = `
  M, N ::= V | (M N) | (if M M M) | p | (dlet p V M) | (reset M) | (shift k M)
  V    ::= x | c | (λ x M)
  E    ::= [] | (E M) | (V E) | (if E M M) | (dlet p V E) | (reset E)
  F    ::= [] | (F M) | (V F) | (if F M M) | (dlet p V F)        ; Contexts with no reset.
  x, y, k ::= variable
  p ::= dynamic
  c ::= constant
  answer: V
  beta:       E[(λ x M) V]      → E[M[x := V]]
  delta:      E[c V]            → E[δ(c, V)]
  if:         E[if V M N]       → E[M] where V ≠ #f
  if:         E[if #f M N]      → E[N]
  dlet-elim:  E[dlet p V V′]    → E[V′]
  reset-elim: E[reset V]        → E[V]
  lookup:     E[dlet p V E′[p]] → E[dlet p V E′[V]] where not hides(E′, p)
  hides(E[dlet p V E′], p) = #t`;

// The plain abort runs its thunk where it is called. So the body of a shift sees every binding that the shift saw, and so
// does the continuation, wherever it is called.
const closingOverAll = `
  M ::= … | (closed M)                                           ; M sees no binding from outside.
  E ::= … | (closed E)
  F ::= … | (closed F)
  shift:       E[reset F[shift k M]] → E[reset under(E[F], M[k := (λ y (reset under(E, F[y])))])] where y fresh
  closed-elim: E[closed V]           → E[V]
  hides(E[closed E′], p) = #t
  under(E, M)                 = (closed bound(E, M))             ; M under the bindings of E, and no others.
  bound(E[closed E′], M)      = bound(E′, M)
  bound(E[dlet p V E′], M)    = (dlet p V bound(E′, M))
  bound(E, M)                 = M`;

// The trampolined abort runs its thunk at the top level. So nothing inside a reset sees a binding from outside it.
const closingOverNone = `
  shift: E[reset F[shift k M]] → E[reset M[k := (λ y (reset F[y]))]] where y fresh
  hides(E[reset E′], p) = #t`;

const source = "Kiselyov, Shan and Sabry, §4.1";
export const all = defineMachine("all", common + closingOverAll, { title: "Closing over all bindings", source });
export const none = defineMachine("none", common + closingOverNone, { title: "Closing over no bindings", source });

export const examples = {
  "Example (5)": "dlet ^p = 1 in reset in dlet ^p = 2 in shift as f in ^p",
  "Example (4)": "dlet ^p = 1 in reset in ^p",
  "Example (3)": "dlet ^p = 1 in ^p",
};
