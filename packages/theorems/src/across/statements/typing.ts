// Preservation and progress notice little of a type checker that accepts too much, so it is compared with a second one.
import { plug, positions } from "@lamstep/core/internal";
import { inferType, showType, type Type, type Typing } from "@lamstep/db-dc";
import { fail, inapplicable, pass, programs, type Dice, type Outcome } from "@lamstep/simulation";
import {
  app,
  bool,
  identity,
  ifThen,
  int,
  lambda,
  make,
  nil,
  pair,
  prim,
  sizeOf,
  subterms,
  variable,
  type Term,
} from "@lamstep/terms/internal";
import { smallTerms } from "../../kiselyov-shan-sabry/generators/languages.js";
import { buildProgram, type Feature } from "../../kiselyov-shan-sabry/generators/programs.js";
import { constructed, typingOf, type Shape } from "../../reference/typing.js";
import { Unspecified } from "../../reference/values.js";
import type { Property } from "../../statement.js";
import { bySize } from "../../support.js";

const features: readonly Feature[] = ["binding", "control", "set", "inspect", "dynamic-lambda"];
const operators =
  "+ - * quotient remainder modulo = < > <= >= add1 sub1 abs zero? not eq? equal? cons car cdr null? pair? touch".split(
    " ",
  );

/** Mostly different variables at the leaves, so that it often has a type, and each premise of a rule shows in the typing. */
function schematic(dice: Dice, depth: number): Term {
  const name = (): string => dice.pick(["a", "b", "c", "d", "e", "f", "g", "h"]);
  if (depth === 0)
    return dice.weighted<Term>(
      [12, () => variable(name())],
      [1, () => dice.pick([int(0), bool(true), nil])],
      [1, () => prim(dice.pick(operators))],
      [1, () => make({ type: "dvar", name: "p" })],
    );
  const part = (): Term => schematic(dice, dice.between(depth >> 1, depth - 1));
  const [p, q] = [dice.pick(["p", "r"]), dice.pick(["p", "q"])];
  const rows = (names: readonly string[]): { name: string; value: Term }[] =>
    [...new Set(names)].map((each) => ({ name: each, value: part() }));
  return dice.pick<() => Term>([
    () => lambda(name(), part()),
    () => app(part(), part()),
    () => app(prim(dice.pick(operators)), part()),
    () => prim(dice.pick(["cons", "+", "equal?"]), [part()]),
    () => ifThen(part(), part(), part()),
    () => pair(part(), pair(part(), part())),
    () => make({ type: dice.pick(["let", "letrec"]), bindings: rows([name(), name()]), body: part() }),
    () => make({ type: "dlet", bindings: rows([p, "r"]), body: part() }),
    () => make({ type: "dlambda", param: p, body: part() }),
    () => make({ type: "dset", name: p, value: part() }),
    () => make({ type: "dupp", name: p, fn: part() }),
    () => make({ type: "reset", prompt: q, body: part() }),
    () => make({ type: "shift", prompt: q, param: name(), body: part() }),
    () => make({ type: "future", body: part() }),
  ])();
}

/** A well-typed program, often with one part replaced. */
function damaged(dice: Dice): Term {
  const program = buildProgram(dice, features, "typed");
  const { context } = dice.pick([...positions(program)]);
  return dice.chance(0.3)
    ? program
    : plug(context, dice.pick([int(0), bool(true), identity, lambda("x", app(variable("x"), variable("x")))]));
}

const constants = ["int", "bool", "string", "symbol", "void"];

function shapeOf(type: Type, unknowns: string[]): Shape {
  if (type.kind === "arrow") return constructed("arrow", shapeOf(type.from, unknowns), shapeOf(type.to, unknowns));
  if (type.kind === "list") return constructed("list", shapeOf(type.of, unknowns));
  if (constants.includes(type.name)) return constructed(type.name);
  return unknowns.includes(type.name) ? unknowns.indexOf(type.name) : unknowns.push(type.name) - 1;
}

function shapesOf({ type, variables, parameters, prompts }: Typing): Map<string, Shape> {
  const unknowns: string[] = [];
  const keyed = (kind: string, signature: ReadonlyMap<string, Type>): [string, Shape][] =>
    [...signature].map(([name, its]) => [`${kind} ${name}`, shapeOf(its, unknowns)]);
  return new Map([
    ["type", shapeOf(type, unknowns)],
    ...keyed("variable", variables),
    ...keyed("parameter", parameters),
    ...keyed("prompt", prompts),
  ]);
}

/** The same for two typings just if they differ at most in the names of unknowns. */
function textOf(typing: ReadonlyMap<string, Shape>): string {
  const numbers = new Map<number, number>();
  const sorted = [...typing].sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify(sorted, (_, part: unknown) =>
    typeof part === "number" ? numbers.set(part, numbers.get(part) ?? numbers.size).get(part) : part,
  );
}

function check(program: Term): Outcome {
  if (sizeOf(program) > 200) return inapplicable("the check takes terms of up to 200 nodes");
  const inferred = inferType(program);
  let expected;
  try {
    expected = typingOf(program);
  } catch (error) {
    if (error instanceof Unspecified) return inapplicable(error.message);
    throw error;
  }
  if (typeof expected === "string")
    return inferred.kind === "typed"
      ? fail(`it has no type, but inference gives ${showType(inferred.type, 60)}`)
      : pass([expected]);
  if (inferred.kind !== "typed") return fail(`it has a type, but inference says that ${inferred.reason}`);
  return textOf(shapesOf(inferred)) === textOf(expected)
    ? pass([...subterms(program)].map(({ type }) => type))
    : fail(`inference gives the typing ${textOf(shapesOf(inferred))}, and the rules ${textOf(expected)}`);
}

export const typing: Property = {
  kind: "property",
  id: "across/typing",
  says: "Type inference accepts exactly the terms that the rules of DB+DC give a type, and finds their most general typing.",
  method:
    "Compares it with a second checker that gathers equations and solves them, on open terms and on typed programs with one part replaced.",
  machines: ["db-dc"],
  corpus: {
    generated: programs((dice) => (dice.chance(0.35) ? damaged(dice) : schematic(dice, dice.between(3, 5)))),
    small: smallTerms(features, 4),
  },
  check,
  gauge: bySize,
  covers: ["clash", "infinite", ..."if let letrec pair prim dlet dlambda dset dupp reset shift future".split(" ")],
};
