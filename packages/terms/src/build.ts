// Constructors for the nodes that machines build at every step. `make` builds the others.
import type {
  App,
  Bool,
  Delabel,
  Dlet,
  EnvApp,
  EnvLambda,
  If,
  Int,
  Labelled,
  Lambda,
  Location,
  Pair,
  Prim,
  Sigma,
  Sym,
  Term,
  Var,
} from "./generated/term.js";
import { blank, make, type Origin } from "./node.js";
import type { Primitive } from "./primitives.js";
import { tick } from "./watch.js";

/** λparam.body */
export function lambda(param: string, body: Term, origin?: Origin): Lambda {
  const node = blank<"lambda">(origin);
  node.type = "lambda";
  node.param = param;
  node.body = body;
  return node;
}

/** A lexical variable. */
export function variable(name: string, origin?: Origin): Var {
  const node = blank<"var">(origin);
  node.type = "var";
  node.name = name;
  return node;
}

/** The application of `fn` to `arg`. */
export function app(fn: Term, arg: Term, origin?: Origin): App {
  const node = blank<"app">(origin);
  node.type = "app";
  node.fn = fn;
  node.arg = arg;
  return node;
}

/** The curried application of `fn` to each argument in turn. */
export function apps(fn: Term, args: readonly Term[], origin?: Origin): Term {
  return args.reduce((applied, arg) => {
    tick();
    return app(applied, arg, origin);
  }, fn);
}

/** (λname.body) value */
export function letIn(name: string, value: Term, body: Term, origin?: Origin): App {
  tick();
  return app(lambda(name, body, origin), value, origin);
}

/** if test then consequent else alternative */
export function ifThen(test: Term, consequent: Term, alternative: Term, origin?: Origin): If {
  const node = blank<"if">(origin);
  node.type = "if";
  node.test = test;
  node.consequent = consequent;
  node.alternative = alternative;
  return node;
}

/** An exact integer. It is held as a number whenever that is safe, so equal integers are `===`. */
export function int(value: number | bigint, origin?: Origin): Int {
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    throw new RangeError(`${value} is not a safe integer: pass a bigint, or an integer below 2^53`);
  }
  const node = blank<"int">(origin);
  node.type = "int";
  // Adding 0 turns -0 into 0.
  node.value =
    typeof value === "number"
      ? value + 0
      : BigInt.asIntN(54, value) === value && Number.isSafeInteger(Number(value))
        ? Number(value)
        : value;
  return node;
}

/** #t or #f. */
export function bool(value: boolean, origin?: Origin): Bool {
  const node = blank<"bool">(origin);
  node.type = "bool";
  node.value = value;
  return node;
}

/** A quoted symbol. */
export function symbol(name: string, origin?: Origin): Sym {
  return make({ type: "symbol", name }, origin);
}

/** A pair. */
export function pair(car: Term, cdr: Term, origin?: Origin): Pair {
  const node = blank<"pair">(origin);
  node.type = "pair";
  node.car = car;
  node.cdr = cdr;
  return node;
}

/** The list of the given terms, ending in `tail`. */
export function list(items: readonly Term[], tail: Term = nil, origin?: Origin): Term {
  return items.reduceRight((rest, item) => {
    tick();
    return pair(item, rest, origin);
  }, tail);
}

/** A built-in primitive by its name, or one of the host's, with the arguments that it has received so far. */
export function prim(name: string | Primitive, args: readonly Term[] = [], origin?: Origin): Prim {
  if (typeof name !== "string") return Object.assign(prim(name.name, args, origin), { host: name });
  const node = blank<"prim">(origin);
  node.type = "prim";
  node.name = name;
  node.args = args;
  return node;
}

/** σtarget.body */
export function sigma(target: Term, body: Term, origin?: Origin): Sigma {
  const node = blank<"sigma">(origin);
  node.type = "sigma";
  node.target = target;
  node.body = body;
  return node;
}

/** An address in a store. */
export function location(index: number): Location {
  const node = blank<"location">(undefined);
  node.type = "location";
  node.index = index;
  return node;
}

/** The labelled value Vⁿ. */
export function labelled(label: number, value: Term, origin?: Origin): Labelled {
  const node = blank<"labelled">(origin);
  node.type = "labelled";
  node.label = label;
  node.value = value;
  return node;
}

// V8 sizes all nodes from the first few, so the first is one with as many fields as any.
ifThen(int(0), int(0), int(0));

/** The identity function, I in the papers. */
export const identity: Lambda = /* @__PURE__ */ lambda("x", /* @__PURE__ */ variable("x"));

/** The empty list. */
export const nil: Term = /* @__PURE__ */ make({ type: "nil" });

/** The value of an expression that is run for its effect. */
export const voidValue: Term = /* @__PURE__ */ make({ type: "void" });

/** The hole of a context, for display. */
export const hole: Term = /* @__PURE__ */ make({ type: "hole" });

/** dlet name = value in body */
export function dynamicLet(name: string, value: Term, body: Term, origin?: Origin): Dlet {
  const node = blank<"dlet">(origin);
  node.type = "dlet";
  node.bindings = [{ name, value }];
  node.body = body;
  return node;
}

/** (𝒟 target consumer) */
export function delabel(target: Term, consumer: Term, origin?: Origin): Delabel {
  const node = blank<"delabel">(origin);
  node.type = "delabel";
  node.target = target;
  node.consumer = consumer;
  return node;
}

/** λ⟨env, param⟩.body */
export function envLambda(env: string, param: string, body: Term, origin?: Origin): EnvLambda {
  const node = blank<"env-lambda">(origin);
  node.type = "env-lambda";
  node.env = env;
  node.param = param;
  node.body = body;
  return node;
}

/** fn ⟨env, arg⟩ */
export function envApp(fn: Term, env: Term, arg: Term, origin?: Origin): EnvApp {
  const node = blank<"env-app">(origin);
  node.type = "env-app";
  node.fn = fn;
  node.env = env;
  node.arg = arg;
  return node;
}
