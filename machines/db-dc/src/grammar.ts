import type { Definition } from "@lamstep/core";

/** What the texts of the rules mention. Constants and `if` are additions to the paper. */
export const definitions: readonly Definition[] = [
  {
    text: "M, N ::= V | M M | p | dlet p = V in M | set p to V | dupp p V | shift q as f in M | reset q in M | if M then M else M",
    description:
      "Terms. A state is a term. p is a parameter, or dynamic variable, and q is a prompt. shift binds the variable f.",
  },
  { text: "V ::= x | λx.M | c", description: "Values. The constants c include the primitives f." },
  {
    text: "E ::= [] | E[[] M] | E[V []] | E[dlet p = V in []] | E[reset q in []] | E[if [] then M else N]",
    description: "Evaluation contexts.",
  },
  { text: "BP(E)", description: "The parameters that a dlet of E binds around the hole." },
  { text: "CP(E)", description: "The prompts that have a reset in E around the hole." },
  { text: "M{V/x}", description: "M with V substituted for x." },
];
