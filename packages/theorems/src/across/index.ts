// Claims that no one paper makes.
import type { Paper } from "../statement.js";
import { dletDb, dletToDb } from "./statements/dlet-db.js";
import { purePrograms } from "./statements/pure-programs.js";

export const paper: Paper = { statements: [dletDb, purePrograms], correspondences: [dletToDb] };
