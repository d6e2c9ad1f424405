import { wholeTerm, type Machine } from "@lamstep/core";
import {
  lower,
  eraseFutures,
  recursionByFixpoint,
  lowerPlainForms,
  nameOperands,
  singleDlets,
  type Language,
} from "@lamstep/terms";
import { definitions } from "./grammar.js";
import { rules, step } from "./rules.js";
import type { State } from "./state.js";
import { view } from "./view.js";
import { initial } from "./exceptions.js";

const language: Language = {
  machine: "dlet",
  forms: ["dvar", "dlambda", "dlet", "abort", "handle", "raise", "monitor", "signal"],
  passes: [eraseFutures, recursionByFixpoint, lowerPlainForms, nameOperands, singleDlets],
};

/** Moreau's sequential evaluation, where the context holds the dynamic bindings, with both kinds of exceptions. */
export const dlet: Machine<State> = {
  id: "dlet",
  title: "Sequential evaluation",
  source: "Moreau, Figures 6, 11 and 12",
  definitions,
  rules,
  load: (program) => initial(lower(program, language)),
  step,
  view,
  toTerm: wholeTerm,
};

export type { State } from "./state.js";
