import type { Definition } from "@lamstep/core";

/** What the texts of the rules mention. Constants and `if` are additions to the paper. */
export const definitions: readonly Definition[] = [
  { text: "S ::= (dlet δ M)", description: "States: the cells and a term." },
  {
    text: "M, N ::= V | x̂ | (M M) | (pop x̂ M) | if M then M else M",
    description: "Terms. (pop x̂ M) ends the newest binding of x̂ once M has its value.",
  },
  { text: "V ::= x | λx.M | λx̂.M | c", description: "Values. The constants c include the primitives f." },
  {
    text: "δ ::= {(x̂ O) …}",
    description: "Value cells, one for each dynamic variable x̂ of the program. δ(x̂) is its content.",
  },
  { text: "O ::= ⟨⟩ | O§⟨V⟩", description: "The content of a cell: a stack, with its top last." },
  { text: "E ::= [] | (V E) | (E M) | (pop x̂ E) | if E then M else N", description: "Evaluation contexts." },
  { text: "push(δ, x̂, V) = δ[x̂ := δ(x̂)§⟨V⟩]", description: "The cells with V on top of that of x̂." },
  { text: "pop(δ, x̂) = δ[x̂ := O], δ(x̂) = O§⟨V⟩", description: "The cells without the top of that of x̂." },
];
