// The programs on which a user's machine is tried, from the smallest language up.
import { programs, type Corpus } from "@lamstep/simulation";
import { parse } from "@lamstep/syntax";
import { findSubterm, type Term } from "@lamstep/terms";
import { buildPureProgram } from "../across/generators/pure.js";
import { integerProgram, running } from "../felleisen-friedman/generators/programs.js";
import { sourceCorpus } from "../hirschowitz-leroy-wells/generators/source-programs.js";
import { DBDC, DBExtended, DC } from "../kiselyov-shan-sabry/generators/languages.js";
import {
  handlingPrograms,
  monitoringPrograms,
  parallelPrograms,
  sequentialPrograms,
} from "../moreau/generators/programs.js";

import { withPrinting } from "../printing.js";

/** The programs of a corpus that have one of some forms. */
function using({ generated, small }: Corpus, ...forms: Term["type"][]): Corpus {
  const has = (program: Term): boolean => findSubterm(program, ({ type }) => forms.includes(type)) !== undefined;
  return { generated: generated.filter(has), small: small && (() => small().filter(has)) };
}

/** Without effects, the order of evaluation shows only where one side is stuck and the other never ends. */
const races = ["(0 0) ((λx.x x) (λx.x x))", "(λx.x x) (λx.x x) (0 0)"];

const smallFunctions = (): Term[] => [
  ...(running.small?.() ?? []).filter((term) => !findSubterm(term, ({ type }) => type === "sigma")),
  ...races.map((text) => parse(text)),
];

/** Programs that print. They are tried only on machines that print at all, since a machine need not. */
export const printingPrograms: Corpus = {
  generated: programs((dice) => withPrinting(dice, integerProgram(dice, false, true))),
};

/** Each family has a feature that the earlier ones lack, so a machine that refuses the feature skips the family. */
export const families = (): [name: string, corpus: Corpus][] => [
  ["functions", { generated: programs((dice) => integerProgram(dice, false, true)), small: smallFunctions }],
  ["arithmetic", using({ generated: programs((dice) => integerProgram(dice, true, true)) }, "prim")],
  ["output", printingPrograms],
  ["data and recursion", using({ generated: programs(buildPureProgram) }, "letrec", "record", "select")],
  [
    "assignment",
    using(
      { small: running.small, generated: programs((dice) => integerProgram(dice, dice.chance(0.7), false)) },
      "sigma",
    ),
  ],
  ["dynamic binding", using(sequentialPrograms.plain, "dvar", "dlambda", "dlet")],
  ["futures", using(parallelPrograms.plain, "future")],
  ["handle and raise", using(handlingPrograms.plain, "handle", "raise")],
  ["monitor and signal", using(monitoringPrograms.plain, "monitor", "signal")],
  ["dset! and dupp", using(DBExtended.untyped.plain, "dset", "dupp")],
  ["shift and reset", using(DC.untyped.plain, "shift")],
  ["control with binding", using(using(DBDC.untyped.plain, "shift"), "dlet")],
  ["sized recursion", using(sourceCorpus, "rec")],
];
