import type { Definition } from "@lamstep/core";

/** What the texts of the rules mention. Constants and `if` are additions to the paper. */
export const definitions: readonly Definition[] = [
  {
    text: "P ::= W | (W ⟨E, W⟩) | (lookup x̂ E) | (λy.P) P | if W then P else P",
    description: "Terms. A state is a term. Here x̂ is only a constant, which names a binding.",
  },
  {
    text: "W ::= y | λ⟨e, y⟩.P | c",
    description:
      "Values. A function takes the dynamic environment e with its argument. The constants c include the primitives f.",
  },
  { text: "E ::= e | (extend E x̂ W) | ()", description: "Dynamic environments." },
  { text: "K ::= [] | (λy.P) K", description: "Evaluation contexts." },
];
