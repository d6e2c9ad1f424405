import type { Definition } from "@lamstep/core";

/** What the texts of the rules mention. Constants and `if` are additions to the paper. */
export const definitions: readonly Definition[] = [
  {
    text: "M, N ::= V | M M | p | dlet p = V in M | set p to V | dupp p V | if M then M else M",
    description: "Terms. A state is a term. p is a parameter, which is this paper's word for a dynamic variable.",
  },
  { text: "V ::= x | λx.M | c", description: "Values. The constants c include the primitives f." },
  {
    text: "E ::= [] | E[[] M] | E[V []] | E[dlet p = V in []] | E[if [] then M else N]",
    description: "Evaluation contexts.",
  },
  { text: "BP(E)", description: "The parameters that a dlet of E binds around the hole." },
  { text: "M{V/x}", description: "M with V substituted for x." },
];
