import { wholeTerm, type Machine } from "@lamstep/core";
import { definitions } from "./grammar.js";
import { isExplicit, requireExplicit, toDynamic } from "./language.js";
import { rules, step } from "./rules.js";
import { state, type State } from "./state.js";
import { translateD } from "./translations.js";
import { view } from "./view.js";

/** Dynamic-environment passing style. It translates a program by D, and takes a term of deps(Λd) as it is. */
export const deps: Machine<State> = {
  id: "deps",
  title: "Environment passing",
  source: "Moreau, Figure 4 and Definition 18",
  definitions,
  rules,
  load: (program) => state(null, isExplicit(program) ? requireExplicit(program) : translateD(toDynamic(program))),
  step,
  view,
  toTerm: wholeTerm,
};

export type { State } from "./state.js";
export { axiomAt, reductions, type AxiomOptions } from "./calculus.js";
export type { Contracted } from "./rules.js";
export { isExplicit, requireExplicit, toDynamic } from "./language.js";
export { translateD, translateDInverse, translatePsi } from "./translations.js";
