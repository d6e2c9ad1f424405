import type { Definition } from "@lamstep/core";

/** What the texts of the rules mention. Constants and `if` are additions to the paper. */
export const definitions: readonly Definition[] = [
  {
    text: "M, N ::= V | x̂ | (M M) | (dlet (x̂ V) M) | if M then M else M",
    description: "Terms. A state is a term. A variable with a hat is dynamic.",
  },
  {
    text: "M ::= … | 𝒜 M | (handle f M) | (raise V) | (monitor f M) | (signal r V)",
    description:
      "Terms for exceptions. Here f is a handler, r says whether it may resume, and the variable x̂ₑ holds the current handler.",
  },
  { text: "V ::= x | λx.M | λx̂.M | c", description: "Values. The constants c include the primitives f." },
  { text: "E ::= [] | (V E) | (E M) | (dlet (x̂ V) E) | if E then M else N", description: "Evaluation contexts." },
  { text: "DBV(E)", description: "The dynamic variables that a dlet of E binds around the hole." },
];
