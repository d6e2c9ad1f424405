// @ts-check
// Writes what the packages ship besides compiled code: the root's subpaths, the schemas and the licence.
import { copyFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { libraries, root, workspaces } from "./workspace.mjs";

// `lamstep/cesk` only forwards to `@lamstep/cesk`, so that the two are one module instance.
const subpaths = join(root, "dist");
rmSync(subpaths, { recursive: true, force: true });
mkdirSync(subpaths);
for (const { id } of libraries()) {
  for (const extension of ["js", "d.ts", "d.cts"]) {
    writeFileSync(join(subpaths, `${id}.${extension}`), `export * from "@lamstep/${id}";\n`);
  }
  writeFileSync(join(subpaths, `${id}.cjs`), `module.exports = require("@lamstep/${id}");\n`);
}

const schemas = join(root, "packages/terms/dist/schemas");
rmSync(schemas, { recursive: true, force: true });
cpSync(join(root, "schemas"), schemas, { recursive: true });

for (const { folder } of workspaces()) copyFileSync(join(root, "LICENSE"), join(root, folder, "LICENSE"));
