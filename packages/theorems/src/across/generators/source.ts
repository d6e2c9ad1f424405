// Programs in the whole source language, as a user might write them and before any lowering: pure programs, with the
// effects of one dialect anywhere in them and any expression as an operand.
import type { Dice } from "@lamstep/simulation";
import {
  app,
  at,
  bool,
  identity,
  ifThen,
  int,
  labelled,
  lambda,
  letIn,
  make,
  nil,
  prim,
  sigma,
  symbol,
  variable,
  voidValue,
  type Term,
} from "@lamstep/terms/internal";
import { call } from "../../productions.js";
import { announced } from "../../printing.js";
import { among, bind, Builder, kinds, type Kind, type Scope } from "./pure.js";

type Effect =
  "assignment" | "labels" | "binding" | "futures" | "handle" | "monitor" | "mutation" | "control" | "output";

/** Each is taken by some machine. */
const dialects = {
  pure: [],
  assignment: ["assignment"],
  labels: ["assignment", "labels"],
  binding: ["binding"],
  futures: ["binding", "futures"],
  handle: ["binding", "handle"],
  monitor: ["binding", "monitor"],
  mutation: ["binding", "mutation"],
  control: ["binding", "mutation", "control"],
  store: ["binding", "control", "assignment"],
  "store and binding": ["binding", "assignment"],
  "store and control": ["control", "assignment"],
} as const satisfies Record<string, readonly Effect[]>;

export type Dialect = keyof typeof dialects;
export const allDialects = Object.keys(dialects) as Dialect[];

type Option = readonly [weight: number, make: () => Term];

const dvar = (name: string): Term => make({ type: "dvar", name });
const reset = (prompt: string, body: Term): Term => make({ type: "reset", prompt, body });

class SourceBuilder extends Builder {
  readonly #effects: readonly Effect[];
  /** Dynamic variables and prompts, all for integers. Some have names that the machines would like for themselves. */
  readonly #parameters: readonly string[];
  readonly #prompts: readonly string[];

  constructor(dice: Dice, dialect: Dialect) {
    super(dice);
    this.#effects = dice.chance(dialect === "pure" ? 0.5 : 0.3) ? [...dialects[dialect], "output"] : dialects[dialect];
    this.#parameters = ["p", dice.pick(["r", "x", "xe"])];
    this.#prompts = ["q", dice.pick(["q1", "q2", "^p", "never"])];
  }

  #has(effect: Effect): boolean {
    return this.#effects.includes(effect);
  }

  /** Mostly with every parameter bound, a handler installed and every prompt set. */
  override program(): Term {
    const { dice } = this;
    const scope: Scope = new Map([...new Set([this.name(), this.name(), this.name()])].map((name) => [name, "int"]));
    const size = dice.between(5, 14);
    const focused = (): Term => call("-", this.term("int", scope, size), this.#observation(scope));
    let M = dice.chance(this.#effects.length === 0 ? 0.75 : 0.25)
      ? super.program()
      : [...scope.keys()].reduce((body, name, i) => letIn(name, int(20 << i), body), focused());
    if (this.#has("handle") || this.#has("monitor")) M = dice.chance(0.9) ? this.#handled(new Map(), 2, M) : M;
    if (this.#has("control")) for (const q of this.#prompts) M = dice.chance(0.9) ? reset(q, M) : M;
    if (this.#has("binding"))
      M = make({
        type: "dlet",
        bindings: this.#parameters.filter(() => dice.chance(0.95)).map((name, i) => ({ name, value: int(300 << i) })),
        body: M,
      });
    return M;
  }

  /** An integer that depends on all that an effect may have changed. */
  #observation(scope: Scope): Term {
    const others = [
      ...(this.#has("binding") ? this.#parameters.map(dvar) : []),
      ...(this.#has("labels") ? [this.#label(0), this.#label(1)] : []),
    ];
    return others.reduce((sum, other) => call("-", other, call("*", int(2), sum)), this.digest(scope));
  }

  /** Labels 0, 1 and 4 hold integers. Label 2 holds a function that mentions label 0, and itself with a stale value. */
  #label(n: number): Term {
    if (n !== 2) return labelled(n, int(500 + n));
    const x = variable("x");
    return labelled(2, lambda("x", ifThen(call("<", x, int(1)), this.#label(0), app(labelled(2, identity), int(0)))));
  }

  #handled(scope: Scope, size: number, body: Term): Term {
    const [r, v] = [this.name(), this.name()];
    const isMonitor = this.#has("monitor");
    const fn = lambda(v, this.term("int", bind(isMonitor ? bind(scope, r, "bool") : scope, v, "int"), size));
    return make({
      type: isMonitor ? "monitor" : "handle",
      handler: this.#computed(isMonitor ? lambda(r, fn) : fn),
      body,
    });
  }

  /** Often not a value, where a figure has only values. */
  #computed(M: Term): Term {
    return this.dice.chance(0.4) ? app(identity, M) : M;
  }

  #options(effect: Effect, kind: Kind, scope: Scope, size: number): Option[] {
    const { dice } = this;
    const left = dice.between(1, size - 1);
    const first = (its: Kind, inner = scope): Term => this.term(its, inner, left);
    const second = (its: Kind, inner = scope): Term => this.term(its, inner, size - left);
    const integer = (weight: number): number => (kind === "int" ? weight : 0);
    const [x, p, q] = [this.name(), dice.pick(this.#parameters), dice.pick(this.#prompts)];
    const consumer = (its: Kind): Term => this.#computed(lambda(x, second(kind, bind(scope, x, its))));
    switch (effect) {
      case "assignment": {
        if (scope.size === 0) return [];
        const [name, its] = dice.pick([...scope]);
        const target = variable(name);
        return [
          [6, () => app(sigma(target, second(kind)), first(its))],
          [
            1,
            () =>
              make({
                type: "let",
                bindings: [{ name: x, value: int(3) }],
                body: app(sigma(variable(x), second(kind, bind(scope, x, "int"))), int(4)),
              }),
          ],
          [its === "int" && kind === "function" ? 4 : 0, () => sigma(target, second("int"))],
          [
            3,
            () =>
              make({ type: "delabel", target, consumer: its === kind && dice.chance(0.3) ? identity : consumer(its) }),
          ],
        ];
      }
      case "labels": {
        const target = this.#label(dice.pick([0, 1, 4]));
        return [
          [integer(3), () => (dice.chance(0.6) ? target : app(this.#label(2), first("int")))],
          [4, () => app(sigma(target, second(kind)), first("int"))],
          [1, () => app(sigma(this.#label(2), second(kind)), this.lambda("int", scope, left))],
          [1, () => make({ type: "delabel", target, consumer: consumer("int") })],
        ];
      }
      case "binding": {
        const binding = (): { name: string; value: Term } => ({
          name: dice.pick(this.#parameters),
          value: this.term("int", scope, dice.between(1, 2)),
        });
        return [
          [
            5,
            () =>
              make({
                type: "dlet",
                bindings: Array.from({ length: dice.pick([0, 1, 1, 2, 2, 3]) }, binding),
                body: this.term(kind, scope, size - 1),
              }),
          ],
          [2, () => app(make({ type: "dlambda", param: p, body: second(kind) }), first("int"))],
          // Each value reads what the other binds, and must not see that binding.
          [
            integer(2),
            () =>
              make({
                type: "dlet",
                bindings: this.#parameters.map((name, i, all) => ({ name, value: call("add1", dvar(at(all, 1 - i))) })),
                body: this.#observation(scope),
              }),
          ],
          [kind === "function" ? 4 : 0, () => make({ type: "dlambda", param: p, body: second("int") })],
          [integer(3), () => call("-", first("int"), this.#observation(new Map()))],
        ];
      }
      case "futures": {
        const later = (M: Term): Term => make({ type: "future", body: M });
        return [
          [8, () => later(this.term(kind, scope, size - 1))],
          [4, () => ifThen(later(first("bool")), second(kind), this.term(kind, scope, 1))],
          [integer(3), () => app(later(first("function")), later(second("int")))],
        ];
      }
      case "handle":
      case "monitor": {
        const signal = (): Term =>
          make({
            type: "signal",
            resumable: dice.chance(0.5) ? bool(dice.chance(0.7)) : first(dice.pick(["bool", "bool", "int"])),
            value: second("int"),
          });
        return [
          [integer(8), () => this.#handled(scope, Math.min(left, 3), second("int"))],
          [integer(8), effect === "handle" ? () => make({ type: "raise", value: first("int") }) : signal],
          [1, () => make({ type: "abort", body: first("int") })],
        ];
      }
      case "output":
        return [
          [
            5,
            () =>
              letIn(
                x,
                call(dice.pick(["display", "write"]), first(dice.pick(["int", "int", "list"]))),
                second(kind, new Map([...scope].filter(([name]) => name !== x))),
              ),
          ],
        ];
      case "mutation":
        return [
          [integer(6), () => make({ type: "dset", name: p, value: first("int") })],
          [4, () => make({ type: "dupp", name: p, fn: consumer("int") })],
        ];
      case "control": {
        const inner = bind(scope, x, "function");
        const resumed = (): Term => app(variable(x), this.term("int", inner, 2));
        const body = (): Term =>
          dice.weighted([1, () => first("int", inner)], [2, resumed], [2, () => call("-", resumed(), resumed())]);
        return [
          [integer(6), () => reset(q, this.term("int", scope, size - 1))],
          [integer(10), () => make({ type: "shift", prompt: q, param: x, body: body() })],
        ];
      }
    }
  }

  /** Pure forms that the plain generator seldom or never makes. */
  #rarities(kind: Kind, scope: Scope, size: number): Option[] {
    const { dice } = this;
    const part = (its: Kind, inner = scope): Term => this.term(its, inner, size >> 1);
    const oddity = (): Term =>
      dice.pick([
        int(0),
        nil,
        voidValue,
        identity,
        prim("car"),
        symbol("a"),
        make({ type: "float", value: 0 }),
        make({ type: "char", value: "a" }),
        make({ type: "string", value: "" }),
        make({ type: "record", fields: [] }),
      ]);
    const [f, n] = [this.name(), this.name()];
    const inner = bind(bind(scope, f, "function"), n, "int");
    const again = among(inner, "function").includes(f) ? app(variable(f), call("sub1", variable(n))) : int(9);
    const countdown = (): Term =>
      lambda(
        n,
        ifThen(call("<", variable(n), int(1)), this.digest(new Map([...inner].filter(([name]) => name !== f))), again),
      );
    return [
      [2, () => ifThen(dice.chance(0.6) ? oddity() : part(dice.pick(kinds)), part(kind), part(kind))],
      [kind === "function" ? 2 : 0, () => prim("-", [part("int")])],
      [kind === "int" ? 2 : 0, () => app(prim("-", [call("add1", part("int"))]), part("int"))],
      [
        1,
        () =>
          make({
            type: "rec",
            bindings: [{ name: f, size: 2, value: countdown() }],
            body: part(kind, bind(scope, f, "function")),
          }),
      ],
      [1, () => make({ type: "future", body: part(kind) })],
    ];
  }

  protected override term(kind: Kind, scope: Scope, size: number): Term {
    const { dice } = this;
    if (size <= 1) {
      if (this.#has("output") && dice.chance(0.2)) return announced(dice.between(0, 9), super.term(kind, scope, size));
      if (kind === "int" && this.#has("binding") && dice.chance(0.35)) return dvar(dice.pick(this.#parameters));
      if (kind === "int" && this.#has("labels") && dice.chance(0.25)) return this.#label(dice.pick([0, 1, 4]));
    } else if (this.#effects.length > 0 && dice.chance(0.5)) {
      const options = this.#effects.flatMap((effect) => this.#options(effect, kind, scope, size));
      if (options.some(([weight]) => weight > 0)) return dice.weighted(...options);
    } else if (dice.chance(0.12)) return dice.weighted(...this.#rarities(kind, scope, size));
    return super.term(kind, scope, size);
  }
}

/** A closed program of one of the dialects. */
export const buildSourceProgram = (dice: Dice, choices: readonly Dialect[] = allDialects): Term =>
  new SourceBuilder(dice, dice.pick(choices)).program();
