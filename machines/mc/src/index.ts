import { wholeTerm, type Machine } from "@lamstep/core";
import { eraseFutures, lower, lowerPlainForms, overline, recursionByAssignment, type Language } from "@lamstep/terms";
import { definitions } from "./grammar.js";
import { rules, step } from "./rules.js";
import { initial, type State } from "./state.js";
import { view } from "./view.js";

const language: Language = {
  machine: "mc",
  forms: ["sigma", "delabel", "labelled"],
  passes: [eraseFutures, recursionByAssignment, lowerPlainForms, overline],
};

/** The modified C-rewriting system, which labels only the variables that are assigned. */
export const mc: Machine<State> = {
  id: "mc",
  title: "mC",
  source: "Felleisen and Friedman, §3",
  definitions,
  rules,
  load: (program) => initial(lower(program, language)),
  step,
  view,
  toTerm: wholeTerm,
};

export type { State } from "./state.js";
