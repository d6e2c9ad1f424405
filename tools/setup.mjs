// @ts-check
// Installs and builds whatever is missing or stale. It needs only Node, and keeps standard output clean.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { changed, stale } from "./build/sources.mjs";
import { root } from "./workspace.mjs";

/** @param {string} command */
function npm(command) {
  const { status } = spawnSync(`npm ${command}`, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) {
    console.error(`lamstep: \`npm ${command}\` failed`);
    process.exit(2);
  }
}

const installed = changed(join(root, "node_modules/.package-lock.json"));
if (installed < changed(join(root, "package-lock.json"))) {
  console.error("lamstep: installing and building, which takes a minute or two the first time");
  npm("ci --include=dev --loglevel=error");
}
const ids = stale();
if (ids.length > 0) npm(`run --silent compile -- ${ids.join(" ")}`);
