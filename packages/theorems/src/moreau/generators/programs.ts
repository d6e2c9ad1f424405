// Closed programs to run. They follow simple types, so that most get somewhere, and use few names, so that bindings
// shadow each other. A few are stuck or loop.
import { enumerate, programs, type Corpus, type Dice, type Production } from "@lamstep/simulation";
import { app, bool, ifThen, int, lambda, letIn, make, prim, variable, type Term } from "@lamstep/terms/internal";
import { widened, type Widened } from "../../printing.js";
import { once } from "../../support.js";
import { dynamic, dynamicLambda, under } from "../maps/language.js";
import { binary, call, unary } from "../../productions.js";

type Type = "number" | "function" | "pair";

/** What may be mentioned at some place. */
interface Scope {
  readonly lexical: ReadonlyMap<string, Type>;
  /** The dynamic variables that are probably bound when control gets here. */
  readonly bound: readonly string[];
  readonly isHandled: boolean;
}

/** What a program may have. */
interface Features {
  /** About how many choices it is made of, at most. */
  readonly size: number;
  /** The most futures. */
  readonly futures?: number;
  readonly exceptions?: "handle" | "monitor";
}

const typeOfDynamic = (name: string): Type => (name === "f" ? "function" : "number");
const selfApply = lambda("w", app(variable("w"), variable("w")));

class Builder {
  readonly #dice: Dice;
  readonly #features: Features;
  #literals = 0;
  #futures = 0;

  constructor(dice: Dice, features: Features) {
    this.#dice = dice;
    this.#features = features;
  }

  program(): Term {
    const dice = this.#dice;
    const { size, futures, exceptions } = this.#features;
    const bound = dice.pick([[], ["x"], ["x"], ["x"], ["x", "y"], ["y", "x"]]).slice(0, futures ? 1 : 2);
    const scope = { lexical: new Map<string, Type>(), bound, isHandled: false };
    const type = dice.pick<Type>(["number", "number", "number", "number", "function", "pair"]);
    const n = dice.between(Math.ceil(size / 2), size);
    const body = exceptions ? this.#handled(type, n, scope) : this.#term(type, n, scope);
    // A program that was meant to have a future and has none gets one around it.
    const whole = futures && this.#futures === 0 ? make({ type: "future", body }) : body;
    return bound.reduceRight((M, name) => app(dynamicLambda(name, M), this.#literal()), whole);
  }

  /** No two literals are alike, so a value shows where it came from. */
  #literal(): Term {
    return int(++this.#literals);
  }

  #name(): string {
    return this.#dice.pick(["x", "x", "y", "y", "y1", "e", "v"]);
  }

  #with(scope: Scope, name: string, type: Type): Scope {
    return { ...scope, lexical: new Map(scope.lexical).set(name, type) };
  }

  #leaf(type: Type, scope: Scope): Term {
    const dice = this.#dice;
    const lexical = [...scope.lexical].filter(([, other]) => other === type).map(([name]) => name);
    const bound = scope.bound.filter((name) => typeOfDynamic(name) === type);
    return dice.weighted<Term>(
      [lexical.length > 0 ? 14 : 0, () => variable(dice.pick(lexical))],
      [bound.length > 0 ? 20 : 0, () => dynamic(dice.pick(bound))],
      [type === "number" ? 1 : 0, () => dynamic(dice.pick(["x", "y"]))],
      [type === "number" ? 8 : 0, () => this.#literal()],
      [type === "function" ? 8 : 0, () => this.#abstraction(0, scope)],
      [type === "function" ? 1 : 0, () => prim("add1")],
      [type === "pair" ? 8 : 0, () => call("cons", this.#leaf("number", scope), this.#leaf("number", scope))],
    );
  }

  #abstraction(size: number, scope: Scope): Term {
    if (this.#dice.chance(0.35)) {
      const name = this.#dice.pick(["x", "y"]);
      return dynamicLambda(name, this.#term("number", size, { ...scope, bound: [...scope.bound, name] }));
    }
    const name = this.#name();
    return lambda(name, this.#term("number", size, this.#with(scope, name, "number")));
  }

  #handled(type: Type, size: number, scope: Scope): Term {
    const part = this.#dice.between(0, size >> 1);
    const body = this.#term(type, size - part, { ...scope, isHandled: true });
    const inner = this.#with(scope, "v", "number");
    if (this.#features.exceptions === "handle")
      return make({ type: "handle", handler: lambda("v", this.#term(type, part, inner)), body });
    const answer = (): Term => this.#term("number", part, inner);
    const result = this.#dice.chance(0.2) ? ifThen(variable("r"), answer(), answer()) : answer();
    return make({ type: "monitor", handler: lambda("r", lambda("v", result)), body });
  }

  /** A loop that rebinds x̂ on each of two turns. */
  #recursion(body: Term): Term {
    const [loop, n] = [variable("loop"), variable("n")];
    const again = app(dynamicLambda("x", app(loop, call("sub1", n))), n);
    const value = lambda("n", ifThen(call("zero?", n), body, again));
    return make({ type: "letrec", bindings: [{ name: "loop", value }], body: app(loop, int(2)) });
  }

  #term(type: Type, size: number, scope: Scope): Term {
    const dice = this.#dice;
    const { futures = 0, exceptions } = this.#features;
    if (this.#futures < futures && dice.chance(0.3)) {
      this.#futures++;
      return make({ type: "future", body: this.#term(type, size, scope) });
    }
    if (exceptions && type === "number" && dice.chance(scope.isHandled ? 0.22 : 0.02)) {
      const value = this.#term("number", size >> 1, scope);
      return exceptions === "handle"
        ? make({ type: "raise", value })
        : make({ type: "signal", resumable: bool(dice.chance(0.6)), value });
    }
    if (size <= 0) return this.#leaf(type, scope);
    const left = dice.between(0, size - 1);
    const first = (of: Type): Term => this.#term(of, left, scope);
    const second = (of: Type, inner = scope): Term => this.#term(of, size - 1 - left, inner);
    const operand = (name: string): Term => this.#term(typeOfDynamic(name), left >> 1, scope);
    const rebound = (...names: string[]): Term =>
      this.#term(type, size - 1 - (left >> 1), { ...scope, bound: [...scope.bound, ...names] });
    const dynamicName = (): string => dice.pick(["x", "x", "x", "y", "y", "f"]);
    const only = (of: Type, weight: number): number => (type === of ? weight : 0);
    return dice.weighted<Term>(
      [
        40,
        () => {
          const name = dynamicName();
          return app(dynamicLambda(name, rebound(name)), operand(name));
        },
      ],
      [
        10,
        () => {
          const names = dice.chance(0.5) ? [dynamicName()] : ["x", "y"];
          return under(
            names.map((name) => ({ name, value: operand(name) })),
            dice.chance(0.25)
              ? ifThen(bool(dice.chance(0.5)), rebound(...names), this.#leaf(type, scope))
              : rebound(...names),
          );
        },
      ],
      [
        30,
        () => {
          const [name, of] = [this.#name(), dice.pick<Type>(["number", "function", "function"])];
          return letIn(name, first(of), second(type, this.#with(scope, name, of)));
        },
      ],
      [
        10,
        () => {
          const test = dice.chance(0.3) ? bool(dice.chance(0.5)) : call("<", first("number"), int(3));
          return ifThen(test, second(type), this.#leaf(type, scope));
        },
      ],
      [only("number", 40), () => app(first("function"), second("number"))],
      [only("number", 25), () => call("-", first("number"), second("number"))],
      [only("number", 12), () => call(dice.pick(["car", "cdr"]), this.#term("pair", size - 1, scope))],
      [only("number", futures ? 0 : 1), () => this.#recursion(this.#leaf(type, scope))],
      [only("function", 70), () => this.#abstraction(size - 1, scope)],
      [only("function", 20), () => lambda("z", app(this.#abstraction(size - 1, scope), variable("z")))],
      [only("function", 6), () => lambda("z", app(this.#leaf(dice.pick(["number", type]), scope), variable("z")))],
      [only("pair", 120), () => call("cons", first("number"), second("number"))],
      [exceptions ? 45 : 0, () => this.#handled(type, size - 1, scope)],
      [exceptions ? 3 : 0, () => make({ type: "abort", body: first("number") })],
      [2, () => (dice.chance(0.5) ? app(first("number"), second("number")) : call("car", first("number")))],
      [dice.chance(0.5) ? 1 : 0, () => app(selfApply, selfApply)],
    );
  }
}

const generate = (features: Features): Corpus["generated"] => programs((dice) => new Builder(dice, features).program());

/** All terms up to a size over 1, x̂, λ, λx̂, application and some more forms. */
function upTo(size: number, ...more: Production[]): () => Term[] {
  const productions: Production[] = [
    unary("binds", (body, name) => lambda(name, body)),
    unary("plain", (body) => dynamicLambda("x", body)),
    binary(app),
  ];
  return once(() => enumerate([int(1), dynamic("x")], [...productions, ...more], size));
}

/** Every term of Λd of up to four nodes. */
export const smallTerms = upTo(
  4,
  binary((value, body) => under([{ name: "x", value }], body)),
);

/** Programs with dynamic binding and constants. */
export const sequentialPrograms: Widened = widened({ generated: generate({ size: 10 }), small: upTo(5) });

/** The same but smaller, for checks that translate every state. */
export const shortPrograms: Widened = widened({ generated: generate({ size: 6 }), small: upTo(4) });

/** Futures one inside another, with little between them: a binding, a use of the value, or a test of it. */
function nestedFutures(dice: Dice): Term {
  const depth = dice.pick([1, 2, 3, 3]);
  const future = (body: Term): Term => make({ type: "future", body });
  const layers: readonly ((M: Term) => Term)[] = [
    (M) => app(dynamicLambda("x", M), int(2)),
    (M) => call("add1", M),
    (M) => ifThen(M, int(3), int(4)),
    (M) => ifThen(M, int(3), int(4)),
    (M) => letIn("x", M, variable("x")),
  ];
  const busy = dice.between(1, depth);
  let M = dice.pick([int(1), bool(false), bool(false), dynamic("x")]);
  for (let level = 1; level <= depth; level++)
    M = level === busy || depth < 3 ? dice.pick(layers)(future(M)) : future(M);
  return M;
}

/** Programs with one to three futures, small enough that every schedule can be followed. */
export const parallelPrograms: Widened = widened({
  generated: programs((dice) =>
    dice.chance(0.2) ? nestedFutures(dice) : new Builder(dice, { size: 2, futures: dice.pick([1, 2, 2, 3]) }).program(),
  ),
  small: upTo(
    3,
    unary("plain", (body) => make({ type: "future", body })),
  ),
});

/** Programs with `handle`, `raise` and `abort`. */
export const handlingPrograms: Widened = widened({
  generated: generate({ size: 9, exceptions: "handle" }),
  small: upTo(
    5,
    binary((handler, body) => make({ type: "handle", handler, body })),
    unary("plain", (value) => make({ type: "raise", value })),
  ),
});

/** Programs with `monitor`, `signal` and `abort`. */
export const monitoringPrograms: Widened = widened({
  generated: generate({ size: 9, exceptions: "monitor" }),
  small: upTo(
    4,
    binary((result, body) => make({ type: "monitor", handler: lambda("r", dynamicLambda("x", result)), body })),
    unary("plain", (value) => [true, false].map((r) => make({ type: "signal", resumable: bool(r), value }))),
  ),
});
