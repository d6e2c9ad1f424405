import { run } from "@lamstep/core";
import { parse, print } from "@lamstep/syntax";
import { toRec } from "@lamstep/terms/internal";
import { describe, expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { lambdaRec } from "../src/index.js";

test("Figure 10", () => {
  expect(written(lambdaRec, "rec x =[?] λy.y in x x")).toMatchInlineSnapshot(`
    [
      "x λy.y  |  ⟦x⟧ x  ─subst→",
      "x λy.y  |  ⟦(λy.y) x⟧  ─beta→",
      "x λy.y  |  ⟦rec y =[?] x in y⟧  ─em→",
      "y x, x λy.y  |  y",
    ]
  `);
});

test("Figure 12, and lifting with the renaming that it needs", () => {
  expect(written(lambdaRec, "rec y =[?] {}, z =[0] (λu.y) (rec y =[?] 1 in y) in z")).toMatchInlineSnapshot(`
    [
      "y {}  |  rec z =[0] ⟦(λu.y) (rec y =[?] 1 in y)⟧ in z  ─lift→",
      "y {}  |  rec z =[0] ⟦rec y_1 =[?] 1 in (λu.y) y_1⟧ in z  ─im→",
      "y_1 1, y {}  |  rec z =[0] ⟦(λu.y) y_1⟧ in z  ─beta→",
      "y_1 1, y {}  |  rec z =[0] ⟦rec u =[?] y_1 in y⟧ in z  ─im→",
      "u y_1, y_1 1, y {}  |  rec z =[0] ⟦y⟧ in z  ─subst→",
      "z {}, u y_1, y_1 1, y {}  |  z",
    ]
  `);
});

test.each([
  ["f 1", "the variable f is not bound"],
  ["rec z =[?] x x, x =[2] λy.y in z", "x is read before its definition has a value"],
  ["rec x =[3] λy.y in 1", "x is declared with size 3, but its value is a procedure, which has size 2"],
  ["rec x =[1] 5 in 1", "x is declared with size 1, but its value is 5, which has no size"],
  ["{} 1", "a record is applied, but it is not a procedure"],
  ["{}.X", "the record has no field X"],
  ["(λx.x).X", "selecting X needs a record, but got a procedure"],
])("Proposition 7: %s", (text, reason) => {
  expect(run(lambdaRec, parse(text, { syntax: "paper", open: true }))).toMatchObject({ status: "stuck", reason });
});

test("a forward reference needs a size, and the error names both definitions", () => {
  expect(run(lambdaRec, parse("rec even =[?] λx.odd x, odd =[?] λx.even x in 1"))).toMatchObject({
    status: "unsupported",
    reason: expect.stringContaining("even refers to odd: write (rec ((odd SIZE"),
    position: { column: 15 },
  });
});

describe("size inference", () => {
  test.each([
    ["(letrec ((f (lambda (x) (f x))) (y 1)) y)", "rec f =[2] λx.f x, y =[?] 1 in y"],
    ["(letrec ((f (lambda (x) k)) (k 1)) f)", "rec k =[?] 1, f =[?] λx.k in f"],
    ["(letrec ((r (record (A r) (B r) (C r)))) r)", "rec r =[3] {A = r, B = r, C = r} in r"],
    [
      "(let ((g cons)) (letrec ((x (if #t (g 1 x) (error 'no)))) x))",
      "(λg.rec x =[2] if #t then g 1 x else error 'no in x) cons",
    ],
    [
      "(letrec ((f (lambda (x) k)) (k (+ 1 2))) k)",
      "rec f =[?] λx.k.value, k =[1] rec v1 =[?] + 1 2 in {value = v1} in k.value",
    ],
  ])("%s", (text, expected) => expect(print(toRec(parse(text)))).toBe(expected));

  test("says which definition needs a size, and how to write it", () => {
    const { status, reason } = run(lambdaRec, parse("(lambda (f) (letrec ((knot (f knot))) knot))"));
    expect([status, reason]).toEqual(["unsupported", expect.stringMatching(/the size of knot.*\(rec \(\(knot SIZE/)]);
  });
});
