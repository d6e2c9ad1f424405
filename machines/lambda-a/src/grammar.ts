import type { Definition } from "@lamstep/core";

/** What the texts of the rules mention. Constants and `if` are additions to the paper. */
export const definitions: readonly Definition[] = [
  {
    text: "C ::= Rec H in E",
    description: "States, which the paper calls configurations. One is an answer if E is a value.",
  },
  {
    text: "E ::= V | λx.E | E E | let B in E | {R} | E.X | alloc | update | if E then E else E",
    description: "Expressions.",
  },
  {
    text: "V ::= x | c",
    description: "Values: the names of blocks, and constants. The constants c include the primitives f.",
  },
  {
    text: "S ::= λx.E | alloc n | {R} | (cons V V)",
    description: "What a block can hold. alloc n is a dummy of size n.",
  },
  {
    text: "H ::= ε | x = S, H",
    description: "Heaps, in which order does not count. H⟨x = S⟩ is H with S in the block x.",
  },
  { text: "R ::= ε | X = V, R", description: "The fields of a record. R(X) is the value in the field X." },
  { text: "B ::= ε | t = E, B", description: "Definitions, each in the scope of those before it." },
  { text: "t ::= x | _", description: "What a definition binds: a variable, or nothing." },
  {
    text: "η ::= E [] | [] V | [].X | if [] then E else E",
    description: "Lift contexts. A call is evaluated from right to left: the operand first, and then the operator.",
  },
  { text: "φ ::= [] | η[φ]", description: "Nested lift contexts." },
  { text: "ξ ::= φ | let t = φ, B in E", description: "Evaluation contexts. Only the top-level let is evaluated." },
  {
    text: "α ::= [] | α E | E α | α.X | let B₁, t = α, B₂ in E | let B in α",
    description: "Allocation contexts: any place that is not under a λ, and so any part of an if too.",
  },
  { text: "Capt(α)", description: "The variables that a let of α binds around the hole." },
  { text: "Size(S)", description: "n for alloc n, 2 for a function or a pair, and the number of fields for a record." },
];
