import { run, snapshot, trace } from "@lamstep/core";
import { parse, print } from "@lamstep/syntax";
import { alphaEqual } from "@lamstep/terms";
import { expect, test } from "vitest";

const pure = "(define (f n) (if (= n 0) '(a) (cons n (f (- n 1))))) (f 2)";
const effectful = [
  "(let ((x 1)) (set! x (+ x 1)) (let ((y x)) (set! x 5) (list x y)))",
  "(dlet ((^p 1)) (list ^p (dlet ((^p 2)) (future ^p)) ^p))",
];

/** What every machine promises, whatever its figure. */
export function testContract(machine) {
  const programs = [pure, ...effectful]
    .map((text) => parse(text))
    .filter((program) => run(machine, program).status !== "unsupported");
  const shown = (state) => snapshot(machine.view(state), Infinity);

  test("an old state steps again as it did, and disturbs no other", () => {
    for (const program of programs) {
      const moments = [...trace(machine, program)];
      const before = moments.map(({ state }) => shown(state));
      for (const { index, state, rule } of moments.slice(0, -1).reverse()) {
        const again = machine.step(state);
        expect([again.rule, shown(again.state)]).toEqual([rule, before[index + 1]]);
      }
      expect(moments.map(({ state }) => shown(state))).toEqual(before);
    }
  });

  test("prints in the order of the program, once, and up to where it is stuck", () => {
    const text = "(let ((a (future (begin (add1 (add1 0)) (display 1))))) (display 2) (car a) (display 3))";
    expect(run(machine, parse(text))).toMatchObject({ status: "stuck", output: "12" });
  });

  test("fires only the rules that it declares", () => {
    const declared = machine.rules.map(({ id }) => id);
    for (const program of programs)
      expect(declared).toEqual(expect.arrayContaining(Object.keys(run(machine, program).rules)));
  });

  test("every term that it shows reads back", () => {
    for (const { state } of programs.flatMap((program) => [...trace(machine, program)])) {
      for (const { term, redex } of shown(state).components.flatMap((part) => part.entries ?? [part])) {
        expect(alphaEqual(parse(print(term, { redex }), { syntax: "paper", open: true }), term), print(term)).toBe(
          true,
        );
      }
    }
  });

  test.each([
    "(define a (+ b 1)) (define b 2) a",
    "(define (f) (+ k 1)) (define a (f)) (define k 1) a",
    "(define a (f 1)) (define (f x) x) a",
    "(letrec ((x (add1 x))) x)",
  ])("is stuck on a definition read too early: %s", (text) => {
    expect(run(machine, parse(text))).toMatchObject({
      status: "stuck",
      reason: expect.stringContaining("before its definition has a value"),
    });
  });

  test.each([
    ["(5 1)", "5 is applied, but it is not a procedure"],
    ["(quotient 1 0)", "quotient by zero"],
    ["(+ 1 'a)", "+ needs a number, but got a"],
    ["(eq? (list 1) (list 1))", "eq? on two pairs is outside the subset"],
    ["(equal? (list car) (list car))", "equal? on two procedures is outside the subset"],
    ["(select (record (X 1)) Y)", "no field Y"],
    ['(error \'f "no good")', "no good"],
    ["(expt 2 1000000)", "1,000,000 bits"],
  ])("is stuck on %s", (text, reason) => {
    expect(run(machine, parse(text))).toMatchObject({ status: "stuck", reason: expect.stringContaining(reason) });
  });

  test.each([
    ["(select (record (__proto__ (+ 1 1)) (constructor 3)) __proto__)", "2"],
    ["(record (X 1) (Y (list 2)))", "#<record X: 1 Y: (2)>"],
    ["(rec ((f 2 (lambda (n) (if (= n 0) 'done (f (- n 1)))))) (f 3))", "done"],
    ["(touch (future (+ 1 2)))", "3"],
    ["(list car (lambda (x) x) (cons 1))", "(#<procedure> #<procedure> #<procedure>)"],
    ["let x = 1, _ = 5, x = + x 1 in [x, + x 1 | x]", "(2 3 . 2)"],
  ])("takes the pure program %s", (text, value) => {
    expect(run(machine, parse(text))).toMatchObject({ status: "value", value });
  });
}
