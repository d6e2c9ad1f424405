import type { Paper, Statement } from "../statement.js";
import { bigStepStatements } from "./big-step-statements.js";
import { topLevel } from "./correspondence.js";
import { sourceStatements } from "./source-statements.js";
import { figureStatements, targetStatements } from "./target-statements.js";
import { translationStatements } from "./translation-statements.js";
import { uncheckedStatements } from "./unchecked.js";

/** The paper numbers all its statements in one sequence. */
const numberOf = ({ id }: Statement): number => Number(/\d+/.exec(id)?.[0]);

/** Hirschowitz, Leroy and Wells, "Compilation of extended recursion in call-by-value functional languages". */
export const paper: Paper = {
  statements: [
    ...sourceStatements,
    ...figureStatements,
    ...[...targetStatements, ...translationStatements, ...bigStepStatements, ...uncheckedStatements].sort(
      (a, b) => numberOf(a) - numberOf(b),
    ),
  ],
  correspondences: [topLevel],
};
