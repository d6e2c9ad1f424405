import type { Machine } from "@lamstep/core";
import { dletAsFunction, lower, lowerPlainForms, recursionByFixpoint, type Language } from "@lamstep/terms";
import { definitions } from "./grammar.js";
import { rules } from "./rules.js";
import { step, successors } from "./schedule.js";
import { initial, type Schedule, type State } from "./state.js";
import { toTerm, view } from "./view.js";

const language: Language = {
  machine: "futures",
  forms: ["dvar", "dlambda", "dlet"],
  passes: [recursionByFixpoint, lowerPlainForms, dletAsFunction],
};

/** How `step` chooses. Every schedule gives the same answer. */
export interface ScheduleOptions {
  /** Default: "eager". */
  readonly schedule?: Schedule;
  /** For the schedule "random". Default: 0. */
  readonly seed?: number;
}

/** Work is every step but `fork` and `join`, and span the longest chain of it that had to happen in order. */
function metrics({ tally: { mandatory, speculative, work, span }, slots }: State): Record<string, number> {
  const speedup = span === 0 ? 1 : Math.round((work / span) * 100) / 100;
  return { "mandatory-steps": mandatory, "speculative-steps": speculative, tasks: slots.size, work, span, speedup };
}

/** The parallel machine with a schedule of your choice. */
export function futuresWith({ schedule = "eager", seed = 0 }: ScheduleOptions = {}): Machine<State> {
  return {
    id: "futures",
    title: "Futures",
    source: "Moreau, Figures 9 and 10",
    definitions,
    rules,
    load: (program) => initial(lower(program, language), schedule, seed),
    step,
    successors,
    view,
    toTerm,
    metrics,
  };
}

/** Parallel evaluation with futures and deep binding, on the eager schedule. */
export const futures: Machine<State> = futuresWith();

export type { Schedule, State } from "./state.js";
