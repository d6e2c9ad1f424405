import { expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { cs } from "../src/index.js";

test("the three rules of Table 2", () => {
  expect(written(cs, "(λx.(σx.x) 2) 1")).toMatchInlineSnapshot(`
    [
      "⟦(λx.(σx.x) 2) 1⟧  |  ∅  ─beta→",
      "⟦(σ@0.@0) 2⟧  |  @0 1  ─assign→",
      "⟦@0⟧  |  @0 2  ─deref→",
      "2  |  @0 2",
    ]
  `);
});
