// The states of a run that a trace shows: all of them as they are, or those that can be shown as written.
import { snapshot, trace, type Machine, type Moment, type Result } from "@lamstep/core";
import type { Cell } from "@lamstep/simulation";
import type { Term } from "@lamstep/terms";
import { Option } from "commander";
import { UsageError } from "../status.js";
import { loadAsWritten } from "./as-written.js";
import type { Pane } from "./shown.js";

export interface PaneOptions {
  readonly asWritten?: boolean;
  readonly budget: number;
  readonly fuel: number;
}

export const asWrittenFlag = (): Option =>
  new Option(
    "--as-written",
    "show a program in Scheme as it was typed, and skip the steps that only serve an encoding",
  );

/** The formats for programs have terms, which code is not. */
export function checkAsWritten({ asWritten }: Pick<PaneOptions, "asWritten">, format: string): void {
  if (asWritten && (format === "json" || format === "rules"))
    throw new UsageError(`--as-written is for people to read, and does not go with --format ${format}`);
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
  if (options.asWritten) {
    const { hasWrittenView, traceAsWritten } = await loadAsWritten();
    if (hasWrittenView(machine, program))
      return mapped(traceAsWritten(machine, program, options), (moment) => ({
        index: moment.index,
        shown: moment.written,
        step: stepOf(moment, moment.skipped),
      }));
  }
  return mapped(trace(machine, program, options), (moment) =>
    exactPane(machine, moment.state, options.budget, { index: moment.index, step: stepOf(moment) }),
  );
}

/** Gives the pane for each state of one column in turn. Each pane has the step that led to it. */
export type PaneMaker = (cell: Cell) => Pane;

/** As written, a state is shown as the first from it on that is worth showing, so the same pane may come many times. */
export async function paneMaker(machine: Machine, program: Term, options: PaneOptions): Promise<PaneMaker> {
  if (!options.asWritten || !(await loadAsWritten()).hasWrittenView(machine, program))
    return (cell) => exactPane(machine, cell.state, options.budget, cell);
  const panes = await panesOf(machine, program, options);
  let [current, leaving]: [Pane | undefined, Pane["step"]] = [undefined, null];
  return (cell) => {
    while (current === undefined || current.index < cell.index) {
      const next = panes.next();
      if (next.done) return exactPane(machine, cell.state, options.budget, cell);
      [current, leaving] = [{ ...next.value, step: leaving }, next.value.step];
    }
    return current;
  };
}
