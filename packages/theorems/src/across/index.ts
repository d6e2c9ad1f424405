// Claims that no one paper makes.
import type { Paper } from "../statement.js";
import { dletDb, dletToDb } from "./dlet-db.js";
import { purePrograms } from "./pure-programs.js";

export const paper: Paper = { statements: [dletDb, purePrograms], correspondences: [dletToDb] };
