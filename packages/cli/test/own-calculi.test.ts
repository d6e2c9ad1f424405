// The modules of docs/examples, through the commands.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { expectValid, lamstep, root } from "./lamstep.js";

const folder = mkdtempSync(join(tmpdir(), "lamstep-calculi-"));
mkdirSync(join(folder, "node_modules"));
symlinkSync(root, join(folder, "node_modules/lamstep"), "junction");
afterAll(() => rmSync(folder, { recursive: true }));

let made = 0;
function module(text) {
  const path = join(folder, `module-${made++}.mjs`);
  writeFileSync(path, text);
  return path;
}

const example = (name) => `${root}docs/examples/${name}.mjs`;
const source = (name) => readFileSync(example(name), "utf8");
const letcc = example("letcc");
const escape = "(+ 1 (letcc k (+ 10 (k 5))))";

describe("letcc.mjs", { timeout: 60_000 }, () => {
  test("has at most 60 lines of code", () => {
    expect(
      source("letcc")
        .split("\n")
        .filter((line) => !/^\s*(\/\/|$)/.test(line)).length,
    ).toBeLessThanOrEqual(60);
  });

  test("each machine goes by its id, and ours refuse the form by name", async () => {
    expect((await lamstep(["run", "-m", `${letcc}#cek`, "-e", escape])).out).toBe("6\n");
    expect((await lamstep(["run", "-m", letcc, "-e", "1"])).err).toMatch(/several machines.*#cek/);
    expect((await lamstep(["run", "-m", `${letcc}#c`, "-e", "1"])).err).toContain('no machine "c"');
    const { results } = (await lamstep(["compare", "--json", "-m", `cesk,${letcc}`, "-e", escape])).lines[0];
    expect(results.map(({ value, reason }) => value ?? reason)).toEqual([
      "<text>:1:6: cesk has no form letcc",
      "6",
      "6",
    ]);
  });

  test("a program goes through every notation", async () => {
    let text = escape;
    for (const to of ["paper", "json", "scheme"])
      text = (await lamstep(["convert", "--module", letcc, "--to", to, "-e", text])).out;
    expect(text).toBe(`${escape}\n`);
  });

  test("a trace is valid, at version 2", async () => {
    const { lines } = await lamstep(["trace", "--format", "json", "-m", `${letcc}#cek`, "-e", "(+ 1 2)"]);
    expect(lines[0].version).toBe(2);
    for (const line of lines) expectValid("trace", line);
  });

  test("compare aligns by its correspondence", async () => {
    const aligned = async (...flags) =>
      (await lamstep(["compare", "--steps", "--json", ...flags, "-m", letcc, "-e", escape])).lines[0].alignments;
    expect(await aligned()).toMatchObject([{ verdict: "holds", correspondences: [{ source: "cek", target: "ck" }] }]);
    expect(await aligned("--no-map")).toHaveLength(2);
  });

  test("the simulation holds, and every rule is used", async () => {
    const [line] = (await lamstep(["verify", "--json", letcc])).lines;
    expect(line).toMatchObject({ id: "simulation", verdict: "holds", cases: 100 });
    expect(line.uncovered).toBeUndefined();
    expectValid("verify", line);
  });

  test.each([
    ["dynamic scope", "⟨W, _, (fun (clo (λ x M) ρ) K)⟩ ", "⟨W, ρ, (fun (clo (λ x M) _) K)⟩ "],
    ["an operand in the wrong environment", "⟨W, _, (add N ρ K)⟩", "⟨W, ρ, (add N _ K)⟩"],
    ["a throw that returns", "→ ⟨W, ∅, K′⟩", "→ ⟨W, ∅, K⟩"],
    ["a letcc that drops its continuation", "(bind k (cont K) ρ), K⟩", "(bind k (cont K) ρ), stop⟩"],
    ["a letcc that forgets the environment", "(bind k (cont K) ρ)", "(bind k (cont K) ∅)"],
    ["the other machine's throw", "→ ⟨V, K′⟩", "→ ⟨V, K⟩"],
  ])("verify finds and shrinks %s", async (_, right, wrong) => {
    expect(source("letcc")).toContain(right);
    const { status, lines } = await lamstep(["verify", "--json", module(source("letcc").replace(right, wrong))]);
    expect([status, lines[0].verdict]).toEqual([1, "failed"]);
    expect(lines[0].program.length).toBeLessThan(45);
  });
});

test("the rivals of db-dc give what §4.1 says of examples (3) to (5)", async () => {
  const programs = ["^p", "reset in ^p", "reset in dlet ^p = 2 in shift as f in ^p"].flatMap((body) => [
    "-e",
    `dlet ^p = 1 in ${body}`,
  ]);
  const { lines } = await lamstep([
    "compare",
    "--json",
    "-m",
    `db-dc,${example("rivals")}`,
    "docs/examples/part-of-environment.lam",
    ...programs,
  ]);
  expect(lines.map(({ results }) => results.map(({ value, status }) => value ?? status).join(" "))).toEqual([
    "12 11 stuck",
    "1 1 1",
    "1 1 stuck",
    "1 2 stuck",
  ]);
});

describe("figures.mjs", { timeout: 120_000 }, () => {
  test("holds on its own programs, which use every rule", async () => {
    const { lines } = await lamstep(["verify", "--json", example("figures")]);
    expect(lines.map(({ verdict, uncovered }) => [verdict, uncovered])).toEqual([
      ["holds", undefined],
      ["holds", undefined],
    ]);
  });

  test.each([
    ["dlet", ["dynamic binding", "handle and raise", "monitor and signal"]],
    ["db-dc", ["dset! and dupp", "shift and reset", "control with binding"]],
  ])("%s is in lockstep on the programs of the theorems", async (id, families) => {
    const [report] = (
      await lamstep(["check", "--json", "--runs", "25", `${example("figures")}#${id}-rules`, "--against", id])
    ).lines;
    expect(report).toMatchObject({ verdict: "agree", stepwise: true, unusedRules: [] });
    expect(report.families.filter(({ skipped }) => !skipped).map(({ name }) => name)).toEqual(
      expect.arrayContaining(families),
    );
  });
});

describe("a module's own exports", { timeout: 60_000 }, () => {
  const statements = module(`
    import { run } from "lamstep/core";
    import { ck } from ${JSON.stringify(letcc)};
    export { ck };
    export const noNegatives = { check: (program) => !run(ck, program, { fuel: 200 }).value?.startsWith("-") };
    export const neverStuck = { witness: "(letcc k (1 k))", check: (program) => run(ck, program).status !== "stuck" };
    export const small = { check: (program) => run(ck, program, { fuel: 200 }).steps < 3 };
    export const careless = { check() {} };`);

  test("statements hold, are refuted by their witnesses, or fail", async () => {
    const { status, lines } = await lamstep(["verify", "--json", "--runs", "20", statements]);
    const verdicts = Object.fromEntries(lines.map(({ id, verdict }) => [id, verdict]));
    expect(verdicts).toEqual({ noNegatives: "holds", neverStuck: "refuted", small: "failed", careless: "failed" });
    expect(lines.find(({ id }) => id === "careless").reason).toContain("must give true or false");
    expect(status).toBe(1);
    expect((await lamstep(["verify", `${statements}#neverStuck`])).status).toBe(0);
    expect((await lamstep(["verify", `${statements}#nope`])).err).toContain('no statement "nope"');
  });

  test("its primitives reach the reader", async () => {
    const path = module(
      `import { definePrimitive } from "lamstep/terms"; export const twice = definePrimitive("twice", 1, (n) => 2 * n);`,
    );
    expect((await lamstep(["run", "--module", path, "-e", "(twice 21)"])).out).toBe("42\n");
    expect((await lamstep(["verify", path])).err).toContain("exports no correspondence and no statement");
  });

  test("compare aligns by a bare map, with the machine that it suits", async () => {
    const copy = (map) =>
      module(`import { db } from "lamstep/db"; export default { ...db, id: "mine" }; export const map = ${map};`);
    const compare = (path) => lamstep(["compare", "--steps", "--json", "-m", `cesk,${path},db`, "-e", "(+ 1 (+ 2 3))"]);
    expect((await compare(copy("db.toTerm"))).lines[0].alignments).toContainEqual(
      expect.objectContaining({ machines: ["mine", "db"], verdict: "holds" }),
    );
    expect((await compare(copy("() => ({ type: 'nil' })"))).err).toContain("does not give the first state");
  });

  test("a time limit that falls inside a step is out of fuel, and no fault of the machine", () => {
    const path = module(`import { defineMachine } from "lamstep/rules";
      export default defineMachine("m", "M ::= integer | (go M) \\n answer: integer \\n r: (go M) → f(M) \\n f(0) = 0 \\n f(M) = f(M)");`);
    const args = [
      `${root}packages/cli/bin/lamstep.mjs`,
      "run",
      "--json",
      "--timeout",
      "0.5",
      "-m",
      path,
      "-e",
      "(go 1)",
    ];
    const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8", timeout: 50_000 });
    expect([status, JSON.parse(stdout).status]).toEqual([3, "out-of-fuel"]);
  });

  test("a mistake in a rule is reported with its name", async () => {
    const path = module(source("letcc").replace("⟨N, (fun V K)⟩", "⟨M, (fun V K)⟩"));
    expect(await lamstep(["machines", path])).toMatchObject({
      status: 2,
      err: expect.stringContaining("ck: in the rule arg, M is not bound"),
    });
  });
});
