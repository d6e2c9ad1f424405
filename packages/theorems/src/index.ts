import type { Correspondence } from "@lamstep/simulation";
import { paper as across } from "./across/index.js";
import { paper as everyday } from "./everyday/index.js";
import { paper as assignment } from "./felleisen-friedman/index.js";
import { paper as recursion } from "./hirschowitz-leroy-wells/index.js";
import { paper as delimited } from "./kiselyov-shan-sabry/index.js";
import { paper as dynamic } from "./moreau/index.js";
import type { Statement } from "./statement.js";

const papers = [assignment, dynamic, delimited, recursion, across, everyday];

/** Every numbered statement of the four papers, the repairs of the false ones, and the claims across papers. */
export const statements: readonly Statement[] = papers.flatMap((paper) => paper.statements);

/** The correspondences by which traces are aligned. Give them to `connect` from @lamstep/simulation. */
export const correspondences: readonly Correspondence[] = papers.flatMap((paper) => paper.correspondences);

export { calculusIds, calculusOf, type CalculusVersion } from "./calculi.js";
export { machines } from "./machines.js";
export { assertMachine, checkMachine, type CheckOptions } from "./check/check.js";
export type { CheckReport, Coverage, FamilyReport } from "./check/report.js";
export { checkRunner, type Runner, type RunnerResult } from "./check/runner.js";
export { familyNames, samplePrograms, type SampleOptions } from "./check/sample.js";
export { isOfPaper, type Cause, type Property, type Refutation, type Statement, type Unchecked } from "./statement.js";
export { verify, witnessOf, type Verification, type VerifyOptions } from "./verify.js";

export * as felleisenFriedman from "./felleisen-friedman/maps/index.js";
export * as moreau from "./moreau/maps/index.js";
export * as kiselyovShanSabry from "./kiselyov-shan-sabry/maps/index.js";
export * as hirschowitzLeroyWells from "./hirschowitz-leroy-wells/maps/index.js";
export { statementsOf } from "./exported.js";
export { correspondenceOf as correspondenceByMap } from "./check/stepwise.js";
