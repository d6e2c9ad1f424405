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
import { initial, type State } from "./state.js";
import { view } from "./view.js";

const language: Language = {
  machine: "shallow",
  forms: ["dvar", "dlambda", "dlet"],
  passes: [eraseFutures, recursionByFixpoint, lowerPlainForms, dletAsFunction],
};

/** Shallow binding: each dynamic variable has a value cell, and a lookup reads it. */
export const shallow: Machine<State> = {
  id: "shallow",
  title: "Shallow binding",
  source: "Moreau, Figure 8",
  definitions,
  rules,
  load: (program) => initial(lower(program, language)),
  step,
  view,
  metrics: ({ examined }) => ({ "bindings-examined": examined }),
};

export type { Cells, Stack, State } from "./state.js";
