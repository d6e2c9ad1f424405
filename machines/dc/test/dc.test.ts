import { expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { dc } from "../src/index.js";

test("§3.3", () => {
  expect(written(dc, "reset q in add1 (shift q as f in f (f 2))")).toMatchInlineSnapshot(`
    [
      "reset q in add1 ⟦shift q as f in f (f 2)⟧  ─shift→",
      "reset q in (λy.reset q in add1 y) ⟦(λy.reset q in add1 y) 2⟧  ─beta→",
      "reset q in (λy.reset q in add1 y) (reset q in ⟦add1 2⟧)  ─delta→",
      "reset q in (λy.reset q in add1 y) ⟦reset q in 3⟧  ─reset-elim→",
      "reset q in ⟦(λy.reset q in add1 y) 3⟧  ─beta→",
      "reset q in reset q in ⟦add1 3⟧  ─delta→",
      "reset q in ⟦reset q in 4⟧  ─reset-elim→",
      "⟦reset q in 4⟧  ─reset-elim→",
      "4",
    ]
  `);
});
