// @ts-check
// `npm run watch`: builds each package again when one of its sources changes, until Ctrl-C.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { root, workspaces } from "../workspace.mjs";
import { changed, sourcesOf, stale } from "./sources.mjs";

/** Times are polled: that costs a few milliseconds, and also sees new packages and files that an editor replaces. */
function latestChange() {
  const all = workspaces();
  const sources = new Set(all.flatMap((workspace) => sourcesOf(workspace, all)));
  return Math.max(...Array.from(sources, (source) => changed(join(root, source))));
}

console.log("watching the sources (Ctrl-C stops it)");
for (let seen = 0, since = 0; ; await setTimeout(500)) {
  try {
    if (seen === (seen = latestChange())) continue;
    // A file that was saved during a build is older than what that build wrote, and yet may not be in it.
    const ids = stale(root, since);
    since = Date.now();
    if (ids.length === 0) continue;
    const { status } = spawnSync(process.execPath, [join(root, "tools/build/run.mjs"), ...ids], { stdio: "inherit" });
    console.log(`${status === 0 ? "built" : "could not build"} ${ids.join(", ")}`);
  } catch (error) {
    // A manifest may be half written, or a file may go while it is looked at.
    console.error(String(error));
  }
}
