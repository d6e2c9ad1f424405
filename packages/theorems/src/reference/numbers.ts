// The numbers of the definitional interpreter: exact integers and fractions, and floats.
import { Stuck, Unspecified, type Value } from "./values.js";

/** A numerator and a positive denominator. */
type Fraction = readonly [bigint, bigint];

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

export const float = (value: number): Value => ({ type: "float", value });

/** n/d in lowest terms. */
export function exact(n: bigint, d = 1n): Value {
  if (d === 0n) throw new Stuck("a division by zero");
  if (n !== BigInt.asIntN(4096, n) || d !== BigInt.asIntN(4096, d)) throw new Unspecified("its numbers grow too large");
  const common = d < 0n ? -gcd(n, d) : gcd(n, d);
  return d === common ? { type: "int", value: n / common } : { type: "ratio", value: [n / common, d / common] };
}

export const isNumber = ({ type }: Value): boolean => type === "int" || type === "ratio" || type === "float";

/** The exact value of a number. */
export function fractionOf(x: Value): Fraction {
  if (x.type === "ratio") return x.value;
  if (x.type === "int") return [x.value, 1n];
  if (x.type !== "float" || !Number.isFinite(x.value)) throw new Stuck("a finite number is needed");
  const [whole = "", part = ""] = x.value.toString(2).split(".");
  return [BigInt(`0b${whole.replace("-", "")}${part}`) * (x.value < 0 ? -1n : 1n), 1n << BigInt(part.length)];
}

export function floatOf(x: Value): number {
  if (x.type === "float") return x.value;
  const [n, d] = fractionOf(x);
  // One division of two exact floats is rounded correctly. Anything else might be rounded twice.
  if (d !== 1n && !(Number.isSafeInteger(Number(n)) && Number.isSafeInteger(Number(d))))
    throw new Unspecified("it rounds a fraction with many digits");
  return Number(n) / Number(d);
}

/** Exact unless one of the two is a float. */
export const arithmetic =
  (inexact: (x: number, y: number) => number, precise: (a: Fraction, b: Fraction) => Fraction) =>
  (a: Value, b: Value): Value => {
    if (!isNumber(a) || !isNumber(b)) throw new Stuck("a number is needed");
    if (a.type !== "float" && b.type !== "float") return exact(...precise(fractionOf(a), fractionOf(b)));
    // Scheme lets an exact zero decide the result, or the sign of a zero.
    if ([a, b].some((x) => x.type === "int" && x.value === 0n))
      throw new Unspecified("it mixes an exact zero and a float");
    return float(inexact(floatOf(a), floatOf(b)));
  };

/** Negative, zero or positive as a is less than, equal to or more than b, and NaN if they have no order. */
export function order(a: Value, b: Value): number {
  if (!isNumber(a) || !isNumber(b)) throw new Stuck("a number is needed");
  if ([a, b].some((x) => x.type === "float" && !Number.isFinite(x.value)))
    return floatOf(a) === floatOf(b) ? 0 : floatOf(a) - floatOf(b);
  const [[p, q], [r, s]] = [fractionOf(a), fractionOf(b)];
  return Number(p * s > r * q) - Number(p * s < r * q);
}

export const isInteger = (x: Value): boolean => x.type === "int" || (x.type === "float" && Number.isInteger(x.value));

/** A division of integers, which is inexact if one of them is. */
export const division =
  (divide: (n: bigint, d: bigint) => bigint) =>
  (a: Value, b: Value): Value => {
    if (!isInteger(a) || !isInteger(b) || fractionOf(b)[0] === 0n)
      throw new Stuck("integers are needed, and no zero to divide by");
    const result = divide(fractionOf(a)[0], fractionOf(b)[0]);
    return a.type === "int" && b.type === "int" ? exact(result) : float(Number(result));
  };

export function floor(x: Value): Value {
  if (x.type === "float") return float(Math.floor(x.value));
  const [n, d] = fractionOf(x);
  return exact((n - (((n % d) + d) % d)) / d);
}
