import { expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { dbDc } from "../src/index.js";

test("example (5): shift takes away the inner binding", () => {
  expect(written(dbDc, "dlet p̂ = 1 in reset in dlet p̂ = 2 in shift as f in p̂")).toMatchInlineSnapshot(`
    [
      "dlet p̂ = 1 in reset in dlet p̂ = 2 in ⟦shift as f in p̂⟧  ─shift→",
      "dlet p̂ = 1 in reset in ⟦p̂⟧  ─lookup→",
      "dlet p̂ = 1 in ⟦reset in 1⟧  ─reset-elim→",
      "⟦dlet p̂ = 1 in 1⟧  ─dlet-elim→",
      "1",
    ]
  `);
});
