// @ts-check
// What each package's build reads. nx hashes these files, and `npm start` compares their times. It needs only Node.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { closure, root, workspaces } from "../workspace.mjs";

/**
 * Folders at the root that a package ships in its `dist`, under their last name, or that the page bundles.
 * @type {Record<string, string[]>}
 */
export const assets = { terms: ["schemas"], cli: ["docs/examples"], playground: ["docs/examples"] };

/** What every build reads. */
export const buildSettings = ["tools/build", "tools/workspace.mjs", "tsconfig.json", "LICENSE"];

/** The code of some workspaces and of all that they depend on, as files and folders relative to the root. */
export const codeOf = (/** @type {string[]} */ names, /** @type {import("../workspace.mjs").Workspace[]} */ all) =>
  closure(names, all).flatMap(({ folder }) => [`${folder}/src`, `${folder}/package.json`]);

/**
 * The files and folders from which a package is built.
 * @param {import("../workspace.mjs").Workspace} workspace
 * @param {import("../workspace.mjs").Workspace[]} all
 */
export const sourcesOf = ({ id, folder, isLibrary }, all) => [
  ...codeOf([`@lamstep/${id}`], all),
  ...(isLibrary ? [] : [`${folder}/index.html`, `${folder}/vite.config.ts`]),
  ...(assets[id] ?? []),
  ...buildSettings,
];

/**
 * When a file, or anything in a folder, last changed; 0 if it is missing.
 * @param {string} path
 * @returns {number}
 */
export function changed(path) {
  if (!existsSync(path)) return 0;
  const stat = statSync(path);
  const inside = stat.isDirectory() ? readdirSync(path).map((name) => changed(join(path, name))) : [];
  return Math.max(stat.mtimeMs, ...inside);
}

/** The name by which the root package is built. */
export const whole = "lamstep";

/** The ids of the packages that have a source newer than their build, or than the time `since` if that is not 0. */
export function stale(top = root, since = 0) {
  const all = workspaces(top);
  /** @type {Map<string, number>} */
  const times = new Map();
  const time = (/** @type {string} */ path) => {
    if (!times.has(path)) times.set(path, changed(join(top, path)));
    return times.get(path) ?? 0;
  };
  // A build starts by emptying `dist`, and writes this file last.
  const ids = all
    .filter((workspace) => {
      const built = time(`${workspace.folder}/dist/${workspace.isLibrary ? "index.d.cts" : "index.html"}`);
      return sourcesOf(workspace, all).some((source) => time(source) > Math.min(built, since || built));
    })
    .map(({ id }) => id);
  const lacksSubpath = all.some(({ id, isLibrary }) => isLibrary && time(`dist/${id}.js`) === 0);
  return lacksSubpath ? [...ids, whole] : ids;
}
