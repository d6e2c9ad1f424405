import { wholeTerm, type Machine } from "@lamstep/core";
import { eraseFutures, lower, lowerPlainForms, overline, recursionByAssignment, type Language } from "@lamstep/terms";
import { definitions } from "./grammar.js";
import { rules, step } from "./rules.js";
import { initial, type State } from "./state.js";
import { view } from "./view.js";

const language: Language = {
  machine: "lambda-sigma",
  forms: ["sigma", "delabel", "labelled"],
  passes: [eraseFutures, recursionByAssignment, lowerPlainForms, overline],
};

/** Standard reduction in the λσ calculus, where assignments and reads bubble up to the root. */
export const lambdaSigma: Machine<State> = {
  id: "lambda-sigma",
  title: "λσ",
  source: "Felleisen and Friedman, §4",
  definitions,
  rules,
  load: (program) => initial(lower(program, language)),
  step,
  view,
  toTerm: wholeTerm,
};

export type { State } from "./state.js";
export { computation, reductions, type ReductionOptions } from "./calculus.js";
