// δ on numbers of every kind. The papers' primitives come here when an argument is not an integer.
import { at } from "../arrays.js";
import { int } from "../build.js";
import { fitsIntegerLimit, limits, withCommas } from "../limits.js";
import { fault, predicate, strict, truth, wants, type Fault, type Primitive } from "../primitive.js";
import type { Constant, Layer } from "../values.js";
import { angleOf, elementary, raise } from "./elementary.js";
import {
  bitsOf,
  compare,
  exact,
  float,
  fractionOf,
  integerRoot,
  isFinite,
  isNumeric,
  isWhole,
  nearest,
  toFloat,
  type Fraction,
  type Numeric,
} from "./numbers.js";

/** A primitive's meaning on any numbers. One of one argument is given that twice. */
export type OnNumbers = (a: Numeric, b: Numeric, name: string) => Constant | Fault;

export const tooLarge = (name: string): Fault =>
  fault(`the result of ${name} is past the limit of ${withCommas(limits.integerBits)} bits for an integer`);

export function onNumbers(name: string, compute: OnNumbers, a: Layer<unknown>, b: Layer<unknown>): Constant | Fault {
  return isNumeric(a) && isNumeric(b) ? compute(a, b, name) : wants(name, "a number", isNumeric(a) ? b : a);
}

/** An operation that is exact unless an argument is a float. The fractions are p/q and r/s. */
const arithmetic =
  (inexact: (x: number, y: number) => number, precise: (...pqrs: [...Fraction, ...Fraction]) => Fraction): OnNumbers =>
  (a, b, name) => {
    if (a.type === "float" || b.type === "float") return float(inexact(toFloat(a), toFloat(b)));
    const result = precise(...fractionOf(a), ...fractionOf(b));
    return result.every(fitsIntegerLimit) ? exact(...result) : tooLarge(name);
  };

const isExactZero = (x: Numeric): boolean => x.type === "int" && x.value === 0;

export const sum = arithmetic(
  (x, y) => x + y,
  (p, q, r, s) => [p * s + r * q, q * s],
);
export const product = arithmetic(
  (x, y) => x * y,
  (p, q, r, s) => [p * r, q * s],
);
const negation = (x: Numeric): Numeric => product(x, int(-1), "") as Numeric;
// (- x) is (- 0 x), which must turn 0.0 into -0.0.
export const difference: OnNumbers = (a, b, name) => (isExactZero(a) ? negation(b) : sum(a, negation(b), name));
const ratio = arithmetic(
  (x, y) => x / y,
  (p, q, r, s) => [p * s, q * r],
);

export const ordered =
  (test: (sign: number) => boolean): OnNumbers =>
  (a, b) =>
    truth(test(compare(a, b)));

export const absolute: OnNumbers = (x) =>
  x.type === "float" ? float(Math.abs(x.value)) : compare(x, int(0)) < 0 ? negation(x) : x;

/** A division of integers, of which one at least is a float such as 4.0. */
export const ofWholes =
  (divide: (a: bigint, b: bigint) => number | bigint): OnNumbers =>
  (a, b, name) => {
    if (!isWhole(a) || !isWhole(b)) return wants(name, "an integer", isWhole(a) ? b : a);
    return toFloat(b) === 0 ? fault(`${name} by zero`) : float(Number(divide(fractionOf(a)[0], fractionOf(b)[0])));
  };

const numeric = (name: string, arity: 1 | 2, compute: OnNumbers): Primitive =>
  strict(name, arity, (args, values) =>
    onNumbers(name, compute, values.look(at(args, 0)), values.look(at(args, arity - 1))),
  );

/** A result that is NaN where no argument is stands for a complex number. */
const real = (result: number, name: string, ...args: Numeric[]): Constant | Fault =>
  Number.isNaN(result) && args.every(isFinite) ? fault(`${name} would give a complex number`) : float(result);

function logarithm(x: Numeric): number {
  if (x.type === "float" || (toFloat(x) < 1e300 && toFloat(x) > 1e-300)) return NaN;
  // An exact number that no float can hold is scaled by a power of two first.
  const [n, d] = fractionOf(x);
  const shift = bitsOf(n) - bitsOf(d);
  return Math.log(nearest(shift < 0 ? [n << BigInt(-shift), d] : [n, d << BigInt(shift)])) + shift * Math.LN2;
}

export const numberPrimitives: readonly Primitive[] = [
  numeric("/", 2, (a, b, name) => (isExactZero(b) ? fault("division by zero") : ratio(a, b, name))),
  predicate("integer?", (x) => isNumeric(x) && isWhole(x)),
  numeric("exact?", 1, (x) => truth(x.type !== "float")),
  numeric("exact->inexact", 1, (x) => float(toFloat(x))),
  numeric("inexact->exact", 1, (x, _, name) =>
    isFinite(x) ? exact(...fractionOf(x)) : wants(name, "a finite number", x),
  ),
  numeric("%denominator", 1, (x) => (isFinite(x) ? int(fractionOf(x)[1]) : wants("denominator", "a finite number", x))),
  numeric("floor", 1, (x) => {
    if (x.type === "float") return float(Math.floor(x.value));
    const [n, d] = fractionOf(x);
    return int((n < 0n ? n - d + 1n : n) / d);
  }),
  numeric("sqrt", 1, (x, _, name) => {
    const near = toFloat(x);
    if (x.type === "float" || compare(x, int(0)) < 0) return real(Math.sqrt(near), name, x);
    const [n, d] = fractionOf(x);
    const root = integerRoot(n * d);
    if (root * root === n * d) return exact(root, d);
    return float(near > 1e-300 && near < 1e300 ? Math.sqrt(near) : nearest([integerRoot((n * d) << 256n), d << 128n]));
  }),
  ...Object.entries(elementary).map(([name, f]) =>
    numeric(name, 1, (x) => {
      const result = (name === "log" && logarithm(x)) || f(toFloat(x));
      if (name === "log" && isExactZero(x)) return fault("log of an exact zero");
      // As in Guile, the circular functions are exact at the one exact point that each has.
      const isExact = x.type === "int" && !/exp|log/.test(name) && Number.isInteger(result);
      return isExact ? int(result) : real(result, name, x);
    }),
  ),
  numeric("%angle", 2, (y, x) => float(angleOf(toFloat(y), toFloat(x)))),
  numeric("%power", 2, (x, y) => real(raise(toFloat(x), toFloat(y)), "expt", x, y)),
];
