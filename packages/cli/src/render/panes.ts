// The states of a run that a trace shows: all of them as they are, or those that can be shown as written.
import { snapshot, trace, type Machine, type Moment, type Result } from "@lamstep/core";
import type { Term } from "@lamstep/terms";
import type { Pane } from "./shown.js";

export interface PaneOptions {
  readonly asWritten?: boolean;
  readonly budget: number;
  readonly fuel: number;
}

/** Passing a reason to `next` ends the run, as it does for `trace`. */
export type Panes = Generator<Pane, Result, string | undefined>;

function* mapped<M>(moments: Generator<M, Result, string | undefined>, pane: (moment: M) => Pane): Panes {
  let next = moments.next();
  while (!next.done) next = moments.next(yield pane(next.value));
  return next.value;
}

const stepOf = ({ rule, speculative, output }: Moment<unknown>, skipped?: number): Pane["step"] =>
  rule === null ? null : { rule, speculative, output, skipped };

/** A pane of the exact state, which is only worked out if it is printed. */
export function exactPane(machine: Machine, state: unknown, budget: number, rest: Omit<Pane, "shown">): Pane {
  let shown: Pane["shown"] | undefined;
  return {
    ...rest,
    get shown() {
      return (shown ??= snapshot(machine.view(state), budget));
    },
  };
}

/** Each pane has the step that leads on from it. */
export async function panesOf(machine: Machine, program: Term, options: PaneOptions): Promise<Panes> {
  return mapped(trace(machine, program, options), (moment) =>
    exactPane(machine, moment.state, options.budget, { index: moment.index, step: stepOf(moment) }),
  );
}
