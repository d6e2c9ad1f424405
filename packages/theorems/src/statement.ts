import type { Claim, Correspondence } from "@lamstep/simulation";

/** What every statement has. */
interface Described {
  /** The paper and the place in it, such as `moreau/lemma-28`. The repair of a false one ends in `-repaired`. */
  readonly id: string;
  /** What it says, in our words. */
  readonly says: string;
}

/** What a statement with a check has. */
interface Checked extends Described {
  /** Exactly what is checked on each program, with any bound that stands in for "all" or "provably". */
  readonly method: string;
  /** The ids of the machines that the check runs, or whose translations it applies. */
  readonly machines: readonly string[];
  /** Set if the check is that this holds at every step, so that a front end can show the alignment. */
  readonly correspondence?: Correspondence;
}

/** A statement that is expected to hold, tested on generated programs and on all small ones. */
export interface Property extends Checked, Claim {
  readonly kind: "property";
}

/** A statement that is false as printed. Its check is the printed claim, and must fail on the witness. */
export interface Refutation extends Checked, Pick<Claim, "check"> {
  readonly kind: "refutation";
  /** A program, in paper notation. It may have free variables. */
  readonly witness: string;
  /** What goes wrong, and how the statement `<id>-repaired` puts it right. */
  readonly fault: string;
}

/** A statement that has no check. */
export interface Unchecked extends Described {
  readonly kind: "not-checked";
  readonly reason: string;
}

/** A numbered statement of a paper. It is one line of `lamstep verify`, one test, and one row of the manual. */
export type Statement = Property | Refutation | Unchecked;

/** What one paper contributes. */
export interface Paper {
  /** In the paper's order, each repair after what it repairs. */
  readonly statements: readonly Statement[];
  /** Those by which traces are aligned. No machine is the target of two, over all the papers. */
  readonly correspondences: readonly Correspondence[];
}
