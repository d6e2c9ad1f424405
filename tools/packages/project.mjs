// @ts-check
// A user's empty project, and the ways in which it can use what it installs.
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { demand, execute } from "./shell.mjs";

const tsc = fileURLToPath(import.meta.resolve("typescript/bin/tsc"));

/** @param {string} scratch */
function emptyProject(scratch) {
  const project = mkdtempSync(join(scratch, "project-"));
  writeFileSync(join(project, "package.json"), JSON.stringify({ name: "user", private: true }));
  return project;
}

/**
 * Makes a project and installs tarballs in it with pnpm, which has no registry and an empty store.
 * @param {string} scratch
 * @param {string[]} tarballs
 */
export function installWithPnpm(scratch, tarballs) {
  const project = emptyProject(scratch);
  const flags = ["--offline", "--store-dir", join(scratch, "store"), "--cache-dir", join(scratch, "pnpm-cache")];
  // pnpm 11 needs a later Node than 20.
  execute(project, "npm", ["exec", "--yes", "--", "pnpm@10.34.9", "add", ...flags, ...tarballs], { seconds: 900 });
  return project;
}

/**
 * Makes a project and installs packages in it. Unless `online`, npm has no registry and an empty cache, so whatever
 * the given packages need and do not hold is an error.
 * @param {string} scratch
 * @param {string[]} sources tarballs or URLs
 * @returns {string} the project's folder
 */
export function install(scratch, sources, { online = false } = {}) {
  const project = emptyProject(scratch);
  const cache = join(scratch, "cache");
  mkdirSync(cache, { recursive: true });
  const flags = online ? ["--prefer-offline"] : ["--offline", "--cache", cache];
  execute(project, "npm", ["install", ...flags, ...sources], { seconds: 900 });
  return project;
}

/**
 * The names of the packages in a project, nested ones included.
 * @param {string} project
 */
export function installed(project) {
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  return Object.keys(packages)
    .filter((path) => path !== "")
    .map((path) => path.replace(/^.*node_modules\//, ""))
    .sort();
}

/**
 * A program that is valid both as JavaScript and as TypeScript.
 * @typedef {object} Script
 * @property {Record<string, string>} imports the module that each name is bound to
 * @property {string} body
 */

/** @param {Script} script */
export const asModule = ({ imports, body }) =>
  [...Object.entries(imports).map(([name, from]) => `import * as ${name} from "${from}";`), body].join("\n");

/** @param {Script} script */
const asCommonJs = ({ imports, body }) =>
  [...Object.entries(imports).map(([name, from]) => `const ${name} = require("${from}");`), body].join("\n");

/**
 * Runs a script by `import` and by `require`, and compares what it prints.
 * @param {string} project
 * @param {Script} script
 * @param {string} expected
 */
export function demandOutput(project, script, expected) {
  for (const [file, text] of Object.entries({ "use.mjs": asModule(script), "use.cjs": asCommonJs(script) })) {
    writeFileSync(join(project, file), text);
    const output = execute(project, process.execPath, [file]).trim();
    demand(output === expected, `${file} printed "${output}" instead of "${expected}":\n${text}`);
  }
}

/**
 * Compiles a script strictly, with the packages' declarations checked and without Node's types.
 * @param {string} project
 * @param {Script} script
 * @param {string} misuse a line that the compiler must reject, which shows that the types are not `any`
 */
export function demandTypes(project, script, misuse) {
  const text = [
    "declare const console: { log(...values: unknown[]): void };",
    asModule(script),
    "// @ts-expect-error",
    misuse,
  ].join("\n");
  const modes = [
    { module: "node16", moduleResolution: "node16", files: ["use.mts", "use.cts"] },
    { module: "nodenext", moduleResolution: "nodenext", files: ["use.mts", "use.cts"] },
    { module: "esnext", moduleResolution: "bundler", files: ["use.ts"] },
  ];
  const strict = { strict: true, skipLibCheck: false, types: [], target: "es2022", lib: ["es2022"], noEmit: true };
  for (const { files, ...mode } of modes) {
    for (const file of files) writeFileSync(join(project, file), text);
    const config = `tsconfig.${mode.moduleResolution}.json`;
    const compilerOptions = { ...strict, ...mode, skipDefaultLibCheck: true };
    writeFileSync(join(project, config), JSON.stringify({ compilerOptions, files }));
    execute(project, process.execPath, [tsc, "-p", config]);
  }
}

/**
 * Loads modules both ways in a fresh process, which must stay as it was, print nothing and end by itself.
 * @param {string} project
 * @param {string[]} specifiers
 */
export function demandNoSideEffects(project, specifiers) {
  copyFileSync(new URL("probe.mjs", import.meta.url), join(project, "probe.mjs"));
  execute(project, process.execPath, ["probe.mjs", ...specifiers], { seconds: 60 });
}
