import { Store, type Machine } from "@lamstep/core";
import {
  eraseDelabelling,
  eraseFutures,
  lower,
  lowerPlainForms,
  recursionByAssignment,
  type Language,
} from "@lamstep/terms";
import { definitions } from "./grammar.js";
import { rules, step } from "./rules.js";
import { evaluate, type State } from "./state.js";
import { view } from "./view.js";

const language: Language = {
  machine: "cesk",
  forms: ["sigma", "delabel"],
  passes: [eraseFutures, recursionByAssignment, lowerPlainForms, eraseDelabelling],
};

/** The CESK machine: control, environment, store and continuation. */
export const cesk: Machine<State> = {
  id: "cesk",
  title: "CESK",
  source: "Felleisen and Friedman, Table 1",
  definitions,
  rules,
  load: (program) => evaluate(lower(program, language), null, Store.of(), null),
  step,
  view,
};

export type { Closure, Continuation, Environment, State, Value } from "./state.js";
export { realize, realizeValue } from "./values.js";
