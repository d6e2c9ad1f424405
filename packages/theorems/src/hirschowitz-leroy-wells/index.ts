import { withEveryday } from "../everyday/generators/mixing.js";
import type { Paper, Statement } from "../statement.js";
import { bigStepStatements } from "./statements/big-steps.js";
import { topLevel } from "./maps/correspondences.js";
import { sourceStatements } from "./statements/source.js";
import { figureStatements, targetStatements } from "./statements/target.js";
import { translationStatements } from "./statements/translation.js";
import { bindingStatements } from "./statements/bindings.js";
import { contextStatements } from "./statements/contexts.js";
import { generalizedStatements } from "./statements/generalized-contexts.js";
import { substitutionStatements } from "./statements/substitutions.js";

/** The paper numbers all its statements in one sequence. */
const numberOf = ({ id }: Statement): number => Number(/\d+/.exec(id)?.[0]);

/** Hirschowitz, Leroy and Wells, "Compilation of extended recursion in call-by-value functional languages". */
export const paper: Paper = {
  statements: withEveryday([
    ...sourceStatements,
    ...figureStatements,
    ...[
      ...targetStatements,
      ...translationStatements,
      ...bigStepStatements,
      ...substitutionStatements,
      ...generalizedStatements,
      ...bindingStatements,
      ...contextStatements,
    ].sort((a, b) => numberOf(a) - numberOf(b)),
  ]),
  correspondences: [topLevel],
};
