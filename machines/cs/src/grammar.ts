import type { Definition } from "@lamstep/core";

/** What the texts of the rules mention. Constants and `if` are additions to the paper. */
export const definitions: readonly Definition[] = [
  { text: "S ::= ⟨M, θ⟩", description: "States: a term and a store." },
  { text: "M, N ::= V | x | n | M N | if M then M else M", description: "Terms, where n is a location." },
  {
    text: "V ::= λx.M | σx.M | σn.M | c",
    description:
      "Values. Applying σn.M stores the argument at n, and goes on with M. The constants c include the primitives f.",
  },
  { text: "θ ::= ∅ | θ[n := V]", description: "Stores, from locations to values." },
  {
    text: "C ::= [] | V C | C M | if C then M else N",
    description: "Evaluation contexts, which the paper calls sk-contexts: the operator first, and then the operand.",
  },
];
