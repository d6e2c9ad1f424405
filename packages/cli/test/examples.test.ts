import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { lamstep, root } from "./lamstep.js";

test.each(readdirSync(`${root}docs/examples`).filter((name) => /\.(scm|lam)$/.test(name)))(
  "docs/examples/%s gives the value that it states",
  async (name) => {
    const file = `docs/examples/${name}`;
    const header = (field) => new RegExp(`^;; ${field}: (.*)$`, "m").exec(readFileSync(root + file, "utf8"))[1];
    const [{ results }] = (await lamstep(["compare", "--json", file])).lines;
    const outcome = Object.fromEntries(results.map(({ machine, status, value }) => [machine, value ?? status]));
    expect(outcome[header("Machines").split(", ")[0]]).toBe(header("Value"));
    const differing = /^;; Differs: (.*)$/m.exec(readFileSync(root + file, "utf8"))?.[1];
    for (const machine of header("Machines").split(", ")) expect(outcome[machine], machine).not.toBe("unsupported");
    expect(new Set(Object.values(outcome).filter((o) => o !== "unsupported"))).toEqual(
      new Set([header("Value"), differing ?? header("Value")]),
    );
  },
);

test("examples lists every file of docs/examples, with its title and machines", async () => {
  const files = readdirSync(`${root}docs/examples`)
    .filter((name) => /\.(scm|lam)$/.test(name))
    .sort();
  const [all] = (await lamstep(["examples", "--json"])).lines;
  expect(all.map(({ file }) => file)).toEqual(files);
  for (const { file, title, lookFor, machines } of all) {
    for (const line of [title, lookFor]) expect(line, file).toMatch(/^(?!Machines:|Value:)\S/);
    expect(machines, file).not.toEqual([]);
  }
  const { out } = await lamstep(["examples"]);
  expect(out.match(/^\S+\.\w+(?= )/gm)).toEqual(files);
  expect(out).toMatch(/^counter\.scm +Two counters, .*\[cesk, /m);
});

test.each(["counter", "counter.scm", "docs/examples/counter.scm"])("examples %s prints the file", async (name) => {
  const out = readFileSync(`${root}docs/examples/counter.scm`, "utf8");
  expect(await lamstep(["examples", name])).toMatchObject({ status: 0, out });
});

test.each([
  ["countr", "did you mean counter?"],
  ["counter.lam", "did you mean counter?"],
  ["../../package.json", "there is no example"],
  ["", "there is no example"],
])("examples %j is refused", async (name, message) => {
  expect(await lamstep(["examples", name])).toMatchObject({
    status: 2,
    out: "",
    err: expect.stringContaining(message),
  });
});

test("outside a clone, the manual's paths lead to the shipped examples, unless the user has such a file", () => {
  const cwd = mkdtempSync(join(tmpdir(), "lamstep-examples-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  function run(file) {
    const args = [`${root}packages/cli/bin/lamstep.mjs`, "run", file];
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
    return stdout + stderr;
  }
  expect(run("docs/examples/counter.scm")).toBe("(3 2)\n");
  for (const file of ["docs/examples/nothing.scm", "counter.scm"]) expect(run(file)).toContain("there is no such file");
  mkdirSync(join(cwd, "docs/examples"), { recursive: true });
  writeFileSync(join(cwd, "docs/examples/counter.scm"), "'mine");
  expect(run("docs/examples/counter.scm")).toBe("mine\n");
});
