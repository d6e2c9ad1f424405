// Tests one claim on many programs, and keeps honest count.
import { isProgramError, sizeOf, type Term } from "@lamstep/terms";
import fc, { type Arbitrary } from "fast-check";
import { align, type AlignOptions } from "./align.js";
import type { Correspondence } from "./correspondence.js";
import { Profiler, type Behaviour, type Profile } from "./profile.js";
import { shrinkProgram } from "./shrink.js";

/** What a check made of one program. Only `pass` and `fail` decide it. */
export type Outcome =
  | { readonly kind: "pass"; readonly covered: Iterable<string> }
  | { readonly kind: "fail"; readonly reason: string; readonly threw?: boolean }
  | { readonly kind: "out-of-fuel" }
  | { readonly kind: "inapplicable"; readonly reason: string };

/** The claim holds for this program. `covered` names the rules, or other cases, that it exercised. */
export const pass = (covered: Iterable<string> = []): Outcome => ({ kind: "pass", covered });

/** The program is a counterexample. */
export const fail = (reason: string): Outcome => ({ kind: "fail", reason });

/** A bound was reached before the claim was decided. */
export const outOfFuel: Outcome = { kind: "out-of-fuel" };

/** The claim says nothing about this program. */
export const inapplicable = (reason: string): Outcome => ({ kind: "inapplicable", reason });

/** Where programs come from. */
export interface Corpus {
  readonly generated: Arbitrary<Term>;
  /** All programs up to a small size. */
  readonly small?: () => readonly Term[];
}

/** A claim about programs. */
export interface Claim {
  readonly corpus: Corpus;
  check(program: Term): Outcome;
  /** What the passing cases must have covered between them. */
  readonly covers?: readonly string[];
  /**
   * Runs a case, or gives undefined if only its size counts. With this a campaign reports a profile, and fails if its
   * cases are mostly trivial.
   */
  gauge?(program: Term): Behaviour | undefined;
}

/** How hard to try. */
export interface CampaignOptions {
  /** How many generated programs must be decided. Default: 100. */
  readonly runs?: number;
  /** Default: 0. */
  readonly seed?: number;
  /** Whether to try all the small programs as well. Default: true. */
  readonly enumerate?: boolean;
  /** Whether to shrink a counterexample. Default: true. */
  readonly shrink?: boolean;
}

/** What came of a campaign. */
export interface Report {
  /** Why it did not hold: a counterexample, too few cases decided, something never covered, or trivial cases. */
  readonly failure?: string;
  /** The counterexample, shrunk. */
  readonly program?: Term;
  /** How many programs were decided, generated and enumerated together. */
  readonly cases: number;
  readonly enumerated: number;
  /** How many were not decided, and how many of those for lack of fuel. */
  readonly discarded: number;
  readonly outOfFuel: number;
  /** Set if the claim has a `gauge`, and no counterexample was found. */
  readonly profile?: Profile;
}

/** Checks one program. One that a machine refuses is inapplicable, and any other exception is a failure. */
export function judge(claim: Pick<Claim, "check">, program: Term): Outcome {
  try {
    return claim.check(program);
  } catch (error) {
    return isProgramError(error)
      ? inapplicable(error.reason)
      : { kind: "fail", reason: `the check threw ${String(error)}`, threw: true };
  }
}

/** Shrinks a counterexample until no smaller program like it fails. */
function* shrunk(program: Term, reason: string): Generator<Term, { program: Term; failure: string }, Outcome> {
  search: for (;;) {
    for (const smaller of shrinkProgram(program)) {
      const outcome = yield smaller;
      if (outcome.kind !== "fail") continue;
      [program, reason] = [smaller, outcome.reason];
      continue search;
    }
    return { program, failure: reason };
  }
}

/** A {@link campaign} that yields each program and is sent its outcome, for a caller that must wait for outcomes. */
export function* trials(
  claim: Omit<Claim, "check">,
  { runs = 100, seed = 0, enumerate = true, shrink = true }: CampaignOptions = {},
): Generator<Term, Report, Outcome> {
  const counts = { cases: 0, enumerated: 0, discarded: 0, outOfFuel: 0 };
  const uncovered = new Set(claim.covers);
  const profiler = new Profiler();
  const left = { example: "" };
  function* attempt(program: Term, isSmall: boolean): Generator<Term, Report | undefined, Outcome> {
    const outcome = yield program;
    if (outcome.kind === "pass" || outcome.kind === "fail") {
      counts.cases++;
      counts.enumerated += Number(isSmall);
    } else {
      counts.discarded++;
      counts.outOfFuel += Number(outcome.kind === "out-of-fuel");
      if (outcome.kind === "inapplicable") left.example ||= `; one was left out because ${outcome.reason}`;
    }
    if (outcome.kind === "fail")
      return { ...counts, ...(shrink ? yield* shrunk(program, outcome.reason) : { program, failure: outcome.reason }) };
    if (outcome.kind !== "pass") return undefined;
    for (const name of outcome.covered) uncovered.delete(name);
    if (claim.gauge && !isSmall) profiler.add(sizeOf(program), claim.gauge(program));
    return undefined;
  }

  const isEnough = (): boolean => counts.cases >= runs && uncovered.size === 0 && !profiler.complaint;
  const batch = 25;
  for (let tried = 0; !isEnough() && tried < 10 * Math.max(runs, 100); tried += batch) {
    // Batches keep a long campaign's memory flat. Each has a seed of its own, made from the campaign's.
    for (const program of fc.sample(claim.corpus.generated, {
      numRuns: batch,
      seed: Math.imul(seed + 1, 0x9e3779b1) ^ tried,
    })) {
      const report = isEnough() ? undefined : yield* attempt(program, false);
      if (report) return report;
    }
  }
  if (counts.cases < runs)
    return {
      ...counts,
      failure: `only ${counts.cases} of ${counts.cases + counts.discarded} generated programs were decided, and ${runs} are needed${left.example}`,
    };
  if (uncovered.size > 0) return { ...counts, failure: `no generated program covered ${[...uncovered].join(", ")}` };
  const { profile, complaint } = profiler;
  if (complaint) return { ...counts, profile, failure: complaint };
  for (const program of enumerate ? (claim.corpus.small?.() ?? []) : []) {
    const report = yield* attempt(program, true);
    if (report) return report;
  }
  return profile ? { ...counts, profile } : counts;
}

/**
 * Generates programs until `runs` are decided, everything is covered and at most half are trivial, giving up after ten
 * times as many (and no fewer than 1,000), and then tries the small ones.
 */
export function campaign(claim: Claim, { runs, seed, enumerate, shrink }: CampaignOptions = {}): Report {
  const all = trials(claim, { runs, seed, enumerate, shrink });
  for (let next = all.next(); ; next = all.next(judge(claim, next.value))) if (next.done) return next.value;
}

/** The check that a correspondence holds at every step. It covers each rule that fired, as `machine:rule`. */
export function simulates(correspondence: Correspondence, options?: AlignOptions): (program: Term) => Outcome {
  const ids = [correspondence.source.id, correspondence.target.id];
  return (program) => {
    if (correspondence.applies?.(program) === false)
      return inapplicable(`${correspondence.name} does not speak of this program`);
    const alignment = align(correspondence, program, options);
    if (alignment.verdict === "broken")
      return fail(
        `after step ${alignment.rows.at(-1)?.[0]?.index ?? 0} of ${correspondence.source.id}, ${alignment.reason}`,
      );
    if (alignment.verdict === "out-of-fuel") return outOfFuel;
    return pass(
      alignment.rows.flatMap((row) => row.flatMap(({ step }, i) => (step ? `${ids[i] ?? ""}:${step.rule}` : []))),
    );
  };
}
