// Moreau, "A Syntactic Theory of Dynamic Binding".
import type { Paper } from "../statement.js";
import { calculusStatements } from "./calculus.js";
import { deepToFutures, deepToShallow, dletToDeep, dletToDeps } from "./correspondences.js";
import { exceptionStatements } from "./exceptions.js";
import { expressivenessStatements } from "./expressiveness.js";
import { parallelStatements } from "./parallel.js";
import { refinementStatements } from "./refinements.js";
import { sequentialStatements } from "./sequential.js";

export const paper: Paper = {
  statements: [
    ...calculusStatements,
    ...sequentialStatements,
    ...refinementStatements,
    ...parallelStatements,
    ...expressivenessStatements,
    ...exceptionStatements,
  ],
  correspondences: [dletToDeep, deepToShallow, dletToDeps, deepToFutures],
};
