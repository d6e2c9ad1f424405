// Kiselyov, Shan and Sabry, "Delimited Dynamic Binding".
import type { Paper } from "../statement.js";
import { embedding, figure4 } from "./maps/correspondences.js";
import { statements } from "./statements/index.js";

export const paper: Paper = { statements, correspondences: [embedding, figure4] };
