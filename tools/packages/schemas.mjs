// @ts-check
// The schemas, as a user imports them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { root } from "../workspace.mjs";
import { schemas } from "./contents.mjs";
import { demand, execute } from "./shell.mjs";

/**
 * Each schema must load from a package by `import` and by `require`, and equal the one in schemas/.
 * @param {string} project
 * @param {string} name the package
 */
export function demandSchemas(project, name) {
  const loaders = {
    module: `(await import(process.argv[1], { with: { type: "json" } })).default`,
    commonjs: "require(process.argv[1])",
  };
  for (const file of schemas) {
    const specifier = `${name}/schemas/${file}`;
    const source = JSON.parse(readFileSync(join(root, "schemas", file), "utf8"));
    for (const [type, loader] of Object.entries(loaders)) {
      const args = [`--input-type=${type}`, "--eval", `console.log(JSON.stringify(${loader}))`, specifier];
      const loaded = JSON.parse(execute(project, process.execPath, args));
      demand(isDeepStrictEqual(loaded, source), `${specifier} differs from schemas/${file}`);
    }
  }
}
