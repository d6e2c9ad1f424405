import { run, Run } from "@lamstep/core";
import { parse } from "@lamstep/syntax";
import { machines } from "@lamstep/theorems";
import { describe, expect, test } from "vitest";
import { asWritten, isScheme, printCode, traceAsWritten } from "../src/index.js";
import { linesOf, machine } from "./properties.js";

const moments = (id, source, options) => [...traceAsWritten(machine(id), parse(source), options)];
const shown = (id, source) => moments(id, source).flatMap(({ written }) => linesOf(written));
const unmarked = (id, source) => shown(id, source).map((line) => line.replace(/[⟦⟧]/g, ""));

const pow = "(define (pow b n) (if (zero? n) 1 (* b (pow b (- n 1))))) (pow 2 3)";
const counter = "(define (make) (let ((n 0)) (lambda () (set! n (+ n 1)) n))) (define a (make)) (a)";

test.each(machines.map(({ id }) => id).filter((id) => !["cesk", "lambda-sigma", "lambda-rec"].includes(id)))(
  "%s shows a recursive call by name",
  (id) => expect(unmarked(id, pow)).toContain("(* 2 (pow 2 2))"),
);

test.each([
  [
    "a function with some of its arguments",
    "deep",
    "(define (add a b) (+ a b)) (map (add 1) '(5))",
    "(map … ⟦(add 1 5)⟧ …)",
  ],
  ["a curried definition", "db", "(define ((add a) b) (+ a b)) ((add 1) (* 2 3))", "((add 1) ⟦(* 2 3)⟧)"],
  ["a function of the library", "deep", "(define (call f) (f '(1))) (call length)", "⟦(length '(1))⟧"],
  ["mutual recursion", "dlet", "(define (e n) (or (= n 0) (o (- n 1)))) (define (o n) (e n)) (e 1)", "⟦(o 0)⟧"],
  [
    "what a local function has taken",
    "deep",
    "(define (f n) (let up ((i 0)) (if (< i n) (up 9) i))) (f 2)",
    "⟦(⟨up | n = 2⟩ 9)⟧",
  ],
  ["the rest of a cond", "deep", "(cond (#f 1) ((zero? 1) 2) [else 3])", "(cond (⟦(zero? 1)⟧ 2) (else 3))"],
  ["the rest of a let", "deep", "(let ((x 1) (y (add1 1))) (+ x y))", "(let ((y ⟦(add1 1)⟧)) (+ 1 y))"],
  ["a do, at its second round", "deep", "(do ((i 0 (+ i 1))) ((= i 2) i))", "⟦(do ((i 1 (+ i 1))) ((= i 2) i))⟧"],
  ["an assignment", "cs", counter, "(begin (set! n@2 ⟦(+ 0 1)⟧) n@2)"],
  ["the variables of λ∘, which are values", "lambda-rec", pow, "(* b ⟦(pow b 2)⟧)"],
  ["a read on its way up", "lambda-sigma", counter, "(𝒟 n⁰‹0› (lambda (v) (set! n⁰‹0› (+ v 1)) n⁰‹0›))"],
  ["a label", "mc", counter, "(begin (set! n⁰‹0› ⟦(+ 0 1)⟧) n⁰‹0›)"],
  ["the frames of one call as one", "cesk", "(* 2 (+ 3 4))", "⟦4⟧, (+ 3 □), (* 2 □)"],
  ["a block with its name", "lambda-a", "(letrec ((xs (cons 0 xs))) xs)", "xs@0 (cons 0 xs@0)"],
  ["a parameter through Figure 4", "dc", "(dlet ((^p 1)) (add1 ^p))", "(dlet ((^p 1)) (add1 ⟦^p⟧))"],
  ["a handler", "dlet", "(handle add1 (* 2 (raise 1)))", "(handle add1 (* 2 ⟦(raise 1)⟧))"],
  ["rest arguments", "deep", "(define (f a . r) (apply + a r)) (f 1 (+ 1 1) 3)", "⟦(apply + 1 '(2 3))⟧"],
  ["a quasiquotation", "deep", "`(a ,(+ 1 1) ,@'(3))", "`(a ,⟦(+ 1 1)⟧ ,@'(3))"],
  ["a vector", "cs", "(define v (vector 1 2)) (vector-set! v 0 'a) (vector-ref v 0)", "⟦(vector-ref '#(a 2) 0)⟧"],
  ["a promise", "mc", "(define p (delay (+ 1 1))) (force p)", "⟦(force (delay (+ 1 1)))⟧"],
  [
    "a variable in the store of dc",
    "dc",
    "(define n 0) (reset (set! n (+ n 1)) n)",
    "(reset (set! n@1 ⟦(+ 0 1)⟧) n@1)",
  ],
  ["a letrec on CESK, with one mark", "cesk", "(letrec ((f (lambda () 1))) (f))", "⟦(letrec ((f (lambda () 1))) (f))⟧"],
  ["a file without the library's definitions", "cs", "(expt 1/2 2)", "⟦(expt 1/2 2)⟧"],
  ["call/cc", "db-dc", "(+ 1 (call/cc (lambda (k) (* 2 (k 5)))))", "(+ 1 (* 2 ⟦(#<continuation> 5)⟧))"],
])("shows %s", (_, id, source, line) => expect(shown(id, source).join("\n")).toContain(line));

test.each(["cesk", "cs", "c", "mc", "lambda-sigma"])("%s shows a cycle of mutable pairs with a label", (id) => {
  const lines = shown(id, "(define p (list 1 2)) (set-cdr! (cdr p) p) (car p)");
  expect(lines.join("\n")).toMatch(/'#(\d+)=\(1 2 \. #\1#\)/);
});

test("dead cells are folded away, and counted", () => {
  const { written } = moments("cs", counter).findLast(
    ({ written: { components } }) => components[1].entries.length > 0,
  );
  expect(written.components[1]).toMatchObject({ entries: [{ key: "n@2", exactKey: "@2" }], folded: 4 });
});

describe.each(["cesk", "deep", "deps", "lambda-a"])("on %s", (id) => {
  test("every step is shown or counted, and so is all that is printed", () => {
    const source = '(for-each (lambda (x) (printf "~a;" x)) (list 1 2))';
    const all = moments(id, source);
    const { steps, output } = run(machine(id), parse(source));
    expect(all.slice(0, -1).reduce((sum, { skipped }) => sum + 1 + skipped, all[0].index)).toBe(steps);
    expect([all.map((moment) => moment.output ?? "").join(""), output]).toEqual(["1;2;", "1;2;"]);
  });

  test("a loop that changes nothing still has its steps", () => {
    expect(moments(id, "(define (f) (f)) (f)", { fuel: 200 }).length).toBeGreaterThan(10);
  });

  test("a deep context is cut to the budget, with its redex kept", () => {
    const program = parse("(define (sum n) (if (= n 0) 0 (+ n (sum (- n 1))))) (sum 20000)");
    const running = new Run(machine(id), program);
    running.advance(100_000);
    const written = asWritten(machine(id), program, { budget: 50 })(running.state);
    const text = linesOf(written).join("\n");
    expect([written.elided, text.length < 20_000, text.includes("⟦")]).toEqual([true, true, true]);
  });
});

test("the site is the text of the expression at work", () => {
  const source = "(define (f x)\n  (* x ; twice )\n     (+ 1 2)))\n(f 4)";
  const sites = moments("cs", source).flatMap(({ written: { site } }) =>
    site ? source.slice(site.start, site.end) : [],
  );
  expect(sites).toEqual(expect.arrayContaining(["(f 4)", "x", "(+ 1 2)", "(* x ; twice )\n     (+ 1 2))"]));
});

test("a deep context fills lines, and does not drift to the right", () => {
  const states = moments("db", "(define (sum n) (if (= n 0) 0 (+ n (sum (- n 1))))) (sum 12)");
  const texts = states.map(({ written }) => printCode(written.components[0].code, { width: 40 }));
  expect(texts).toContain("(+ 12 (+ 11 (+ 10 (+ 9 (+ 8\n(+ 7 (+ 6 (+ 5\n  ⟦(sum 4)⟧))))))))");
});

test("a string keeps its control characters out of the code", () => {
  const [{ written }] = moments("deep", '(string-length "a\x1b[31m\n")');
  expect(printCode(written.components[1].code)).toBe(String.raw`⟦(string-length "a\x1b;[31m\n")⟧`);
});

test("only Scheme has the view, and a refusal is the result of its trace", () => {
  expect(["(add1 1)", "(λx.x) 1", "add1 1"].map((text) => isScheme(parse(text)))).toEqual([true, false, false]);
  expect(() => asWritten(machine("cs"), parse("(λx.x) 1"))).toThrow(TypeError);
  expect(traceAsWritten(machine("deep"), parse(counter)).next().value).toMatchObject({ status: "unsupported" });
});
