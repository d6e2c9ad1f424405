import { run, trace, wholeTerm } from "@lamstep/core";
import { parse, print } from "@lamstep/syntax";
import { describe, expect, test } from "vitest";
import { dlet } from "../src/index.js";

const outcome = (text) => {
  const { value, reason } = run(dlet, parse(text));
  return value ?? reason;
};
const unhandled = "an exception was raised, and nothing handles it";

describe("Figure 11", () => {
  test.each([
    [
      "the handler runs in the bindings of its handle",
      "(dlet ((^p 1)) (handle (lambda (v) (list v ^p)) (dlet ((^p 2)) (raise ^p))))",
      "(2 1)",
    ],
    [
      "a handler that raises reaches the outer one",
      "(handle (lambda (v) (list 'outer v)) (+ 1 (handle (lambda (v) (raise (+ v 1))) (raise 1))))",
      "(outer 2)",
    ],
    ["a handler ends with its body", "(begin (handle (lambda (v) 1) 2) (raise 3))", unhandled],
    ["the program may use the name of x̂ₑ", "(dlet ((^xe 1)) (handle (lambda (v) (+ v ^xe)) (raise ^xe)))", "2"],
  ])("%s", (_, text, expected) => expect(outcome(text)).toBe(expected));
});

describe("Figure 12", () => {
  test("the rule builds the term of the figure", () => {
    const [, second] = trace(dlet, parse("add1 (monitor + 5)"));
    expect(print(wholeTerm(second.state).body)).toBe(
      "add1 ((λ^xe.5) ((λold.λr.λv.(λx.if r then x else abort (dlet ^xe = λr.abort ^xe in add1 x)) ((λ^xe.+ r v) old)) ^xe))",
    );
  });

  test("only a program with a monitor has an initial handler", () => {
    expect(run(dlet, parse("(add1 1)")).rules).toEqual({ delta: 1 });
    expect(outcome("(signal #t 1)")).toBe(unhandled);
  });

  test.each([
    ["no signal", "(monitor (lambda (r v) 0) 7)", "7"],
    ["resumable: the signal returns", "(list (monitor (lambda (r v) (* v 10)) (+ 1 (signal #t 2))))", "(21)"],
    ["not resumable: the monitor returns", "(list (monitor (lambda (r v) (* v 10)) (+ 1 (signal #f 2))))", "(20)"],
    [
      "the handler is told which",
      "(monitor (lambda (r v) (list r v)) (list (signal #t 1) (signal 'yes 2)))",
      "((#t 1) (yes 2))",
    ],
    [
      "the handler sees the bindings at the signal",
      "(dlet ((^p 1)) (list (monitor (lambda (r v) ^p) (dlet ((^p 2)) (signal #f 0))) ^p))",
      "(2 1)",
    ],
    [
      "after resuming, the same handler is back",
      "(monitor (lambda (r v) 'outer) (monitor (lambda (r v) v) (list (signal #t 1) (signal #t 2))))",
      "(1 2)",
    ],
    [
      "nested: the inner one wins, until it ends",
      "(monitor (lambda (r v) 'outer) (list (monitor (lambda (r v) 'inner) (signal #t 0)) (signal #t 0)))",
      "(inner outer)",
    ],
    [
      "a handler's signal goes to the one before, which resumes it",
      "(monitor (lambda (r v) (* v 10)) (monitor (lambda (r v) (+ 1 (signal #t (+ v 1)))) (list (signal #t 1))))",
      "(21)",
    ],
    [
      "a handler's signal may leave both",
      "(list 'a (monitor (lambda (r v) v) (list 'b (monitor (lambda (r v) (signal #f 'out)) (list 'c (signal #t 1))))))",
      "(a out)",
    ],
    [
      "the outer resumes and the inner escapes",
      "(monitor (lambda (r v) (+ v 1)) (list 'b (monitor (lambda (r v) (signal #t v)) (list 'c (signal #f 1)))))",
      "(b 2)",
    ],
    [
      "the handler before is the one at the monitor, not at the signal",
      "(monitor (lambda (r v) 'first) (monitor (lambda (r v) (signal #t v)) (monitor (lambda (r v) (signal #t v)) (signal #t 0))))",
      "first",
    ],
    [
      "a monitor inside a handler",
      "(monitor (lambda (r v) (monitor (lambda (r w) (+ v w)) (signal #f 2))) (list (signal #t 1)))",
      "(3)",
    ],
    ["the outermost handler signals", "(monitor (lambda (r v) (signal #t v)) (signal #t 1))", unhandled],
    ["a signal after the monitor has ended", "(begin (monitor (lambda (r v) v) 1) (signal #t 2))", unhandled],
    ["a raise with only the initial handler", "(begin (monitor (lambda (r v) v) 1) (raise 2))", unhandled],
    ["a monitor after an abort", "(list (abort (monitor (lambda (r v) v) (signal #t 4))))", "4"],
    [
      "operands are evaluated first, in order",
      "(monitor ((lambda (n) (lambda (r v) (+ n v))) 1) (signal (not #f) (+ 1 1)))",
      "3",
    ],
  ])("%s", (_, text, expected) => expect(outcome(text)).toBe(expected));
});
