// The paper's languages: which terms each has, the machine that runs it, and where its test programs come from.
import { wholeTerm, type Focused, type Machine } from "@lamstep/core";
import { db } from "@lamstep/db";
import { dbDc } from "@lamstep/db-dc";
import { dc } from "@lamstep/dc";
import { enumerate, inapplicable, programs, type Corpus, type Outcome, type Production } from "@lamstep/simulation";
import { app, dynamicLet, findSubterm, int, isValue, lambda, make, sizeOf, type Term } from "@lamstep/terms/internal";
import { widened, type Widened } from "../../printing.js";
import { historyFrom, once, type History } from "../../support.js";
import { buildProgram, type Feature } from "./programs.js";
import { toDelimited } from "../maps/index.js";
import { binary, unary } from "../../productions.js";

export interface Language {
  readonly name: string;
  readonly machine: Machine<Focused>;
  readonly features: readonly Feature[];
  readonly untyped: Widened;
  /** Mostly well-typed programs. The others are nearly so, and test that the type system refuses enough. */
  readonly typed: Corpus;
}

const featureOf: Partial<Record<Term["type"], Feature>> = {
  dvar: "binding",
  dlet: "binding",
  reset: "control",
  shift: "control",
  dset: "set",
  dupp: "inspect",
};

const productions: Record<Feature, readonly Production[]> = {
  binding: [binary((V, M) => (isValue(V) ? dynamicLet("p", V, M) : []))],
  control: [
    unary("plain", (body) => make({ type: "reset", prompt: "q", body })),
    unary("binds", (body, param) => make({ type: "shift", prompt: "q", param, body })),
  ],
  set: [unary("plain", (value) => (isValue(value) ? make({ type: "dset", name: "p", value }) : []))],
  inspect: [unary("plain", (fn) => (isValue(fn) ? make({ type: "dupp", name: "p", fn }) : []))],
  "dynamic-lambda": [unary("plain", (body) => make({ type: "dlambda", param: "p", body }))],
};

/** Every closed term of up to `size` nodes, with one constant, one parameter and one prompt. */
export const smallTerms = (features: readonly Feature[], size: number): (() => Term[]) =>
  once(() =>
    enumerate(
      features.includes("binding") ? [int(0), make({ type: "dvar", name: "p" })] : [int(0)],
      [
        unary("binds", (body, x) => lambda(x, body)),
        binary((M, N) => app(M, N)),
        ...features.flatMap((feature) => productions[feature]),
      ],
      size,
    ),
  );

function language(name: string, machine: Machine<Focused>, features: readonly Feature[], size: number): Language {
  const small = smallTerms(features, size);
  return {
    name,
    machine,
    features,
    untyped: widened({ small, generated: programs((dice) => buildProgram(dice, features, "untyped")) }),
    typed: {
      small,
      generated: programs((dice) => buildProgram(dice, features, dice.chance(0.5) ? "typed" : "nearly-typed")),
    },
  };
}

export const DB = language("DB", db, ["binding"], 5);
export const DC = language("DC", dc, ["control"], 4);
export const DBDC = language("DB+DC", dbDc, ["binding", "control"], 4);
export const DBSet = language("DB with set", db, ["binding", "set"], 4);
export const DBExtended = language("DB with set and dupp", db, ["binding", "set", "inspect"], 4);
export const DBDCExtended = language("DB+DC with set and dupp", dbDc, ["binding", "control", "set", "inspect"], 4);

/** The first subterm of a lowered term that a language lacks. */
export const foreignForm = ({ features }: Language, term: Term): Term | undefined =>
  findSubterm(term, ({ type }) => {
    const feature = featureOf[type];
    return feature !== undefined && !features.includes(feature);
  });

/** Makes a check on the lowered terms of one language into a check on any program. */
export const within =
  (language: Language, check: (M: Term) => Outcome) =>
  (program: Term): Outcome => {
    const M = toDelimited(program, language.machine.id);
    const foreign = foreignForm(language, M);
    return foreign ? inapplicable(`${language.name} has no ${foreign.type}`) : check(M);
  };

/** How many steps a check follows. A larger program gets more, so that a small loop is given up soon. */
export const fuelFor = (program: Term): number => Math.min(40 + Math.ceil(sizeOf(program) ** 2 / 25), 5000);

/** The run of a term, with each state as a whole term too. */
export function runOf({ machine }: Language, M: Term): History<Focused> & { readonly terms: readonly Term[] } {
  const run = historyFrom(machine, machine.load(M), fuelFor(M));
  return { ...run, terms: run.states.map(wholeTerm) };
}

/** At most `count` of the items, evenly spaced, from the first. */
export function spaced<T>(items: readonly T[], count: number): T[] {
  const gap = Math.ceil(items.length / count);
  return items.filter((_, i) => i % gap === 0);
}
