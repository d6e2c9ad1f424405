// @ts-check
// What each tarball must hold, and what it must not.
import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { filesIn, root, workspaces } from "../workspace.mjs";
import { demandNone, kilobytes } from "./shell.mjs";

export const schemas = readdirSync(join(root, "schemas"));

const shipped = /^(package\.json|LICENSE|README\.md|CHANGELOG\.md|(bin|dist|src)\/.*)$/;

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
  return compare(files, needed, (file) => shipped.test(file) && !file.includes(".test."));
}

/**
 * Every script and declaration of a library names its map, and the map names sources that are shipped.
 * @param {import("./tarballs.mjs").Tarball} tarball
 */
function mapFaults({ name, files, contents }) {
  const read = (/** @type {string} */ file) => contents.tryReadFile(`/node_modules/${name}/${file}`);
  return files
    .filter((file) => /^dist\/.*\.c?[jt]s$/.test(file))
    .flatMap((file) => {
      const [, address = ""] = /^\/\/# sourceMappingURL=(.*)$/m.exec(read(file) ?? "") ?? [];
      const map = read(posix.join(posix.dirname(file), address));
      if (map === undefined) return `has no source map for ${file}`;
      /** @type {{ sources: string[], sourcesContent?: unknown[] }} */
      const { sources, sourcesContent = [] } = JSON.parse(map);
      return sources
        .filter((source, i) => !sourcesContent[i] && !files.includes(posix.join(posix.dirname(file), source)))
        .map((source) => `lacks ${source}, to which the map of ${file} leads`);
    });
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
  const whole = ["schemas", "docs"].flatMap((folder) => filesIn(join(root, folder)).map((file) => `${folder}/${file}`));
  const own = ["LICENSE", "README.md", manifest.bin.lamstep, ...whole];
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
    const tarball = tarballs.get(`@lamstep/${workspace.id}`);
    const found = [...workspaceFaults(workspace, tarball.files), ...(workspace.isLibrary ? mapFaults(tarball) : [])];
    return found.map((fault) => `${tarball.name} ${fault}`);
  });
  demandNone([...faults, ...rootFaults(whole).map((fault) => `lamstep ${fault}`)], "the tarballs hold the wrong files");
  return `the root's tarball is ${kilobytes(whole.bytes.length)}, in ${whole.files.length} files`;
}
