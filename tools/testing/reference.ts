// Cases whose results come from other implementations: see README.md.
import { readdirSync, readFileSync } from "node:fs";
import { run, trace } from "@lamstep/core";
import { parse } from "@lamstep/syntax";
import { expect, test } from "vitest";

/** The cases in a file that has one on each line. */
export const casesIn = (file) =>
  readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

const folder = new URL("programs/", import.meta.url);

/** The Scheme programs, each with the machines that must take it. */
export const programs = () => readdirSync(folder).flatMap((file) => casesIn(new URL(file, folder)));

function testCases(machine, cases) {
  test.each(cases)("$id", ({ source, status = "value", value, output, rules, counts = {} }) => {
    const program = parse(source, { file: "case.scm" });
    const result = run(machine, program);
    expect(result).toMatchObject({ status, ...(value !== undefined && { value }) });
    expect(result.output ?? "").toBe(output ?? "");
    for (const [rule, count] of Object.entries(counts)) expect(result.rules[rule] ?? 0, rule).toBe(count);
    if (rules) expect([...trace(machine, program)].flatMap(({ rule }) => rule ?? [])).toEqual(rules);
  });
}

/** Runs a machine's vectors, which give the exact sequence of its rules, or how often each fires. */
export const testVectors = (machine, file) => testCases(machine, casesIn(file));

/** Runs the programs that name the machine, and those that name every one of the papers' sixteen. */
export function testPrograms(machine) {
  testCases(
    machine,
    programs().filter(({ machines }) => machines.includes(machine.id) || machines.length >= 16),
  );
}
