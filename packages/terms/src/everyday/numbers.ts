// Fractions and floats beside the integers. An exact number is worked on as a fraction of bigints.
import { int } from "../build.js";
import { make, type Origin, type TermOf } from "../node.js";

export type Numeric = TermOf<"int" | "ratio" | "float">;

/** A numerator and a positive denominator, not always in lowest terms. */
export type Fraction = readonly [bigint, bigint];

export const isNumeric = (layer: { readonly type: string }): layer is Numeric =>
  layer.type === "int" || layer.type === "float" || layer.type === "ratio";

/** A float. */
export const float = (value: number, origin?: Origin): TermOf<"float"> => make({ type: "float", value }, origin);

export const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);

/** The number of bits of an integer, or up to three more. */
export const bitsOf = (n: bigint): number => magnitude(n).toString(16).length * 4;

/** The exact number n/d, for d ≠ 0: an integer, or a fraction in lowest terms. */
export function exact(n: bigint, d: bigint, origin?: Origin): TermOf<"int" | "ratio"> {
  let [a, b] = [magnitude(n), magnitude(d)];
  while (b) [a, b] = [b, a % b];
  if (d < 0n) a = -a;
  return d === a
    ? int(n / a, origin)
    : make({ type: "ratio", numerator: int(n / a).value, denominator: int(d / a).value }, origin);
}

/** The exact value of a number that is finite. */
export function fractionOf(x: Numeric): Fraction {
  if (x.type === "ratio") return [BigInt(x.numerator), BigInt(x.denominator)];
  let [n, d] = [x.value, 1n];
  while (typeof n === "number" && n % 1) [n, d] = [n * 2, d * 2n];
  return [BigInt(n), d];
}

/** The float nearest to a fraction. */
export function nearest([n, d]: Fraction): number {
  // A quotient of over 64 bits whose last is set if there is a remainder rounds as the fraction does.
  const shift = 72 + bitsOf(d) - bitsOf(n);
  const [top, bottom] = shift < 0 ? [magnitude(n), d << BigInt(-shift)] : [magnitude(n) << BigInt(shift), d];
  const quotient = Number((top / bottom) | (top % bottom && 1n));
  return n ? (n < 0n ? -quotient : quotient) * 2 ** -(shift >> 1) * 2 ** ((shift >> 1) - shift) : 0;
}

export const toFloat = (x: Numeric): number => (x.type === "ratio" ? nearest(fractionOf(x)) : Number(x.value));

export const isFinite = (x: Numeric): boolean => x.type !== "float" || Number.isFinite(x.value);

export const isWhole = (x: Numeric): boolean => x.type === "int" || (x.type === "float" && Number.isInteger(x.value));

/** A number with the sign of a - b, which is NaN if they have no order. An exact number is not rounded first. */
export function compare(a: Numeric, b: Numeric): number {
  if ((a.type === "float" && b.type === "float") || !isFinite(a) || !isFinite(b)) {
    const [x, y] = [a.type === "float" ? a.value : 0, b.type === "float" ? b.value : 0];
    return x === y ? 0 : x - y;
  }
  const [[p, q], [r, s]] = [fractionOf(a), fractionOf(b)];
  return Number(p * s - r * q);
}

/** The greatest integer whose square is at most n. */
export function integerRoot(n: bigint): bigint {
  let root = 1n << BigInt(bitsOf(n) / 2);
  while (root * root > n) root = (root + n / root) / 2n;
  return root;
}
