import { expect, test } from "vitest";
import { parse, print } from "../src/index.js";

const laidOut = (text, options) => print(parse(text, { syntax: "paper", open: true }), options).split("\n");

test("an argument lines up with its own function, whatever the depth", () => {
  expect(laidOut("(λa.(λb.(λc.body a b c) arg_c) arg_b) arg_a", { width: 24 })).toEqual([
    "(λa.",
    "   (λb.",
    "      (λc.body a b c)",
    "      arg_c)",
    "   arg_b)",
    "arg_a",
  ]);
});

test("an argument inside a branch is not indented as a branch is", () => {
  expect(laidOut("if test then combine first-part second-part else other", { width: 30 })).toEqual([
    "if test",
    "  then combine first-part",
    "         second-part",
    "  else other",
  ]);
});

test.each(["paper", "scheme", "latex"])("in %s, arguments of five depths have five indents", (syntax) => {
  const term = [1, 2, 3, 4, 5].reduce(
    (inner, n) => `(λvariable${n}.${inner}) argument${n}`,
    "something quite long and more",
  );
  const lines = laidOut(term, { syntax, width: 46 }).filter((line) =>
    /^\W*(hspace\{[\d.]+em\}\W*)?(mathit\W|textit\W)?argument/.test(line),
  );
  expect(new Set(lines.map((line) => line.replace(/argument.*/, ""))).size).toBe(5);
});
