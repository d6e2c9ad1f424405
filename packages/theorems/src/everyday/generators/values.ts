// What everyday programs compute, worked out in JavaScript. It shares no code with the primitives or the library.

/** A fraction in lowest terms, or a float. */
export type Num = readonly [bigint, bigint] | number;
export type List = { car: Num; cdr: List } | null;

/** Thrown for a program whose result this file does not know. */
export class Unknown extends Error {}

export function fraction(n: bigint, d = 1n): Num {
  let [a, b] = [n < 0n ? -n : n, d];
  while (b !== 0n) [a, b] = [b, a % b];
  if (n > 2n ** 50n || -n > 2n ** 50n || d > 2n ** 50n) throw new Unknown();
  return [n / a, d / a];
}

export const whole = (n: number): Num => fraction(BigInt(n));

export const inexact = (x: Num): number => (typeof x === "number" ? x : Number(x[0]) / Number(x[1]));

export const plus = (a: Num, b: Num): Num =>
  typeof a === "number" || typeof b === "number"
    ? inexact(a) + inexact(b)
    : fraction(a[0] * b[1] + b[0] * a[1], a[1] * b[1]);

export const times = (a: Num, b: Num): Num =>
  typeof a === "number" || typeof b === "number" ? inexact(a) * inexact(b) : fraction(a[0] * b[0], a[1] * b[1]);

export const negated = (a: Num): Num => times(a, whole(-1));

export function less(a: Num, b: Num): boolean {
  if (typeof a !== "number" && typeof b !== "number") return a[0] * b[1] < b[0] * a[1];
  // A fraction and the float nearest to it are not equal.
  if (typeof a !== typeof b && inexact(a) === inexact(b)) throw new Unknown();
  return inexact(a) < inexact(b);
}

export const listOf = (items: readonly Num[], tail: List = null): List =>
  items.reduceRight<List>((cdr, car) => ({ car, cdr }), tail);

export function itemsOf(list: List): Num[] {
  const items: Num[] = [];
  for (; list !== null; list = list.cdr) items.push(list.car);
  return items;
}

export function numeral(x: Num): string {
  if (typeof x !== "number") return x[1] === 1n ? String(x[0]) : `${x[0]}/${x[1]}`;
  // Outside this range Schemes differ in how they write a float, and in the sign of a zero.
  if (!(Math.abs(x) >= 0.001 && Math.abs(x) < 1e7)) throw new Unknown();
  return Number.isInteger(x) ? `${x}.0` : String(x);
}

export const listText = (list: List): string => `(${itemsOf(list).map(numeral).join(" ")})`;
