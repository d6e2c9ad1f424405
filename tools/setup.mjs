// @ts-check
// Installs and builds whatever is missing or stale. It needs only Node, and keeps standard output clean.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { root, workspaces } from "./workspace.mjs";

/** @param {string} command */
function npm(command) {
  const { status } = spawnSync(`npm ${command}`, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) {
    console.error(`lamstep: \`npm ${command}\` failed`);
    process.exit(2);
  }
}

/**
 * When a file, or anything in a folder, last changed; 0 if it is missing.
 * @param {string} path
 * @returns {number}
 */
function changed(path) {
  if (!existsSync(path)) return 0;
  const stat = statSync(path);
  const inside = stat.isDirectory() ? readdirSync(path).map((name) => changed(join(path, name))) : [];
  return Math.max(stat.mtimeMs, ...inside);
}

const installed = changed(join(root, "node_modules/.package-lock.json"));
if (installed < changed(join(root, "package-lock.json"))) {
  console.error("lamstep: installing and building, which takes a minute or two the first time");
  npm("ci --include=dev --loglevel=error");
}
/** The last file that the build writes in each package. */
const products = workspaces().map(({ folder, isLibrary }) =>
  join(root, folder, "dist", isLibrary ? "index.d.ts" : "index.html"),
);
const sources = [...workspaces().map(({ folder }) => `${folder}/src`), "docs/examples", "schemas"];
if (Math.min(...products.map(changed)) < Math.max(...sources.map((source) => changed(join(root, source))))) {
  npm("run build");
  // A cache hit leaves the files as they were, so they would look stale for ever.
  for (const product of products) utimesSync(product, new Date(), new Date());
}
