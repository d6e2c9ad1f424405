import { type Machine } from "@lamstep/core";
import {
  lower,
  eraseFutures,
  recursionByFixpoint,
  lowerPlainForms,
  dletAsFunction,
  type Language,
} from "@lamstep/terms";
import { definitions } from "./grammar.js";
import { rules, step } from "./rules.js";
import { state, type State } from "./state.js";
import { toTerm, view } from "./view.js";

const language: Language = {
  machine: "deep",
  forms: ["dvar", "dlambda", "dlet"],
  passes: [eraseFutures, recursionByFixpoint, lowerPlainForms, dletAsFunction],
};

/** Deep binding: the dynamic environment is a list, and a lookup searches it. */
export const deep: Machine<State> = {
  id: "deep",
  title: "Deep binding",
  source: "Moreau, Figure 7",
  definitions,
  rules,
  load: (program) => state(null, null, lower(program, language), 0),
  step,
  view,
  toTerm,
  metrics: ({ examined }) => ({ "bindings-examined": examined }),
};

export type { State } from "./state.js";
