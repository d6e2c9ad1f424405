// Puts everyday Scheme among the cases of the papers' simulations, so that the theorems cover what the reader makes of it.
import { programs } from "@lamstep/simulation";
import type { Statement } from "../../statement.js";
import type { Extra } from "./expressions.js";
import { buildEveryday } from "./programs.js";

/** The statements, where one case in twelve of each that checks a correspondence is everyday Scheme with one choice of extras. */
export const withEveryday = (
  statements: readonly Statement[],
  ...choices: readonly (readonly Extra[])[]
): Statement[] =>
  statements.map((statement) => {
    if (statement.kind !== "property" || statement.correspondence === undefined) return statement;
    const { corpus } = statement;
    const generated = programs((dice) =>
      dice.chance(1 / 12) ? buildEveryday(dice, dice.pick([[], ...choices]), 1) : dice.draw(corpus.generated),
    );
    return { ...statement, corpus: { small: corpus.small, generated } };
  });
