import type { Paper } from "../statement.js";
import { calculusStatements } from "./calculus.js";
import { ceskToCs, csToC, cToMc, mcToLambdaSigma } from "./correspondences.js";
import { exampleStatements } from "./examples.js";
import { machineStatements } from "./machines.js";

export const paper: Paper = {
  statements: [...machineStatements, ...calculusStatements, ...exampleStatements],
  correspondences: [ceskToCs, csToC, cToMc, mcToLambdaSigma],
};
