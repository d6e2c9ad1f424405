// Small machines that the tests share.
import { run } from "@lamstep/core";
import { parse } from "@lamstep/syntax";

export const terms = `
  M, N ::= V | (M N) | (if M M M)
  V    ::= x | c | (λ x M)
  x, y ::= variable
  c    ::= constant`;

export const contexts = `${terms}
  E ::= [] | (E M) | (V E) | (if E M M)
  answer: V`;

export const byValue = `${contexts}
  beta:  E[(λ x M) V] → E[M[x := V]]            ; Substitute the argument.
  delta: E[c V] → E[δ(c, V)]
  if:    E[if V M N] → E[M] where V ≠ #f
  if:    E[if #f M N] → E[N]`;

/** Contexts kept in terms. */
export const callCc = `${byValue}
  M ::= … | (callcc M)
  V ::= … | (cont E)
  E ::= … | (callcc E)
  capture: E[callcc V] → E[V (cont E)]
  throw:   E[(cont E′) V] → E′[V]`;

/** A store beside a context, whose locations are fresh variables. */
export const withStore = `${terms}
  M ::= … | (new M) | (get M) | (put M M)
  V ::= … | (loc l)
  l ::= variable
  E ::= [] | (E M) | (V E) | (if E M M) | (new E) | (get E) | (put E M) | (put V E)
  σ ::= empty | (cell l V σ)
  state ::= ⟨M, σ⟩
  load:   M → ⟨M, empty⟩
  answer: ⟨V, σ⟩ → V
  beta:  ⟨E[(λ x M) V], σ⟩ → ⟨E[M[x := V]], σ⟩
  delta: ⟨E[c V], σ⟩ → ⟨E[δ(c, V)], σ⟩
  new:   ⟨E[new V], σ⟩ → ⟨E[loc l], (cell l V σ)⟩ where l fresh
  get:   ⟨E[get (loc l)], σ⟩ → ⟨E[fetch(l, σ)], σ⟩
  put:   ⟨E[put (loc l) V], σ⟩ → ⟨E[V], (cell l V σ)⟩
  fetch(l, (cell l V σ)) = V
  fetch(l, (cell _ _ σ)) = fetch(l, σ)`;

export const read = (machine, text) => parse(text, { forms: machine.forms, primitives: machine.primitives });

export const outcome = (machine, text) => {
  const { value, reason } = run(machine, read(machine, text));
  return value ?? reason;
};
