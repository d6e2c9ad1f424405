import { db } from "@lamstep/db";
import { expect, test } from "vitest";
import { statementsOf, verify } from "../src/index.js";

const verdictOf = (parts) => verify(statementsOf({ same: { source: db, target: db, ...parts } })[0], { runs: 3 });

test("a machine corresponds to itself", () => expect(verdictOf({ map: db.toTerm }).verdict).toBe("holds"));

test.each([
  [{ map: () => undefined }, "map gives undefined at every state"],
  [{ related: () => undefined }, "related gives undefined at every state"],
  [{ map: (state) => state }, "map must give a term"],
])("a correspondence that compares nothing does not hold: %#", { timeout: 60_000 }, (parts, reason) => {
  const report = verdictOf(parts);
  expect(report.verdict).toBe("failed");
  expect(JSON.stringify(report)).toContain(reason);
});
