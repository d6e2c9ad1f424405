import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { machineIds } from "../src/registry.js";
import { expectValid, lamstep } from "./lamstep.js";

const folder = new URL("fixtures/", import.meta.url);
const cases = readdirSync(folder)
  .filter((file) => file.endsWith(".jsonl"))
  .flatMap((file) => readFileSync(new URL(file, folder), "utf8").trim().split("\n"))
  .map((line) => JSON.parse(line));

describe.each(machineIds)("%s", (machine) => {
  const mine = cases.filter((c) => (c.machines ?? [c.machine]).includes(machine));
  test.each(mine)("$id", async ({ source, status = "value", value, rules, counts = {} }) => {
    const files = { "case.scm": source };
    const flags = ["-m", machine, "--schedule", rules ? "sequential" : "eager", "case.scm"];
    const [result] = (await lamstep(["run", "--json", ...flags], { files })).lines;
    expectValid("result", result);
    expect(result).toMatchObject({ status, ...(value && { value }) });
    for (const [rule, count] of Object.entries(counts)) expect(result.rules[rule] ?? 0, rule).toBe(count);
    if (rules)
      expect((await lamstep(["trace", "--format", "rules", ...flags], { files })).out).toBe(`${rules.join(" ")}\n`);
  });
});
