import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { stale } from "../build/sources.mjs";
import { projects } from "../projects.mjs";
import { libraries, root, workspaces } from "../workspace.mjs";

const require = createRequire(import.meta.url);
const nxBin = join(dirname(require.resolve("nx/package.json")), require("nx/package.json").bin.nx);
const nx = (...args) => JSON.parse(execFileSync(process.execPath, [nxBin, ...args, "--json"], { cwd: root }));
const targets = ["build", "test", "lint", "typecheck"];

test.each(workspaces())("$folder leaves its targets and settings to the root", ({ folder }) => {
  const read = (file) => JSON.parse(readFileSync(join(root, folder, file), "utf8"));
  const { scripts, nx } = read("package.json");
  expect(scripts).toEqual(Object.fromEntries(targets.map((target) => [target, `nx ${target}`])));
  // Otherwise nx would take those scripts for the targets, and call itself.
  expect(nx).toEqual({ includedScripts: [] });
  expect(read("tsconfig.json").extends).toMatch(/^\.\.\/\.\.\/tsconfig/);
});

// pnpm takes a package from a tarball that the user has installed only for a dependent that lists it as a peer.
test.each(libraries().filter(({ id, folder }) => folder.startsWith("machines/") || ["core", "syntax"].includes(id)))(
  "$folder lists the workspaces that it needs as peers too",
  ({ folder }) => {
    const { dependencies = {}, peerDependencies = {} } = JSON.parse(
      readFileSync(join(root, folder, "package.json"), "utf8"),
    );
    expect(Object.entries(peerDependencies)).toEqual(
      Object.entries(dependencies).filter(([name]) => name.startsWith("@lamstep/")),
    );
  },
);

test("nx gives a machine its four targets, all cached", () => {
  const project = nx("show", "project", "@lamstep/cesk");
  for (const target of targets) expect(project.targets[target], target).toMatchObject({ cache: true });
});

test.each([
  ["machines/cs/src/rules.ts", "cs"],
  ["machines/db/src/rules.ts", "db db-dc"],
])("a change to %s affects no machine but %s", (file, ids) => {
  const affected = nx("show", "projects", "--affected", `--files=${file}`);
  const machines = workspaces().filter(
    ({ id, folder }) => folder.startsWith("machines/") && affected.includes(`@lamstep/${id}`),
  );
  expect(machines.map(({ id }) => id).join(" ")).toBe(ids);
  expect(affected).toEqual(expect.arrayContaining(["@lamstep/theorems", "@lamstep/cli", "@lamstep/playground"]));
  expect(affected).not.toContain("@lamstep/core");
});

test("a machine's tests run again when the shared programs change, but not when the manual does", () => {
  const affected = (file) => nx("show", "projects", "--affected", `--files=${file}`);
  expect(affected("tools/testing/programs/scheme.jsonl")).toContain("@lamstep/cesk");
  expect(affected("docs/machines.md")).not.toContain("@lamstep/cesk");
});

describe("a package that is added", () => {
  const top = mkdtempSync(join(tmpdir(), "lamstep-projects-"));
  afterAll(() => rmSync(top, { recursive: true }));
  function write(file, text = "", seconds = 1000) {
    mkdirSync(dirname(join(top, file)), { recursive: true });
    writeFileSync(join(top, file), text);
    for (let path = file; path !== "."; path = dirname(path)) utimesSync(join(top, path), seconds, seconds);
  }
  const packages = { "packages/base": {}, "packages/reader": {}, "machines/new": { "@lamstep/base": "*" } };
  for (const [folder, dependencies] of Object.entries(packages)) {
    write(`${folder}/package.json`, JSON.stringify({ main: "", dependencies }));
    write(`${folder}/src/index.ts`);
    write(`${folder}/dist/index.d.cts`, "", 2000);
    write(`dist/${folder.split("/")[1]}.js`);
  }
  write("machines/new/test/new.test.ts", `import "../../../tools/kit.js";`);
  write("tools/kit.ts", `import { parse } from "@lamstep/reader";`);

  test("is a project, whose tests depend on what they import and whose build does not", () => {
    const { build, test, ...others } = projects(top)["machines/new"].targets;
    expect(Object.keys(others)).toEqual(["typecheck", "lint"]);
    const [base, reader] = ["base", "reader"].map((id) => `{workspaceRoot}/packages/${id}/src/**/*`);
    expect(test.inputs).toEqual(expect.arrayContaining([base, reader, "{workspaceRoot}/tools/**/*"]));
    expect(build.inputs).toContain(base);
    expect(build.inputs).not.toContain(reader);
  });

  test("is built again only when it, or what it depends on, has changed", () => {
    expect(stale(top)).toEqual([]);
    write("machines/new/src/index.ts", "", 3000);
    expect(stale(top)).toEqual(["new"]);
    write("machines/new/dist/index.d.cts", "", 4000);
    write("packages/base/src/index.ts", "", 5000);
    expect(stale(top)).toEqual(["base", "new"]);
  });
});
