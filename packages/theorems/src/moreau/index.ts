// Moreau, "A Syntactic Theory of Dynamic Binding".
import { withEveryday } from "../everyday/generators/mixing.js";
import type { Paper } from "../statement.js";
import { calculusStatements } from "./statements/calculus.js";
import { deepToFutures, deepToShallow, dletToDeep, dletToDeps } from "./maps/correspondences.js";
import { exceptionStatements } from "./statements/exceptions.js";
import { expressivenessStatements } from "./statements/expressiveness.js";
import { parallelStatements } from "./statements/parallel.js";
import { refinementStatements } from "./statements/refinements.js";
import { sequentialStatements } from "./statements/sequential.js";

export const paper: Paper = {
  statements: withEveryday([
    ...calculusStatements,
    ...sequentialStatements,
    ...refinementStatements,
    ...parallelStatements,
    ...expressivenessStatements,
    ...exceptionStatements,
  ]),
  correspondences: [dletToDeep, deepToShallow, dletToDeps, deepToFutures],
};
