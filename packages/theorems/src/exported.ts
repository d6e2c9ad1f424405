// The statements of a user's module, with defaults for what it leaves out.
import { contentsOf, type Machine, type ModuleContents } from "@lamstep/core/internal";
import {
  correspondencesOf,
  fail,
  inapplicable,
  pass,
  programs,
  programWith,
  simulates,
  type Claim,
  type Corpus,
  type Correspondence,
  type Dice,
  type Outcome,
} from "@lamstep/simulation/internal";
import { at, type Term } from "@lamstep/terms/internal";
import { stepsAlike } from "./check/stepwise.js";
import type { Property, Refutation, Statement } from "./statement.js";
import { behaviourOn } from "./support.js";

/** Where the programs come from, unless a statement has a `corpus`. */
function corpusOf({ generate, forms }: ModuleContents, machines: readonly Machine[]): Corpus {
  // A machine's generator may favour what runs well on it, and so avoid its faults. So each has a turn.
  const own = machines.filter((machine) => machine.generate !== undefined);
  const ofMachine = (dice: Dice): Term | undefined => (own.length > 0 ? dice.pick(own).generate?.(dice) : undefined);
  return { generated: programs((dice) => generate?.(dice) ?? ofMachine(dice) ?? programWith(dice, forms)) };
}

/** The same correspondence, which notes whether it has claimed anything: a function that lacks a `return` does not. */
function watched(by: Correspondence, seen: { hasClaims: boolean }): Correspondence {
  function noted<T>(claimed: T): T {
    seen.hasClaims ||= claimed !== undefined;
    return claimed;
  }
  if (by.related) return { ...by, related: (...states) => noted(by.related?.(...states)) };
  function map(state: unknown, memory: unknown): Term | undefined {
    const image = by.map?.(state, memory);
    if (image === undefined || by.equivalent || "type" in Object(image)) return noted(image);
    throw new TypeError("map must give a term or undefined; toTerm makes a term of a state");
  }
  return { ...by, map };
}

function simulation(by: Correspondence & Partial<Claim>, id: string, contents: ModuleContents): Property {
  const { source, target } = by;
  const own = [source, target].filter((machine) => contents.machines.includes(machine));
  return {
    kind: "property",
    id,
    says: by.description,
    method: `${target.id} follows ${source.id} step by step, for up to 1,000 steps, and ends as it does.`,
    machines: [source.id, target.id],
    correspondence: by,
    corpus: by.corpus ?? corpusOf(contents, [source, target]),
    covers: by.covers,
    watches: own.flatMap((machine) => machine.rules.map((rule) => `${machine.id}:${rule.id}`)),
    gauge: (program) => behaviourOn([source], program),
    check(program) {
      const seen = { hasClaims: false };
      const outcome = simulates(watched(by, seen))(program);
      if (outcome.kind === "pass" && !seen.hasClaims)
        return inapplicable(`${by.related ? "related" : "map"} gives undefined at every state`);
      return outcome.kind === "fail" ? fail(stepsAlike(by, program, 1000).failure ?? outcome.reason) : outcome;
    },
  };
}

function asOutcome(given: unknown): Outcome {
  if (typeof given === "boolean") return given ? pass() : fail("its check gives false");
  if (/^(pass|fail|out-of-fuel|inapplicable)$/.test((given as Partial<Outcome> | undefined)?.kind ?? ""))
    return given as Outcome;
  throw new TypeError("a check must give true or false, or what pass, fail, inapplicable or outOfFuel make");
}

type Given = Partial<Omit<Property, "kind"> & Omit<Refutation, "kind">>;

function claim(given: Given, name: string, contents: ModuleContents): Statement {
  const { id = name, says = name, method = "Its own check.", machines = [], witness, fault = "" } = given;
  const common = { ...given, id, says, method, machines, check: (term: Term) => asOutcome(given.check?.(term)) };
  const { forms, primitives } = contents;
  if (witness !== undefined)
    return { ...common, kind: "refutation", witness, fault, reading: { syntax: undefined, forms, primitives } };
  const corpus = given.corpus ?? corpusOf(contents, contents.machines);
  if (typeof (corpus as Partial<Corpus>).generated?.generate !== "function")
    throw new TypeError(`${name}: a corpus is { generated: programs(…) }`);
  return { gauge: (program) => behaviourOn(contents.machines, program), ...common, kind: "property", corpus };
}

/** Each statement of a module, and one for each correspondence that none of those is about. */
function statementsIn(contents: ModuleContents): Statement[] {
  const stated = contents.statements.map(({ name, value }) => claim(value, name, contents));
  const about = stated.flatMap((each) => (each.kind === "not-checked" ? [] : (each.correspondence ?? [])));
  const isStated = (by: Correspondence): boolean =>
    about.some((other) => other.map === by.map && other.related === by.related);
  const simulations = correspondencesOf(contents).flatMap((by, i) =>
    isStated(by) ? [] : simulation(by, at(contents.correspondences, i).name, contents),
  );
  return [...simulations, ...stated];
}

/**
 * What `lamstep verify ./file.mjs` checks, given the module's exports. Each is for {@link verify}.
 * @throws `TypeError` if an export is not what it seems to be.
 */
export const statementsOf = (exports: object): Statement[] => statementsIn(contentsOf({ ...exports }));
