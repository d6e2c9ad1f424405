import fc from "fast-check";
import { expect, test } from "vitest";
import { delta, int, lambda, list, make, pair, prim, sameAnswer, variable, writeValue } from "../src/index.js";

test("arithmetic is exact on both sides of 2^53", () => {
  const near = fc
    .tuple(fc.constantFrom(0n, 2n ** 26n, 2n ** 53n, -(2n ** 53n), 2n ** 80n), fc.bigInt(-9n, 9n))
    .map(([a, b]) => a + b);
  const oracle = {
    "+": (a, b) => a + b,
    "-": (a, b) => a - b,
    "*": (a, b) => a * b,
    quotient: (a, b) => a / b,
    remainder: (a, b) => a % b,
    modulo: (a, b) => ((a % b) + b) % b,
  };
  const property = fc.property(
    near,
    near.filter((n) => n !== 0n),
    (a, b) => {
      for (const [name, f] of Object.entries(oracle))
        expect(delta(delta(prim(name), int(a)), int(b))).toEqual(int(f(a, b)));
      expect(delta(delta(prim("="), int(a)), int(b)).value).toBe(a === b);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

const cycle = (...items) =>
  make({
    type: "rec",
    bindings: [
      {
        name: "xs",
        size: 2,
        value: list(
          items.map((n) => int(n)),
          variable("xs"),
        ),
      },
    ],
    body: variable("xs"),
  });

test("cycles are written with labels, and compared as infinite lists", () => {
  expect(writeValue(cycle(0, 1))).toBe("#0=(0 1 . #0#)");
  expect(sameAnswer(cycle(0), cycle(0, 0))).toBe(true);
  expect(sameAnswer(cycle(0), cycle(0, 1))).toBe(false);
  expect(sameAnswer(prim("car"), lambda("x", variable("x")))).toBe(true);
  expect(sameAnswer(int(1), lambda("x", variable("x")))).toBe(false);
});

test("a value that is exponential as a tree is elided, but still compared in full", () => {
  const doubled = (leaf) => Array.from({ length: 100 }).reduce((term) => pair(term, term), int(leaf));
  expect(writeValue(doubled(1), 20)).toBe(`${"(".repeat(20)}… (elided)`);
  expect(sameAnswer(doubled(1), doubled(1))).toBe(true);
  expect(sameAnswer(doubled(1), doubled(2))).toBe(false);
});
