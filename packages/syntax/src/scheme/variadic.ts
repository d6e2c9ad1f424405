// Functions are curried, so the built-in ones that take any number of arguments are unrolled where they are called.
import {
  app,
  apps,
  at,
  bool,
  ifThen,
  int,
  lambda,
  make,
  nil,
  prim,
  variable,
  type Origin,
  type Term,
} from "@lamstep/terms/internal";
import { invalid } from "../source.js";
import { sequence } from "./body.js";
import { temporary, type Scope } from "./scope.js";

export interface Call {
  readonly name: string;
  /** What the name stands for on its own. */
  readonly fn: Term;
  readonly args: readonly Term[];
  readonly scope: Scope;
  readonly origin: Origin;
  /** A library function as a closed term, which nothing in the program can capture. */
  readonly inline: (name: string) => Term;
}

type Unroll = (call: Call) => Term | undefined;

function some({ name, args, origin }: Call): readonly Term[] {
  if (args.length === 0) throw invalid(`${name} needs at least one argument`, origin);
  return args;
}

const leftFold = ({ fn, origin }: Call, args: readonly Term[]): Term => args.reduce((a, b) => apps(fn, [a, b], origin));

const arithmetic =
  (unit: number): Unroll =>
  (call) =>
    leftFold(call, call.args.length < 2 ? [int(unit, call.origin), ...call.args] : call.args);

const chain: Unroll = (call) => {
  const { fn, args, scope, origin } = call;
  if (some(call).length === 2) return undefined;
  if (args.length === 1) return apps(prim("number?"), [apps(prim("abs"), args, origin)], origin);
  const names = args.map((_, i) => temporary(scope, `n${i}`));
  const tests = names.slice(1).map((name, i) => apps(fn, [variable(at(names, i)), variable(name)], origin));
  const all = tests.reduceRight((rest, test) => ifThen(test, rest, bool(false), origin));
  return apps(
    names.reduceRight((body, name) => lambda(name, body), all),
    args,
    origin,
  );
};

const conses = (items: readonly Term[], tail: Term, origin: Origin): Term =>
  items.reduceRight((rest, item) => apps(prim("cons"), [item, rest], origin), tail);

const improper: Unroll = (call) => conses(some(call).slice(0, -1), at(call.args, call.args.length - 1), call.origin);

/** Other numbers of arguments go to other library functions. */
const byCount =
  (variants: Readonly<Record<number, string>>): Unroll =>
  ({ args, origin, inline }) => {
    const variant = variants[args.length];
    return variant === undefined ? undefined : apps(inline(variant), args, origin);
  };

const unrollers: Readonly<Record<string, Unroll>> = {
  "+": arithmetic(0),
  "*": arithmetic(1),
  "-": (call) => (some(call).length === 1 ? arithmetic(0)(call) : leftFold(call, call.args)),
  "=": chain,
  "<": chain,
  ">": chain,
  "<=": chain,
  ">=": chain,
  void: ({ args, scope, origin }) => sequence([...args, make({ type: "void" }, origin)], scope),
  error: (call) => app(call.fn, some(call).find(({ type }) => type === "string") ?? at(call.args, 0), call.origin),
  list: ({ args, origin }) => conses(args, args.length === 0 ? make({ type: "nil" }, origin) : nil, origin),
  "list*": improper,
  "cons*": improper,
  append: ({ fn, args, origin }) => (args.length === 0 ? nil : args.reduceRight((b, a) => apps(fn, [a, b], origin))),
  min: (call) => leftFold(call, some(call)),
  max: (call) => leftFold(call, some(call)),
  gcd: arithmetic(0),
  lcm: arithmetic(1),
  map: byCount({ 3: "%map-2", 4: "%map-3" }),
  "for-each": byCount({ 3: "%for-each-2" }),
  foldl: byCount({ 4: "%foldl-2" }),
  range: byCount({ 2: "%range-2" }),
  iota: byCount({ 2: "%iota-2" }),
};

export const isVariadic = (name: string): boolean => Object.hasOwn(unrollers, name);

/** The call as curried applications, or undefined if it is one already. */
export function unroll(call: Call): Term | undefined {
  return isVariadic(call.name) ? unrollers[call.name]?.(call) : undefined;
}
