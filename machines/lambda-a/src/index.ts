import type { Machine } from "@lamstep/core";
import { initial, toTerm } from "./configuration.js";
import { definitions } from "./grammar.js";
import { toTarget } from "./language.js";
import { rules } from "./rules.js";
import type { State } from "./state.js";
import { step, successors } from "./strategy.js";
import { view } from "./view.js";

/** λa: a calculus with an explicit heap, in which recursion is allocation and in-place update. */
export const lambdaA: Machine<State> = {
  id: "lambda-a",
  title: "λa",
  source: "Hirschowitz, Leroy and Wells, Figures 15 to 19",
  definitions,
  rules,
  load: (program) => initial(toTarget(program)),
  step,
  successors,
  view,
  toTerm,
};

export type { State } from "./state.js";
export { orderHeap } from "./configuration.js";
export { translateAllocating, translateStandard, translateTopLevel } from "./translations.js";
