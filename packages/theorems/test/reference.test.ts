// The second versions that the machines are held to must themselves be right, and independent.
import { readdirSync, readFileSync } from "node:fs";
import { db } from "@lamstep/db";
import { parse } from "@lamstep/syntax";
import { prim, ProgramError, rewrite } from "@lamstep/terms";
import { expect, test } from "vitest";
import { objectPrimitives } from "../../terms/src/everyday/object-primitives.js";
import { primitives as builtIn } from "../../terms/src/primitives.js";
import { agreesWithInterpreter } from "../src/reference/agreement.js";
import { interpret } from "../src/reference/interpreter.js";
import { primitives } from "../src/reference/primitives.js";

const folder = new URL("../src/reference/", import.meta.url);

test.each(readdirSync(folder).filter((file) => file !== "agreement.ts"))(
  "%s imports only types from lamstep",
  (file) => {
    expect(readFileSync(new URL(file, folder), "utf8")).not.toMatch(/^import (?!type )[^;]* from "(@|\.\.)/m);
  },
);

test.each([
  ["(λx.(σx.x) 2) 1", "2"],
  ["letrec f = λn.if zero? n then 1 else * n (f (sub1 n)) in f 20", "2432902008176640000"],
  ["[modulo -7 2, remainder -7 2, quotient -7 2]", "(1 -1 -3)"],
  ["dlet ^p = 1 in dlet ^p = 2, ^r = ^p in [^p, ^r]", "(2 1)"],
  ["dlet ^p = 1 in dlet ^p = 2 in dupp ^p (λx.[x, ^p])", "(2 1)"],
  ["dlet ^p = 1 in [set ^p to 2, ^p]", "(1 2)"],
  ["reset q in + 1 (shift q as k in k (k 10))", "12"],
  ["dlet ^p = 1 in handle (λv.[v, ^p]) (dlet ^p = 2 in raise ^p)", "(2 1)"],
  ["monitor (λr v.add1 v) (* 10 (signal #t 1))", "20"],
  ["monitor (λr v.add1 v) (* 10 (signal #f 1))", "2"],
  ["{X = 1, Y = 2}.Y", "2"],
])("the interpreter gives %s the value %s", (text, value) => {
  expect(interpret(parse(text, { syntax: "paper" }), 9999)).toMatchObject({ kind: "value", text: value });
});

test.each(["letrec a = b, b = 1 in a", "1 2", "^p", "car 1", "raise 1", "shift q as k in 1"])(
  "it is stuck on %s",
  (text) => {
    expect(interpret(parse(text, { syntax: "paper" }), 99).kind).toBe("stuck");
  },
);

test("a machine fails if it gives another value or output, or refuses what it should take", () => {
  const program = parse("(λx.- 3 1) (display 1)", { syntax: "paper" });
  const swapping = (from, to) => ({
    ...db,
    load: (M) => db.load(rewrite(M, (node) => (node.name === from ? prim(to) : node))),
  });
  const refusing = {
    ...db,
    load: () => {
      throw new ProgramError("unsupported", "no");
    },
  };
  const outcomes = [db, swapping("-", "+"), swapping("display", "void"), refusing].map(
    (machine) => agreesWithInterpreter(program, [machine]).kind,
  );
  expect(outcomes).toEqual(["pass", "fail", "fail", "fail"]);
});

test("it has every primitive but those on the library's own encodings of objects and of the store", () => {
  const lacking = [...builtIn.keys()].filter((name) => !primitives.has(name));
  expect(lacking).toEqual(objectPrimitives.map(({ name }) => name));
});

// The expected digits are those of the constants, to the nearest float.
test.each([
  ["(sqrt 2)", String(Math.SQRT2)],
  ["(sqrt 9/4)", "3/2"],
  ["(exp 1)", String(Math.E)],
  ["(log 10)", String(Math.LN10)],
  ["(* 4 (atan 1))", String(Math.PI)],
  ["(* 4 (%angle -3 3))", String(-Math.PI)],
  ["(%power 2 0.5)", String(Math.SQRT2)],
])("its series give %s the value %s", (text, value) => {
  const program = parse(text.replace(/\((%|sqrt|exp|log|atan)/g, "(#%$1"), { syntax: "scheme" });
  expect(interpret(program, 999)).toMatchObject({ kind: "value", text: value });
});
