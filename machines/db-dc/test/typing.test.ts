import { toDelimited, translateFigure3, translateFigure4 } from "@lamstep/dc";
import { parse } from "@lamstep/syntax";
import { expect, test } from "vitest";
import { inferType, showType } from "../src/index.js";

const show = (typing) =>
  typing.kind === "untypable"
    ? typing.reason
    : [
        showType(typing.type),
        ...[...typing.parameters, ...typing.prompts].map(([name, type]) => `${name} : ${showType(type)}`),
      ].join(", ");

test.each([
  ["λf x.f (f x)", "(a → a) → a → a"],
  ["(dlet p̂ = λx.x in λy.p̂) 1", "a → a, p : a → a"],
  ["reset q in + 1 (shift q as f in f (f 2))", "int, q : int"],
  ["λx.set p̂ to x", "a → a, p : a"],
  ["λx̂.dupp x̂ zero?", "int → bool, x : int"],
  ["map zero? [1, 2]", "list bool"],
  ["λx.x x", "this has type a → b, but the function takes a, and no finite type is both"],
  ["1 2", "this has type int, but it is applied, so it needs a type a → b"],
  ["if reset in #t then reset in 1 else 2", "this has type int, but the prompt default has the answer type bool"],
  [
    "(λf.f 0) (reset in (λx.1) (shift as f in f))",
    "this has type a → b, but the prompt default has the answer type b, and no finite type is both",
  ],
])("%s : %s", (text, expected) => expect(show(inferType(parse(text, { syntax: "paper" })))).toBe(expected));

test("Figure 4 keeps the type that Figure 3 loses", () => {
  const term = toDelimited(parse("dlet p̂ = 0 in zero? (dlet p̂ = 1 in p̂)"));
  expect(inferType(translateFigure3(term)).kind).toBe("untypable");
  expect(showType(inferType(translateFigure4(term)).type)).toBe("bool");
});

test("a typing can be checked against another term", () => {
  const typing = inferType(parse("λx.set p̂ to x"));
  expect(["λx.p̂", "λx.1"].map((text) => inferType(parse(text), typing).kind)).toEqual(["typed", "untypable"]);
});
