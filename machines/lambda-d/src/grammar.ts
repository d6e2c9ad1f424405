import type { Definition } from "@lamstep/core";

/** What the texts of the rules mention. Constants and `if` are additions to the paper. */
export const definitions: readonly Definition[] = [
  { text: "L, M, N ::= V | x̂ | (M M) | (dlet δ M) | (if L M N)", description: "Terms. A state is a term." },
  { text: "V ::= x | λx.M | λx̂.M | c", description: "Values. The constants c include the primitives f." },
  {
    text: "δ ::= () | δ§((x̂ V))",
    description: "Lists of dynamic bindings, with the newest last. A variable with a hat is dynamic.",
  },
  {
    text: "C ::= [] | (V C) | (C M) | (if C M N)",
    description:
      "The contexts in which step uses an axiom. It also goes inside a dlet around a call or a choice whose parts are values. The calculus allows any context.",
  },
];
