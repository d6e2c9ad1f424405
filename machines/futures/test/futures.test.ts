import { expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { futures } from "../src/index.js";

test("a future is forked with the bindings of its context", () => {
  expect(written(futures, "(λx̂.cons (future (add1 x̂)) x̂) 1")).toMatchInlineSnapshot(`
    [
      "rest dlet ε in ⟦(λx̂.cons (future (add1 x̂)) x̂) 1⟧  ─dlet-extend→",
      "rest dlet x̂ = 1 in pop (cons ⟦future (add1 x̂)⟧ x̂)  ─ltc→",
      "rest dlet x̂ = 1 in pop (cons ⟦fmark x̂ = 1 in add1 x̂⟧ x̂)  ─fork→",
      "p1 dlet x̂ = 1 in add1 ⟦x̂⟧, rest dlet x̂ = 1 in pop (cons‹p1› x̂)  ─lookup→",
      "p1 dlet x̂ = 1 in add1 1, rest dlet x̂ = 1 in pop (cons‹p1› ⟦x̂⟧)  ─lookup→",
      "p1 dlet x̂ = 1 in ⟦add1 1⟧, rest dlet x̂ = 1 in pop [p1 | 1]  ─delta→",
      "p1 dlet x̂ = 1 in 2, rest dlet x̂ = 1 in ⟦pop [p1 | 1]⟧  ─pop→",
      "p1 dlet x̂ = 1 in ⟦2⟧, rest dlet ε in [p1 | 1]  ─join→",
      "rest dlet ε in [2 | 1]",
    ]
  `);
});
