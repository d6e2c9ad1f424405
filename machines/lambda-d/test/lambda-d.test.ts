import { expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { lambdaD } from "../src/index.js";

test("the bindings go inwards to the variable", () => {
  expect(written(lambdaD, "(λx̂.(λŷ.x̂) x̂) 1")).toMatchInlineSnapshot(`
    [
      "⟦(λx̂.(λŷ.x̂) x̂) 1⟧  ─dlet-intro-derived→",
      "⟦dlet x̂ = 1 in (λŷ.x̂) x̂⟧  ─dlet-propagate-derived→",
      "(λy1.(λy2.dlet x̂ = 1 in y1 y2) (dlet x̂ = 1 in x̂)) ⟦dlet x̂ = 1 in λŷ.x̂⟧  ─dlet-elim-1→",
      "⟦(λy1.(λy2.dlet x̂ = 1 in y1 y2) (dlet x̂ = 1 in x̂)) (λŷ.x̂)⟧  ─beta→",
      "(λy2.dlet x̂ = 1 in (λŷ.x̂) y2) ⟦dlet x̂ = 1 in x̂⟧  ─lookup-1→",
      "(λy2.dlet x̂ = 1 in (λŷ.x̂) y2) ⟦dlet x̂ = 1 in 1⟧  ─dlet-elim-1→",
      "⟦(λy2.dlet x̂ = 1 in (λŷ.x̂) y2) 1⟧  ─beta→",
      "dlet x̂ = 1 in ⟦(λŷ.x̂) 1⟧  ─dlet-intro-derived→",
      "⟦dlet x̂ = 1 in dlet ŷ = 1 in x̂⟧  ─dlet-merge→",
      "⟦dlet x̂ = 1, ŷ = 1 in x̂⟧  ─lookup-2→",
      "⟦dlet x̂ = 1 in x̂⟧  ─lookup-1→",
      "⟦dlet x̂ = 1 in 1⟧  ─dlet-elim-1→",
      "1",
    ]
  `);
});
