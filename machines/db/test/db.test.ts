import { expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { db } from "../src/index.js";

test("set and dupp", () => {
  expect(written(db, "dlet p̂ = 1 in dlet p̂ = 2 in dupp p̂ (λx.set p̂ to x)")).toMatchInlineSnapshot(`
    [
      "dlet p̂ = 1 in dlet p̂ = 2 in ⟦dupp p̂ (λx.set p̂ to x)⟧  ─inspect→",
      "dlet p̂ = 1 in (λz.dlet p̂ = 2 in z) ⟦(λx.set p̂ to x) 2⟧  ─beta→",
      "dlet p̂ = 1 in (λz.dlet p̂ = 2 in z) ⟦set p̂ to 2⟧  ─set→",
      "dlet p̂ = 2 in ⟦(λz.dlet p̂ = 2 in z) 1⟧  ─beta→",
      "dlet p̂ = 2 in ⟦dlet p̂ = 2 in 1⟧  ─dlet-elim→",
      "⟦dlet p̂ = 2 in 1⟧  ─dlet-elim→",
      "1",
    ]
  `);
});
