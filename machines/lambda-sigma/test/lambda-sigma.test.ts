import { expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { lambdaSigma } from "../src/index.js";

test("an assignment and a read bubble up to the root", () => {
  expect(written(lambdaSigma, "(λx.(λy.y) ((σx.x) 2)) 1")).toMatchInlineSnapshot(`
    [
      "⟦(λx.(λy.y) ((σx.𝒟 x (λx.x)) 2)) 1⟧  ─beta-sigma→",
      "⟦(λy.y) ((σ1⁰.𝒟 1⁰ (λx.x)) 2)⟧  ─sigma-r→",
      "⟦(σ1⁰.(λy.y) (𝒟 1⁰ (λx.x))) 2⟧  ─assign→",
      "⟦(λy.y) (𝒟 2⁰ (λx.x))⟧  ─d-r→",
      "⟦𝒟 2⁰ (λv.(λy.y) ((λx.x) v))⟧  ─deref→",
      "⟦(λv.(λy.y) ((λx.x) v)) 2⟧  ─beta-v→",
      "(λy.y) ⟦(λx.x) 2⟧  ─beta-v→",
      "⟦(λy.y) 2⟧  ─beta-v→",
      "2",
    ]
  `);
});
