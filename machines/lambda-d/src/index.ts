import { wholeTerm, type Machine } from "@lamstep/core";
import { lower, eraseFutures, recursionByFixpoint, lowerPlainForms, nameOperands, type Language } from "@lamstep/terms";
import { definitions } from "./grammar.js";
import { rules } from "./rules.js";
import { state, type State } from "./state.js";
import { view } from "./view.js";
import { step, successors } from "./strategy.js";

const language: Language = {
  machine: "lambda-d",
  forms: ["dvar", "dlambda", "dlet"],
  passes: [eraseFutures, recursionByFixpoint, lowerPlainForms, nameOperands],
};

/** The λd calculus of dynamic binding, with a strategy that evaluates programs by its axioms. */
export const lambdaD: Machine<State> = {
  id: "lambda-d",
  title: "λd",
  source: "Moreau, Figure 5",
  definitions,
  rules,
  load: (program) => state(null, lower(program, language)),
  step,
  view,
  successors,
  toTerm: wholeTerm,
};

export type { State } from "./state.js";
export { justify, reductions, type AxiomOptions, type Justification } from "./calculus.js";
export { axioms, type Axiom } from "./rules.js";
