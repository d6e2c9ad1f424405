// --from and --to, which choose the part of a trace to print.
import type { Command } from "commander";
import { wholeNumber } from "../flags.js";
import { UsageError } from "../status.js";

export interface Window {
  readonly from?: number;
  readonly to?: number;
}

export const withWindow = (command: Command): Command =>
  command
    .addOption(wholeNumber("--from <step>", "print no state before this one"))
    .addOption(wholeNumber("--to <step>", "print no state after this one"));

export function checkWindow({ from = 0, to = Infinity }: Window): void {
  if (from > to) throw new UsageError(`--from ${from} is after --to ${to}`);
}

/** The fuel of a trace that was given none, which is enough to reach the window. */
export const fuelFor = ({ from = 0, to = 0 }: Window): number => Math.max(from + 10_000, to + 1);

export const emptyWindow = ({ from = 0, to }: Window, last: number): string =>
  `lamstep: there is no state to show from step ${from}${to === undefined ? "" : ` to ${to}`}; the trace ends at step ${last}\n`;
