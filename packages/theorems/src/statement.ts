import type { Claim, Correspondence } from "@lamstep/simulation";
import type { ParseOptions } from "@lamstep/syntax";

/** One reason why some statements of a paper fail as the transcription has them. */
export interface Cause {
  /** A few words, such as "βσ under a λ". */
  readonly title: string;
  readonly kind: "false statement" | "slip in a definition" | "matter of wording";
  /** What goes wrong, and the repair. */
  readonly explanation: string;
}

/** What every statement has. */
interface Described {
  /** The paper and the place in it, such as `moreau/lemma-28`. The repair of a false one ends in `-repaired`. */
  readonly id: string;
  /** What it says, in our words. */
  readonly says: string;
  /** True if the paper does not make this claim. An id that ends in `-repaired` is ours without saying so. */
  readonly ours?: boolean;
}

/** What a statement with a check has. */
interface Checked extends Described {
  /** Exactly what is checked on each program, with any bound that stands in for "all" or "provably". */
  readonly method: string;
  /** The ids of the machines that the check runs, or whose translations it applies. */
  readonly machines: readonly string[];
  /** Set if the check is that this holds at every step, so that a front end can show the alignment. */
  readonly correspondence?: Correspondence;
  /** The causes whose repairs the check relies on, besides the one that a `-repaired` id names. */
  readonly assumes?: readonly Cause[];
}

/** A statement that is expected to hold, tested on generated programs and on all small ones. */
export interface Property extends Checked, Claim {
  readonly kind: "property";
  /** Like `covers`, but what no case covers is only reported. */
  readonly watches?: readonly string[];
}

/** A statement that is false as printed. Its check is the printed claim, and must fail on the witness. */
export interface Refutation extends Checked, Pick<Claim, "check"> {
  readonly kind: "refutation";
  /** A program, in paper notation. It may have free variables. */
  readonly witness: string;
  /** How else to read the witness. */
  readonly reading?: ParseOptions;
  /** What goes wrong, and how the statement `<id>-repaired` puts it right. */
  readonly fault: string;
  /** The cause that it shares with other statements, whose explanation is the `fault`. */
  readonly cause?: Cause;
}

/** A statement that has no check. */
export interface Unchecked extends Described {
  readonly kind: "not-checked";
  readonly reason: string;
}

/** A numbered statement of a paper. It is one line of `lamstep verify`, one test, and one row of the manual. */
export type Statement = Property | Refutation | Unchecked;

/** Whether a statement is a claim of a paper, and not a repair or a check of ours. */
export const isOfPaper = ({ id, ours = false }: Statement): boolean => !ours && !id.endsWith("-repaired");

/** The parts of a refutation that come from its cause. */
export const because = (cause: Cause): Pick<Refutation, "fault" | "cause"> => ({ cause, fault: cause.explanation });

/** What one paper contributes. */
export interface Paper {
  /** In the paper's order, each repair after what it repairs. */
  readonly statements: readonly Statement[];
  /** Those by which traces are aligned. No machine is the target of two, over all the papers. */
  readonly correspondences: readonly Correspondence[];
}
