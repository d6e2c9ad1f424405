// @ts-check
// A worker: bundles the theorems with one fault in the source, and looks for a generated program that shows it.
import { join } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import { build } from "esbuild";
import { root } from "../workspace.mjs";
import { mutatedSource } from "./mutant.mjs";

/** @type {{ mutant: import("./mutant.mjs").Mutant, runs: number, seed: number }} */
const { mutant, runs, seed } = workerData;

const entry = `
  export { statements, verify } from "@lamstep/theorems";
  export { print } from "@lamstep/syntax";
  export { sizeOf } from "@lamstep/terms";`;

let applied = false;
const { outputFiles } = await build({
  stdin: { contents: entry, resolveDir: root },
  bundle: true,
  write: false,
  format: "esm",
  conditions: ["@lamstep/source"],
  logLevel: "silent",
  plugins: [
    {
      name: "fault",
      setup: ({ onLoad }) =>
        onLoad({ filter: /\.ts$/ }, ({ path }) => {
          if (path !== join(root, mutant.file)) return undefined;
          applied = true;
          return { contents: mutatedSource(mutant), loader: "ts" };
        }),
    },
  ],
});
if (!applied) throw new Error(`the theorems never load ${mutant.file}`);

/** @type {typeof import("@lamstep/theorems") & typeof import("@lamstep/syntax") & typeof import("@lamstep/terms")} */
const { statements, verify, print, sizeOf } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0]?.text ?? "").toString("base64")}`
);

// No witness and no enumeration: only generated programs count, and only a counterexample is a catch.
let result;
for (const statement of statements) {
  if (statement.kind !== "property" || !statement.machines.includes(mutant.machine)) continue;
  const { program, cases, discarded } = verify(statement, { runs, seed, enumerate: false });
  if (program === undefined) continue;
  result = { id: statement.id, cases: cases + discarded, size: sizeOf(program), program: print(program) };
  break;
}
parentPort?.postMessage(result);
