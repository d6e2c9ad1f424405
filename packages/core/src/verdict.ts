import { sameAnswer } from "@lamstep/terms";
import type { Result } from "./result.js";

/** Whether machines made the same of one program. */
export type Verdict = "agree" | "disagree" | "undecided";

/**
 * Compares the results of the machines that took a program. They agree if they print the same, and all are stuck or all
 * give the same data (any two procedures count as the same). Running out of fuel is never agreement.
 */
export function verdictOf(results: readonly Result[]): Verdict {
  const [first, ...others] = results.filter(({ status }) => status === "value" || status === "stuck");
  if (first === undefined) return "undecided";
  const same = ({ status, term, value, output }: Result): boolean =>
    status === first.status &&
    output === first.output &&
    (status === "stuck" || (term && first.term ? sameAnswer(term, first.term) : value === first.value));
  if (!others.every(same)) return "disagree";
  return results.some(({ status }) => status === "out-of-fuel") ? "undecided" : "agree";
}
