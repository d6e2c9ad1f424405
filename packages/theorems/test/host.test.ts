// What a host program adds must work on every machine.
import { cesk } from "@lamstep/cesk";
import { run } from "@lamstep/core";
import { futuresWith } from "@lamstep/futures";
import { lambdaA } from "@lamstep/lambda-a";
import { parse } from "@lamstep/syntax";
import { app, definePrimitive, fromJs, prim, toJs, writeValue } from "@lamstep/terms";
import { describe, expect, test } from "vitest";
import { machines } from "../src/index.js";

const reverse = definePrimitive("reverse", 1, (items) => items.toReversed());
const primitives = [
  reverse,
  definePrimitive("point", 2, (x, y) => ({ x, y: [y, { z: Symbol.for("z") }] })),
  definePrimitive("fail", 1, (text) => {
    throw new Error(text);
  }),
  definePrimitive("half", 1, (n) => n / 2),
];
const result = (machine, text) => run(machine, parse(text, { syntax: "scheme", primitives }));

describe.each(machines.map((machine) => [machine.id, machine]))("on %s", (_, machine) => {
  test("a primitive takes and gives nested data", () => {
    const { term } = result(machine, `(let ((p (point 1))) (cdr (reverse (list (p "a") '(#t ()) (p (point 2 3)) 0))))`);
    const point = (x, y) => ({ x, y: [y, { z: Symbol.for("z") }] });
    expect(toJs(term)).toEqual([point(1, point(2, 3)), [true, []], point(1, "a")]);
  });

  test("what it throws, or cannot take or give, is stuck", () => {
    expect(result(machine, '(fail "no luck")')).toMatchObject({ status: "stuck", reason: "fail: no luck" });
    expect(result(machine, "(reverse (list car))").reason).toBe("reverse: a procedure has no JavaScript value");
    expect(result(machine, "(half 1e300)").reason).toMatch(/^half: 5e\+299 is not a safe integer/);
  });

  test("a number that is not whole is a float", () => {
    expect(result(machine, "(list (half 3) (integer? (half 3)) (half 1/2))").value).toBe("(1.5 #f 0.25)");
  });

  test("a term can be built without a reader", () => {
    expect(run(machine, app(prim(reverse), fromJs([1, { a: [2] }]))).value).toBe("(#<record a: (2)> 1)");
  });
});

test.each([0, 1, 2, 3, 4])("a primitive waits for a future inside its argument, with seed %i", (seed) => {
  const machine = futuresWith({ schedule: "random", seed });
  expect(result(machine, "(reverse (list (future (+ 1 (+ 1 1))) (future (add1 3))))").value).toBe("(4 3)");
});

test("toJs keeps large integers, void, dotted pairs, cycles and awkward field names", () => {
  expect(toJs(result(cesk, "(list 9007199254740993 (if #f #f) (cons 1 (cons 2 3)))").term)).toEqual([
    9007199254740993n,
    undefined,
    { car: 1, cdr: { car: 2, cdr: 3 } },
  ]);
  const ones = toJs(result(lambdaA, "(letrec ((ones (cons 1 ones))) ones)").term);
  expect(ones.cdr).toBe(ones);
  const awkward = toJs(fromJs(JSON.parse('{"__proto__": {"a": 1}}')));
  expect(Object.entries(awkward)).toEqual([["__proto__", { a: 1 }]]);
  expect(Object.getPrototypeOf(awkward)).toBe(Object.prototype);
});

test("depth and sharing cost no stack and no time", () => {
  let [nested, doubled] = [[], []];
  for (let i = 0; i < 50_000; i++) nested = [nested];
  for (let i = 0; i < 100; i++) doubled = [doubled, doubled];
  expect(writeValue(fromJs(toJs(fromJs(nested))))).toHaveLength(100_002);
  const back = toJs(fromJs(doubled));
  expect(back[0] === back[1]).toBe(true);
});

test("fromJs refuses what a program cannot hold", () => {
  const cycle = [];
  cycle.push(cycle);
  for (const value of [null, 2 ** 60, () => 1, new Map(), cycle])
    expect(() => fromJs(value)).toThrow(/no value|not a safe/);
  expect(() => definePrimitive("now", 0, () => 1)).toThrow("one argument or more");
});

test("an argument of the wrong kind is named as such", () => {
  const stuck = result(cesk, "(car 1)");
  for (const wrong of [stuck.term, stuck, undefined]) expect(() => toJs(wrong)).toThrow("whose status is value");
  for (const machine of machines) expect(() => run(machine, "(+ 1 2)")).toThrow("must be a term");
});
