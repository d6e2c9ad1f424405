import type { Definition } from "@lamstep/core";

/** What the texts of the rules mention. Constants and `if` are additions to the paper. */
export const definitions: readonly Definition[] = [
  { text: "S ::= (dlet δ M)", description: "States: the bindings and a term." },
  {
    text: "M, N ::= V | x̂ | (M M) | (pop M) | if M then M else M",
    description: "Terms. (pop M) ends the newest binding once M has its value.",
  },
  { text: "V ::= x | λx.M | λx̂.M | c", description: "Values. The constants c include the primitives f." },
  {
    text: "δ ::= () | δ§((x̂ V))",
    description: "Lists of dynamic bindings, with the newest last. A variable with a hat is dynamic.",
  },
  { text: "E ::= [] | (V E) | (E M) | (pop E) | if E then M else N", description: "Evaluation contexts." },
  { text: "lookup(x̂, δ)", description: "The value of the newest binding of x̂ in δ." },
];
