import { trace } from "@lamstep/core";
import { parse } from "@lamstep/syntax";
import { alphaEqual, isFree, substitute } from "@lamstep/terms";
import { expect, test } from "vitest";
import { usedUp } from "../src/garbage.js";
import { lambdaA } from "../src/index.js";
import { resume } from "../src/lets.js";
import { remainder } from "../src/long-let.js";

const definitions = (make) => Array.from({ length: 45 }, (_, i) => make(i)).join(" ");
const settled = (lets) => lets && { piece: remainder(lets.piece, lets.progress), outer: settled(lets.outer) };

test.each([
  ["unused definitions", `${definitions((i) => `(define (f${i} x) x)`)} 1`, "1"],
  [
    "forward references",
    `${definitions((i) => `(define (f${i} x) ${i < 44 ? `(f${i + 1} (+ x 1))` : "x"})`)} (f0 0)`,
    "44",
  ],
  [
    "inner definitions",
    `(define v0 0) ${definitions((i) => `(define v${i + 1} (letrec ((w v${i})) (+ w 1)))`)} v45`,
    "45",
  ],
  [
    "one name bound again",
    `(#%sequential-let ((x 0) ${definitions((i) => (i % 3 ? "(x (+ x 1))" : "(y (cons x x))"))}) x)`,
    "30",
  ],
])("a long let of %s steps as it would with each substitution made at once", (_, text, value) => {
  const moments = trace(lambdaA, parse(text));
  let [next, putOff] = [moments.next(), 0];
  for (; !next.done; next = moments.next()) {
    const { state, rule } = next.value;
    if (rule !== "let") continue;
    const { piece, outer } = settled(state.lets);
    const lazy = lambdaA.step(state).state;
    if (lazy.lets?.progress === undefined) continue;
    putOff++;
    const [{ name = "" }, ...bindings] = piece.bindings;
    const whole = { type: "let", bindings, body: piece.body };
    const rest = substitute(whole, name, state.focus);
    const eager = resume(state.heap, rest, outer);
    expect(alphaEqual(lambdaA.toTerm(lazy), lambdaA.toTerm(eager))).toBe(true);
    expect(lazy.garbage).toEqual(isFree(name, whole) ? null : usedUp(state, state.focus));
  }
  expect([next.value.value, putOff > 10]).toEqual([value, true]);
});
