// Roots, powers and the circular functions of the definitional interpreter. Each is summed from its textbook series in
// fixed point and rounded once, and uses nothing of `Math`, from which δ starts.
import { exact, float, floatOf, fractionOf, order } from "./numbers.js";
import { Stuck, Unspecified, type Value } from "./values.js";

/** A real number, times `unit`. */
type Real = bigint;

const unit = 1n << 200n;
const product = (a: Real, b: Real): Real => (a * b) / unit;
const ratio = (a: Real, b: Real): Real => (a * unit) / b;
const rounded = (a: Real): Value => float(Number(a) / Number(unit));

/** The float that is nearest to a number, which must be neither zero nor so large or small that a series is slow. */
function realOf(x: Value): Real {
  const near = floatOf(x);
  if (!(near * near > 1e-4 && near * near < 200)) throw new Unspecified("a series is needed of an extreme number");
  return ratio(...fractionOf(float(near)));
}

/** The sum of the terms from the first on. `next` is given a term and the index of the one after, from 1. */
function series(first: Real, next: (term: Real, n: bigint) => Real): Real {
  let sum = 0n;
  for (let [term, n] = [first, 1n]; term !== 0n; term = next(term, n++)) sum += term;
  return sum;
}

/** The greatest integer whose square is at most n, found bit by bit. */
function wholeRoot(n: bigint): bigint {
  let root = 0n;
  for (let bit = 1n << BigInt(n.toString(2).length >> 1); bit > 0n; bit >>= 1n)
    if ((root + bit) ** 2n <= n) root += bit;
  return root;
}

const root = (x: Real): Real => wholeRoot(x * unit);
const exp = (x: Real): Real => series(unit, (term, n) => product(term, x) / n);
const sin = (x: Real): Real => series(x, (term, n) => -product(term, product(x, x)) / (2n * n * (2n * n + 1n)));
const cos = (x: Real): Real => series(unit, (term, n) => -product(term, product(x, x)) / (2n * n * (2n * n - 1n)));

/** x ± x³/3 + x⁵/5 ± … */
const oddPowers = (x: Real, sign: bigint): Real =>
  series(x, (term, n) => (sign * product(term, product(x, x)) * (2n * n - 1n)) / (2n * n + 1n));
const log = (x: Real): Real => 2n * oddPowers(ratio(x - unit, x + unit), 1n);

/** The angle of the point (x, y), which is not on the negative x axis. It is halved until the series is quick. */
const angle = (y: Real, x: Real): Real =>
  x > 0n && x * x > 4n * y * y ? oddPowers(ratio(y, x), -1n) : 2n * angle(y, x + wholeRoot(x * x + y * y));

function complex(): never {
  throw new Stuck("the result is a complex number");
}

/** Scheme may or may not give an exact result at an exact 1. */
function unlessOne(x: Value): Real {
  const real = realOf(x);
  if (real * real === unit * unit) throw new Unspecified("the result may be exact");
  return real;
}

const positive = (x: Real): Real => (x > 0n ? x : complex());
const otherSide = (x: Real): Real => root(positive(unit - product(x, x)));

function sqrt(x: Value): Value {
  if (order(x, exact(0n)) < 0 && Number.isFinite(floatOf(x))) return complex();
  const [n, d] = x.type === "float" ? [2n, 1n] : fractionOf(x);
  const [p, q] = [wholeRoot(n), wholeRoot(d)];
  return p * p === n && q * q === d ? exact(p, q) : rounded(root(realOf(x)));
}

/** By the names of the primitives. */
export const elementary: Readonly<Record<string, (...args: Value[]) => Value>> = {
  sqrt,
  exp: (x) => rounded(exp(realOf(x))),
  log: (x) => rounded(log(positive(unlessOne(x)))),
  sin: (x) => rounded(sin(realOf(x))),
  cos: (x) => rounded(cos(realOf(x))),
  tan: (x) => rounded(ratio(sin(realOf(x)), cos(realOf(x)))),
  asin: (x) => rounded(angle(realOf(x), otherSide(unlessOne(x)))),
  acos: (x) => rounded(angle(otherSide(unlessOne(x)), realOf(x))),
  atan: (x) => rounded(angle(realOf(x), unit)),
  "%angle": (y, x) => rounded(angle(realOf(y), realOf(x))),
  "%power"(x, y) {
    const [base, exponent] = [realOf(x), realOf(y)];
    if (base < 0n && exponent % unit === 0n) throw new Unspecified("the library multiplies out a whole power");
    return rounded(exp(product(log(positive(base)), exponent)));
  },
};
