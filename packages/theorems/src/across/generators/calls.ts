// Calls of every primitive that the definitional interpreter knows, on arguments at the edges of what it takes.
import type { Dice } from "@lamstep/simulation";
import {
  bool,
  identity,
  int,
  list,
  make,
  nil,
  pair,
  prim,
  symbol,
  variable,
  voidValue,
  type Term,
} from "@lamstep/terms/internal";
import { call } from "../../productions.js";
import { interpret } from "../../reference/interpreter.js";
import { primitives } from "../../reference/primitives.js";

const edges = [2n ** 26n, 2n ** 31n, 2n ** 53n, 2n ** 60n, 2n ** 64n];

function integer(dice: Dice): Term {
  if (dice.chance(0.7)) return int(dice.pick([0, 0, 1, -1, 2, -2, 3, -3, 7, -7, 12]));
  return int((dice.pick(edges) + BigInt(dice.between(-2, 1))) * dice.pick([1n, -1n]));
}

function number(dice: Dice): Term {
  const [numerator, denominator] = dice.pick([
    [1, 2],
    [-1, 2],
    [7, 3],
    [-7, 3],
    [5, 4],
  ] as const);
  return dice.weighted<Term>(
    [3, () => integer(dice)],
    [1, () => make({ type: "ratio", numerator, denominator })],
    [1, () => make({ type: "float", value: dice.pick([0, -0, 0.5, -2.5, 2, -7, 0.1, Infinity, -Infinity, NaN]) })],
  );
}

const string = (dice: Dice): Term => make({ type: "string", value: dice.pick(["", "a", "aB", "λ𠀀 z"]) });
const index = (dice: Dice): Term => int(dice.between(-1, 4));
const character = (dice: Dice): Term => make({ type: "char", value: dice.pick(["a", "B", "7", " ", "𠀀"]) });
const oneOf =
  (names: string) =>
  (dice: Dice): Term =>
    symbol(dice.pick(names.split(" ")));
const moderate = (dice: Dice): Term =>
  dice.chance(0.4) ? number(dice) : make({ type: "float", value: dice.between(-99, 199) / dice.pick([20, 100]) });

const record = (dice: Dice, part = (): Term => datum(dice, 1)): Term =>
  make({
    type: "record",
    fields: dice
      .shuffled(["X", "Y"])
      .slice(0, dice.between(0, 2))
      .map((name) => ({ name, value: part() })),
  });

/** What some primitives take. The others get numbers as often as any data. */
const operands: readonly (readonly [RegExp, ...((dice: Dice) => Term)[]])[] = [
  [/^(string-ref|substring)$/, string, index, index],
  [/^string-/, string, string],
  [/^(char->|%string)/, character],
  [/^%char-is/, oneOf("Alphabetic Nd White_Space Uppercase Lowercase a"), character],
  [/^%show/, oneOf("write display"), datum],
  [/^record-/, record, oneOf("X Y"), datum],
  [/^(sqrt|exp|log|a?(sin|cos|tan)|%angle|%power)$/, moderate, moderate],
  [/^symbol->/, () => symbol("a")],
  [/->char$/, (dice) => int(dice.pick([-1, 32, 97, 955, 0xd800, 0xdfff, 0x110000]))],
];

function datum(dice: Dice, depth = 2): Term {
  const part = (): Term => datum(dice, depth - 1);
  return dice.weighted<Term>(
    [4, () => number(dice)],
    [1, () => character(dice)],
    [2, () => bool(dice.chance(0.5))],
    [2, () => dice.pick([nil, voidValue])],
    [2, () => symbol(dice.pick(["a", "b"]))],
    [2, () => string(dice)],
    [1, () => dice.pick([identity, prim("car"), prim("+", [int(1)])])],
    [depth > 0 ? 3 : 0, () => pair(part(), part())],
    [depth > 0 ? 1 : 0, () => record(dice, part)],
  );
}

function someCall(dice: Dice): Term {
  const [name, { arity }] = dice.pick([...primitives]);
  const kind = dice.pick([number, datum]);
  const [, ...usual] = operands.find(([names]) => names.test(name)) ?? [];
  if (usual.length > 0 && dice.chance(0.9)) return call(name, ...usual.slice(0, arity).map((draw) => draw(dice)));
  const first = kind(dice);
  return call(
    name,
    first,
    ...Array.from({ length: arity - 1 }, () =>
      dice.chance(0.25) ? first : dice.chance(0.9) ? kind(dice) : datum(dice),
    ),
  );
}

/** A list of calls that have values, or else one call that is stuck. */
export function buildCalls(dice: Dice): Term {
  // These are always stuck, so they would seldom come up among the many other calls that can be.
  if (dice.chance(0.09)) return call(dice.pick(["error", "%error", "undefined-error"]), datum(dice));
  const wanted = dice.chance(0.3) ? "stuck" : "value";
  const calls: Term[] = [];
  while (calls.length < (wanted === "stuck" ? 1 : 20)) {
    const next = someCall(dice);
    if (interpret(next, 200).kind === wanted) calls.push(next);
  }
  const bindings = calls.map((value, i) => ({ name: `r${i}`, value }));
  return make({ type: "let", bindings, body: list(bindings.map(({ name }) => variable(name))) });
}
