// exp, log and the circular functions, rounded correctly. `Math` may be off in the last digit, and differently so in each
// engine, and a program that prints a float shows that digit. So its result is only a first guess, or the result where
// the argument is extreme. The rest is done in fixed point.
import { float, fractionOf, nearest } from "./numbers.js";

const point = 256n;
const one = 1n << point;

const times = (a: bigint, b: bigint): bigint => (a * b) >> point;
const over = (a: bigint, b: bigint): bigint => (a << point) / b;
const fixed = (x: number): bigint => over(...fractionOf(float(x)));
const rounded = (a: bigint): number => nearest([a, one]);

/** The two parts of e to the power a + bi: a series for a small fraction of that, and then squarings. */
function power(a: bigint, b = 0n): [re: bigint, im: bigint] {
  let [re, im] = [one, 0n];
  for (let n = 14n; n; n--)
    [re, im] = [one + (times(re, a) - times(im, b)) / (n << 40n), (times(re, b) + times(im, a)) / (n << 40n)];
  for (let i = 0; i < 40; i++) [re, im] = [times(re, re) - times(im, im), 2n * times(re, im)];
  return [re, im];
}

const exp = (a: bigint): number => nearest(a < 0n ? [one, power(-a)[0]] : [power(a)[0], one]);

/** One step of Newton's method doubles the digits of the guess. */
function log(x: number): bigint {
  const guess = fixed(Math.log(x));
  return guess + times(fixed(x), power(-guess)[0]) - one;
}

const moderate = (x: number): boolean => Math.abs(x) > 1e-20 && Math.abs(x) < 1e20;

const circular =
  (rough: (x: number) => number, fine: (cos: bigint, sin: bigint, x: bigint) => bigint, inverse = false) =>
  (x: number): number => {
    const guess = rough(x);
    const angle = inverse ? guess : x;
    if (!(moderate(x) && moderate(angle) && Math.abs(angle) < 1e9) || (inverse && x * x === 1)) return guess;
    return rounded((inverse ? fixed(guess) : 0n) + fine(...power(0n, fixed(angle)), fixed(x)));
  };

/** The functions of one float. */
export const elementary: Readonly<Record<string, (x: number) => number>> = {
  exp: (x) => (Math.abs(x) < 700 ? exp(fixed(x)) : Math.exp(x)),
  log: (x) => (x > 0 && moderate(x) ? rounded(log(x)) : Math.log(x)),
  sin: circular(Math.sin, (_, sin) => sin),
  cos: circular(Math.cos, (cos) => cos),
  tan: circular(Math.tan, (cos, sin) => over(sin, cos)),
  asin: circular(Math.asin, (cos, sin, x) => over(x - sin, cos), true),
  acos: circular(Math.acos, (cos, sin, x) => over(cos - x, sin), true),
  atan: (y) => angleOf(y, 1),
};

/** The angle of the point (x, y). */
export function angleOf(y: number, x: number): number {
  const guess = Math.atan2(y, x);
  if (!moderate(x) || !moderate(y)) return guess;
  const [cos, sin] = power(0n, fixed(guess));
  return rounded(fixed(guess) + over(fixed(y) * cos - fixed(x) * sin, fixed(x) * cos + fixed(y) * sin));
}

/** x to the power y. */
export const raise = (x: number, y: number): number =>
  x > 0 && moderate(x) && Math.abs(y * Math.log(x)) < 700 ? exp(times(log(x), fixed(y))) : x ** y;
