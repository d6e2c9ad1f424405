// Pure programs, built towards a kind of value so that most of them run to the end.
import type { Dice } from "@lamstep/simulation";
import {
  app,
  at,
  bool,
  ifThen,
  int,
  lambda,
  letIn,
  make,
  nil,
  pair,
  prim,
  symbol,
  variable,
  type Term,
} from "@lamstep/terms/internal";
import { call } from "../../productions.js";

/** A `function` takes and gives an integer, a `record` has an integer X and a function Y, and a `stream` a delayed tail. */
export type Kind = "int" | "bool" | "list" | "function" | "record" | "stream";
export type Scope = ReadonlyMap<string, Kind>;

/** Mostly names that lowering, the rules or the translations make up, so that a capture shows. */
const names = ["x", "y", "v", "v1", "v2", "x_1", "y1", "e", "f", "i", "z", "group", "_", "p1", "ℓ0"];
export const kinds: readonly Kind[] = ["int", "int", "int", "function", "function", "bool", "list", "record", "stream"];

export const bind = (scope: Scope, name: string, kind: Kind): Scope => new Map(scope).set(name, kind);
export const among = (scope: Scope, kind: Kind): string[] =>
  [...scope].flatMap(([name, its]) => (its === kind ? name : []));

export class Builder {
  protected readonly dice: Dice;
  /** A few of the names, so that they shadow each other often. */
  readonly #names: readonly string[];

  constructor(dice: Dice) {
    this.dice = dice;
    this.#names = Array.from({ length: 7 }, () => dice.pick(names));
  }

  /** Often inside definitions of integers, all different, so that using the wrong one changes the answer. */
  program(): Term {
    const dice = this.dice;
    const outer = dice.chance(0.7) ? [...new Set(this.#names)] : [];
    const scope: Scope = new Map(outer.map((name) => [name, "int"]));
    const [kind, size] = [dice.pick<Kind>(["int", "int", "int", "int", "bool", "list", "record"]), dice.between(3, 9)];
    const body = dice.weighted(
      [3, () => this.term(kind, scope, size)],
      [3, () => this.#group(kind, scope, size)],
      [2, () => this.#ring(scope)],
      [2, () => this.#sequence("int", scope, size >> 1, size >> 1)],
    );
    return outer.reduceRight((inner, name, i) => letIn(name, int(10 << i), inner), body);
  }

  /** An integer that depends on each of the variables. */
  protected digest(scope: Scope): Term {
    const uses = [...scope].map(([name, kind]) => {
      const x = variable(name);
      if (kind === "function") return app(x, int(this.dice.between(0, 2)));
      if (kind === "record") return make({ type: "select", record: x, field: "X" });
      if (kind === "stream") return call("car", x);
      return kind === "int" ? x : ifThen(kind === "list" ? call("null?", x) : x, int(1), int(2));
    });
    return uses.reduce((sum, use) => call("-", use, sum), uses.pop() ?? int(0));
  }

  /** The body of some definitions. */
  #body(kind: Kind, scope: Scope, size: number): Term {
    return kind === "int" && this.dice.chance(0.7) ? this.digest(scope) : this.term(kind, scope, size);
  }

  /** Functions, or else streams, each of which goes on to the next, and a constant that is defined after them. */
  #ring(outer: Scope): Term {
    const dice = this.dice;
    const [n = "n", constant = "k", ...members] = new Set([
      ...Array.from({ length: dice.between(3, 5) }, () => dice.pick(names)),
      "a",
      "b",
      "c",
      "d",
    ]);
    const ring = members.slice(0, dice.between(2, 3));
    const integers: Scope = new Map([...outer].filter(([name, kind]) => kind === "int" && !ring.includes(name))).set(
      constant,
      "int",
    );
    const areStreams = dice.chance(0.3);
    const bindings = ring.map((name, i) => {
      const next = variable(at(ring, (i + 1) % ring.length));
      if (areStreams) return { name, value: call("cons", int(i), lambda(n, next)) };
      const end = call("+", int(i), this.digest(integers));
      return {
        name,
        value: lambda(n, ifThen(call("<", variable(n), int(1)), end, app(next, call("sub1", variable(n))))),
      };
    });
    const first = variable(dice.pick(ring));
    const body = areStreams ? call("car", app(call("cdr", first), int(0))) : app(first, int(dice.between(0, 3)));
    return make({ type: "letrec", bindings: [...bindings, { name: constant, value: int(7) }], body });
  }

  protected name(): string {
    return this.dice.pick(this.#names);
  }

  protected lambda(result: Kind, scope: Scope, size: number): Term {
    const x = this.name();
    return lambda(x, this.term(result, bind(scope, x, "int"), size));
  }

  /** A constant or a constructor. What it delays may also use the variables of `later`. */
  #construct(kind: Kind, scope: Scope, size: number, later = scope): Term {
    const dice = this.dice;
    const half = size >> 1;
    switch (kind) {
      case "int":
        return int(dice.between(-1, 5));
      case "bool":
        return bool(dice.chance(0.5));
      case "function":
        return dice.chance(0.1) ? dice.pick([prim("add1"), call("-", int(7))]) : this.lambda("int", later, size - 1);
      case "list": {
        if (size < 1) return nil;
        const parts = [this.term("int", scope, half), this.term("list", scope, half)] as const;
        return dice.chance(0.3) ? pair(...parts) : call("cons", ...parts);
      }
      case "record": {
        const Y = dice.chance(0.5) ? this.lambda("int", later, half) : this.term("function", scope, half);
        const fields = [
          { name: "X", value: this.term("int", scope, half) },
          { name: "Y", value: Y },
        ];
        return make({ type: "record", fields: dice.chance(0.5) ? fields : fields.reverse() });
      }
      case "stream": {
        const tail =
          size < 1 && among(later, "stream").length === 0 ? lambda("x", nil) : this.lambda("stream", later, half);
        return call("cons", this.term("int", scope, half), tail);
      }
    }
  }

  protected term(due: Kind, scope: Scope, size: number): Term {
    const dice = this.dice;
    const kind = dice.chance(0.008) ? dice.pick(kinds) : due;
    const fitting = among(scope, kind);
    if (size <= 1)
      return fitting.length > 0 && dice.chance(0.8) ? variable(dice.pick(fitting)) : this.#construct(kind, scope, size);
    const left = dice.between(1, size - 1);
    const right = size - left;
    const [x, other] = [this.name(), dice.pick(kinds)];
    const only = (wanted: Kind, weight: number): number => (kind === wanted ? weight : 0);
    const part = (its: Kind, room = size - 1): Term => this.term(its, scope, room);
    const source = (its: Kind): Term =>
      among(scope, its).length > 0 && dice.chance(0.7) ? part(its, 1) : part(its, left);
    const eager = (its: Kind): number => (among(scope, its).length > 0 ? 8 : 1);
    return dice.weighted<Term>(
      [kind === "int" || kind === "bool" ? 0 : 8, () => this.#construct(kind, scope, size)],
      [3, () => letIn(x, part(other, left), this.term(kind, bind(scope, x, other), right))],
      [2, () => this.#sequence(kind, scope, left, right)],
      [2, () => ifThen(part(dice.chance(0.8) ? "bool" : other, 2), part(kind, left), part(kind, right))],
      [2, () => this.#group(kind, scope, size - 1)],
      [
        only("int", 5),
        () => call(dice.pick(["+", "+", "-", "-", "*", "quotient", "modulo"]), part("int", left), part("int", right)),
      ],
      [only("int", 2 + eager("function")), () => app(source("function"), part("int", right))],
      [only("int", 1), () => call("car", source("list"))],
      [only("int", eager("stream")), () => call("car", app(call("cdr", source("stream")), int(0)))],
      [
        only("int", eager("record")),
        () => make({ type: "select", record: source("record"), field: dice.chance(0.95) ? "X" : "Z" }),
      ],
      [only("function", eager("record")), () => make({ type: "select", record: source("record"), field: "Y" })],
      [only("list", 1), () => call("cdr", source("list"))],
      [only("stream", 3), () => app(call("cdr", source("stream")), int(0))],
      [only("bool", 5), () => call(dice.pick(["<", "=", "eqv?"]), part("int", left), part("int", right))],
      [only("bool", 4), () => call(dice.pick(["null?", "pair?", "procedure?", "number?", "not"]), part(other))],
      [only("bool", 2), () => call("equal?", part("list", left), dice.chance(0.8) ? part("list", right) : symbol(x))],
    );
  }

  /** A `let` of two definitions, the second of which may have no name. */
  #sequence(kind: Kind, scope: Scope, left: number, right: number): Term {
    const [x, y, first] = [this.name(), this.name(), this.dice.pick(kinds)];
    const inner = bind(scope, x, first);
    const isNamed = this.dice.chance(0.3);
    const bindings = [
      { name: x, value: this.term(first, scope, left) },
      { ...(isNamed && { name: y }), value: this.term("int", inner, 2) },
    ];
    return make({ type: "let", bindings, body: this.#body(kind, isNamed ? bind(inner, y, "int") : inner, right) });
  }

  /** A `letrec`. What is delayed may use any member, and the rest mostly uses only earlier ones. */
  #group(kind: Kind, outer: Scope, size: number): Term {
    const dice = this.dice;
    const members = [...new Map(Array.from({ length: dice.between(1, 4) }, () => [this.name(), dice.pick(kinds)]))];
    const all: Scope = new Map([...outer, ...members]);
    const bindings = members.map(([name, its], i) => {
      const earlier = new Map(all);
      if (dice.chance(0.88)) for (const [later] of members.slice(i)) earlier.delete(later);
      const room = dice.between(1, Math.min(size, 4));
      if (its === "function" && dice.chance(0.6)) return { name, value: this.#countdown(all, room) };
      return {
        name,
        value: dice.chance(0.6) ? this.#construct(its, earlier, room, all) : this.term(its, earlier, room),
      };
    });
    const [x, [name, its]] = [this.name(), at(members, dice.between(0, members.length - 1))];
    const body =
      its === "function"
        ? letIn(x, app(variable(name), int(dice.between(0, 2))), this.term(kind, bind(all, x, "int"), size >> 1))
        : this.#body(kind, all, Math.max(2, size >> 1));
    return make({ type: "letrec", bindings, body });
  }

  /** A function that calls any function in scope, itself included, on a smaller integer. */
  #countdown(outer: Scope, size: number): Term {
    const n = this.name();
    const scope = bind(outer, n, "int");
    const next = app(this.term("function", scope, 1), call("sub1", variable(n)));
    const step = this.dice.chance(0.5) ? next : call("+", this.term("int", scope, 1), next);
    return lambda(n, ifThen(call("<", variable(n), int(1)), this.term("int", scope, size - 1), step));
  }
}

/** A closed program with no effects. */
export const buildPureProgram = (dice: Dice): Term => new Builder(dice).program();
