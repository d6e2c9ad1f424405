// @ts-check
// A library's JavaScript, as ESM and as CommonJS, with maps that lead to the `src` that is shipped beside it.
import { existsSync } from "node:fs";
import { build } from "tsup";

/**
 * Makes an index, which only re-exports, take its names from the bundle beside it, so that there is one copy of each.
 * @param {string} extension
 * @returns {import("esbuild").Plugin}
 */
const fromInternal = (extension) => ({
  name: "from-internal",
  setup: (build) =>
    build.onResolve({ filter: /^\./ }, ({ kind }) =>
      kind === "entry-point" ? undefined : { path: `./internal.${extension}`, external: true },
    ),
});

/** @param {import("../workspace.mjs").Workspace} library */
export async function buildCode({ folder, dependencies }) {
  // Only the command uses `import.meta.url`. In CommonJS that takes a file of tsup's, which the map has to hold itself.
  const shims = folder === "packages/cli";
  /** @type {import("tsup").Options} */
  const common = {
    config: false,
    entry: [`${folder}/src/index.ts`],
    outDir: `${folder}/dist`,
    format: ["esm", "cjs"],
    target: "es2022",
    external: dependencies,
    removeNodeProtocol: false,
    shims,
    sourcemap: true,
    esbuildOptions: (options, { format }) => void (options.sourcesContent = shims && format === "cjs"),
    silent: true,
  };
  const internal = `${folder}/src/internal.ts`;
  if (!existsSync(internal)) return build(common);
  await Promise.all([
    build({ ...common, entry: [internal] }),
    build({ ...common, format: "esm", esbuildPlugins: [fromInternal("js")] }),
    build({ ...common, format: "cjs", esbuildPlugins: [fromInternal("cjs")] }),
  ]);
}
