// Claims that no one paper makes.
import { paper as assignment } from "../felleisen-friedman/index.js";
import { paper as recursion } from "../hirschowitz-leroy-wells/index.js";
import { paper as delimited } from "../kiselyov-shan-sabry/index.js";
import { paper as dynamic } from "../moreau/index.js";
import { withEveryday } from "../everyday/generators/mixing.js";
import type { Paper } from "../statement.js";
import { contract } from "./statements/contract.js";
import { discrimination } from "./statements/discrimination.js";
import { dletDb, dletToDb } from "./statements/dlet-db.js";
import { interpreterStatements } from "./statements/interpreter.js";
import { purePrograms } from "./statements/pure-programs.js";
import { relabelling } from "./statements/relabelling.js";
import { renaming } from "./statements/renaming.js";
import { sizeless, sizes } from "./statements/sizes.js";
import { substitution } from "./statements/substitution.js";
import { typing } from "./statements/typing.js";

const everyCorrespondence = [
  ...[assignment, dynamic, delimited, recursion].flatMap(({ correspondences }) => correspondences),
  dletToDb,
];

export const paper: Paper = {
  statements: [
    ...withEveryday([dletDb]),
    purePrograms,
    ...interpreterStatements,
    sizes,
    sizeless,
    contract,
    substitution,
    relabelling,
    renaming,
    typing,
    discrimination(everyCorrespondence),
  ].map((statement) => ({ ...statement, ours: true })),
  correspondences: [dletToDb],
};
