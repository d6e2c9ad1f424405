// L[n := V], which three machines share, against a plain rewrite and the second version of substitution.
import { claimOn, fail, inapplicable, pass, type Outcome } from "@lamstep/simulation";
import {
  findSubterm,
  freeVariables,
  int,
  isClosed,
  labelled,
  relabel,
  rewrite,
  sizeOf,
  substitute,
  subterms,
  topLabel,
  variable,
  type Term,
} from "@lamstep/terms/internal";
import { textOf } from "../../reference/binding.js";
import type { Property } from "../../statement.js";
import { show } from "../../support.js";
import { labelledTerm, labelledValue, underSpine } from "../generators/open-terms.js";
import { aTerm, depthOf, flaw } from "./substitution.js";

/** No reader gives a variable this name. */
const place = " place";

const expected = (L: Term, n: number, V: Term): string =>
  textOf(
    rewrite(L, (node) => (node.type === "labelled" && node.label === n ? labelled(n, variable(place)) : node)),
    new Map([[place, V]]),
  );

const labelsIn = (M: Term): number[] =>
  [...subterms(M)].flatMap((node) => (node.type === "labelled" ? node.label : []));

function* flaws(L: Term, V: Term): Generator<string | undefined, void> {
  // What substitution has found out about L is passed on to the result, where it must still be true.
  const [x = "x"] = freeVariables(L).sort();
  const copy = substitute(L, x, int(7));
  for (const n of new Set(labelsIn(L).slice(0, 2))) {
    const assign = relabel(n, V);
    // A read puts V into itself, and keeps the result for the next read.
    for (const M of [V, L, copy, V]) {
      const result = assign(M);
      const what = (): string => `putting ${show(V)} for the label ${n} in ${show(M)}`;
      if (topLabel(result) !== Math.max(-1, ...labelsIn(result))) yield `after ${what()}, the greatest label is wrong`;
      if (M === L)
        yield flaw(
          () => `${what()}, and 7 for ${x}`,
          substitute(result, x, int(7)),
          textOf(result, new Map([[x, int(7)]])),
        );
      yield flaw(what, result, expected(M, n, V));
    }
  }
}

export const relabelling: Property = {
  kind: "property",
  id: "across/relabelling",
  says: "Assigning to a label changes every value with that label and no other, and captures nothing.",
  method:
    "On open terms with labels, some deep enough for the slow path: L[n := V] and V[n := V] are compared with a plain rewrite, as are their free variables, their greatest label and a substitution in the first.",
  machines: [],
  covers: ["a closed value", "an open value", "deep"],
  ...claimOn(
    { L: aTerm, V: aTerm },
    (dice) => {
      const L = labelledTerm(dice, dice.between(2, 4));
      return { L: dice.chance(0.04) ? underSpine(L, 510) : L, V: labelledValue(dice) };
    },
    ({ L, V }): Outcome => {
      if ([L, V].some((M) => sizeOf(M) > 5000 || findSubterm(M, ({ type }) => type === "closure")))
        return inapplicable("a term is too large, or has a closure");
      if (labelsIn(L).length === 0) return inapplicable("L has no label");
      const reason = [...flaws(L, V)].find((each) => each !== undefined);
      return reason === undefined
        ? pass([isClosed(V) ? "a closed value" : "an open value", depthOf(L) > 510 ? "deep" : ""])
        : fail(reason);
    },
  ),
};
