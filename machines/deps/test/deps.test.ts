import { expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { deps } from "../src/index.js";

test("a lookup takes a step for each binding", () => {
  expect(written(deps, "dlet x̂ = 1, ŷ = 2 in (λz.x̂) 0")).toMatchInlineSnapshot(`
    [
      "⟦(λy1.(λy2.y1 ⟨extend (extend ∅ x̂ 1) ŷ 2, y2⟩) 0) (λ⟨e, z⟩.lookup x̂ e)⟧  ─beta→",
      "⟦(λy2.(λ⟨e, z⟩.lookup x̂ e) ⟨extend (extend ∅ x̂ 1) ŷ 2, y2⟩) 0⟧  ─beta→",
      "⟦(λ⟨e, z⟩.lookup x̂ e) ⟨extend (extend ∅ x̂ 1) ŷ 2, 0⟩⟧  ─beta-pair→",
      "⟦lookup x̂ (extend (extend ∅ x̂ 1) ŷ 2)⟧  ─lk2→",
      "⟦lookup x̂ (extend ∅ x̂ 1)⟧  ─lk1→",
      "1",
    ]
  `);
});
