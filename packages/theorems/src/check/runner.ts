// Tests a machine that can only be asked to run whole programs, such as one in another language.
import { loweredBy, type Status } from "@lamstep/core/internal";
import { fail, inapplicable, outOfFuel, pass } from "@lamstep/simulation";
import { app, identity, int, isProgramError, messageOf, writeValue, type Term } from "@lamstep/terms/internal";
import { finish, showOutput, type End } from "../support.js";
import type { CheckOptions } from "./check.js";
import { endsAlike, fuel, fuelAfter, type Ended, type Halted } from "./comparison.js";
import type { CheckReport, FamilyReport } from "./report.js";
import { survey, type Finding, type Subject } from "./survey.js";

/** What a {@link Runner} made of a program. A `Result` is one. */
export interface RunnerResult {
  /** `error`: it went wrong on this program, and can be asked about others. */
  readonly status: Status | "error";
  /** With the status `value`, the value as Scheme's `write` prints it. */
  readonly value?: string | null;
  /** Why there is no value. */
  readonly reason?: string | null;
  /** What the program printed. */
  readonly output?: string;
  /** How many steps it took. Default: all its fuel. */
  readonly steps?: number;
}

/** A machine of which only the ends of runs can be seen. */
export interface Runner {
  /** Its name in the report. */
  readonly id: string;
  /**
   * Runs a program, which the reference has lowered. It may ignore `fuel`, and is then given only programs on which the
   * reference halts. If it rejects, the check ends at that program.
   */
  run(program: Term, fuel: number): Promise<RunnerResult>;
}

/** The runner can be asked no more. */
class Lost extends Error {
  readonly program: Term;

  constructor(cause: unknown, program: Term) {
    super(messageOf(cause));
    this.program = program;
  }
}

function haltedBy({ status, value, reason, output = "", steps }: RunnerResult, given: number): Halted | undefined {
  if (status === "out-of-fuel") return undefined;
  const shown = value && value.length > 100 ? `${value.slice(0, 100)}…` : value;
  return {
    steps: Math.min(steps ?? given, given),
    told: () =>
      (status === "value" ? `gives ${shown}` : `is stuck${reason ? ` (${reason})` : ""}`) + showOutput(output),
    isLike: (theirs: End) =>
      theirs.kind === status && theirs.output === output && (status === "stuck" || writeValue(theirs.term) === value),
  };
}

/**
 * As {@link checkMachine}, for a machine that only runs programs. Values are compared as Scheme writes them. The verdict
 * is `broken` if the runner reports an error, or rejects; the program is shrunk unless it rejected.
 */
export async function checkRunner(
  runner: Runner,
  options: Pick<CheckOptions, "against" | "runs" | "seed" | "output">,
): Promise<CheckReport> {
  const { against } = options;
  const { id } = runner;
  const run = (program: Term, lowered: Term, steps: number): Promise<RunnerResult> =>
    runner.run(lowered, steps).catch((error: unknown) => Promise.reject(new Lost(error, program)));
  let heedsFuel = false;

  /** Runs a program on both, and has `conclude` say what the two runs show, unless something prevents that. */
  async function ask(program: Term, conclude: (ours: RunnerResult, theirs: Ended) => Finding): Promise<Finding> {
    let lowered: Term;
    try {
      lowered = loweredBy(against, program);
    } catch (error) {
      if (isProgramError(error)) return inapplicable(error.reason);
      throw error;
    }
    const theirs = finish(against, program, fuel);
    if (!theirs && !heedsFuel) return outOfFuel;
    const ours = await run(program, lowered, fuelAfter(theirs));
    if (ours.status === "unsupported" || ours.status === "invalid") return inapplicable(ours.reason ?? ours.status);
    if (ours.status === "error") return { ...fail(ours.reason ?? `${id} reports an error`), isBroken: true };
    return conclude(ours, theirs);
  }

  const subject: Subject<Promise<Finding>> = {
    id,
    takes: (program) => ask(program, () => pass()),
    prints: (program) => ask(program, ({ output }) => pass(output ? ["output"] : [])),
    check: (program) =>
      ask(program, (ours, theirs) => endsAlike(id, haltedBy(ours, fuelAfter(theirs)), against, theirs, program)),
  };
  const tried: FamilyReport[] = [];
  try {
    // One call takes a step on any machine, so one that heeds its fuel runs out.
    const call = app(identity, int(0));
    heedsFuel = (await run(call, call, 0)).status === "out-of-fuel";
    const asking = survey(subject, options, tried);
    for (let next = asking.next(); ; next = asking.next(await next.value)) if (next.done) return next.value;
  } catch (error) {
    if (!(error instanceof Lost)) throw error;
    const found = { families: tried, unusedRules: [], reason: error.message, program: error.program };
    return { machine: id, against: against.id, verdict: "broken", stepwise: false, ...found };
  }
}
