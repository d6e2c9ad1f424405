// A CK machine, a CEK machine, and the theorem that one simulates the other. Try: lamstep verify ./letcc.mjs
import { defineMachine } from "lamstep/rules";

const language = `
  M, N ::= V | (M N) | (+ M N) | (letcc k M)
  V    ::= x | n | (λ x M)
  x, k ::= variable
  n    ::= integer
  (letcc k M) binds k in M`;

const substituting = `
  V     ::= … | (cont K)
  K     ::= stop | (arg N K) | (fun V K) | (add N K) | (plus V K)
  state ::= ⟨M, K⟩
  load:   M → ⟨M, stop⟩
  answer: ⟨V, stop⟩ → V
  app:    ⟨(M N), K⟩              → ⟨M, (arg N K)⟩
  arg:    ⟨V, (arg N K)⟩          → ⟨N, (fun V K)⟩
  beta:   ⟨V, (fun (λ x M) K)⟩    → ⟨M[x := V], K⟩
  left:   ⟨(+ M N), K⟩            → ⟨M, (add N K)⟩
  right:  ⟨V, (add N K)⟩          → ⟨N, (plus V K)⟩
  sum:    ⟨n₂, (plus n₁ K)⟩       → ⟨δ(+, n₁, n₂), K⟩
  letcc:  ⟨(letcc k M), K⟩        → ⟨M[k := (cont K)], K⟩
  throw:  ⟨V, (fun (cont K′) K)⟩  → ⟨V, K′⟩`;

const withEnvironments = `
  C     ::= M | W
  W     ::= n | (clo (λ x M) ρ) | (cont K)
  ρ     ::= ∅ | (bind x W ρ)
  K     ::= stop | (arg N ρ K) | (fun W K) | (add N ρ K) | (plus W K)
  state ::= ⟨C, ρ, K⟩
  load:   M → ⟨M, ∅, stop⟩
  answer: ⟨W, ρ, stop⟩ → U(W)
  var:    ⟨x, ρ, K⟩                        → ⟨lookup(x, ρ), ∅, K⟩
  lam:    ⟨(λ x M), ρ, K⟩                  → ⟨(clo (λ x M) ρ), ∅, K⟩
  app:    ⟨(M N), ρ, K⟩                    → ⟨M, ρ, (arg N ρ K)⟩
  arg:    ⟨W, _, (arg N ρ K)⟩              → ⟨N, ρ, (fun W K)⟩
  beta:   ⟨W, _, (fun (clo (λ x M) ρ) K)⟩  → ⟨M, (bind x W ρ), K⟩
  left:   ⟨(+ M N), ρ, K⟩                  → ⟨M, ρ, (add N ρ K)⟩
  right:  ⟨W, _, (add N ρ K)⟩              → ⟨N, ρ, (plus W K)⟩
  sum:    ⟨n₂, _, (plus n₁ K)⟩             → ⟨δ(+, n₁, n₂), ∅, K⟩
  letcc:  ⟨(letcc k M), ρ, K⟩              → ⟨M, (bind k (cont K) ρ), K⟩
  throw:  ⟨W, _, (fun (cont K′) K)⟩        → ⟨W, ∅, K′⟩
  lookup(x, (bind x W ρ)) = W
  lookup(x, (bind _ _ ρ)) = lookup(x, ρ)

  U(⟨C, ρ, K⟩)   = ⟨close(U(C), ρ), U(K)⟩   ; U reads a state of cek as a state of ck.
  U(clo M ρ)     = close(M, ρ)
  U(cont K)      = (cont U(K))
  U(arg N ρ K)   = (arg close(N, ρ) U(K))
  U(add N ρ K)   = (add close(N, ρ) U(K))
  U(fun W K)     = (fun U(W) U(K))
  U(plus W K)    = (plus U(W) U(K))
  U(any)         = any
  close(any, ∅)  = any
  close(any, (bind x W ρ)) = close(any[x := U(W)], ρ)`;

export const ck = defineMachine("ck", language + substituting);
export const cek = defineMachine("cek", language + withEnvironments);

export const simulation = {
  source: cek,
  target: ck,
  map: (state) => cek.call("U", cek.toTerm(state)),
  match: ({ rule }) => (rule === "var" || rule === "lam" ? 0 : 1),
};

export const examples = { "An escape": "(+ 1 (letcc k (+ 10 ((lambda (x) (k x)) 5))))" };
