// @ts-check
// What each tarball must hold, and what it must not.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root, workspaces } from "../workspace.mjs";
import { demandNone, kilobytes } from "./shell.mjs";

export const schemas = readdirSync(join(root, "schemas"));

const shipped = /^(package\.json|LICENSE|README\.md|CHANGELOG\.md|(bin|dist)\/.*)$/;
const sourceOrTest = /\.test\.|(?<!\.d)\.[cm]?tsx?$/;

/**
 * @param {string[]} files
 * @param {string[]} needed
 * @param {(file: string) => boolean} belongs
 */
const compare = (files, needed, belongs) => [
  ...needed.filter((file) => !files.includes(file)).map((file) => `lacks ${file}`),
  ...files.filter((file) => !belongs(file)).map((file) => `should not hold ${file}`),
];

/**
 * @param {ReturnType<typeof workspaces>[number]} workspace
 * @param {string[]} files
 */
function workspaceFaults({ id, isLibrary }, files) {
  const products = isLibrary ? ["index.js", "index.cjs", "index.d.ts", "index.d.cts"] : ["index.html"];
  if (id === "terms") products.push(...schemas.map((file) => `schemas/${file}`));
  const needed = ["LICENSE", ...products.map((file) => `dist/${file}`)];
  return compare(files, needed, (file) => shipped.test(file) && !sourceOrTest.test(file));
}

/**
 * The root bundles every workspace and what those need at run time, each directly under its node_modules.
 * @param {import("./tarballs.mjs").Tarball} tarball
 */
function rootFaults({ files, contents, manifest }) {
  const bundled = new Set(workspaces().map(({ id }) => `@lamstep/${id}`));
  for (const name of bundled) {
    const text = contents.tryReadFile(`/node_modules/lamstep/node_modules/${name}/package.json`);
    for (const dependency of Object.keys(JSON.parse(text ?? "{}").dependencies ?? {})) bundled.add(dependency);
  }
  const folders = [...bundled].map((name) => `node_modules/${name}/`);
  const own = ["LICENSE", "README.md", manifest.bin.lamstep, ...schemas.map((file) => `schemas/${file}`)];
  const belongs = (/** @type {string} */ file) =>
    own.includes(file) || shipped.test(file) || folders.some((folder) => file.startsWith(folder));
  return [
    ...compare(files, [...own, ...folders.map((folder) => `${folder}package.json`)], belongs),
    ...workspaces().flatMap((workspace) => {
      const folder = `node_modules/@lamstep/${workspace.id}/`;
      const inside = files.filter((file) => file.startsWith(folder)).map((file) => file.slice(folder.length));
      return workspaceFaults(workspace, inside).map((fault) => `${fault} in ${folder}`);
    }),
  ];
}

/** @type {import("./run.mjs").Check} */
export function checkContents({ tarballs }) {
  const whole = tarballs.get("lamstep");
  const faults = workspaces().flatMap((workspace) => {
    const { name, files } = tarballs.get(`@lamstep/${workspace.id}`);
    return workspaceFaults(workspace, files).map((fault) => `${name} ${fault}`);
  });
  demandNone([...faults, ...rootFaults(whole).map((fault) => `lamstep ${fault}`)], "the tarballs hold the wrong files");
  return `the root's tarball is ${kilobytes(whole.bytes.length)}, in ${whole.files.length} files`;
}
