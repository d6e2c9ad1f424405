import { withEveryday } from "../everyday/generators/mixing.js";
import type { Paper } from "../statement.js";
import { calculusStatements } from "./statements/calculus.js";
import { ceskToCs, csToC, cToMc, mcToLambdaSigma } from "./maps/correspondences.js";
import { exampleStatements } from "./statements/examples.js";
import { machineStatements } from "./statements/machines.js";

export const paper: Paper = {
  statements: withEveryday([...machineStatements, ...calculusStatements, ...exampleStatements], ["assignment"]),
  correspondences: [ceskToCs, csToC, cToMc, mcToLambdaSigma],
};
