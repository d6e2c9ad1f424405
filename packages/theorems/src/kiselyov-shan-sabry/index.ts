// Kiselyov, Shan and Sabry, "Delimited Dynamic Binding".
import { withEveryday } from "../everyday/generators/mixing.js";
import type { Paper } from "../statement.js";
import { embedding, figure4 } from "./maps/correspondences.js";
import { statements } from "./statements/index.js";

export const paper: Paper = {
  statements: withEveryday(statements, ["assignment", "control"]),
  correspondences: [embedding, figure4],
};
