// Closed programs of λ∘. Simple types steer them to run for a while, and some break their types on purpose.
import { enumerate, programs, type Corpus, type Dice, type Production } from "@lamstep/simulation";
import {
  app,
  apps,
  at,
  bool,
  ifThen,
  int,
  isFree,
  lambda,
  list,
  make,
  prim,
  variable,
  type RecBinding,
  type Term,
} from "@lamstep/terms/internal";
import { widened, type Widened } from "../../printing.js";
import { once } from "../../support.js";

/** A `ring` is a record whose field X is a ring, so it needs a cycle. Types are compared as objects. */
type Type =
  | { readonly kind: "int" | "ring" }
  | { readonly kind: "function"; readonly from: Type; readonly to: Type }
  | { readonly kind: "record" | "pair"; readonly parts: readonly Type[] };

const number: Type = { kind: "int" };
const ring: Type = { kind: "ring" };
const unit: Type = { kind: "record", parts: [] };
const successor: Type = { kind: "function", from: number, to: number };
const paperTypes: readonly Type[] = [
  number,
  ring,
  unit,
  successor,
  { kind: "function", from: ring, to: ring },
  { kind: "function", from: successor, to: successor },
  { kind: "record", parts: [number] },
  { kind: "record", parts: [successor, ring] },
];
const pairTypes: readonly Type[] = [
  { kind: "pair", parts: [successor, ring] },
  { kind: "pair", parts: [number, number] },
];

/** So few that shadowing is common. */
export const names: readonly string[] = ["x", "y", "z", "f"];
export const fieldNames: readonly string[] = ["X", "Y"];

/** A variable that may be mentioned. One that is not `ready` may have no value yet. */
interface Known {
  readonly name: string;
  readonly type: Type;
  readonly ready: boolean;
}
type Scope = readonly Known[];

export const select = (record: Term, field: string): Term => make({ type: "select", record, field });
export const record = (values: readonly Term[]): Term =>
  make({ type: "record", fields: values.map((value, i) => ({ name: at(fieldNames, i), value })) });
const rec = (bindings: RecBinding[], body: Term): Term => make({ type: "rec", bindings, body });
const blockSizeOf = (type: Type): number => ("parts" in type ? type.parts.length : type.kind === "ring" ? 1 : 2);
const without = (scope: Scope, hidden: readonly string[]): Scope => scope.filter(({ name }) => !hidden.includes(name));

class Writer {
  readonly #dice: Dice;
  readonly #types: readonly Type[];
  readonly #constants: number;
  /** The chance of a mistake, wherever one can be made. */
  readonly #slip: number;

  constructor(dice: Dice, withConstants: boolean, slip = dice.pick([0, 0, 0, 0, 0.03, 0.12])) {
    this.#dice = dice;
    this.#types = withConstants ? [...paperTypes, ...pairTypes] : paperTypes;
    this.#constants = Number(withConstants);
    this.#slip = slip;
  }

  program(): Term {
    const [type, depth] = [this.#dice.pick(this.#types), this.#dice.pick([2, 2, 3])];
    return this.#dice.weighted(
      [30, () => this.#working(type)],
      [8, () => this.#rec(type, [], depth)],
      [6, () => this.#use(type, [], depth)],
      [2, () => this.#hasty(type)],
      [1, () => this.#loop(type)],
    );
  }

  /** Some definitions, and then calls and selections that look them up, each of which is defined in turn. */
  #working(type: Type): Term {
    const dice = this.#dice;
    const blocks = this.#types.filter((other) => other !== number && other !== unit);
    const ready = dice
      .shuffled(["g", "h", "y", "f"])
      .slice(0, dice.between(2, 3))
      .map((name) => ({ name, type: dice.pick(blocks), ready: true }));
    const bindings = ready.map(({ name, type: own }, i): RecBinding => {
      // What comes later may be stored, but a function that called it could go round for ever.
      const scope = ready.flatMap((entry, j) =>
        j < i ? entry : own.kind === "function" ? [] : { ...entry, ready: false },
      );
      return { name, size: blockSizeOf(own), value: this.#value(own, scope, 2) };
    });
    const results = ["x", "z", "w"].slice(0, dice.between(1, 3)).map((name): RecBinding => {
      const { type: used } = dice.pick(ready.filter((entry) => entry.type !== number && entry.type !== unit));
      const own = used.kind === "function" ? used.to : "parts" in used ? dice.pick(used.parts) : used;
      const value = this.#use(own, [...ready], 2);
      ready.push({ name, type: own, ready: true });
      return own !== number && dice.chance(0.3) ? { name, size: blockSizeOf(own), value } : { name, value };
    });
    const body = this.#use(type, ready, 2);
    return dice.chance(0.5) ? rec([...bindings, ...results], body) : rec(bindings, rec(results, body));
  }

  /** A definition that needs a later one, or itself, too early. */
  #hasty(type: Type): Term {
    const later = this.#dice.pick([ring, successor]);
    const scope = [{ name: "y", type: later, ready: true }];
    const need = later === ring ? select(variable("y"), "X") : app(variable("y"), this.#term(number, scope, 1));
    const x = this.#dice.pick([{ value: need }, { size: blockSizeOf(later), value: variable("y") }]);
    const y = { name: "y", size: blockSizeOf(later), value: this.#value(later, scope, 1) };
    return rec([{ name: "x", ...x }, y], this.#term(type, scope, 1));
  }

  /** A function that calls itself for ever, by its name or by self-application. */
  #loop(type: Type): Term {
    const [f, x] = [variable("f"), variable("x")];
    if (this.#dice.chance(0.3)) return app(lambda("x", app(x, x)), lambda("x", app(x, x)));
    const value = lambda("x", app(f, this.#term(type, [{ name: "x", type, ready: true }], 1)));
    return rec([{ name: "f", size: 2, value }], app(f, this.#term(type, [], 1)));
  }

  /** A program that copies a definition into a sized alias, directly or by way of one that has no size. */
  aliasing(): Term {
    const dice = this.#dice;
    const type = dice.pick(this.#types.filter((other) => other !== number));
    const size = blockSizeOf(type);
    const scope = ["x", "y", "z"].map((name) => ({ name, type, ready: false }));
    const early = scope.filter(({ name }) => name !== "y");
    const x = { name: "x", size, value: this.#value(type, early, 2) };
    const y = { name: "y", value: variable("x") };
    const z = { name: "z", size, value: variable(dice.pick(["x", "y"])) };
    const inner = scope.map((entry) => ({ ...entry, ready: true }));
    return rec(dice.chance(0.5) ? [x, y, z] : [y, x, z], this.#term(dice.pick([type, number]), inner, 2));
  }

  #term(wanted: Type, scope: Scope, depth: number): Term {
    const dice = this.#dice;
    const type = dice.chance(this.#slip) ? dice.pick(this.#types) : wanted;
    const known = scope.filter((entry) => entry.type === type && (entry.ready || dice.chance(0.05 + 3 * this.#slip)));
    return dice.weighted(
      [known.length > 0 ? 6 : 0, () => variable(dice.pick(known).name)],
      [2, () => this.#value(type, scope, depth)],
      [depth > 0 ? 5 : 0, () => this.#use(type, scope, depth)],
      [depth > 0 ? 2 : 0, () => this.#rec(type, scope, depth)],
      [depth > 0 ? 2 * this.#constants : 0, () => this.#conditional(type, scope, depth - 1)],
    );
  }

  #value(type: Type, scope: Scope, depth: number): Term {
    const dice = this.#dice;
    if (type.kind === "function") {
      const name = dice.pick(names);
      const inner = without(scope, [name]).map((entry) => ({ ...entry, ready: entry.ready || dice.chance(0.7) }));
      return lambda(name, this.#term(type.to, [...inner, { name, type: type.from, ready: true }], depth - 1));
    }
    if (type.kind === "int") return int(dice.between(0, 3));
    const parts = "parts" in type ? type.parts : [ring];
    if (type.kind === "pair") {
      const values = parts.map((part) => this.#term(part, scope, depth - 1));
      return apps(prim("cons"), values);
    }
    // A field is a variable, so one that has none in scope gets a definition.
    const bindings: RecBinding[] = [];
    const fields = parts.map((part, i) => {
      const known = scope.filter((entry) => entry.type === part);
      if (known.length > 0) return variable(dice.pick(known).name);
      const name = at(["u", "v"], i);
      bindings.push(
        part === ring
          ? { name, size: 1, value: record([variable(name)]) }
          : { name, value: this.#term(part, scope, 0) },
      );
      return variable(name);
    });
    return bindings.length > 0 ? rec(bindings, record(fields)) : record(fields);
  }

  /** A call or a selection, for preference of something in scope. */
  #use(type: Type, scope: Scope, depth: number): Term {
    const dice = this.#dice;
    const yields = (other: Type): boolean =>
      "parts" in other ? other.parts.includes(type) : (other.kind === "function" ? other.to : other) === type;
    const usable = (types: readonly Type[]): Type[] => types.filter((other) => other !== number && yields(other));
    const [near, far] = [usable(scope.map((entry) => entry.type)), usable(this.#types)];
    const used = dice.weighted<Type>(
      [near.length > 0 ? 6 : 0, () => dice.pick(near)],
      [far.length > 0 ? 2 : 0, () => dice.pick(far)],
      [2, () => ({ kind: "function", from: dice.pick(this.#types), to: type })],
    );
    const subject = this.#term(used, scope, depth - 1);
    if (dice.chance(this.#slip / 2)) return used.kind === "function" ? select(subject, "X") : app(subject, int(0));
    if (used.kind === "function") return app(subject, this.#term(used.from, scope, depth - 1));
    const index = "parts" in used ? used.parts.indexOf(type) : 0;
    return used.kind === "pair"
      ? app(prim(at(["car", "cdr"], index)), subject)
      : select(subject, dice.chance(3 * this.#slip) ? "Z" : at(fieldNames, index));
  }

  #conditional(type: Type, scope: Scope, depth: number): Term {
    const part = (wanted: Type): Term => this.#term(wanted, scope, depth);
    const test = this.#dice.weighted(
      [2, () => apps(prim("<"), [part(number), part(number)])],
      [1, () => app(prim("pair?"), list([int(1), bool(false)]))],
      [1, () => part(this.#dice.pick(this.#types))],
    );
    return ifThen(test, part(type), part(type));
  }

  #rec(type: Type, scope: Scope, depth: number): Term {
    const dice = this.#dice;
    const [first, count] = [dice.between(0, names.length - 1), dice.pick([0, 1, 1, 1, 2, 2, 2, 3, 3])];
    // Types repeat within a binding, so that one definition can be an alias of another.
    const common = dice.pick(this.#types);
    const entries = Array.from({ length: count }, (_, i) => {
      const own = dice.pick([type, common, common, dice.pick(this.#types)]);
      const isSized = dice.chance(own === number ? this.#slip : 0.6);
      const size = dice.chance(this.#slip) ? dice.between(0, 3) : blockSizeOf(own);
      return { name: at(names, (first + i) % names.length), type: own, sized: isSized ? { size } : undefined };
    });
    const hidden = entries.map(({ name }) => name);
    const scopeAt = (i: number): Scope => [
      ...without(scope, hidden),
      ...entries.flatMap((entry, j) => (j < i || entry.sized ? [{ ...entry, ready: j < i }] : [])),
    ];
    const bindings = entries.map(({ name, type: own, sized }, i) => ({
      name,
      ...sized,
      value: dice.chance(0.4) ? this.#value(own, scopeAt(i), depth) : this.#term(own, scopeAt(i), depth - 1),
    }));
    const inner = scopeAt(count);
    return rec(bindings, dice.chance(0.5) ? this.#use(type, inner, depth - 1) : this.#term(type, inner, depth - 1));
  }
}

/** A program of λ∘, with integers as inert constants. */
export const sourceProgram = (dice: Dice): Term => new Writer(dice, false).program();

/** λ, application, selection and records of at most one field, which the two calculi have in common. */
export const commonProductions: readonly Production[] = [
  { children: ["binds"], build: (parts, name) => lambda(name, at(parts, 0)) },
  { children: ["plain", "plain"], build: (parts) => app(at(parts, 0), at(parts, 1)) },
  { children: ["plain"], build: (parts) => select(at(parts, 0), "X") },
  { children: ["plain"], build: (parts) => (at(parts, 0).type === "var" ? record(parts) : []) },
];

const oneDefinition: Production = {
  children: ["binds", "binds"],
  build(parts, name) {
    const [value, body] = [at(parts, 0), at(parts, 1)];
    const sizes = isFree(name, value) ? [{ size: 1 }, { size: 2 }] : [{}, { size: 0 }, { size: 2 }];
    return sizes.map((size) => rec([{ name, ...size, value }], body));
  },
};

const small = once(() => enumerate([record([])], [...commonProductions, oneDefinition], 4));

/** Programs in the paper's source language. */
export const sourceCorpus: Corpus = { generated: programs(sourceProgram), small };

/** Those, with many more sized aliases. */
export const aliasCorpus: Corpus = {
  generated: programs((dice) => (dice.chance(0.6) ? new Writer(dice, false).aliasing() : sourceProgram(dice))),
  small,
};

/** Those, and programs with primitives, pairs and `if` as well. */
export const extendedCorpus: Widened = widened({
  generated: programs((dice) => new Writer(dice, dice.chance(0.3)).program()),
  small,
});

/** Programs of which many go wrong, after they have run for a while. */
export const faultyCorpus: Corpus = {
  generated: programs((dice) => new Writer(dice, false, dice.pick([0.05, 0.1, 0.2])).program()),
  small,
};
