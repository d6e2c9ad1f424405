// Goes through the families of programs. It yields each question about the machine under test and is sent the answer,
// so that it serves both a machine that answers at once and one in another process.
import type { Machine } from "@lamstep/core";
import {
  inapplicable,
  judge,
  pass,
  trials,
  type Corpus,
  type Outcome,
  type Report,
} from "@lamstep/simulation/internal";
import { fold, isProgramError, make, withChildren, type Term } from "@lamstep/terms/internal";
import { finish } from "../support.js";
import { families, ownFamilies, printingPrograms, type Author } from "./families.js";
import type { CheckReport, Coverage, FamilyReport } from "./report.js";

/** An outcome, with what else was seen of the program. */
export type Finding = Outcome & {
  /** With a pass: both machines were stuck, or the program was a value from the start, or they computed one. */
  readonly ending?: "stuck" | "given" | "computed";
  readonly coverage?: Coverage;
  /** With a failure: the machine is at fault whatever the reference does. */
  readonly isBroken?: boolean;
};

/** What may be asked of any machine. An `Answer` is a {@link Finding}, or a promise of one. */
export interface Probes<Answer> {
  /** `inapplicable` if it refuses the program. */
  takes(program: Term): Answer;
  /** A pass that covers "output" if it prints. */
  prints(program: Term): Answer;
}

/** The machine under test. */
export interface Subject<Answer> extends Probes<Answer>, Author {
  /** Compares it with the reference. */
  check(program: Term): Answer;
}

export interface SurveyOptions {
  readonly against: Machine;
  readonly runs?: number;
  readonly seed?: number;
  readonly output?: boolean;
}

type Asking<Answer, T> = Generator<Answer, T, Finding>;

/** Goes through questions that were answered as they were asked. */
export function atOnce<T>(asking: Asking<Finding, T>): T {
  for (let next = asking.next(); ; next = asking.next(next.value)) if (next.done) return next.value;
}

/** For a machine that may write to its program, which must stay as it is to be shrunk and shown. */
export const copyOf = (program: Term): Term =>
  fold<Term>(program, (node, parts) => make({ ...withChildren(node, parts) }));

export const probesOf = (machine: Machine): Probes<Finding> => ({
  takes(program) {
    try {
      machine.load(copyOf(program));
    } catch (error) {
      if (isProgramError(error)) return inapplicable(error.reason);
    }
    return pass();
  },
  prints: (program) =>
    judge({ check: () => pass(finish(machine, copyOf(program), 1000)?.halt.output ? ["output"] : []) }, program),
});

/** Runs a campaign, asking for the outcome of each program. */
function* conduct<Answer>(
  programs: Generator<Term, Report, Outcome>,
  ask: (program: Term) => Answer,
  hear: (finding: Finding) => Outcome,
): Asking<Answer, Report> {
  for (let next = programs.next(); ; next = programs.next(hear(yield ask(next.value))))
    if (next.done) return next.value;
}

/** Why a family is not for a machine, if it takes too few of its programs. */
export function* refusalOf<Answer>(
  machine: Probes<Answer>,
  { generated }: Corpus,
  seed: number,
): Asking<Answer, string | undefined> {
  const reasons: string[] = [];
  function hear(finding: Finding): Outcome {
    if (finding.kind === "inapplicable") reasons.push(finding.reason);
    return pass();
  }
  yield* conduct(trials({ corpus: { generated } }, { runs: 40, seed }), (program) => machine.takes(program), hear);
  return reasons.length > 30 ? reasons[0] : undefined;
}

/** Whether a machine prints anything on some program that should make it. */
function* everPrints<Answer>(machine: Probes<Answer>, seed: number): Asking<Answer, boolean> {
  const programs = trials({ corpus: printingPrograms, covers: ["output"] }, { runs: 1, seed });
  // A machine that knows nothing of `display` may also refuse it, or throw.
  const hear = (finding: Finding): Outcome => (finding.kind === "pass" ? finding : pass());
  return (yield* conduct(programs, (program) => machine.prints(program), hear)).failure === undefined;
}

type Fault = Pick<CheckReport, "verdict" | "reason" | "program">;

const sum = (a: Coverage | undefined, b: Coverage | undefined): Coverage | undefined =>
  a && b ? { steps: a.steps + b.steps, compared: a.compared + b.compared } : (a ?? b);

/** Compares the two machines on one family. */
function* testFamily<Answer>(
  subject: Subject<Answer>,
  corpus: Corpus,
  options: SurveyOptions,
): Asking<Answer, Omit<FamilyReport, "name"> & { coverage?: Coverage; fault?: Fault }> {
  const seen: { stuck: number; given: number; computed: number; coverage?: Coverage; failure?: Finding } = {
    stuck: 0,
    given: 0,
    computed: 0,
  };
  function hear(finding: Finding): Outcome {
    if (finding.kind === "fail") seen.failure = finding;
    // What follows a failure only shrinks it.
    if (finding.kind !== "pass" || seen.failure) return finding;
    if (finding.ending) seen[finding.ending]++;
    seen.coverage = sum(seen.coverage, finding.coverage);
    return finding;
  }
  const programs = trials({ corpus }, options);
  const { cases, discarded, failure, program } = yield* conduct(programs, (each) => subject.check(each), hear);
  const counts = { cases, discarded, stuck: seen.stuck };
  if (program)
    return { ...counts, fault: { verdict: seen.failure?.isBroken ? "broken" : "disagree", reason: failure, program } };
  if (failure !== undefined) return { ...counts, skipped: failure };
  if (seen.computed > 0) return { ...counts, coverage: seen.coverage };
  const skipped =
    seen.stuck === 0
      ? "every program was a value already"
      : `both machines were stuck on every program${seen.given > 0 ? " that was not a value already" : ""}`;
  return { ...counts, skipped };
}

/**
 * Tests a machine on each family that both it and the reference take. `tried` gains the report on each family as that
 * ends, for a caller that may have to stop early.
 */
export function* survey<Answer>(
  subject: Subject<Answer>,
  { against, runs = 100, seed = 0, output }: SurveyOptions,
  tried: FamilyReport[] = [],
): Asking<Answer, CheckReport> {
  if (!Number.isInteger(runs) || runs < 1) throw new RangeError(`runs must be a whole number, 1 or more, not ${runs}`);
  const reference = probesOf(against);
  const report = (ending: Fault): CheckReport => {
    const { verdict, ...rest } = ending;
    const names = { machine: subject.id, against: against.id };
    return { ...names, verdict, stepwise: false, families: tried, unusedRules: [], ...rest };
  };
  let total: Coverage | undefined;
  for (const [name, corpus, isOwn] of [...families(), ...ownFamilies(subject, against)]) {
    const theirs = atOnce(refusalOf(reference, corpus, seed));
    if (theirs !== undefined && !isOwn) continue;
    if (corpus === printingPrograms) {
      if (!atOnce(everPrints(reference, seed)) || !(output ?? (yield* everPrints(subject, seed)))) continue;
    }
    const refusal = theirs ?? (yield* refusalOf(subject, corpus, seed));
    if (refusal !== undefined) {
      tried.push({ name, cases: 0, discarded: 0, stuck: 0, skipped: refusal });
      continue;
    }
    const { coverage, fault, ...counts } = yield* testFamily(subject, corpus, { against, runs, seed });
    tried.push({ name, ...counts });
    if (fault) return report(fault);
    total = sum(total, coverage);
  }
  if (tried.some(({ skipped }) => skipped === undefined))
    return { ...report({ verdict: "agree" }), ...(total && { coverage: total }) };
  const reason = `there is no family of programs that both ${subject.id} and ${against.id} run to a value`;
  return report({ verdict: "undecided", reason });
}
