import type { Definition } from "@lamstep/core";

/** What the texts of the rules mention. Constants and `if` are additions to the paper. */
export const definitions: readonly Definition[] = [
  {
    text: "e ::= x | λx.e | e e | {r} | e.X | rec b in e | c | if e then e else e",
    description: "Expressions. A state is an expression. The constants c include the primitives f.",
  },
  { text: "r ::= ε | X = x, r", description: "The fields of a record. r(X) is the variable in the field X." },
  { text: "b ::= ε | x ⋄ e, b", description: "Definitions, which may refer to one another." },
  {
    text: "⋄ ::= =[n] | =[?]",
    description:
      "What is declared of a definition's size: that it is n, or nothing. Only one with a size may be referred to early.",
  },
  { text: "v ::= x | λx.e | {r} | c", description: "Values. A variable is one." },
  {
    text: "bᵥ ::= ε | x =[?] v, bᵥ | x =[n] v, bᵥ",
    description: "Evaluated definitions. In the last, v must have the size n.",
  },
  { text: "a ::= v | rec bᵥ in v", description: "Answers." },
  {
    text: "L ::= e [] | [] v | [].X | if [] then e else e",
    description: "Lift contexts. A call is evaluated from right to left: the operand first, and then the operator.",
  },
  { text: "F ::= [] | L[F]", description: "Nested lift contexts." },
  {
    text: "E ::= F | rec bᵥ in F | rec bᵥ, x ⋄ F, b in e",
    description: "Evaluation contexts. Only the top-level rec is evaluated.",
  },
  {
    text: "A ::= [] v | [].X | if [] then e else e | f [] | L[A]",
    description: "The places that need to look inside a value. f [] is one if the primitive looks at that operand.",
  },
  {
    text: "D ::= A | rec bᵥ in A | rec bᵥ, x ⋄ A, b in e | rec bᵥ, x =[n] [], b in e",
    description: "Dereferencing contexts. D(x) is the value of x in bᵥ.",
  },
];
