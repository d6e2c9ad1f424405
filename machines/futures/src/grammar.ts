import type { Definition } from "@lamstep/core";

/** What the texts of the rules mention. Constants and `if` are additions to the paper. */
export const definitions: readonly Definition[] = [
  {
    text: "S ::= (dlet δ M) | (dlet δ (f-let (p M) S)) | error",
    description:
      "States. In an f-let, M is a task, and S is the rest of the program, with the placeholder p for the value of M.",
  },
  {
    text: "M, N ::= V | x̂ | (M M) | (future M) | (pop M) | (fmark δ M) | (𝒜 error) | if M then M else M",
    description: "Terms. An fmark is a future that has been reached, and may be forked.",
  },
  { text: "V ::= W | p", description: "Values, which may be placeholders." },
  {
    text: "W ::= x | λx.M | λx̂.M | c | (cons V V) | (cons V)",
    description: "Proper values. The constants c include the primitives f.",
  },
  { text: "AValue ::= f | λx.M | λx̂.M | (cons V)", description: "The values that can be applied." },
  {
    text: "δ ::= () | δ§((x̂ V))",
    description: "Lists of dynamic bindings, with the newest last. δ(x̂) is the newest value of x̂.",
  },
  {
    text: "D ::= [] | (V D) | (D M) | (pop D) | (fmark δ D) | if D then M else N",
    description: "Evaluation contexts within one task.",
  },
  { text: "E ::= D | (f-let (p D) S)", description: "Evaluation contexts." },
  { text: "FP(E), FP(δ)", description: "The placeholders that are free in a context, or in bindings." },
  {
    text: "(dlet δ (f-let (p M) S₁)) ↦ (dlet δ (f-let (p M) S₂)), when S₁ ↦ S₂",
    description:
      "The rule (speculative): a later task may take any step. A trace names that step by its own rule, and marks it as speculative.",
  },
];
