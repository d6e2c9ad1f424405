import { expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { mc } from "../src/index.js";

test("§5: Z F reaches the term (*) in five steps", () => {
  expect(written(mc, "(λf.(λg.(σg.g) (λx.f g x)) 0) 7")).toMatchInlineSnapshot(`
    [
      "⟦(λf.(λg.(σg.𝒟 g (λx.x)) (λx.f (𝒟 g (λx.x)) x)) 0) 7⟧  ─beta-v→",
      "⟦(λg.(σg.𝒟 g (λx.x)) (λx.7 (𝒟 g (λx.x)) x)) 0⟧  ─beta-sigma→",
      "⟦(σ0⁰.𝒟 0⁰ (λx.x)) (λx.7 (𝒟 0⁰ (λx.x)) x)⟧  ─assign→",
      "⟦𝒟 (λx.7 (𝒟 0⁰ (λx.x)) x)⁰ (λx.x)⟧  ─deref→",
      "⟦(λx.x) (λx.7 (𝒟 (λx.7 (𝒟 0⁰ (λx.x)) x)⁰ (λx.x)) x)⟧  ─beta-v→",
      "λx.7 (𝒟 (λx.7 (𝒟 0⁰ (λx.x)) x)⁰ (λx.x)) x",
    ]
  `);
});
