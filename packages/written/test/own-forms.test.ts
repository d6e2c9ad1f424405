import { answer, by, control, table, trace } from "@lamstep/core";
import { parse } from "@lamstep/syntax";
import { defineForm, definePrimitive, int } from "@lamstep/terms";
import { machines } from "@lamstep/theorems";
import { expect, test } from "vitest";
import { asWritten, traceAsWritten } from "../src/index.js";
import { linesOf, machine } from "./properties.js";

const box = defineForm("(box x M)", { binds: { x: "M" } });

/** Puts its program in a box, and then gives 0. */
const boxing = {
  id: "boxing",
  rules: [{ id: "box" }],
  load: (term) => [term],
  step: ([term, old]) => (old ? answer(int(0)) : by("box", [box.make({ x: "y", M: term }), term])),
  view: ([term, old]) => [
    control("M", term),
    table("K", "continuation", () => (old ? [{ key: "was", term: old }] : []).values()),
  ],
};

const shown = (on, program) =>
  Array.from(traceAsWritten(on, program), ({ written }) => linesOf(written).filter(Boolean).join(" / "));

test("a program with a declared form is shown exactly, at every step", () => {
  const program = parse("(let* ((a 1)) (box x a))", { forms: [box] });
  expect(shown(boxing, program)).toEqual([
    "((lambda (a) (box x a)) 1)",
    "(box y ((lambda (a) (box x a)) 1)) / ((lambda (a) (box x a)) 1)",
  ]);
  expect(() => asWritten(machine("cs"), program)).toThrow("cs has no form box");
});

test("so is a state that gains one", () => {
  expect(shown(boxing, parse("(let* ((a 1)) a)"))).toEqual([
    "(let* ((a 1)) a)",
    "(box y ((lambda (a) a) 1)) / ((lambda (a) a) 1)",
  ]);
});

const primitives = [definePrimitive("triple", 1, (n) => 3 * n)];

test.each(machines)("the states of $id can be read under another id, and with a primitive of the host", (original) => {
  const program = parse("(define (f n) (if (zero? n) 1 (triple (f (- n 1))))) (car (map f '(1)))", { primitives });
  for (const on of [original, { ...original, id: "mine" }]) {
    const last = [...traceAsWritten(on, program)].at(-1);
    expect([last.index, linesOf(last.written).join()]).toEqual([
      [...trace(on, program)].length - 1,
      expect.stringContaining("3"),
    ]);
  }
});
