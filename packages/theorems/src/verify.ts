import {
  campaign,
  judge,
  pass,
  simulates,
  type Outcome,
  type CampaignOptions,
  type Profile,
} from "@lamstep/simulation/internal";
import { parse } from "@lamstep/syntax";
import type { Term } from "@lamstep/terms";
import { machines } from "./machines.js";
import type { Property, Refutation, Statement } from "./statement.js";
import { behaviourOn } from "./support.js";

/** What came of checking a statement. */
export interface Verification {
  readonly id: string;
  /**
   * `holds`: no counterexample among the cases tried. `refuted`: false as printed, by a witness that was just run.
   * `failed`: a counterexample where none is expected, too few or trivial cases, or a witness that refutes nothing.
   */
  readonly verdict: "holds" | "refuted" | "failed" | "not-checked";
  /** How many programs were decided, and how many of those came from enumeration. */
  readonly cases: number;
  readonly enumerated: number;
  /** How many were not decided, and how many of those for lack of fuel. */
  readonly discarded: number;
  readonly outOfFuel: number;
  /** The size of the generated cases, the length of their runs, and how those ended. */
  readonly profile?: Profile;
  /** What the statement `watches`, and no case covered. Absent if there is nothing, or a counterexample. */
  readonly uncovered?: readonly string[];
  /** Why the verdict is not `holds`. */
  readonly reason?: string;
  /** The witness, or the shrunk counterexample. */
  readonly program?: Term;
}

/** How to check a statement. */
export interface VerifyOptions extends CampaignOptions {
  /** Check this one program, in place of generated ones or the witness. */
  readonly program?: Term;
  /** How many steps to follow a correspondence on that program. Default: 10,000. */
  readonly fuel?: number;
}

/** The witness of a refutation, as a term. */
export const witnessOf = ({ witness, reading }: Refutation): Term =>
  parse(witness, { syntax: "paper", open: true, file: "<witness>", ...reading });

function tested(statement: Property, options: CampaignOptions): Omit<Verification, "id"> {
  const own = statement.machines.flatMap((id) => machines.filter((each) => each.id === id));
  const unseen = new Set(statement.watches);
  function check(program: Term): Outcome {
    const outcome = statement.check(program);
    if (outcome.kind !== "pass" || unseen.size === 0) return outcome;
    const covered = [...outcome.covered];
    for (const name of covered) unseen.delete(name);
    return pass(covered);
  }
  const { failure, ...report } = campaign({ gauge: (each) => behaviourOn(own, each), ...statement, check }, options);
  const uncovered = unseen.size > 0 && !report.program && { uncovered: [...unseen] };
  return { ...report, ...uncovered, verdict: failure === undefined ? "holds" : "failed", reason: failure };
}

/** Checks a statement. No verdict is stored: each comes from running programs now. */
export function verify(statement: Statement, options: VerifyOptions = {}): Verification {
  const none = { id: statement.id, cases: 0, enumerated: 0, discarded: 0, outOfFuel: 0 };
  if (statement.kind === "not-checked") return { ...none, verdict: "not-checked", reason: statement.reason };
  let { program } = options;
  if (program === undefined) {
    if (statement.kind === "property") return { ...none, ...tested(statement, options) };
    program = witnessOf(statement);
  }
  let outcome = judge(statement, program);
  // A check's own bounds suit small generated programs. A correspondence can be followed much further.
  if (outcome.kind === "out-of-fuel" && options.program && statement.correspondence) {
    outcome = judge({ check: simulates(statement.correspondence, { fuel: options.fuel ?? 10_000 }) }, program);
  }
  if (outcome.kind === "fail") {
    const isRefuted = statement.kind === "refutation" && !outcome.threw;
    return { ...none, verdict: isRefuted ? "refuted" : "failed", cases: 1, reason: outcome.reason, program };
  }
  const counts =
    outcome.kind === "pass" ? { cases: 1 } : { discarded: 1, outOfFuel: Number(outcome.kind === "out-of-fuel") };
  if (options.program === undefined)
    return { ...none, ...counts, verdict: "failed", reason: "the witness does not refute the statement", program };
  if (outcome.kind === "pass") return { ...none, ...counts, verdict: "holds" };
  return {
    ...none,
    ...counts,
    verdict: "not-checked",
    reason: outcome.kind === "inapplicable" ? outcome.reason : "the check ran out of fuel on this program",
  };
}
