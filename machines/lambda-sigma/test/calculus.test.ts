import { run } from "@lamstep/core";
import { parse, print } from "@lamstep/syntax";
import { alphaEqual, overline } from "@lamstep/terms/internal";
import { describe, expect, test } from "vitest";
import { computation, lambdaSigma, reductions } from "../src/index.js";

const read = (text) => overline(parse(text, { syntax: "paper", open: true }));

function normalForm(term) {
  for (let next; (next = reductions(term).next().value);) term = next.term;
  return term;
}

test("reduces under λ, under σ, in a consumer and inside a label", () => {
  const steps = [...reductions(read("λy.σ(λu.(λa.a) u)⁰.𝒟 1¹ ((λb.b) y)"))];
  expect(steps.map(({ rule, path, term }) => [rule, path, print(term)])).toEqual([
    ["beta-v", [0, 0, 0, 0], "λy.σ(λu.u)⁰.𝒟 1¹ ((λb.b) y)"],
    ["beta-v", [0, 1, 1], "λy.σ(λu.(λa.a) u)⁰.𝒟 1¹ y"],
  ]);
});

test("the computation relations apply at the root alone", () => {
  expect(print(computation(read("(σ1⁰.1⁰) 2")).term)).toBe("𝒟 2⁰ (λx.x)");
  expect(computation(read("f ((σ1⁰.1⁰) 2)"))).toBeUndefined();
});

test("βσ under a λ changes the answer, so the repaired calculus forbids it", () => {
  const program = read("(λf.f (f 2)) (λy.(λx.(λz.(σx.z) y) x) 1)");
  const answers = (options) =>
    new Set([...reductions(program, options)].map(({ term }) => run(lambdaSigma, term).value));
  expect(answers({ asPrinted: true })).toEqual(new Set(["1", "2"]));
  expect(answers({})).toEqual(new Set(["1"]));
});

describe("§5", () => {
  test("a block that declares a variable and skips is skip", () => {
    expect(print(normalForm(read("(λx.λi.i) 0")))).toBe("λi.i");
  });

  test("the order of declarations does not matter", () => {
    const [xy, yx] = ["(λx y.σx.σy.x) 0 1", "(λy x.σx.σy.x) 1 0"].map((text) => normalForm(read(text)));
    expect([alphaEqual(xy, yx), alphaEqual(xy, yx, { upToLabels: true })]).toEqual([false, true]);
  });

  test("a procedure cannot reach a variable that is declared after it", () => {
    expect(run(lambdaSigma, parse("(λp.(λx.(λd.(σx.x) x) (p 0)) 0) ((λx.λy.(σx.x) 2) 1)")).value).toBe("0");
  });

  test("Z is a recursion operator", () => {
    const Z = "(λf.(λg.(σg.g) (λx.f g x)) 0)";
    expect(run(lambdaSigma, parse(`${Z} (λfact n.if = n 0 then 1 else * n (fact (- n 1))) 5`)).value).toBe("120");
  });
});
