import { readdirSync, readFileSync } from "node:fs";
import { align } from "@lamstep/simulation";
import { parse } from "@lamstep/syntax";
import { isProgramError, toRec, type Term } from "@lamstep/terms/internal";
import { describe, expect, test } from "vitest";
import { topLevel } from "../src/hirschowitz-leroy-wells/maps/correspondences.js";
import { paper } from "../src/hirschowitz-leroy-wells/index.js";
import {
  administrativelyEqual,
  administrativeNormalForm,
  sameConfiguration,
} from "../src/hirschowitz-leroy-wells/maps/index.js";
import { verify } from "../src/verify.js";

const read = (text: string): Term => parse(text, { syntax: "paper", open: true });
const scheme = (text: string): Term => parse(text, { syntax: "scheme" });

describe("sameConfiguration", () => {
  test.each([
    [true, "Rec a = {X = b}, b = λx.x in a", "Rec d = λy.y, c = {X = d} in c"],
    [false, "Rec a = {}, b = {} in a b", "Rec a = {}, b = {} in a a"],
    [false, "Rec ε in x", "Rec ε in y"],
    [false, "Rec a = {} in let a = 1 in a", "Rec a = {} in let b = 1 in a"],
    [false, "let x = 1, _ = 2 in x", "let _ = 1, x = 2 in x"],
    // Unreachable blocks of one shape, which differ only in what they point to.
    [
      true,
      "Rec a = {X = c}, b = {X = d}, c = {}, d = λx.x in 0",
      "Rec b = {X = d}, a = {X = c}, c = {}, d = λx.x in 0",
    ],
    [true, "Rec a = {}, b = {}, c = {X = a} in 0", "Rec a = {}, b = {}, c = {X = b} in 0"],
    [false, "Rec a = {X = b}, b = {X = a} in 0", "Rec a = {X = a}, b = {X = b} in 0"],
  ])("is %s of %s and %s", (expected, left, right) => {
    expect(sameConfiguration(read(left), read(right))).toBe(expected);
    expect(sameConfiguration(read(right), read(left))).toBe(expected);
  });
});

describe("the administrative normal form", () => {
  test.each([
    ["let f = alloc 2, _ = update f (λx.f x) in f 1", "Rec f = λx.f x in f 1"],
    ["let y = g 1 in (λx.y) (λx.x)", "Rec i = λx.x in let y = g 1 in (λx.y) i"],
    ["Rec a = {X = b}, b = {X = a}, c = {X = c} in 0", "Rec a = {X = b}, b = {X = a} in 0"],
  ])("of %s is %s", (term, expected) => {
    expect(sameConfiguration(administrativeNormalForm(read(term)), read(expected))).toBe(true);
  });

  test("does not merge lets", () => {
    expect(administrativelyEqual(read("let x = (let y = 1 in y) in x"), read("1"))).toBe(false);
  });
});

describe("λa follows λ∘", () => {
  const folder = new URL("../../../docs/examples/", import.meta.url);
  const examples = readdirSync(folder)
    .filter((name) => /\.(scm|lam)$/.test(name))
    .flatMap((file): [string, Term][] => {
      try {
        return [[file, toRec(parse(readFileSync(new URL(file, folder), "utf8"), { file }))]];
      } catch (error) {
        if (isProgramError(error)) return [];
        throw error;
      }
    });

  test.each(examples)("on %s", (_, program) => {
    expect(align(topLevel, program, { fuel: 200 }).verdict).not.toBe("broken");
  });

  test.each([
    "(cdr '(1 (2 3) 4))",
    "(let ((p (cons (lambda (x) x) '(1 2)))) (let ((f (car p))) (f (cons f p))))",
    "((letrec ((f (lambda (p) (car p)))) f) (cons (lambda (x) x) (cons (lambda (y) y))))",
    "(define (f) n) (define n (+ 1 2)) (f)",
    "(letrec ((a (+ b 1)) (b 2)) a)",
    "(equal? (map add1 '(1 2)) (list 2 3))",
    "(let ((g (cons (lambda (x) x)))) (g (g 1)))",
  ])("on %s", (text) => {
    expect(align(topLevel, scheme(text)).verdict).toBe("holds");
  });
});

test("only Theorem 18 speaks of a program with primitives, and no check fails on it", () => {
  const program = scheme("(+ 1 2)");
  const decided = paper.statements.filter((statement) => verify(statement, { program }).verdict !== "not-checked");
  expect(decided.map(({ id }) => id)).toEqual(["hirschowitz-leroy-wells/theorem-18"]);
  for (const statement of decided) expect(verify(statement, { program }).verdict).toBe("holds");
});
