// Programs on which the flow analysis gives up: every function may reach every call.
import { expect, test } from "vitest";
import { cesk } from "../../../machines/cesk/src/index.js";
import { run } from "../../core/src/index.js";
import { parse } from "../src/index.js";

const n = 1200;
const each = (make) => Array.from({ length: n }, (_, i) => make(i)).join(" ");
const tangle = `(define (same x) x) ${each((i) => `(define a${i} ((same (lambda (x) (+ x ${i}))) 1))`)}`;

test("keeps its curried term if nothing in it needs more", () => {
  const result = run(cesk, parse(`${tangle} a7`));
  expect([result.value, result.rules.delta]).toEqual(["8", 2 * n]);
});

test("still has rest arguments, operators as values and currying", () => {
  const source = `${tangle} (define (add a b) (+ a b)) (list a7 ((same (lambda xs xs)) 1 2) ((same -) 1) ((add 1) 2))`;
  expect(run(cesk, parse(source)).value).toBe("(8 (1 2) -1 3)");
});
