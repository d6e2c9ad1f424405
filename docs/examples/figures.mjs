// The figures of dlet and db-dc again, as rules, with the claim that each takes the same steps as the package.
// Try: lamstep verify ./figures.mjs
import { dbDc } from "lamstep/db-dc";
import { dlet } from "lamstep/dlet";
import { defineMachine } from "lamstep/rules";

const common = `
  M, N  ::= V | (M N) | (if M M M) | p | (dlet p V M)
  V, f  ::= x | c | (λ x M)
  E     ::= [] | (E M) | (V E) | (if E M M) | (dlet p V E)
  x, y, z, k ::= variable
  p ::= dynamic
  c ::= constant
  answer: V
  beta:      E[(λ x M) V]      → E[M[x := V]]
  delta:     E[c V]            → E[δ(c, V)]
  if:        E[if V M N]       → E[M] where V ≠ #f
  if:        E[if #f M N]      → E[N]
  dlet-elim: E[dlet p V V′]    → E[V′]
  lookup:    E[dlet p V E′[p]] → E[dlet p V E′[V]] where not binds(E′, p)
  binds(E[dlet p V E′], p) = #t`;

const moreau = `
  M ::= … | (abort M) | (handle f M) | (raise V) | (monitor f M) | (signal V V)
  V ::= … | (λ p M)
  load: M → withHandler(M)
  dlet-intro: E[(λ p M) V]    → E[dlet p V M]
  abort:      E[abort M]      → M
  handle:     E[handle f M]   → E[(λ ^xe M) (λ x (abort E[f x]))] where x fresh
  raise:      E[raise V]      → E[^xe V]
  signal:     E[signal V V′]  → E[^xe V V′]
  monitor:    E[monitor f M]
    → E[(λ ^xe M) ((λ x_old (λ y (λ z ((λ x (if y x (abort E[x]))) ((λ ^xe (f y z)) x_old))))) ^xe)]
    where x_old fresh, y fresh, z fresh, x fresh`;

const delimited = `
  M ::= … | (dset! p V) | (dupp p V) | (reset q M) | (shift q k M)
  E ::= … | (reset q E)
  q ::= name
  set:        E[dlet p V E′[dset! p V′]] → E[dlet p V′ E′[V]] where not binds(E′, p)
  inspect:    E[dlet p V′ E′[dupp p V]]  → E[(λ z (dlet p V′ E′[z])) (V V′)] where not binds(E′, p), z fresh
  reset-elim: E[reset q V]               → E[V]
  shift:      E[reset q E′[shift q k M]] → E[reset q M[k := (λ y (reset q E′[y]))]] where not delimits(E′, q), y fresh
  delimits(E[reset q E′], q) = #t`;

/** Figure 12 needs a handler to be there from the start, and this is how the package gives it one. */
const withHandler = (program) => dlet.toTerm(dlet.load(program));

export const dletRules = defineMachine("dlet-rules", common + moreau, {
  source: dlet.source,
  functions: { withHandler },
});
export const dbDcRules = defineMachine("db-dc-rules", common + delimited, { source: dbDc.source });

/** Each step is one step by the rule of the same name, to the same term. */
const inLockstep = (source, target) => ({
  description: `${target.id} takes the same steps as ${source.id}.`,
  source,
  target,
  map: (state) => source.toTerm(state),
  match: ({ rule }) => ({ until: rule, atMost: 1 }),
});

export const sameAsDlet = inLockstep(dlet, dletRules);
export const sameAsDbDc = inLockstep(dbDc, dbDcRules);

export const examples = { Rebinding: "dlet ^p = 1 in (λf.dlet ^p = 2 in f 0) (λx.+ x ^p)" };
