import { c } from "@lamstep/c";
import { cesk } from "@lamstep/cesk";
import type { Machine } from "@lamstep/core";
import { cs } from "@lamstep/cs";
import { db } from "@lamstep/db";
import { dbDc } from "@lamstep/db-dc";
import { dc } from "@lamstep/dc";
import { deep } from "@lamstep/deep";
import { deps } from "@lamstep/deps";
import { dlet } from "@lamstep/dlet";
import { futures } from "@lamstep/futures";
import { lambdaA } from "@lamstep/lambda-a";
import { lambdaD } from "@lamstep/lambda-d";
import { lambdaRec } from "@lamstep/lambda-rec";
import { lambdaSigma } from "@lamstep/lambda-sigma";
import { mc } from "@lamstep/mc";
import { shallow } from "@lamstep/shallow";

/** The sixteen machines, paper by paper. */
export const machines: readonly Machine[] = [
  cesk,
  cs,
  c,
  mc,
  lambdaSigma,
  lambdaD,
  deps,
  dlet,
  deep,
  shallow,
  futures,
  db,
  dc,
  dbDc,
  lambdaRec,
  lambdaA,
];
