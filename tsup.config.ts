import { existsSync } from "node:fs";
import type { Plugin } from "esbuild";
import { defineConfig, type Options } from "tsup";
import { libraries } from "./tools/workspace.mjs";

/** Makes an index, which only re-exports, take its names from the bundle beside it, so that there is one copy of each. */
const fromInternal = (extension: string): Plugin => ({
  name: "from-internal",
  setup: (build) =>
    build.onResolve({ filter: /^\./ }, ({ kind }) =>
      kind === "entry-point" ? undefined : { path: `./internal.${extension}`, external: true },
    ),
});

// One process builds every package: a process a package costs ten times as much. Declarations come from tsc.
export default defineConfig(
  libraries().flatMap(({ folder, dependencies }): Options[] => {
    const common: Options = {
      entry: [`${folder}/src/index.ts`],
      outDir: `${folder}/dist`,
      format: ["esm", "cjs"],
      target: "es2022",
      external: dependencies,
      removeNodeProtocol: false,
      shims: folder === "packages/cli",
      silent: true,
    };
    const internal = `${folder}/src/internal.ts`;
    if (!existsSync(internal)) return [{ ...common, clean: true }];
    // Three builds share the folder, so the one that cleans must spare what the others write.
    return [
      { ...common, entry: [internal], clean: ["!index.js", "!index.cjs"] },
      { ...common, format: "esm", esbuildPlugins: [fromInternal("js")] },
      { ...common, format: "cjs", esbuildPlugins: [fromInternal("cjs")] },
    ];
  }),
);
