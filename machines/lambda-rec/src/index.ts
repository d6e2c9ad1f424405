import type { Machine } from "@lamstep/core";
import { toRec } from "@lamstep/terms";
import { definitions } from "./grammar.js";
import { rules, step } from "./rules.js";
import { initial, type State } from "./state.js";
import { toTerm, view } from "./view.js";

/** λ∘: call-by-value recursion in which any expression may be defined, given its size. */
export const lambdaRec: Machine<State> = {
  id: "lambda-rec",
  title: "λ∘",
  source: "Hirschowitz, Leroy and Wells, Figures 4 to 9",
  definitions,
  rules,
  load: (program) => initial(toRec(program)),
  step,
  view,
  toTerm,
};

export type { State } from "./state.js";
