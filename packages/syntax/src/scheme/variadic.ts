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
  primitives,
  variable,
  type Origin,
  type Term,
} from "@lamstep/terms/internal";
import { invalid } from "../source.js";
import { sequence } from "./body.js";
import { applied, call } from "./functions.js";
import { variadicOf } from "./library/index.js";
import { inline } from "./library/link.js";
import { temporary, type Scope } from "./scope.js";

export interface Site {
  readonly name: string;
  /** What the name stands for on its own. */
  readonly fn: Term;
  readonly args: readonly Term[];
  readonly scope: Scope;
  readonly origin: Origin;
}

type Unroll = (site: Site) => Term | undefined;

function some({ name, args, origin }: Site): readonly Term[] {
  if (args.length === 0) throw invalid(`${name} needs at least one argument`, origin);
  return args;
}

const leftFold = ({ fn, origin }: Site, args: readonly Term[]): Term => args.reduce((a, b) => call(fn, [a, b], origin));

const arithmetic =
  (unit: number): Unroll =>
  (site) =>
    leftFold(site, site.args.length < 2 ? [int(unit, site.origin), ...site.args] : site.args);

/** Past this many operands, a λ for each would make a machine that substitutes take quadratic time. */
const mostNamed = 100;

/**
 * (< a b c) as (link (link (λy.#t) a) b) c, where (link before x) tests whether what came before x is in order, and x is
 * below its argument. So every operand is evaluated before any is compared, as in a call.
 */
function longChain({ fn, args, scope, origin }: Site): Term {
  const [before, x, y] = [temporary(scope, "before"), temporary(scope, "x"), temporary(scope, "y")];
  const related = call(fn, [variable(x), variable(y)], origin);
  const test = ifThen(app(variable(before), variable(x), origin), related, bool(false), origin);
  const link = lambda(before, lambda(x, lambda(y, test)));
  const linked = args.slice(0, -1).reduce((so, arg) => apps(link, [so, arg], origin), lambda(y, bool(true)));
  return app(linked, at(args, args.length - 1), origin);
}

const chain: Unroll = (site) => {
  const { fn, args, scope, origin } = site;
  if (some(site).length === 2) return undefined;
  if (args.length === 1) return call(prim("number?"), [call(prim("abs"), args, origin)], origin);
  if (args.length > mostNamed) return longChain(site);
  const names = args.map((_, i) => temporary(scope, `n${i}`));
  const tests = names.slice(1).map((name, i) => call(fn, [variable(at(names, i)), variable(name)], origin));
  const all = tests.reduceRight((rest, test) => ifThen(test, rest, bool(false), origin));
  return apps(
    names.reduceRight((body, name) => lambda(name, body), all),
    args,
    origin,
  );
};

const conses = (items: readonly Term[], tail: Term, origin: Origin): Term =>
  items.reduceRight((rest, item) => call(prim("cons"), [item, rest], origin), tail);

const improper: Unroll = (site) => conses(some(site).slice(0, -1), at(site.args, site.args.length - 1), site.origin);

/** Other numbers of arguments go to other library functions. */
const byCount =
  (variants: Readonly<Record<number, string>>): Unroll =>
  ({ args, origin }) => {
    const variant = variants[args.length];
    return variant === undefined ? undefined : call(inline(variant, origin), args, origin);
  };

const unrollers: Readonly<Record<string, Unroll>> = {
  "+": arithmetic(0),
  "*": arithmetic(1),
  "-": (site) => (some(site).length === 1 ? arithmetic(0)(site) : leftFold(site, site.args)),
  "/": (site) => (some(site).length === 1 ? arithmetic(1)(site) : leftFold(site, site.args)),
  "string-append": (site) =>
    leftFold(site, site.args.length < 2 ? [make({ type: "string", value: "" }, site.origin), ...site.args] : site.args),
  apply: (site) =>
    site.args.length < 2
      ? undefined
      : applied(
          at(site.args, 0),
          conses(site.args.slice(1, -1), at(site.args, site.args.length - 1), site.origin),
          site.origin,
        ),
  "=": chain,
  "<": chain,
  ">": chain,
  "<=": chain,
  ">=": chain,
  void: ({ args, scope, origin }) => sequence([...args, make({ type: "void" }, origin)], scope),
  error: (site) => call(site.fn, [some(site).find(({ type }) => type === "string") ?? at(site.args, 0)], site.origin),
  list: ({ args, origin }) => conses(args, args.length === 0 ? make({ type: "nil" }, origin) : nil, origin),
  "list*": improper,
  "cons*": improper,
  append: ({ fn, args, origin }) => (args.length === 0 ? nil : args.reduceRight((b, a) => call(fn, [a, b], origin))),
  min: (site) => leftFold(site, some(site)),
  max: (site) => leftFold(site, some(site)),
  gcd: arithmetic(0),
  lcm: arithmetic(1),
  map: byCount({ 3: "%map-2", 4: "%map-3" }),
  "for-each": byCount({ 3: "%for-each-2" }),
  foldl: byCount({ 4: "%foldl-2" }),
  range: byCount({ 2: "%range-2" }),
  iota: byCount({ 2: "%iota-2" }),
};

/** Whether a built-in takes other numbers of arguments than its own. */
export const isVariadic = (name: string): boolean => variadicOf(name) !== undefined;

/** The call as curried applications, or undefined if it is one already. */
export function unroll(site: Site): Term | undefined {
  return Object.hasOwn(unrollers, site.name) ? unrollers[site.name]?.(site) : undefined;
}

/** Whether a call of a primitive with this many arguments is read as just that. */
export const takesAsWritten = (name: string, count: number): boolean =>
  name !== "void" && name !== "error" && count === primitives.get(name)?.arity;
