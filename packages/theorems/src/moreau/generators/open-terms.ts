// Terms for the two calculi of §3. Each is closed by leading λs, which a check takes off. They are untyped, and rich in
// the left sides of the axioms and in terms that just miss a side condition.
import { programs, type Corpus, type Dice } from "@lamstep/simulation";
import { app, apps, identity, int, lambda, letIn, make, rewrite, variable, type Term } from "@lamstep/terms/internal";
import { dynamic, dynamicLambda, e, under } from "../maps/language.js";
import { smallTerms } from "./programs.js";

const lexicalName = (dice: Dice): string => dice.pick(["x", "y", "z", "y1"]);
const dynamicName = (dice: Dice): string => dice.pick(["x", "x", "y"]);
const atom = (dice: Dice, scope: readonly string[]): Term =>
  dice.chance(0.75) ? variable(dice.pick(scope)) : int(dice.between(1, 3));

function value(dice: Dice, size: number, scope: readonly string[]): Term {
  if (size <= 0) return atom(dice, scope);
  const x = lexicalName(dice);
  return dice.weighted<Term>(
    [3, () => lambda(x, term(dice, size - 1, [...scope, x]))],
    [3, () => dynamicLambda(dynamicName(dice), term(dice, size - 1, scope))],
    [1, () => lambda(x, app(value(dice, size - 1, [...scope, x]), variable(x)))],
  );
}

function term(dice: Dice, size: number, scope: readonly string[]): Term {
  if (size <= 0) return dice.chance(0.55) ? dynamic(dynamicName(dice)) : atom(dice, scope);
  const left = dice.between(0, size - 1);
  const right = size - 1 - left;
  const x = lexicalName(dice);
  const binding = (): { name: string; value: Term } => ({
    name: dynamicName(dice),
    value: value(dice, left >> 1, scope),
  });
  return dice.weighted<Term>(
    [2, () => value(dice, size, scope)],
    [3, () => app(term(dice, left, scope), term(dice, right, scope))],
    [2, () => app(value(dice, left + 1, scope), value(dice, right, scope))],
    [3, () => letIn(x, term(dice, left, scope), term(dice, right, [...scope, x]))],
    [1, () => letIn(x, term(dice, left, scope), app(variable(x), term(dice, right, [...scope, x])))],
    [7, () => under(Array.from({ length: dice.pick([0, 1, 1, 1, 2, 2]) }, binding), term(dice, size - 1, scope))],
  );
}

function explicitValue(dice: Dice, size: number, scope: readonly string[]): Term {
  if (size <= 0) return atom(dice, scope);
  const param = lexicalName(dice);
  const inner = [...scope, param];
  const body = dice.chance(0.25)
    ? make({ type: "env-app", fn: explicitValue(dice, size - 1, inner), env: e, arg: variable(param) })
    : explicitTerm(dice, size - 1, inner);
  return make({ type: "env-lambda", env: "e", param, body });
}

function environment(dice: Dice, size: number, scope: readonly string[]): Term {
  let env = e;
  for (let n = dice.between(0, 2); n > 0; n--)
    env = make({ type: "extend", env, name: dynamicName(dice), value: explicitValue(dice, size >> 1, scope) });
  return env;
}

function explicitTerm(dice: Dice, size: number, scope: readonly string[]): Term {
  const left = dice.between(0, Math.max(0, size - 1));
  const right = size - 1 - left;
  const y = lexicalName(dice);
  const W = (n: number): Term => explicitValue(dice, n, scope);
  return dice.weighted<Term>(
    [1, () => W(size)],
    [size > 1 ? 1 : 3, () => make({ type: "lookup", name: dynamicName(dice), env: environment(dice, size, scope) })],
    [
      size > 0 ? 4 : 1,
      () =>
        make({ type: "env-app", fn: W(size - (left >> 1)), env: environment(dice, left, scope), arg: W(left >> 1) }),
    ],
    [size > 0 ? 4 : 0, () => letIn(y, explicitTerm(dice, left, scope), explicitTerm(dice, right, [...scope, y]))],
  );
}

const ofLambdaD = (dice: Dice): Term => lambda("x", lambda("y", term(dice, dice.between(3, 6), ["x", "y"])));

const ofDeps = (dice: Dice): Term =>
  make({ type: "env-lambda", env: "e", param: "x", body: explicitTerm(dice, dice.between(1, 4), ["x"]) });

/** Terms of Λd, with lists of any length in their `dlet`s. */
export const calculusTerms: Corpus = { generated: programs(ofLambdaD), small: smallTerms };

/** Terms of deps(Λd) without (), most of them no image of D. */
export const explicitTerms: Corpus = { generated: programs(ofDeps), small: smallTerms };

/** Closed programs with no constant at all, as §3 has them. */
export const constantFreePrograms: Corpus = {
  generated: programs((dice) => {
    const fn = (): Term =>
      dice.pick([identity, lambda("z", identity), dynamicLambda("x", dynamic("x")), lambda("z", dynamic("y"))]);
    const M = rewrite(apps(ofLambdaD(dice), [fn(), fn()]), (node) => (node.type === "int" ? fn() : node));
    return dice.chance(0.8)
      ? under(
          ["x", "y"].map((name) => ({ name, value: fn() })),
          M,
        )
      : M;
  }),
};

/** Terms of either language. */
export const termsOfBoth: Corpus = {
  generated: programs((dice) => (dice.chance(0.5) ? ofLambdaD(dice) : ofDeps(dice))),
};
