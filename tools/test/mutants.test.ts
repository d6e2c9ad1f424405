import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { allMutants, mutatedSource } from "../mutants/mutant.mjs";
import { root, workspaces } from "../workspace.mjs";

const mutants = await allMutants();

test.each(mutants)("the fault still fits the source: $machine, $fault", (mutant) => {
  expect(mutatedSource(mutant)).not.toBe(readFileSync(join(root, mutant.file), "utf8"));
});

test("every machine has at least two faults", () => {
  const machines = workspaces().filter(({ folder }) => folder.startsWith("machines/"));
  expect(machines.filter(({ id }) => mutants.filter(({ machine }) => machine === id).length < 2)).toEqual([]);
});
