import { trace } from "@lamstep/core";
import { parse, print } from "@lamstep/syntax";
import { describe, expect, test } from "vitest";
import { families, programsOf } from "./programs.js";
import { check, foreignWords, machine, subjects } from "./properties.js";

describe.each(families)("on generated programs with %s", (family) => {
  test.each(subjects[family][1])("%s shows only the user's code, and each state gives the program's value", (id) => {
    const reports = programsOf(family, 3, 1).map((program) => check(program, id, 400));
    expect(reports.flatMap(({ faults }) => faults)).toEqual([]);
    expect(reports.reduce((sum, { ran }) => sum + ran, 0)).toBeGreaterThan(15);
  });
});

test("the check of words finds the code of an encoding in an exact state", () => {
  const source = "(define (down n) (if (zero? n) n (down (sub1 n)))) (down 2)";
  const { state } = [...trace(machine("deep"), parse(source))][6];
  expect(foreignWords(print(machine("deep").view(state)[1].term, { syntax: "scheme" }), source)).toContain("x");
});

test("the check of values finds a view of another program", () => {
  const globals = new Map([["one", "(define (one) 2)"]]);
  const program = { family: "pure", text: "(define (one) 1)\n(+ 1 (one))", globals, functions: new Map() };
  expect(check(program, "deep").faults[0]).toContain("it gives 3, and not 2");
});
