import { expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { cesk } from "../src/index.js";

test("all seven rules of Table 1", () => {
  expect(written(cesk, "(λx.(σx.x) 2) 1")).toMatchInlineSnapshot(`
    [
      "⟦(λx.(σx.x) 2) 1⟧  |  ∅  |  ∅  |  ∅  ─app→",
      "⟦λx.(σx.x) 2⟧  |  ∅  |  ∅  |  arg ⟨1 | ∅⟩  ─lam→",
      "□  |  ∅  |  ∅  |  ret ⟦⟨λx.(σx.x) 2 | ∅⟩⟧, arg ⟨1 | ∅⟩  ─arg→",
      "⟦1⟧  |  ∅  |  ∅  |  fun ⟨λx.(σx.x) 2 | ∅⟩  ─const→",
      "□  |  ∅  |  ∅  |  ret ⟦1⟧, fun ⟨λx.(σx.x) 2 | ∅⟩  ─beta→",
      "⟦(σx.x) 2⟧  |  x @0  |  @0 1  |  ∅  ─app→",
      "⟦σx.x⟧  |  x @0  |  @0 1  |  arg ⟨2 | ∅⟩  ─sigma→",
      "□  |  ∅  |  @0 1  |  ret ⟦⟨σx.x | x ↦ @0⟩⟧, arg ⟨2 | ∅⟩  ─arg→",
      "⟦2⟧  |  x @0  |  @0 1  |  fun ⟨σx.x | x ↦ @0⟩  ─const→",
      "□  |  ∅  |  @0 1  |  ret ⟦2⟧, fun ⟨σx.x | x ↦ @0⟩  ─assign→",
      "⟦x⟧  |  x @0  |  @0 2  |  ∅  ─var→",
      "□  |  ∅  |  @0 2  |  ret 2",
    ]
  `);
});
