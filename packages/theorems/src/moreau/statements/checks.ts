// Ways to build a check from smaller ones.
import { wholeTerm, type Machine } from "@lamstep/core";
import { dlet } from "@lamstep/dlet";
import { fail, outOfFuel, pass, simulates, type Correspondence, type Outcome } from "@lamstep/simulation";
import { alphaEqual, sizeOf, type Term } from "@lamstep/terms";
import { history, sameEnding, show, showEnding, type End } from "../../support.js";
import { toUser } from "../maps/language.js";

/** The most steps of a run. */
export const fuel = 1000;

/** The outcomes of the parts of one check. */
export type Parts = Generator<Outcome, void, undefined>;

/** The check that fails if any part does, and passes only if all do. */
export function allOf(parts: (program: Term) => Parts): (program: Term) => Outcome {
  return (program) => {
    const covered: string[] = [];
    let undecided: Outcome | undefined;
    for (const outcome of parts(program)) {
      if (outcome.kind === "fail") return outcome;
      if (outcome.kind === "pass") for (const name of outcome.covered) covered.push(name);
      else undecided ??= outcome;
    }
    return undecided ?? pass(covered);
  };
}

/** Two terms are the same up to α. A pass covers `part`. */
export const same = (part: string, left: Term, right: Term): Outcome =>
  alphaEqual(left, right) ? pass([part]) : fail(`${part}: ${show(left)} is not ${show(right)}`);

/** How a program ends on a machine. Undefined if the fuel ran out. */
export const endingOn = (machine: Machine, program: Term, steps = fuel): End | undefined =>
  history(machine, program, steps).halt;

/** Two runs end alike. A pass covers `value` or `stuck`. */
export function endAlike(what: string, left: End | undefined, right: End | undefined): Outcome {
  if (!left || !right) return outOfFuel;
  return sameEnding(left, right) ? pass([left.kind]) : fail(`${what}: ${showEnding(left)}, but ${showEnding(right)}`);
}

/** The same, and two values must be the same term, even inside procedures. */
export function endIdentically(what: string, left: End | undefined, right: End | undefined): Outcome {
  if (left?.kind !== "value" || right?.kind !== "value" || left.output !== right.output)
    return endAlike(what, left, right);
  return alphaEqual(left.term, right.term)
    ? pass(["value"])
    : fail(`${what}: ${show(left.term)}, but ${show(right.term)}`);
}

/** The most nodes in a state that is translated as a tree. */
const largestState = 5000;

/** How many steps of a program to check: all of them, or the first few if it runs too long or grows too large. */
export function stepsToCheck(program: Term): number {
  const { states, halt } = history(dlet, toUser(program), fuel);
  const isLarge = (): boolean => states.some((state, i) => i % 8 === 7 && sizeOf(wholeTerm(state)) > largestState);
  return halt && !isLarge() ? fuel : 16;
}

/** The check that a correspondence holds at every step. */
export function stepByStep(by: Correspondence): (program: Term) => Outcome {
  const bounded = { ...by, trailing: Math.min(by.trailing ?? 0, fuel) };
  return (program) => simulates(bounded, { fuel: stepsToCheck(program) })(program);
}
