// Moreau's sequential evaluation against DB, which Kiselyov, Shan and Sabry take from it.
import { wholeTerm } from "@lamstep/core";
import { db, type State as DbState } from "@lamstep/db";
import { dlet, type State as DletState } from "@lamstep/dlet";
import { programs, simulates, type Correspondence } from "@lamstep/simulation";
import { functionAsDlet } from "@lamstep/terms/internal";
import { buildProgram, type Feature } from "../../kiselyov-shan-sabry/generators/programs.js";
import { fuelFor, smallTerms } from "../../kiselyov-shan-sabry/generators/languages.js";
import { widened } from "../../printing.js";
import type { Property } from "../../statement.js";
import { rulesOf } from "../../support.js";

export const dletToDb: Correspondence<DletState, DbState> = {
  name: "λx̂ as dlet",
  description: "Each λx̂.M becomes λy.dlet x̂ = y in M, so that dlet-intro is a step by beta.",
  source: dlet,
  target: db,
  map: (state) => functionAsDlet(wholeTerm(state)),
};

const features: readonly Feature[] = ["binding", "dynamic-lambda"];

export const dletDb: Property = {
  kind: "property",
  id: "across/dlet-db",
  says: "Without exceptions, Moreau's sequential evaluation and DB are the same machine, step for step.",
  method:
    "After every step, db must have the term that dlet has, with each λx̂.M written as λy.dlet x̂ = y in M. Both must halt together.",
  machines: ["dlet", "db"],
  correspondence: dletToDb,
  corpus: widened({
    generated: programs((dice) => buildProgram(dice, features, "untyped")),
    small: smallTerms(features, 4),
  }),
  check: (program) => simulates(dletToDb, { fuel: fuelFor(program) })(program),
  covers: rulesOf(dlet, "beta dlet-intro lookup dlet-elim delta if"),
};
