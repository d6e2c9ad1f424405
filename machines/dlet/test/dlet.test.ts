import { expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { dlet } from "../src/index.js";

test("the four rules of Figure 6", () => {
  expect(written(dlet, "(λx̂.(λy.x̂) 0) 1")).toMatchInlineSnapshot(`
    [
      "⟦(λx̂.(λy.x̂) 0) 1⟧  ─dlet-intro→",
      "dlet x̂ = 1 in ⟦(λy.x̂) 0⟧  ─beta→",
      "dlet x̂ = 1 in ⟦x̂⟧  ─lookup→",
      "⟦dlet x̂ = 1 in 1⟧  ─dlet-elim→",
      "1",
    ]
  `);
});
