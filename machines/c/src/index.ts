import { wholeTerm, type Machine } from "@lamstep/core";
import {
  eraseFutures,
  lower,
  lowerPlainForms,
  eraseDelabelling,
  recursionByAssignment,
  type Language,
} from "@lamstep/terms";
import { definitions } from "./grammar.js";
import { rules, step } from "./rules.js";
import { initial, type State } from "./state.js";
import { view } from "./view.js";

const language: Language = {
  machine: "c",
  forms: ["sigma", "delabel", "labelled"],
  passes: [eraseFutures, recursionByAssignment, lowerPlainForms, eraseDelabelling],
};

/** The C-rewriting system: assignment with labelled values and no store. */
export const c: Machine<State> = {
  id: "c",
  title: "C",
  source: "Felleisen and Friedman, Table 3",
  definitions,
  rules,
  load: (program) => initial(lower(program, language)),
  step,
  view,
  toTerm: wholeTerm,
};

export type { State } from "./state.js";
