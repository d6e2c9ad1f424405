// The programs on which a user's machine is tried, from the smallest language up.
import type { Machine } from "@lamstep/core";
import { campaign, pass, programs, type Corpus } from "@lamstep/simulation";
import { parse } from "@lamstep/syntax";
import { alphaEqual, at, findSubterm, type Term } from "@lamstep/terms/internal";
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

/** Programs that have something in common. `isOwn` marks those of a user's generator. */
export type Family = readonly [name: string, corpus: Corpus, isOwn?: true];

/** A machine, as far as its programs go. */
export type Author = Pick<Machine, "id" | "generate">;

function firstPrograms(corpus: Corpus): Term[] {
  const found: Term[] = [];
  campaign({ corpus, check: (program) => (found.push(program), pass()) }, { runs: 25 });
  return found;
}

/** A family for each generator that these have. The machines of one module often have the same, which counts once. */
export function ownFamilies(...authors: readonly Author[]): Family[] {
  const all = authors.flatMap((author): Family[] => {
    const generate = author.generate?.bind(author);
    return generate ? [[`${author.id}'s generator`, { generated: programs(generate) }, true]] : [];
  });
  const samples = all.map(([, corpus]) => firstPrograms(corpus));
  const isLike = (a: readonly Term[], b: readonly Term[]): boolean => a.every((term, i) => alphaEqual(term, at(b, i)));
  return all.filter((_, i) => !samples.slice(0, i).some((earlier) => isLike(earlier, at(samples, i))));
}

/** Each family has a feature that the earlier ones lack, so a machine that refuses the feature skips the family. */
export const families = (): Family[] => [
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
