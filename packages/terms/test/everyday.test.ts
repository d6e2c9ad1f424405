import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { elementary, raise } from "../src/everyday/elementary.js";
import { nearest } from "../src/everyday/numbers.js";
import {
  delta,
  exact,
  float,
  fractionOf,
  fromJs,
  int,
  make,
  prim,
  readNumber,
  toJs,
  writeNumber,
} from "../src/internal.js";

const holds = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 500 });
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

describe("floats", () => {
  test("read back from their text, in Guile's form and in Racket's", () => {
    holds(fc.double(), fc.boolean(), (x, racket) => Object.is(readNumber(writeNumber(float(x), racket)).value, x));
  });

  test("are the nearest to their own exact value", () => {
    holds(finite, (x) => nearest(fractionOf(float(x))) === x);
  });

  test("are the nearest to a fraction, as division gives where that is exact", () => {
    holds(
      fc.maxSafeInteger(),
      fc.integer({ min: 1 }),
      (n, d) => nearest([BigInt(n) << 99n, BigInt(d) << 99n]) === n / d,
    );
  });

  // The digits are those of a 60-digit calculation. For each of these, V8's Math gives the float next to it.
  test.each([
    ["exp", 0.27, "1.309964450733247387184632"],
    ["log", 0.09, "-2.407945608651872022252927"],
    ["sin", 0.48, "0.4617791755414828733804480"],
    ["cos", 0.1, "0.9950041652780257655413752"],
    ["tan", 0.08, "0.08017110470807255879416999"],
    ["atan", 0.23, "0.2260683879938839153323404"],
  ])("%s of %f is rounded correctly", (name, x, digits) => {
    expect(elementary[name](x)).toBe(Number(digits));
  });

  test("have elementary functions that are within an ulp or two of Math's, whatever the argument", () => {
    const close = (a, b) => Object.is(a, b) || a === b || Math.abs(a - b) <= Math.abs(b) * 2 ** -50;
    const any = fc.oneof(
      fc.double(),
      fc.double({ min: -30, max: 30 }),
      fc.integer({ min: -999, max: 999 }).map((n) => n / 999),
    );
    holds(fc.constantFrom(...Object.keys(elementary)), any, (name, x) => close(elementary[name](x), Math[name](x)));
    holds(any, any, (x, y) => close(raise(x, y), x ** y));
  });
});

test("exact arithmetic keeps its laws", () => {
  const number = fc.tuple(fc.bigInt(), fc.bigInt({ min: 1n })).map(([n, d]) => exact(n, d));
  const of = (name, a, b) => delta(delta(prim(name), a), b);
  holds(number, number, (a, b) => {
    expect(of("-", of("+", a, b), b)).toEqual(a);
    if (b.value !== 0) expect(of("/", of("*", a, b), b)).toEqual(a);
    expect(of("<", a, of("+", a, delta(prim("abs"), b))).value).toBe(b.value !== 0);
  });
});

test("a result past a limit is a fault", () => {
  const text = make({ type: "string", value: "x".repeat(6_000_000) });
  expect(delta(delta(prim("string-append"), text), text).reason).toBe(
    "a string is past the limit of 10,000,000 characters",
  );
  const tiny = exact(1n, 1n << 600_000n);
  expect(delta(delta(prim("*"), tiny), tiny).reason).toContain("past the limit of 1,000,000 bits");
  expect(delta(prim("integer->char"), int(0xd800)).reason).toBe("no character has the code 55296");
});

test("JavaScript sees a float or a fraction as a number, and a character as a string", () => {
  expect(fromJs(0.5)).toEqual(float(0.5));
  expect([exact(1n, 4n), float(2), make({ type: "char", value: "a" })].map(toJs)).toEqual([0.25, 2, "a"]);
});
