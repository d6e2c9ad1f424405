// That the Scheme which the reader encodes in the papers' forms keeps its meaning.
import type { Paper } from "../statement.js";
import { meanings } from "./statements/meaning.js";

export const paper: Paper = { statements: meanings, correspondences: [] };
