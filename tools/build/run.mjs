// @ts-check
// Builds the packages whose ids are given, or all of them, in one process. nx runs it for one package at a time.
import { copyFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { libraries, root, workspaces } from "../workspace.mjs";
import { assets, whole } from "./sources.mjs";

/** `lamstep/cesk` only forwards to `@lamstep/cesk`, so that the two are one module instance. */
function buildSubpaths() {
  rmSync("dist", { recursive: true, force: true });
  mkdirSync("dist");
  for (const { id } of libraries()) {
    for (const extension of ["js", "d.ts", "d.cts"]) {
      writeFileSync(`dist/${id}.${extension}`, `export * from "@lamstep/${id}";\n`);
    }
    writeFileSync(`dist/${id}.cjs`, `module.exports = require("@lamstep/${id}");\n`);
  }
}

/** @param {import("../workspace.mjs").Workspace[]} chosen */
async function buildLibraries(chosen) {
  if (chosen.length === 0) return;
  for (const { id, folder } of chosen) {
    rmSync(`${folder}/dist`, { recursive: true, force: true });
    for (const from of assets[id] ?? []) cpSync(from, join(folder, "dist", basename(from)), { recursive: true });
  }
  const { buildCode } = await import("./code.mjs");
  await Promise.all(chosen.map(buildCode));
  const { buildDeclarations } = await import("./declarations.mjs");
  buildDeclarations(chosen);
}

process.chdir(root);
const known = [...workspaces().map(({ id }) => id), whole];
const ids = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = ids.find((id) => !known.includes(id));
if (unknown !== undefined) {
  console.error(`There is no package "${unknown}". Choose from: ${known.join(", ")} (default: all).`);
  process.exit(2);
}

const chosen = workspaces().filter(({ id }) => ids.includes(id));
for (const { folder } of chosen) copyFileSync("LICENSE", join(folder, "LICENSE"));
await buildLibraries(chosen.filter(({ isLibrary }) => isLibrary));
for (const { folder, isLibrary } of chosen) if (!isLibrary) await (await import("vite")).build({ root: folder });
if (ids.includes(whole)) buildSubpaths();
