// Programs of Λσ. They are mostly well typed, so that they run for a while, with a few slips so that some get stuck.
import { enumerate, programs, type Corpus, type Dice } from "@lamstep/simulation";
import {
  app,
  apps,
  at,
  bool,
  ifThen,
  int,
  lambda,
  letIn,
  prim,
  sigma,
  variable,
  type Term,
} from "@lamstep/terms/internal";
import { widened, type Widened } from "../../printing.js";
import { once } from "../../support.js";

/** The number of integers that a value takes before it is an integer. */
type Arity = number;
type Scope = ReadonlyMap<string, Arity>;

interface Settings {
  readonly dice: Dice;
  readonly primitives: boolean;
  /** True to leave out σ. */
  readonly pure?: boolean;
  /** True to have `if` test any kind of value, and often. */
  readonly anyTest?: boolean;
}

/** Few names, so that they shadow each other. `v` is the one that the bubbling rules would like to use. */
const names = ["x", "y", "z", "f", "v"];

function expression(settings: Settings, wanted: Arity, scope: Scope, depth: number): Term {
  const { dice, primitives, pure = false, anyTest = false } = settings;
  const arity = dice.chance(0.02) ? dice.between(0, 1) : wanted;
  const part = (type: Arity, inner = scope): Term => expression(settings, type, inner, depth - dice.between(1, 2));
  const all = [...scope];
  const fitting = all.filter(([, type]) => type === arity);
  const callable = all.filter(([, type]) => type === arity + 1);
  const abstraction = (): Term => {
    const x = dice.pick(names);
    return lambda(x, part(arity - 1, new Map(scope).set(x, 0)));
  };
  if (depth <= 0) {
    if (fitting.length > 0 && dice.chance(0.8)) return variable(dice.pick(fitting)[0]);
    return arity === 0 ? int(dice.between(0, 9)) : abstraction();
  }
  const integers = all.filter(([, type]) => type === 0);
  return dice.weighted<Term>(
    [
      5,
      () => {
        const [x, type] = [dice.pick(names), dice.pick([0, 0, 1, 1, 2])];
        return letIn(
          x,
          expression(settings, type, scope, depth - 2),
          expression(settings, arity, new Map(scope).set(x, type), depth - 1),
        );
      },
    ],
    [
      all.length > 0 && !pure ? 5 : 0,
      () => {
        const [x, type] = dice.pick(all);
        const isOperator = arity < 2 && dice.chance(0.25);
        const assignment = app(sigma(variable(x), part(arity + Number(isOperator))), part(type));
        return isOperator ? app(assignment, part(0)) : assignment;
      },
    ],
    [callable.length > 0 ? 4 : 0, () => app(variable(dice.pick(callable)[0]), part(0))],
    [arity < 2 ? 1 : 0, () => app(part(arity + 1), part(0))],
    [arity > 0 ? 4 : 0, abstraction],
    // A variable that is passed on and then shadowed, where a careless substitution would capture it.
    [
      fitting.length > 0 ? 2 : 0,
      () => {
        const [x] = dice.pick(fitting);
        return letIn("w", variable(x), letIn(x, part(0), variable("w")));
      },
    ],
    [arity > 0 && integers.length > 0 && !pure ? 1 : 0, () => sigma(variable(dice.pick(integers)[0]), part(arity - 1))],
    [primitives && arity === 0 ? 3 : 0, () => apps(prim("-"), [part(0), part(0)])],
    [primitives ? 1 : 0, () => ifThen(app(prim("zero?"), part(0)), part(arity), part(arity))],
    [
      anyTest ? 3 : 0,
      () => ifThen(dice.chance(0.2) ? bool(dice.chance(0.5)) : part(dice.pick([0, 0, 1])), part(arity), part(arity)),
    ],
  );
}

/** Two functions that come to mention each other, which makes an indirect cycle in the store. */
function knot(settings: Settings): Term {
  const scope = new Map([
    ["f", 1],
    ["g", 1],
  ]);
  const mentioning = (other: string): Term =>
    lambda(
      "x",
      settings.dice.chance(0.7)
        ? app(lambda("z", variable("x")), variable(other))
        : app(
            variable(other),
            expression(
              settings,
              0,
              new Map([
                [other, 1],
                ["x", 0],
              ]),
              1,
            ),
          ),
    );
  const rest = expression(settings, settings.dice.between(0, 1), scope, 3);
  return letIn(
    "f",
    lambda("x", variable("x")),
    letIn("g", mentioning("f"), app(sigma(variable("f"), rest), mentioning("g"))),
  );
}

/** A function that makes a variable and assigns it, called twice: each call must have a variable of its own. */
function twice(settings: Settings, depth: number): Term {
  const scope = new Map([
    ["y", 0],
    ["x", 0],
    ["z", 0],
  ]);
  const body = letIn(
    "x",
    int(1),
    letIn("z", variable("x"), app(sigma(variable("x"), expression(settings, 0, scope, depth)), variable("y"))),
  );
  return letIn("f", lambda("y", body), app(variable("f"), app(variable("f"), int(2))));
}

const everySmall = (size: number): (() => Term[]) =>
  once(() =>
    enumerate(
      [int(0)],
      [
        { children: ["binds"], build: (parts, x) => lambda(x, at(parts, 0)) },
        { children: ["plain", "plain"], build: (parts) => app(at(parts, 0), at(parts, 1)) },
        { children: ["plain"], build: (parts, _, scope) => scope.map((x) => sigma(variable(x), at(parts, 0))) },
      ],
      size,
    ).filter(({ type }) => type === "app"),
  );

const program = (settings: Settings, depth: number): Term =>
  settings.dice.weighted<Term>(
    [7, () => expression(settings, settings.dice.pick([0, 0, 1]), new Map(), depth)],
    [depth > 4 ? 2 : 0, () => knot(settings)],
    [1, () => twice(settings, depth - 4)],
  );

/** For the machines. */
export const running: Widened = widened({
  generated: programs((dice) =>
    program({ dice, primitives: dice.chance(0.5), anyTest: dice.chance(0.25) }, dice.between(5, 7)),
  ),
  small: everySmall(7),
});

/** For a user's machine: a program that gives an integer, with or without primitives and `if`, and with or without σ. */
export const integerProgram = (dice: Dice, primitives: boolean, pure: boolean): Term =>
  expression({ dice, primitives, pure, anyTest: primitives }, 0, new Map(), dice.between(3, 7));

/** A few variables that are then read and assigned in operators and operands, so that it runs long for its size. */
function straightLine(dice: Dice): Term {
  const scope = dice.shuffled(names).slice(0, dice.between(1, 2));
  const atom = (): Term => (dice.chance(0.6) ? variable(dice.pick(scope)) : int(dice.between(0, 9)));
  const assigning = (M: Term): Term => app(sigma(variable(dice.pick(scope)), M), atom());
  const around = (M: Term): Term =>
    dice.weighted<Term>(
      [2, () => assigning(M)],
      [2, () => letIn(dice.pick(names), M, atom())],
      [1, () => app(assigning(lambda(dice.pick(names), M)), atom())],
      [1, () => (dice.chance(0.5) ? app(M, atom()) : letIn(dice.pick(names), atom(), M))],
    );
  const body = Array.from({ length: dice.between(1, 2) }).reduce<Term>(
    around,
    assigning(dice.chance(0.12) ? app(variable(dice.pick(scope)), int(0)) : atom()),
  );
  return scope.reduce((M, x, i) => letIn(x, int(i), M), body);
}

/** For the calculus, where every order of reduction is followed, so they are smaller. */
export const reducing: Corpus = {
  generated: programs((dice) => (dice.chance(0.6) ? straightLine(dice) : program({ dice, primitives: false }, 3))),
  small: everySmall(6),
};

/** Values λf.λx.M, where M may call and assign both. */
export const functionals: Corpus = {
  generated: programs((dice) =>
    lambda(
      "f",
      lambda(
        "x",
        expression(
          { dice, primitives: true },
          0,
          new Map([
            ["f", 1],
            ["x", 0],
          ]),
          dice.between(2, 4),
        ),
      ),
    ),
  ),
};
