// @ts-check
// The nx plugin that makes a project of each package, and of the root. Every target is defined here, once.
import { existsSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { codeOf, sourcesOf, whole } from "./build/sources.mjs";
import { closure, filesIn, workspaces } from "./workspace.mjs";

/** The folders that hold tests, with the target and the settings that run each. */
const suites = [
  { folder: "test", target: "test", flags: "" },
  { folder: "slow", target: "test-slow", flags: " --mode slow" },
  { folder: "external", target: "test-browser", flags: " --config vitest.browser.config.ts" },
];

const settings = {
  test: ["vitest.config.ts", "vitest.browser.config.ts", "tsconfig.json", "tsconfig.package.json"],
  typecheck: ["tsconfig.json", "tsconfig.package.json"],
  lint: ["eslint.config.mjs", ".prettierrc.json", ".prettierignore", "tools/workspace.mjs"],
};

/**
 * What some test files import: the packages, the files that they lead to by relative paths, and whether they name a page of
 * the manual. A test may use a package that its own does not depend on, as each machine's tests use the reader.
 * @param {string} top
 * @param {string[]} tests
 */
function importsOf(top, tests) {
  const files = new Set(tests);
  const names = new Set();
  let readsPages = false;
  for (const file of files) {
    if (!/\.[mc]?[jt]sx?$/.test(file)) continue;
    const text = readFileSync(join(top, file), "utf8");
    readsPages ||= /\.md\b["'`]/.test(text);
    for (const [, name] of text.matchAll(/["'](@lamstep\/[\w-]+)/g)) names.add(name);
    for (const [, relative = ""] of text.matchAll(/(?:from |import\(?) ?["'](\.[^"']+)/g)) {
      const path = posix.join(posix.dirname(file), relative);
      const [, id] = /^(?:packages|machines)\/([^/]+)\/src\//.exec(path) ?? [];
      const found = [path, path.replace(/\.js$/, ".ts")].find((candidate) => existsSync(join(top, candidate)));
      if (id) names.add(`@lamstep/${id}`);
      else if (found) files.add(found);
    }
  }
  return { names: [...names], files: [...files], readsPages };
}

/**
 * A cached command, run at the root.
 * @param {string} top
 * @param {string} command
 * @param {string[]} paths the files and folders on which its result depends
 */
const cached = (top, command, paths) => ({
  command,
  cache: true,
  inputs: [...new Set(paths), "package-lock.json"]
    .map((path) => (statSync(join(top, path), { throwIfNoEntry: false })?.isDirectory() ? `${path}/**/*` : path))
    .map((pattern) => /** @type {string | object} */ (`{workspaceRoot}/${pattern}`))
    .concat({ runtime: "node --version" }, { externalDependencies: [] }),
});

/**
 * @param {string} top
 * @param {import("./workspace.mjs").Workspace} workspace
 * @param {import("./workspace.mjs").Workspace[]} all
 */
function packageTargets(top, workspace, all) {
  const { id, folder, isLibrary } = workspace;
  const code = codeOf([`@lamstep/${id}`], all);
  const tests = suites.flatMap((suite) => {
    const own = filesIn(join(top, folder, suite.folder)).map((file) => `${folder}/${suite.folder}/${file}`);
    if (own.length === 0 && suite.target !== "test") return [];
    const { names, files, readsPages } = importsOf(top, own);
    const used = [`@lamstep/${id}`, ...names];
    // The front ends are also tested as they are built.
    const isFrontEnd = id === "cli" || (!isLibrary && suite.target !== "test");
    const paths = [
      `${folder}/${suite.folder}`,
      // A helper may read the data that is beside it, and a test the vectors of any machine that it uses.
      ...files.map((file) => posix.dirname(file)),
      ...closure(used, all).map((other) => `${other.folder}/test/*.jsonl`),
      ...codeOf(used, all),
      ...(folder.startsWith("packages/") ? ["docs/examples", "schemas"] : []),
      ...(readsPages ? ["docs", "README.md"] : []),
      ...(isFrontEnd ? [folder, ...sourcesOf(workspace, all)] : []),
      ...settings.test,
    ];
    const target = cached(top, `vitest run${suite.flags} ${folder}/${suite.folder}/`, paths);
    return [
      [suite.target, { ...target, dependsOn: isFrontEnd ? ["build", { projects: whole, target: "build" }] : [] }],
    ];
  });
  return {
    build: {
      ...cached(top, `node tools/build/run.mjs ${id}`, sourcesOf(workspace, all)),
      dependsOn: ["^build"],
      outputs: ["{projectRoot}/dist", "{projectRoot}/LICENSE"],
    },
    typecheck: cached(top, `tsc -p ${folder}`, [...code, `${folder}/tsconfig.json`, ...settings.typecheck]),
    lint: cached(top, `eslint ${folder} && prettier --check ${folder}`, [
      folder,
      ...code,
      ...settings.typecheck,
      ...settings.lint,
    ]),
    ...Object.fromEntries(tests),
  };
}

/**
 * The root holds the tools and the manual, and its tests run the manual against everything.
 * @param {string} top
 * @param {import("./workspace.mjs").Workspace[]} all
 */
function rootTargets(top, all) {
  const outside = (/** @type {(group: string) => string} */ flag) => ["packages", "machines"].map(flag).join(" ");
  const names = all.map(({ id }) => `@lamstep/${id}`);
  return {
    build: {
      ...cached(top, `node tools/build/run.mjs ${whole}`, ["{packages,machines}/*/package.json", "tools/build"]),
      dependsOn: ["^build"],
      outputs: ["{workspaceRoot}/dist"],
    },
    typecheck: cached(top, "tsc -p tools", [...codeOf(names, all), "tools", "*.ts", ...settings.typecheck]),
    lint: cached(
      top,
      `eslint . ${outside((group) => `--ignore-pattern ${group}`)} && prettier --check . ${outside((group) => `"!${group}"`)}`,
      ["*", ".*", "docs", "schemas", "tools"],
    ),
    test: { ...cached(top, "vitest run tools/test/", ["**/*"]), dependsOn: ["build"] },
  };
}

/** The targets of each project, by its folder. @param {string} top */
export function projects(top) {
  const all = workspaces(top);
  return Object.fromEntries([
    [".", { targets: rootTargets(top, all) }],
    ...all.map((workspace) => [workspace.folder, { targets: packageTargets(top, workspace, all) }]),
  ]);
}

/** @type {[string, (files: string[], options: unknown, context: { workspaceRoot: string }) => unknown]} */
export const createNodes = [
  "{package.json,packages/*/package.json,machines/*/package.json}",
  (files, _, { workspaceRoot }) => {
    const all = projects(workspaceRoot);
    return files.map((file) => [file, { projects: { [posix.dirname(file)]: all[posix.dirname(file)] } }]);
  },
];
