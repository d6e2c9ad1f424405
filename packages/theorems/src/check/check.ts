// Tests a user's machine: first the contract, and then against a reference.
import { guard, type Machine } from "@lamstep/core/internal";
import {
  fail,
  judge,
  keepsContract,
  type Correspondence,
  type Dice,
  type Match,
  type Transition,
} from "@lamstep/simulation/internal";
import { print } from "@lamstep/syntax";
import { isProgramError, messageOf, type Term } from "@lamstep/terms/internal";
import { finish } from "../support.js";
import { allowance, endsAlike, fuel, fuelAfter, halted } from "./comparison.js";
import type { CheckReport, Coverage } from "./report.js";
import { between, correspondenceOf, stepsAlike } from "./stepwise.js";
import { atOnce, copyOf, probesOf, survey, type Finding } from "./survey.js";

/** What to check a machine against, and how hard. */
export interface CheckOptions<State = unknown> {
  /** The reference. */
  readonly against: Machine;
  /**
   * Reads a state as a state of the reference, or as the term that the reference's `toTerm` gives. With it the two are
   * compared at every step, except where it gives undefined.
   */
  readonly map?: (state: State) => unknown;
  /** How many steps the reference takes for one of the machine's. Default: the fewest that will do, from 0 to 20. */
  readonly match?: (step: Transition<State>) => Match;
  /** With no `map`, those of these that are between the two machines, in either direction, are checked at every step. */
  readonly correspondences?: readonly Correspondence[];
  /** Makes a closed program. Its programs are one more family, as the reference's are. Default: the machine's own. */
  readonly generate?: (dice: Dice) => Term;
  /** How many generated programs of each family must be decided. Default: 100. */
  readonly runs?: number;
  /** Default: 0. */
  readonly seed?: number;
  /** Whether the machine must print what the reference prints. Default: only if it ever prints anything. */
  readonly output?: boolean;
}

/** Makes an exception of the user's own code a failure in its own words. A refusal stays one. */
function attempt(check: () => Finding): Finding {
  try {
    return check();
  } catch (error) {
    if (isProgramError(error)) throw error;
    return fail(messageOf(error));
  }
}

/**
 * Tests a machine on each family of generated programs that both it and the reference take: that it keeps the
 * contract, and that the two print the same, and give the same data or are both stuck.
 * @throws `TypeError` if it is not a machine at all.
 */
export function checkMachine<State>(candidate: Machine<State>, options: CheckOptions<State>): CheckReport {
  const { against, map, match, correspondences = [] } = options;
  const machine = guard(candidate);
  const author = options.generate ? guard(candidate, { generate: options.generate }) : machine;
  const claims: readonly Correspondence[] = map
    ? [correspondenceOf(machine, against, map, match)]
    : between(correspondences, candidate, machine, against);
  const unused = new Set(machine.rules.map(({ id }) => id));
  const seen = { stepwise: false };

  function compare(program: Term): Finding {
    const theirs = finish(against, program, fuel);
    const ours = halted(finish(machine, program, fuelAfter(theirs)));
    const ends = endsAlike(machine.id, ours, against, theirs, program);
    let coverage: Coverage | undefined;
    for (const by of claims) {
      const steps = (by.source === machine ? ours : theirs)?.steps ?? fuel;
      const aligned =
        by.applies?.(program) === false
          ? { steps, compared: 0, hasClaims: false, failure: undefined }
          : stepsAlike(by, program, ends.kind === "pass" ? allowance(steps) : fuel);
      seen.stepwise ||= aligned.hasClaims;
      if (aligned.failure !== undefined) return fail(aligned.failure);
      if (aligned.compared >= (coverage?.compared ?? 0))
        coverage = { steps: aligned.steps, compared: aligned.compared };
    }
    return { ...ends, coverage };
  }

  function check(program: Term): Finding {
    against.load(program);
    const kept = attempt(() => keepsContract(machine, copyOf(program)));
    if (kept.kind !== "pass") return { ...kept, isBroken: true };
    for (const id of kept.covered) unused.delete(id);
    return attempt(() => compare(program));
  }

  const subject = {
    ...probesOf(machine),
    id: machine.id,
    generate: author.generate?.bind(author),
    check: (term: Term) => judge({ check }, term),
  };
  const report = atOnce(survey(subject, options));
  return { ...report, ...seen, unusedRules: report.verdict === "agree" ? [...unused] : [] };
}

/**
 * {@link checkMachine} for a test suite.
 * @throws `Error` with the counterexample, unless the verdict is `agree`.
 */
export function assertMachine<State>(machine: Machine<State>, options: CheckOptions<State>): CheckReport {
  const report = checkMachine(machine, options);
  const { verdict, reason = "", program } = report;
  if (verdict === "agree") return report;
  throw new Error(program ? `On ${print(program, { syntax: "scheme", forms: machine.forms })}, ${reason}` : reason);
}
