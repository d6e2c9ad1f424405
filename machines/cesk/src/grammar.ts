import type { Definition } from "@lamstep/core";

/** What the texts of the rules mention. Constants and `if` are additions to the paper. */
export const definitions: readonly Definition[] = [
  {
    text: "S ::= ⟨M, ρ, θ, κ⟩ | ⟨†, ∅, θ, (κ ret V)⟩",
    description: "States: evaluate M, or return V.",
  },
  {
    text: "L, M, N ::= x | λx.M | M N | σx.M | c | if L then M else N",
    description: "Terms. σx.M assigns its argument to x. c is a literal or a primitive f.",
  },
  { text: "F, V ::= ⟨λx.M, ρ⟩ | ⟨σx.M, ρ⟩ | c", description: "Values." },
  { text: "ρ ::= ∅ | ρ[x := n]", description: "Environments: n is a location." },
  { text: "θ ::= ∅ | θ[n := V]", description: "Stores." },
  {
    text: "κ ::= (stop) | (κ arg N ρ) | (κ fun F) | (κ if M N ρ)",
    description: "Continuations.",
  },
];
