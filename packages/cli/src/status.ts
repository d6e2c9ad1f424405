import type { Status, Verdict } from "@lamstep/core";

/** The exit statuses of every command. */
export const exit = { ok: 0, failure: 1, badInput: 2, outOfFuel: 3 } as const;

export const exitFor: Readonly<Record<Status | Verdict, number>> = {
  value: exit.ok,
  agree: exit.ok,
  stuck: exit.failure,
  disagree: exit.failure,
  unsupported: exit.badInput,
  invalid: exit.badInput,
  "out-of-fuel": exit.outOfFuel,
  undecided: exit.outOfFuel,
};

/** One status for several files: bad input before a failure, and a failure before running out of fuel. */
export function worst(statuses: readonly number[]): number {
  return [exit.badInput, exit.failure, exit.outOfFuel].find((status) => statuses.includes(status)) ?? exit.ok;
}

/** The command line was used wrongly. The message is all that the user sees. */
export class UsageError extends Error {}
