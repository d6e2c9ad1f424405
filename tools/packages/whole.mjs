// @ts-check
// The root package, installed from its tarball and from a git URL.
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { camelCase, libraries, root } from "../workspace.mjs";
import { demandCommand } from "./command.mjs";
import { runningOn } from "./machines.mjs";
import { demandNoSideEffects, demandOutput, demandTypes, install } from "./project.mjs";
import { demandSchemas } from "./schemas.mjs";
import { execute } from "./shell.mjs";

/**
 * Every subpath must give the very objects that its package exports. The packages are bundled, so only a file inside
 * the root package can name them both ways.
 * @param {string} project
 * @param {string[]} ids
 */
function demandOneInstance(project, ids) {
  const file = join(project, "node_modules/lamstep/same.mjs");
  writeFileSync(
    file,
    `import { createRequire } from "node:module";
    for (const load of [(name) => import(name), createRequire(import.meta.url)]) {
      for (const id of process.argv.slice(2)) {
        const [subpath, direct] = [await load("lamstep/" + id), await load("@lamstep/" + id)];
        const name = Object.keys({ ...subpath, ...direct }).find((key) => subpath[key] !== direct[key]);
        if (name) throw new Error("lamstep/" + id + " and @lamstep/" + id + " differ in " + name);
      }
    }`,
  );
  execute(project, process.execPath, [file, ...ids]);
}

/** @param {string} project */
async function demandWhole(project) {
  await demandCommand(project);
  const ids = libraries().map(({ id }) => id);
  const subpaths = Object.fromEntries(ids.map((id) => [camelCase(id), `lamstep/${id}`]));
  const script = { ...runningOn("lamstep", "cesk"), imports: subpaths };
  demandNoSideEffects(project, Object.values(subpaths));
  demandOutput(project, script, "value 42");
  demandTypes(project, script, "core.run(cesk.cesk, 42);");
  demandOneInstance(project, ids);
  demandSchemas(project, "lamstep");
  execute(project, process.execPath, ["--eval", `require("lamstep/package.json")`]);
  return `compare, examples, verify, play, the schemas and ${ids.length} subpaths work`;
}

/**
 * Commits the working tree to a new repository, so that changes not yet committed are checked too.
 * @param {string} folder
 */
function snapshot(folder) {
  const files = execute(root, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  const settings = ["user.name=lamstep", "user.email=lamstep@example.invalid", "commit.gpgsign=false"];
  execute(folder, "git", ["init", "--quiet"]);
  execute(folder, "git", ["add", "."]);
  execute(folder, "git", [...settings.flatMap((setting) => ["-c", setting]), "commit", "--quiet", "-m", "Snapshot"]);
  return `git+${pathToFileURL(folder).href}`;
}

/** @type {import("./run.mjs").Check} */
export const checkTarball = ({ scratch, tarballs }) => demandWhole(install(scratch, [tarballs.get("lamstep").path]));

/**
 * npm builds a git dependency itself, for which it fetches the development dependencies.
 * @type {import("./run.mjs").Check}
 */
export const checkGit = ({ scratch }) =>
  demandWhole(install(scratch, [snapshot(join(scratch, "repository"))], { online: true }));
