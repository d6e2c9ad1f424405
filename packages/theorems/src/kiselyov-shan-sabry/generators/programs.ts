// Programs of DB, DC and DB+DC. They are built towards a type, since such programs run on where random ones get stuck.
import type { Dice } from "@lamstep/simulation";
import {
  app,
  apps,
  bool,
  dynamicLet,
  ifThen,
  int,
  lambda,
  letIn,
  make,
  prim,
  variable,
  type Term,
} from "@lamstep/terms";

/** What a program may use besides the λ-calculus and constants. */
export type Feature = "binding" | "control" | "set" | "inspect" | "dynamic-lambda";

/**
 * `typed` programs are well typed. `nearly-typed` ones may have a part of the wrong type, which a sound type system
 * must refuse. `untyped` ones may also loop, use `letrec`, and let a continuation out of its reset.
 */
export type Discipline = "typed" | "nearly-typed" | "untyped";

type Shape = "int" | "bool" | readonly [from: Shape, to: Shape];

const unary: Shape = ["int", "int"];
const same = (a: Shape, b: Shape): boolean =>
  typeof a === "string" || typeof b === "string" ? a === b : same(a[0], b[0]) && same(a[1], b[1]);

/** The variables in scope, and the parameters and prompts that are bound around this place in the text. */
interface Scope {
  readonly variables: ReadonlyMap<string, Shape>;
  readonly bound: readonly string[];
}

/** The names that the rules and the translations make up, so that a capture shows. */
const names = ["x", "y", "z", "f", "y_1"];
const parameters = ["p", "r"];
const prompts = ["q", "q1"];

const bind = (scope: Scope, x: string, τ: Shape): Scope => ({
  ...scope,
  variables: new Map(scope.variables).set(x, τ),
});
const under = (scope: Scope, name: string): Scope => ({ ...scope, bound: [...scope.bound, name] });
const reset = (prompt: string, body: Term): Term => make({ type: "reset", prompt, body });
const shift = (prompt: string, param: string, body: Term): Term => make({ type: "shift", prompt, param, body });

class Builder {
  readonly #dice: Dice;
  readonly #features: readonly Feature[];
  readonly #discipline: Discipline;
  /** Σ and Σ′ together. */
  readonly #signature: ReadonlyMap<string, Shape>;

  constructor(dice: Dice, features: readonly Feature[], discipline: Discipline) {
    this.#dice = dice;
    this.#features = features;
    this.#discipline = discipline;
    this.#signature = new Map([
      ["r", this.#shape()],
      ["q1", this.#shape()],
    ]);
  }

  #shape(): Shape {
    return this.#dice.pick<Shape>(["int", "int", "int", "int", "bool", unary, unary, [unary, "int"]]);
  }

  #typeOf(name: string): Shape {
    return this.#signature.get(name) ?? "int";
  }

  #weight(feature: Feature, weight: number): number {
    return this.#features.includes(feature) ? weight : 0;
  }

  /** Now and then, where the discipline allows, another type than the one that is due. */
  #orWrong(τ: Shape): Shape {
    const odds = { typed: 0, "nearly-typed": 0.08, untyped: 0.01 }[this.#discipline];
    return this.#dice.chance(odds) ? this.#dice.pick<Shape>(["int", "bool", unary]) : τ;
  }

  /** Those of the names that are bound here, or now and then all of them. */
  #usable(all: readonly string[], { bound }: Scope): readonly string[] {
    return this.#dice.chance(0.08) ? all : all.filter((name) => bound.includes(name));
  }

  program(): Term {
    const dice = this.#dice;
    const layers = ["p", "r", "q", "p", "q"].filter(
      (name, i) =>
        this.#features.includes(name === "q" ? "control" : "binding") && dice.chance(i === 0 || i === 2 ? 0.8 : 0.4),
    );
    const build = ([name, ...rest]: readonly string[], scope: Scope): Term => {
      if (name === undefined)
        return this.#term(layers.includes("q") || dice.chance(0.6) ? "int" : this.#shape(), scope, dice.between(7, 16));
      const body = build(rest, under(scope, name));
      return name === "q"
        ? reset(name, body)
        : dynamicLet(name, this.#value(this.#typeOf(name), under(scope, name), 3), body);
    };
    return build(layers, { variables: new Map(), bound: [] });
  }

  #value(due: Shape, scope: Scope, size: number): Term {
    const dice = this.#dice;
    const τ = this.#orWrong(due);
    const fitting = [...scope.variables].filter(([, type]) => same(type, τ));
    if (fitting.length > 0 && dice.chance(0.6)) return variable(dice.pick(fitting)[0]);
    if (τ === "int") return int(dice.between(0, 9));
    if (τ === "bool") return bool(dice.chance(0.5));
    const p = parameters.find((name) => same(this.#typeOf(name), τ[0]));
    if (p !== undefined && this.#features.includes("dynamic-lambda") && dice.chance(0.5))
      return make({ type: "dlambda", param: p, body: this.#term(τ[1], under(scope, p), size - 1) });
    const x = dice.pick(names);
    return lambda(x, this.#term(τ[1], bind(scope, x, τ[0]), size - 1));
  }

  #term(due: Shape, scope: Scope, size: number): Term {
    const dice = this.#dice;
    const τ = this.#orWrong(due);
    const some = (items: readonly unknown[], weight: number): number => (items.length > 0 ? weight : 0);
    const visible = this.#usable(parameters, scope);
    const readable = visible.filter((p) => same(this.#typeOf(p), τ));
    const lookup = (): Term => make({ type: "dvar", name: dice.pick(readable) });
    if (size <= 1)
      return dice.weighted([2, () => this.#value(τ, scope, 1)], [this.#weight("binding", some(readable, 2)), lookup]);

    const left = dice.between(1, size - 1);
    const right = size - left;
    const [x, σ, p] = [dice.pick(names), this.#shape(), dice.pick(parameters)];
    const callable = [...scope.variables].flatMap(([f, type]) =>
      typeof type !== "string" && same(type[1], τ) ? [[f, type[0]] as const] : [],
    );
    const resettable = prompts.filter((q) => same(this.#typeOf(q), τ));
    const reachable = this.#usable(prompts, scope);
    const isUntyped = this.#discipline === "untyped";
    const operation = (...operators: string[]): Term =>
      apps(prim(dice.pick(operators)), [this.#term("int", scope, left), this.#term("int", scope, right)]);
    return dice.weighted<Term>(
      [typeof τ === "string" ? 0 : 8, () => this.#value(τ, scope, size)],
      [5, () => letIn(x, this.#term(σ, scope, left), this.#term(τ, bind(scope, x, σ), right))],
      [3, () => app(this.#term([σ, τ], scope, left), this.#term(σ, scope, right))],
      [
        some(callable, 12),
        () => {
          const [f, from] = dice.pick(callable);
          return app(variable(f), this.#term(from, scope, size - 1));
        },
      ],
      [τ === "int" ? 6 : 0, () => operation("+", "-")],
      [τ === "bool" ? 4 : 0, () => operation("<", "=")],
      [1, () => ifThen(this.#term("bool", scope, 2), this.#term(τ, scope, left), this.#term(τ, scope, right))],
      [
        this.#weight("binding", 7),
        () =>
          dynamicLet(
            p,
            this.#value(this.#typeOf(p), scope, Math.min(left, 3)),
            this.#term(τ, under(scope, p), size - 1),
          ),
      ],
      [
        this.#weight("set", some(readable, 2)),
        () => make({ type: "dset", name: dice.pick(readable), value: this.#value(τ, scope, left) }),
      ],
      [
        this.#weight("set", some(visible, 6)),
        () => {
          const name = dice.pick(visible);
          return letIn(
            x,
            make({ type: "dset", name, value: this.#value(this.#typeOf(name), scope, 2) }),
            this.#term(τ, bind(scope, x, this.#typeOf(name)), size - 1),
          );
        },
      ],
      [
        this.#weight("inspect", some(visible, 5)),
        () => {
          const name = dice.pick(visible);
          return make({ type: "dupp", name, fn: this.#value([this.#typeOf(name), τ], scope, size - 1) });
        },
      ],
      [
        this.#weight("control", some(resettable, 5)),
        () => {
          const q = dice.pick(resettable);
          return reset(q, this.#term(τ, under(scope, q), size - 1));
        },
      ],
      [this.#weight("control", some(reachable, 7)), () => this.#shift(dice.pick(reachable), τ, scope, size - 1)],
      [this.#weight("control", isUntyped && τ === "int" ? 2 : 0), () => this.#escape(scope, left, right)],
      [Number(isUntyped && τ === "int" && dice.chance(0.5)), () => this.#recursion(scope, Math.min(left, 3))],
    );
  }

  /** A shift, whose body often calls the continuation twice. */
  #shift(q: string, τ: Shape, scope: Scope, size: number): Term {
    const f = this.#dice.pick(names);
    const answer = this.#typeOf(q);
    const inner = bind(scope, f, [τ, answer]);
    if (this.#dice.chance(0.65)) return shift(q, f, this.#term(answer, inner, size));
    const call = (): Term => this.#rebound(app(variable(f), this.#term(τ, inner, size >> 2)), inner);
    return shift(q, f, answer === "int" ? apps(prim("-"), [call(), call()]) : letIn("_", call(), call()));
  }

  /** The term, often under a new binding. */
  #rebound(term: Term, scope: Scope): Term {
    if (!this.#features.includes("binding") || this.#dice.chance(0.5)) return term;
    const p = this.#dice.pick(parameters);
    return dynamicLet(p, this.#value(this.#typeOf(p), scope, 1), term);
  }

  /** As in the paper's example (6): a continuation leaves its reset, and is called under other bindings. */
  #escape(scope: Scope, left: number, right: number): Term {
    const rest = letIn(
      "x",
      shift("q", "f", variable("f")),
      this.#term("int", bind(under(scope, "q"), "x", "int"), left),
    );
    const call = app(variable("k"), this.#term("int", bind(scope, "k", unary), right));
    return letIn("k", this.#rebound(reset("q", this.#rebound(rest, scope)), scope), this.#rebound(call, scope));
  }

  /** A function that calls itself once, or else a loop. */
  #recursion(scope: Scope, size: number): Term {
    const twice = lambda("x", app(variable("x"), variable("x")));
    if (this.#dice.chance(0.15)) return app(twice, twice);
    const again = this.#rebound(app(variable("loop"), bool(false)), scope);
    const value = lambda("more", ifThen(variable("more"), again, this.#term("int", scope, size)));
    return make({ type: "letrec", bindings: [{ name: "loop", value }], body: app(variable("loop"), bool(true)) });
  }
}

/** A closed program. */
export const buildProgram = (dice: Dice, features: readonly Feature[], discipline: Discipline): Term =>
  new Builder(dice, features, discipline).program();
