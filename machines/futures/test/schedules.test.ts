import { explore, run, trace } from "@lamstep/core";
import { parse } from "@lamstep/syntax";
import { alphaEqual, writeValue } from "@lamstep/terms";
import { describe, expect, test } from "vitest";
import { futures, futuresWith } from "../src/index.js";

const schedules = [
  { schedule: "sequential" },
  { schedule: "eager" },
  ...[1, 2, 3, 4, 5, 6].map((seed) => ({ schedule: "random", seed })),
];
const fib = (n) => `(define (fib n) (if (< n 2) n (+ (future (fib (- n 1))) (fib (- n 2))))) (fib ${n})`;
const slow =
  "(define (slow n v) (if (= n 0) (v) (slow (- n 1) v))) (define (spin) (spin)) (define (bomb) (future (bomb)) (bomb))";

describe.each(schedules)("%j", (options) => {
  const machine = futuresWith(options);

  test.each([
    [fib(7), "13"],
    ["(dlet ((^p 1)) (list (future (dlet ((^p 2)) (future ^p))) ^p (future (future ^p))))", "(2 1 1)"],
    ["((future cons) (future 1) (if (future #f) 0 (future '())))", "(1)"],
    ["(equal? (list (future 1) 2) (list 1 (future 2)))", "#t"],
    [`${slow} (list (future (slow 20 (lambda () (car 'first)))) (car 'second))`, "car needs a pair, but got first"],
    [`${slow} (list (future (slow 20 (lambda () (car 'first)))) (spin))`, "car needs a pair, but got first"],
    [`${slow} (list (future (slow 20 (lambda () (car 'first)))) (bomb))`, "car needs a pair, but got first"],
    [`${slow} (list (future (spin)) (car 'second))`, "still running after 5,000 steps"],
  ])("%s", (text, expected) => {
    const { value, reason } = run(machine, parse(text), { fuel: 5000 });
    expect(value ?? reason).toBe(expected);
  });

  test("each step is one of the successors, and the mandatory task never waits long", () => {
    const moments = [...trace(machine, parse(fib(3)))];
    for (const [i, { state, rule, speculative }] of moments.slice(0, -1).entries()) {
      const reached = machine.toTerm(moments[i + 1].state);
      expect(
        machine
          .successors(state)
          .some(
            (s) => s.rule === rule && s.speculative === speculative && alphaEqual(machine.toTerm(s.state), reached),
          ),
      ).toBe(true);
    }
    const marks = Array.from(trace(machine, parse(`${slow} (list (future (spin)) (bomb))`), { fuel: 2000 }), (m) =>
      m.speculative ? "s" : "m",
    );
    expect(marks.join("")).not.toMatch(/s{9}/);
  });
});

test("cons takes a placeholder, and car waits for it", () => {
  const rulesAfterFork = (text) => {
    const [, , { state }] = trace(futures, parse(text));
    return futures
      .successors(state)
      .filter(({ speculative }) => speculative)
      .map(({ rule }) => rule);
  };
  expect(rulesAfterFork("(car (cons (future (add1 1)) 2))")).toEqual(["car"]);
  expect(rulesAfterFork("(car (future (cdr '(1 2))))")).toEqual([]);
});

test("every schedule of nested futures ends in one state", () => {
  const graph = explore(futures, parse("((lambda (^x) (cons (future (future (future ^x))) (future ^x))) 1)"), {
    limit: 5000,
  });
  expect(graph.truncated).toBe(false);
  expect(graph.nodes.flatMap(({ halt }) => (halt ? writeValue(halt.term) : []))).toEqual(["(1 . 1)"]);
});

test("work against span", () => {
  // ltc, then add1 beside two more steps; the last + needs both.
  expect(run(futures, parse("(+ (future (add1 1)) (add1 2))")).metrics).toMatchObject({ tasks: 2, work: 5, span: 4 });
  const [small, large] = [6, 12].map((n) => run(futures, parse(fib(n))));
  expect(large.metrics.speedup).toBeGreaterThan(5 * small.metrics.speedup);
  expect(large.metrics["mandatory-steps"] + large.metrics["speculative-steps"]).toBe(large.steps);
  expect(run(futuresWith({ schedule: "sequential" }), parse(fib(6))).metrics).toMatchObject({
    tasks: 1,
    speedup: 1,
    "speculative-steps": 0,
  });
});
