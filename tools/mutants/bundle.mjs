// @ts-check
// The theorems and all that they import as one script, from the sources, with edits that are made only in memory.
import { relative } from "node:path";
import { context } from "esbuild";
import { root } from "../workspace.mjs";
import { sourceOf } from "./mutant.mjs";

/** @typedef {{ file: string, start: number, end: number, to: string }} Edit Those at one place are made in their order. */

const contents = `
  export { statements, verify } from "@lamstep/theorems";
  export { print } from "@lamstep/syntax";
  export { sizeOf } from "@lamstep/terms";`;

/** Reads each file once, so that the tree may be edited while the faults are tried. */
export async function bundler() {
  /** The text of each file that the theorems load, by its path from the root. @type {Map<string, string>} */
  const sources = new Map();
  /** @type {readonly Edit[]} */
  let edits = [];
  const builder = await context({
    stdin: { contents, resolveDir: root },
    bundle: true,
    write: false,
    format: "iife",
    globalName: "lamstep",
    conditions: ["@lamstep/source"],
    logLevel: "silent",
    plugins: [
      {
        name: "edits",
        setup: ({ onLoad }) =>
          onLoad({ filter: /\.ts$/ }, ({ path }) => {
            const file = relative(root, path).replaceAll("\\", "/");
            let text = sources.get(file) ?? sourceOf(file);
            sources.set(file, text);
            for (const { start, end, to } of edits
              .filter((edit) => edit.file === file)
              .reverse()
              .sort((a, b) => b.start - a.start))
              text = text.slice(0, start) + to + text.slice(end);
            return { contents: text, loader: "ts" };
          }),
      },
    ],
  });
  let last = Promise.resolve("");
  /** The body of a function that gives the exports. @param {readonly Edit[]} wanted */
  const build = (wanted) =>
    (last = last
      .catch(() => "")
      .then(async () => {
        edits = wanted;
        return `${(await builder.rebuild()).outputFiles[0]?.text}\nreturn lamstep;`;
      }));
  await build([]);
  return { sources, build, close: () => builder.dispose() };
}
