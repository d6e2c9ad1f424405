// @ts-check
// Moves the declarations that tsc wrote into each package's dist, each with a CommonJS twin.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root, libraries } from "./workspace.mjs";

for (const { folder } of libraries()) {
  const from = join(root, ".types", folder, "src");
  for (const file of readdirSync(from, { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".d.ts")) continue;
    const text = readFileSync(join(from, file), "utf8");
    const to = join(root, folder, "dist", file);
    mkdirSync(dirname(to), { recursive: true });
    writeFileSync(to, text);
    writeFileSync(to.replace(/\.d\.ts$/, ".d.cts"), text.replace(/(["']\.[^"']*)\.js(["'])/g, "$1.cjs$2"));
  }
}
rmSync(join(root, ".types"), { recursive: true });
