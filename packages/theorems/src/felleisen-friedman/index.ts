import type { Paper } from "../statement.js";

export const paper: Paper = { statements: [], correspondences: [] };
