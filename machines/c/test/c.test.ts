import { expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { c } from "../src/index.js";

test("§5: a value that refers to its own label is unrolled once for each read", () => {
  expect(written(c, "(λg.(σg.g) (λx.g x)) 0")).toMatchInlineSnapshot(`
    [
      "⟦(λg.(σg.g) (λx.g x)) 0⟧  ─beta→",
      "⟦(σ0⁰.0⁰) (λx.0⁰ x)⟧  ─assign→",
      "⟦(λx.0⁰ x)⁰⟧  ─deref→",
      "λx.(λx.0⁰ x)⁰ x",
    ]
  `);
});
