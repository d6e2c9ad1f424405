import type { Definition } from "@lamstep/core";

/** What the texts of the rules mention. Constants and `if` are additions to the paper. */
export const definitions: readonly Definition[] = [
  {
    text: "M, N ::= V | x | Vⁿ | M N | if M then M else M",
    description:
      "Terms. A state is a term. A superscript n is a label, and a value with a label is not itself a value.",
  },
  {
    text: "U, V ::= λx.M | σx.M | σUⁿ.M | c",
    description:
      "Values. Applying a σ-abstraction assigns the argument to the label n, and goes on with M. The constants c include the primitives f.",
  },
  {
    text: "C ::= [] | V C | C M | if C then M else N",
    description: "Evaluation contexts, which the paper calls sk-contexts: the operator first, and then the operand.",
  },
  {
    text: "M[n := V]",
    description:
      "M with V in place of each value that has the label n, and with the labels kept. Nothing is replaced inside that V.",
  },
];
