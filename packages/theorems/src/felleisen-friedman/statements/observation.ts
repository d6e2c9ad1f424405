// Operational equivalence, in bounded form: a fixed list of contexts.
import { mc } from "@lamstep/mc";
import { fail, outOfFuel, pass, type Outcome } from "@lamstep/simulation";
import { parse } from "@lamstep/syntax";
import { rewrite, type Term } from "@lamstep/terms";
import { history, once, sameEnding, show, showEnding } from "../../support.js";

const read = (texts: readonly string[]): (() => Term[]) =>
  once(() => texts.map((text) => parse(text, { syntax: "paper" })));

/** Contexts in which the hole is evaluated at once, and once. */
export const skContexts = read(["□", "□ 0", "□ 3 4", "(λf.f (f 2)) □", "(λf.[f 1, f 5, f 0]) □"]);

/** Those, and some that evaluate the hole twice. */
export const contexts = once(() => [
  ...skContexts(),
  ...read(["(λt.[t 0, t 0]) (λu.□)", "(λt.(λf g.[f 1, g 2, f 3]) (t 0) (t 0)) (λu.□)"])(),
]);

const fill = (context: Term, M: Term): Term => rewrite(context, (node) => (node.type === "hole" ? M : node));

/** Whether each pair of terms ends alike in each context. It is decided if at least one run of each pair is. */
export function indistinguishable(
  pairs: Iterable<readonly [Term, Term, readonly Term[]]>,
  covered: Iterable<string> = [],
): Outcome {
  for (const [M, N, list] of pairs) {
    let decided = false;
    for (const context of list) {
      const [a, b] = [M, N].map((term) => history(mc, fill(context, term), 150).halt);
      if (!a || !b) continue;
      if (!sameEnding(a, b))
        return fail(`in ${show(context)}, ${show(M)} gives ${showEnding(a)}, but ${show(N)} gives ${showEnding(b)}`);
      decided = true;
    }
    if (!decided) return outOfFuel;
  }
  return pass(covered);
}
