// Each machine runs all its reference cases itself. These show that the command line reports them faithfully.
import { describe, expect, test } from "vitest";
import { casesIn, programs } from "../../../tools/testing/reference.js";
import { machineIds } from "../src/registry.js";
import { expectValid, lamstep, root } from "./lamstep.js";

describe.each(machineIds)("%s", (machine) => {
  const vectors = casesIn(`${root}machines/${machine}/test/vectors.jsonl`);
  const cases = [
    ...["value", "stuck"].flatMap((status) => vectors.find((vector) => vector.status === status) ?? []),
    ...programs().filter(({ machines }) => machines[0] === machine),
  ];
  test.each(cases)("$id", async ({ source, status = "value", value, rules, counts = {} }) => {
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
