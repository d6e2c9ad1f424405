import { refocus, wholeTerm, type Machine } from "@lamstep/core";
import {
  lower,
  eraseFutures,
  recursionByFixpoint,
  lowerPlainForms,
  functionAsDlet,
  nameOperands,
  singleDlets,
  type Language,
} from "@lamstep/terms";
import { definitions } from "./grammar.js";
import { rules, stepIn } from "./rules.js";
import { contexts, type State } from "./state.js";
import { view } from "./view.js";

const language: Language = {
  machine: "db",
  forms: ["dvar", "dlambda", "dlet", "dset", "dupp"],
  passes: [eraseFutures, recursionByFixpoint, lowerPlainForms, functionAsDlet, nameOperands, singleDlets],
};

/** DB: dynamic binding, with mutable parameters and stack inspection. */
export const db: Machine<State> = {
  id: "db",
  title: "DB",
  source: "Kiselyov, Shan and Sabry, Figure 1 and §6",
  definitions,
  rules,
  load: (program) => refocus(contexts, null, lower(program, language)),
  step: (state) => stepIn(contexts, state),
  view,
  toTerm: wholeTerm,
};

export type { State } from "./state.js";

/** Its evaluation contexts, and its rules over any other contexts, for a language that extends it. */
export const extensible = { contexts, stepIn } as const;
