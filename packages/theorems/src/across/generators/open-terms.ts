// Open terms with every kind of binder, and values that those binders would capture.
import type { Dice } from "@lamstep/simulation";
import { app, ifThen, int, labelled, lambda, make, pair, sigma, variable, type Term } from "@lamstep/terms";

/** Few, and with the names that renaming one of them would pick. */
export const openNames: readonly string[] = ["x", "y", "z", "x_1", "y_1", "x_2"];

/** One node around parts that `part` makes. */
function node(dice: Dice, part: () => Term): Term {
  const name = (): string => dice.pick(openNames);
  const rows = (): { name: string; value: Term }[] =>
    dice
      .shuffled(openNames)
      .slice(0, dice.between(1, 3))
      .map((each) => ({ name: each, value: part() }));
  return dice.weighted<Term>(
    [5, () => lambda(name(), part())],
    [5, () => app(part(), part())],
    [2, () => ifThen(part(), part(), part())],
    [2, () => make({ type: "env-app", fn: part(), env: part(), arg: part() })],
    [1, () => pair(part(), part())],
    [1, () => sigma(variable(name()), part())],
    [1, () => make({ type: "dlet", bindings: rows(), body: part() })],
    [1, () => make({ type: "shift", prompt: name(), param: name(), body: part() })],
    [1, () => make({ type: "f-let", name: name(), value: part(), body: part() })],
    [1, () => make({ type: "env-lambda", env: dice.pick(["x", "z"]), param: dice.pick(["y", "x_1"]), body: part() })],
    [2, () => make({ type: dice.pick(["letrec", "rec", "heap"]), bindings: rows(), body: part() })],
    [
      3,
      () =>
        make({
          type: "let",
          bindings: rows().map(({ value }) => (dice.chance(0.2) ? { value } : { name: name(), value })),
          body: part(),
        }),
    ],
  );
}

export function openTerm(dice: Dice, depth: number): Term {
  if (depth <= 0) return dice.chance(0.85) ? variable(dice.pick(openNames)) : int(dice.between(0, 2));
  const shared = openTerm(dice, depth - 2);
  return node(dice, () => (dice.chance(0.25) ? shared : openTerm(dice, depth - dice.between(1, 2))));
}

/** A term with dozens of free variables. */
export const wideTerm = (dice: Dice): Term =>
  Array.from({ length: 30 }, (_, i) => variable(`w${i}`)).reduce<Term>(
    (M, w) => (dice.chance(0.5) ? app(M, w) : app(w, M)),
    openTerm(dice, 3),
  );

/** A term at the bottom of some applications. */
export const underSpine = (M: Term, depth: number): Term =>
  Array.from({ length: depth }).reduce<Term>((fn) => app(fn, int(0)), M);

/** A term with every name free under more nodes than the quick path of substitution follows. */
export function deepTerm(dice: Dice): Term {
  const everything = openNames.map((name): Term => variable(name)).reduce((M, x) => app(M, x));
  const spine = underSpine(app(everything, openTerm(dice, 3)), 160);
  return app(spine, app(openTerm(dice, 4), app(wideTerm(dice), openTerm(dice, 4))));
}

/** A function, closed more often than not, that may hold labelled values. */
export function labelledValue(dice: Dice, depth = 2): Term {
  const part = (): Term =>
    depth > 0 && dice.chance(0.6) ? labelled(dice.between(0, 3), labelledValue(dice, depth - 1)) : variable("x");
  return lambda("x", dice.pick([app, pair])(part(), dice.chance(0.2) ? variable(dice.pick(openNames)) : part()));
}

/** An open term with labelled values in it. */
export function labelledTerm(dice: Dice, depth: number): Term {
  if (depth <= 0) return dice.chance(0.5) ? labelled(dice.between(0, 3), labelledValue(dice, 1)) : openTerm(dice, 0);
  const shared = labelledTerm(dice, depth - 2);
  return node(dice, () => (dice.chance(0.25) ? shared : labelledTerm(dice, depth - dice.between(1, 2))));
}
