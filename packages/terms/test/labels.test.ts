import { expect, test } from "vitest";
import { alphaEqual, int, labelled, lambda, relabel, variable } from "../src/internal.js";

test("an assignment of an open value captures none of its variables", () => {
  const assigned = relabel(0, variable("x"))(lambda("x", lambda("v", labelled(0, int(1)))));
  expect(alphaEqual(assigned, lambda("a", lambda("b", labelled(0, variable("x")))))).toBe(true);
});
