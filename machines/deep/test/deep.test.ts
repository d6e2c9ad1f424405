import { expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { deep } from "../src/index.js";

test("a lookup passes the newer binding", () => {
  expect(written(deep, "(λx̂.(λŷ.x̂) 2) 1")).toMatchInlineSnapshot(`
    [
      "∅  |  ⟦(λx̂.(λŷ.x̂) 2) 1⟧  ─dlet-extend→",
      "^x 1  |  pop ⟦(λŷ.x̂) 2⟧  ─dlet-extend→",
      "^y 2, ^x 1  |  pop (pop ⟦x̂⟧)  ─lookup→",
      "^y 2, ^x 1  |  pop ⟦pop 1⟧  ─pop→",
      "^x 1  |  ⟦pop 1⟧  ─pop→",
      "∅  |  1",
    ]
  `);
});
