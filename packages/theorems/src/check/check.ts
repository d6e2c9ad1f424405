// Tests a user's machine: first the contract, and then against a reference.
import { guard, type Machine } from "@lamstep/core/internal";
import {
  campaign,
  fail,
  judge,
  keepsContract,
  pass,
  type Corpus,
  type Match,
  type Outcome,
  type Transition,
} from "@lamstep/simulation/internal";
import { print } from "@lamstep/syntax";
import { fold, isProgramError, make, messageOf, withChildren, type Term } from "@lamstep/terms/internal";
import { finish } from "../support.js";
import { correspondenceOf, endsAlike, stepsAlike } from "./comparison.js";
import { families, printingPrograms } from "./families.js";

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
  /** How many generated programs of each family must be decided. Default: 100. */
  readonly runs?: number;
  /** Default: 0. */
  readonly seed?: number;
  /** Whether the machine must print what the reference prints. Default: only if it ever prints anything. */
  readonly output?: boolean;
}

/** How one family of programs fared. */
export interface FamilyReport {
  readonly name: string;
  /** How many programs were decided, and how many were not, because they were refused or ran too long. */
  readonly cases: number;
  readonly discarded: number;
  /** Set if too few could be decided: why. */
  readonly skipped?: string;
}

/** What came of checking a machine. */
export interface CheckReport {
  readonly machine: string;
  readonly against: string;
  /** `broken`: it breaks the contract. `undecided`: there is no family of programs that both machines run. */
  readonly verdict: "agree" | "disagree" | "broken" | "undecided";
  /** Whether a map compared states on the way, and not only the ends of runs. */
  readonly stepwise: boolean;
  /** The families that the reference takes, up to the first that failed. */
  readonly families: readonly FamilyReport[];
  /** The declared rules that were not seen to fire, if the verdict is `agree`. */
  readonly unusedRules: readonly string[];
  /** Why the verdict is not `agree`. */
  readonly reason?: string;
  /** The counterexample, shrunk until no smaller program like it fails. */
  readonly program?: Term;
}

/** Why a family is not for a machine, if it takes too few of its programs. */
function refusalOf(machine: Machine, { generated }: Corpus, seed: number): string | undefined {
  const reasons: string[] = [];
  const check = (program: Term): Outcome => {
    try {
      machine.load(program);
    } catch (error) {
      if (isProgramError(error)) reasons.push(error.reason);
    }
    return pass();
  };
  campaign({ corpus: { generated }, check }, { runs: 40, seed });
  return reasons.length > 30 ? reasons[0] : undefined;
}

/** Whether a machine prints anything on some program that should make it. */
function everPrints(machine: Machine, seed: number): boolean {
  const prints = (program: Term): Outcome =>
    pass(finish(machine, copyOf(program), 1000)?.halt.output ? ["output"] : []);
  // A machine that knows nothing of `display` may also refuse it, or throw.
  function check(program: Term): Outcome {
    const outcome = judge({ check: prints }, program);
    return outcome.kind === "pass" ? outcome : pass();
  }
  return campaign({ corpus: printingPrograms, check, covers: ["output"] }, { runs: 1, seed }).failure === undefined;
}

/** For a machine that may write to its program, which must stay as it is to be shrunk and shown. */
const copyOf = (program: Term): Term => fold<Term>(program, (node, parts) => make({ ...withChildren(node, parts) }));

/** Makes an exception of the user's own code a failure in its own words. A refusal stays one. */
function attempt(check: () => Outcome): Outcome {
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
  const { against, map, match, runs = 100, seed = 0 } = options;
  if (!Number.isInteger(runs) || runs < 1) throw new RangeError(`runs must be a whole number, 1 or more, not ${runs}`);
  const machine = guard(candidate);
  let stepwise = false;
  function image(state: State): unknown {
    const result = map?.(state);
    stepwise ||= result !== undefined;
    return result;
  }
  const by = map && correspondenceOf(machine, against, image, match);
  const unused = new Set(machine.rules.map(({ id }) => id));
  const contract = (program: Term): Outcome => attempt(() => keepsContract(machine, copyOf(program)));
  function check(program: Term): Outcome {
    against.load(program);
    const kept = contract(program);
    if (kept.kind !== "pass") return kept;
    for (const id of kept.covered) unused.delete(id);
    return attempt(() => {
      const aligned = by && stepsAlike(by, program);
      return aligned?.kind === "fail" ? aligned : endsAlike(machine, against, program);
    });
  }

  const tried: FamilyReport[] = [];
  const report = (verdict: CheckReport["verdict"]): CheckReport => ({
    machine: machine.id,
    against: against.id,
    verdict,
    stepwise,
    families: tried,
    unusedRules: verdict === "agree" ? [...unused] : [],
  });
  for (const [name, corpus] of families()) {
    if (refusalOf(against, corpus, seed) !== undefined) continue;
    if (corpus === printingPrograms && !(everPrints(against, seed) && (options.output ?? everPrints(machine, seed))))
      continue;
    const refusal = refusalOf(machine, corpus, seed);
    const { cases, discarded, failure, program } =
      refusal === undefined
        ? campaign({ corpus, check }, { runs, seed })
        : { cases: 0, discarded: 0, failure: refusal, program: undefined };
    tried.push({ name, cases, discarded, ...(failure !== undefined && !program && { skipped: failure }) });
    if (program === undefined) continue;
    const verdict = judge({ check: contract }, program).kind === "fail" ? "broken" : "disagree";
    return { ...report(verdict), reason: failure, program };
  }
  if (tried.some(({ skipped }) => skipped === undefined)) return report("agree");
  const reason = `there is no family of programs that both ${machine.id} and ${against.id} run`;
  return { ...report("undecided"), reason };
}

/**
 * {@link checkMachine} for a test suite.
 * @throws `Error` with the counterexample, unless the verdict is `agree`.
 */
export function assertMachine<State>(machine: Machine<State>, options: CheckOptions<State>): CheckReport {
  const report = checkMachine(machine, options);
  const { verdict, reason = "", program } = report;
  if (verdict === "agree") return report;
  throw new Error(program ? `On ${print(program, { syntax: "scheme" })}, ${reason}` : reason);
}
