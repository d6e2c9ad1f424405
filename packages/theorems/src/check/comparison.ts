// Compares how a user's machine and a reference end on one program.
import type { Machine } from "@lamstep/core";
import { fail, outOfFuel, pass } from "@lamstep/simulation";
import { isValue, withCommas, type Term } from "@lamstep/terms/internal";
import { finish, sameEnding, showEnding, type End } from "../support.js";
import type { Finding } from "./survey.js";

/** A run that takes longer than this on both machines is undecided. */
export const fuel = 500;

/** How long a machine may take over what the other did in some steps, before it counts as not halting. */
export const allowance = (steps: number): number => 2000 + 100 * steps;

/** A run that halted, or undefined for one that did not. */
export type Ended = ReturnType<typeof finish>;

/** The fuel for the machine under test, once the reference has had its turn. */
export const fuelAfter = (theirs: Ended): number => (theirs ? allowance(theirs.steps) : fuel);

/** A run of the machine under test that halted. */
export interface Halted {
  readonly steps: number;
  /** How it ended, to follow the machine's name in a message. */
  told(): string;
  isLike(theirs: End): boolean;
}

const told = (halt: End): string => `${halt.kind === "value" ? "gives" : "is"} ${showEnding(halt)}`;

export const halted = (run: Ended): Halted | undefined =>
  run && { steps: run.steps, told: () => told(run.halt), isLike: (theirs) => sameEnding(run.halt, theirs) };

/** `first` is the reference's run with {@link fuel}. It has a second, longer one if only the other machine halted. */
export function endsAlike(
  id: string,
  ours: Halted | undefined,
  reference: Machine,
  first: Ended,
  program: Term,
): Finding {
  const theirs = first ?? (ours && finish(reference, program, allowance(ours.steps)));
  const either = ours ?? theirs;
  if (either === undefined) return outOfFuel;
  if (theirs && ours?.isLike(theirs.halt)) {
    const isGiven = theirs.steps === 0 || isValue(program);
    return { ...pass(), ending: theirs.halt.kind === "stuck" ? "stuck" : isGiven ? "given" : "computed" };
  }
  const running = `is still running after ${withCommas(allowance(either.steps))} steps`;
  return fail(`${id} ${ours?.told() ?? running}, but ${reference.id} ${theirs ? told(theirs.halt) : running}`);
}
