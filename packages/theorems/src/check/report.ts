// What a check of a user's machine reports.
import type { Term } from "@lamstep/terms/internal";

/** How one family of programs fared. */
export interface FamilyReport {
  readonly name: string;
  /** How many programs were decided, and how many were not, because they were refused or ran too long. */
  readonly cases: number;
  readonly discarded: number;
  /** On how many of the decided programs both machines were stuck. */
  readonly stuck?: number;
  /** Set if it shows nothing, because too few could be decided or both machines were only ever stuck: why. */
  readonly skipped?: string;
}

/** How much of some runs a map covered. */
export interface Coverage {
  /** The steps taken by the machine whose states the map reads. */
  readonly steps: number;
  /** How many of them led to a state of which the map claimed something. */
  readonly compared: number;
}

/** What came of checking a machine. */
export interface CheckReport {
  readonly machine: string;
  readonly against: string;
  /** `broken`: it breaks the contract. `undecided`: every family of programs was skipped. */
  readonly verdict: "agree" | "disagree" | "broken" | "undecided";
  /** Whether a map compared states on the way, and not only the ends of runs. */
  readonly stepwise: boolean;
  /** Over the families that were tested, if there is a map or a correspondence and the verdict is `agree`. */
  readonly coverage?: Coverage;
  /** The families that the reference takes, up to the first that failed. */
  readonly families: readonly FamilyReport[];
  /** The declared rules that were not seen to fire, if the verdict is `agree`. */
  readonly unusedRules: readonly string[];
  /** Why the verdict is not `agree`. */
  readonly reason?: string;
  /** The counterexample, shrunk until no smaller program like it fails. */
  readonly program?: Term;
}
