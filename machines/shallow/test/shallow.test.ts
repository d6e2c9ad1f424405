import { expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { shallow } from "../src/index.js";

test("each variable has its own stack", () => {
  expect(written(shallow, "(λx̂.(λŷ.(λx̂.x̂) 3) 2) 1")).toMatchInlineSnapshot(`
    [
      "^x [], ^y []  |  ⟦(λx̂.(λŷ.(λx̂.x̂) 3) 2) 1⟧  ─dlet-update→",
      "^x [1], ^y []  |  pop‹x̂› ⟦(λŷ.(λx̂.x̂) 3) 2⟧  ─dlet-update→",
      "^x [1], ^y [2]  |  pop‹x̂› (pop‹ŷ› ⟦(λx̂.x̂) 3⟧)  ─dlet-update→",
      "^x [3, 1], ^y [2]  |  pop‹x̂› (pop‹ŷ› (pop‹x̂› ⟦x̂⟧))  ─lookup→",
      "^x [3, 1], ^y [2]  |  pop‹x̂› (pop‹ŷ› ⟦pop‹x̂› 3⟧)  ─pop→",
      "^x [1], ^y [2]  |  pop‹x̂› ⟦pop‹ŷ› 3⟧  ─pop→",
      "^x [1], ^y []  |  ⟦pop‹x̂› 3⟧  ─pop→",
      "^x [], ^y []  |  3",
    ]
  `);
});
