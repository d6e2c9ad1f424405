// @ts-check
// What one machine costs a web page.
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { runningOn } from "./machines.mjs";
import { asModule, install } from "./project.mjs";
import { demand, kilobytes } from "./shell.mjs";

const limit = 20_000;

/** @type {import("./run.mjs").Check} */
export async function checkBundle({ scratch, tarballs }) {
  const paths = tarballs.closure("@lamstep/cesk").map((name) => tarballs.get(name).path);
  const resolveDir = install(scratch, paths);
  /** @param {string} contents */
  async function bundle(contents) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir },
      bundle: true,
      minify: true,
      platform: "browser",
      format: "esm",
      write: false,
      logLevel: "silent",
    });
    return outputFiles.map(({ text }) => text).join("");
  }

  let output = "";
  const log = (/** @type {unknown[]} */ ...values) => (output += values.join(" "));
  runInNewContext(await bundle(asModule(runningOn("@lamstep", "cesk"))), { console: { log } });
  demand(output === "value 42", `without Node's globals, the bundle printed "${output}" instead of "value 42"`);

  const size = gzipSync(await bundle('export * from "@lamstep/cesk"; export * from "@lamstep/core";')).length;
  const measured = `every export of cesk and core is ${kilobytes(size)} minified and gzipped`;
  demand(size < limit, `${measured}, and must be under ${kilobytes(limit)}`);
  return `${measured} (limit ${kilobytes(limit)})`;
}
