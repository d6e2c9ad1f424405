import type { Definition } from "@lamstep/core";

/** What the texts of the rules mention. Constants and `if` are additions to the paper. */
export const definitions: readonly Definition[] = [
  {
    text: "M, N ::= V | M N | (𝒟 X M) | if M then M else M",
    description: "Terms. A state is a term. (𝒟 X M) reads X, and applies M to its value.",
  },
  {
    text: "U, V ::= x | λx.M | σX.M | c",
    description:
      "Values, where the variable x is not assignable. Applying σX.M assigns the argument to X, and goes on with M. The constants c include the primitives f.",
  },
  {
    text: "X ::= x | Vⁿ",
    description:
      "What can be assigned or read: an assignable variable, or the value with the label n that has replaced one.",
  },
  {
    text: "C ::= [] | V C | C M | if C then M else N",
    description: "Evaluation contexts. A rule with → may be used in one, and a rule with ▷ only on the whole term.",
  },
  {
    text: "M[n := V]",
    description:
      "M with V in place of each value that has the label n, and with the labels kept. Nothing is replaced inside that V.",
  },
];
