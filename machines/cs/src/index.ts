import { Store, type Machine } from "@lamstep/core";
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
import { state, type State } from "./state.js";
import { view } from "./view.js";

const language: Language = {
  machine: "cs",
  forms: ["sigma", "delabel"],
  passes: [eraseFutures, recursionByAssignment, lowerPlainForms, eraseDelabelling],
};

/** The CS machine: a term with locations in it, and a store. */
export const cs: Machine<State> = {
  id: "cs",
  title: "CS",
  source: "Felleisen and Friedman, Table 2",
  definitions,
  rules,
  load: (program) => state(null, lower(program, language), Store.of()),
  step,
  view,
};

export type { State } from "./state.js";
