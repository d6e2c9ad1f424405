// Closed configurations of λa: translated programs, and others that no translation gives.
import { translateStandard } from "@lamstep/lambda-a";
import { enumerate, programs, type Corpus, type Dice, type Production } from "@lamstep/simulation";
import { app, apps, at, int, lambda, make, variable, type LetBinding, type Term } from "@lamstep/terms/internal";
import { once } from "../../support.js";
import { asConfiguration } from "../maps/configurations.js";
import { commonProductions, fieldNames, names, record, select, sourceProgram } from "./source-programs.js";

/** What a term is meant to evaluate to. Functions, and the dummies and records that replace them, have size 2. */
type Kind = "function" | "record" | "dummy" | "any";
const blockKinds: readonly Kind[] = ["function", "record", "dummy"];
type Scope = ReadonlyMap<string, Kind>;

const alloc = (): Term => make({ type: "alloc" });
const update = (): Term => make({ type: "update" });
const extended = (scope: Scope, name: string, kind: Kind): Scope => new Map(scope).set(name, kind);

function someNames(dice: Dice, count: number): string[] {
  const first = dice.between(0, names.length - 1);
  return Array.from({ length: count }, (_, i) => at(names, (first + i) % names.length));
}

const atom = (dice: Dice, scope: Scope): Term =>
  scope.size > 0 && dice.chance(0.8) ? variable(dice.pick([...scope.keys()])) : int(dice.between(0, 2));

function stored(dice: Dice, kind: Kind, scope: Scope, depth: number): Term {
  if (kind === "dummy") return app(alloc(), int(dice.pick([0, 1, 2, 2, 2, 2])));
  if (kind === "record") return record(Array.from({ length: dice.pick([0, 1, 2, 2, 2]) }, () => atom(dice, scope)));
  const name = dice.pick(names);
  return lambda(name, expression(dice, "any", extended(scope, name, "any"), depth - 1));
}

function binding(dice: Dice, kind: Kind, scope: Scope, depth: number): Term {
  const bindings = someNames(dice, dice.pick([0, 1, 1, 2, 2, 3])).map((name): LetBinding => {
    const own = dice.pick<Kind>([...blockKinds, "any", "any"]);
    // `let x = x` reads a name from outside that it then hides.
    const value = scope.has(name) && dice.chance(0.3) ? variable(name) : expression(dice, own, scope, depth - 1);
    if (own === "any" && dice.chance(0.5)) return { value };
    scope = extended(scope, name, value.type === "var" ? (scope.get(value.name) ?? own) : own);
    return { name, value };
  });
  return make({ type: "let", bindings, body: expression(dice, kind, scope, depth - 1) });
}

/** `x (let x = E in E)`, where LIFT has to rename. */
function hidingCall(dice: Dice, scope: Scope, depth: number): Term {
  const name = dice.pick([...scope.keys()]);
  const bindings = [{ name, value: expression(dice, "any", scope, depth - 1) }];
  const body = expression(dice, "any", extended(scope, name, "any"), depth - 1);
  return app(variable(name), make({ type: "let", bindings, body }));
}

function computation(dice: Dice, scope: Scope, depth: number): Term {
  const part = (kind: Kind): Term => expression(dice, dice.chance(0.12) ? "any" : kind, scope, depth - 1);
  return dice.weighted(
    [8, () => app(part("function"), part("any"))],
    [scope.size > 0 ? 3 : 0, () => hidingCall(dice, scope, depth)],
    [5, () => select(part("record"), dice.pick(fieldNames))],
    [2, () => (dice.chance(0.5) ? app(int(0), atom(dice, scope)) : select(int(0), "X"))],
    [1, () => select(atom(dice, scope), "X")],
    [6, () => apps(update(), [part(dice.pick(blockKinds)), part(dice.pick(blockKinds))])],
    [1, () => dice.pick([alloc(), update(), app(alloc(), atom(dice, scope)), app(update(), atom(dice, scope))])],
  );
}

function expression(dice: Dice, kind: Kind, scope: Scope, depth: number): Term {
  const known = [...scope].filter(([, own]) => kind === "any" || own === kind);
  const isAny = kind === "any";
  return dice.weighted(
    [known.length > 0 ? 4 : 0, () => variable(dice.pick(known)[0])],
    [isAny ? 1 : 0, () => int(dice.between(0, 2))],
    [isAny ? 1 : 4, () => stored(dice, isAny ? dice.pick(blockKinds) : kind, scope, depth)],
    [depth > 0 ? 2 : 0, () => binding(dice, kind, scope, depth)],
    [depth > 0 && isAny ? 6 : 0, () => computation(dice, scope, depth)],
  );
}

/** Blocks take their names from those of `let` and λ, so that they get shadowed. */
function configuration(dice: Dice): Term {
  const scope: Scope = new Map(someNames(dice, dice.between(0, 3)).map((name) => [name, dice.pick(blockKinds)]));
  const bindings = [...scope].map(([name, kind]) => ({ name, value: stored(dice, kind, scope, 2) }));
  const depth = dice.between(2, 3);
  const selfApplication = lambda("x", app(variable("x"), variable("x")));
  const body = dice.weighted(
    [40, () => binding(dice, "any", scope, depth)],
    [27, () => computation(dice, scope, depth)],
    [1, () => app(selfApplication, dice.pick([selfApplication, stored(dice, "function", scope, depth)]))],
  );
  return make({ type: "heap", bindings, body });
}

const lets: readonly Production[] = [
  { children: ["plain"], build: (parts) => make({ type: "let", bindings: [], body: at(parts, 0) }) },
  {
    children: ["plain", "binds"],
    build: (parts, name) => make({ type: "let", bindings: [{ name, value: at(parts, 0) }], body: at(parts, 1) }),
  },
];

/** Configurations in the paper's target language. */
export const targetCorpus: Corpus = {
  generated: programs((dice) =>
    dice.chance(0.3) ? asConfiguration(translateStandard(sourceProgram(dice))) : configuration(dice),
  ),
  small: once(() =>
    enumerate([int(0), record([]), alloc(), update()], [...commonProductions, ...lets], 3).map(asConfiguration),
  ),
};
