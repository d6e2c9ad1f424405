// What `check` and `rpc` make of a module's forms, generator and correspondences.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { expectValid, lamstep, root } from "./lamstep.js";

const folder = mkdtempSync(join(tmpdir(), "lamstep-tools-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Two machines that take (wrap M) to M: `quick` in one step, and a slow one in two. */
function module(name, rest, slowId = "slow") {
  const path = join(folder, name);
  writeFileSync(
    path,
    `import { defineForm, int, ProgramError } from "${pathToFileURL(`${root}packages/terms/dist/index.js`)}";
    export const wrap = defineForm("(wrap M)");
    export const seven = { name: "seven", arity: 1, strict: 1, apply: () => int(7) };
    const core = (M) => (wrap.match(M) ? core(wrap.match(M).M) : M);
    const machine = (id, pauses) => ({
      id,
      rules: [{ id: "pause" }, { id: "unwrap" }],
      load(M) {
        if (!["int", "prim"].includes(core(M).type)) throw new ProgramError("unsupported", "no");
        return { M };
      },
      step: ({ M, paused }) =>
        !wrap.match(M) ? { kind: "value", term: M }
        : pauses && !paused ? { kind: "step", rule: "pause", state: { M, paused: true } }
        : { kind: "step", rule: "unwrap", state: wrap.match(M) },
      view: ({ M }) => [{ kind: "term", name: "M", role: "control", term: M }],
      toTerm: ({ M }) => M,
    });
    export const quick = machine("quick", false), slow = machine("${slowId}", true);
    export const generate = (dice) => wrap.make({ M: dice.chance(0.5) ? generate(dice) : int(dice.between(0, 9)) });
    ${rest}`,
  );
  return path;
}
const claim = (fields) => `export const R = { source: slow, target: quick, map: ({ M }) => M, ${fields} };`;
const right = claim(`match: ({ rule }) => Number(rule === "unwrap")`);
const check = (path, [a, b], ...flags) =>
  lamstep(["check", `${path}#${a}`, "--against", `${path}#${b}`, "--runs", "20", ...flags]);

test.each([
  ["slow", "quick"],
  ["quick", "slow"],
])("check of %s against %s takes the generator and the correspondence", async (...pair) => {
  const { status, out } = await check(module("right.mjs", right), pair);
  expect([status, out]).toEqual([0, expect.stringContaining(`agrees with ${pair[1]} at every step.`)]);
  expect(out).toMatch(
    new RegExp(`tested +${pair[0]}'s generator \\(20 programs\\)\\n +compared +(\\d+) of \\1 steps\\n`),
  );

  const wrong = module("wrong.mjs", claim(""));
  const [report] = (await check(wrong, pair, "--json")).lines;
  expect(report).toMatchObject({ verdict: "disagree", program: expect.stringMatching(/^\(wrap \d\)$/) });
  expect((await check(wrong, pair, "--no-map")).out).toContain(`agrees with ${pair[1]}.`);
});

test("a correspondence is found for a machine whose id is taken", async () => {
  const path = module("taken.mjs", claim(""), "cs");
  for (const pair of [
    ["quick", "cs"],
    ["cs", "quick"],
  ])
    expect((await check(path, pair)).status).toBe(1);
});

test("check says if a map leaves steps out, and the map comes before a correspondence", async () => {
  const path = module(
    "half.mjs",
    `${claim("")} export default slow; export const map = ({ M, paused }) => (paused ? undefined : M);`,
  );
  const [report] = (await check(path, ["slow", "quick"], "--json")).lines;
  expectValid("check", report);
  expect(report.coverage.steps).toBe(2 * report.coverage.compared);
  expect((await check(path, ["slow", "quick"])).out).toContain("agrees with quick at the steps that were compared.");
  // The map is of the default export alone.
  expect((await check(path, ["quick", "slow"])).status).toBe(1);
});

test("rpc serves every machine of a module, and reads and writes its forms and primitives", async () => {
  const path = module("served.mjs", "", "cs");
  const form = { type: "form", name: "wrap", parts: [{ type: "int", value: 1 }] };
  const requests = [
    ["machines"],
    ["run", { machine: "quick", program: "(wrap seven)" }],
    ["lower", { machine: `${path}#quick`, program: "(wrap 1)" }],
    ["run", { machine: `${path}#cs`, program: form }],
    ["families", { machine: "quick" }],
    ["generate", { machine: "quick", notation: "scheme" }],
    ["load", { machine: "cs", program: form }],
    ["load", { machine: path, program: "1" }],
  ].map(([method, params], id) => JSON.stringify({ jsonrpc: "2.0", id, method, params }));
  const { lines } = await lamstep(["rpc", path], { files: { "-": requests.join("\n") } });
  for (const line of lines) expectValid("rpc", line);
  expect(lines[0].result.slice(-2).map(({ id }) => id)).toEqual(["quick", `${path}#cs`]);
  expect(lines.slice(1).map(({ result, error }) => result ?? error.message)).toMatchObject([
    { value: "#<procedure>", steps: 1 },
    { program: { version: 2, term: form } },
    { value: "1", steps: 2 },
    ["quick's generator"],
    [expect.stringMatching(/^\(wrap /)],
    expect.stringContaining('the form "wrap" is not declared'),
    expect.stringContaining("which has quick, "),
  ]);
});
