import { defineConfig } from "tsup";
import { libraries } from "./tools/workspace.mjs";

// One process builds every package: a process a package costs ten times as much. Declarations come from tsc.
export default defineConfig(
  libraries().map(({ folder, dependencies }) => ({
    entry: [`${folder}/src/index.ts`],
    outDir: `${folder}/dist`,
    format: ["esm", "cjs"],
    target: "es2022",
    external: dependencies,
    removeNodeProtocol: false,
    shims: folder === "packages/cli",
    clean: true,
    silent: true,
  })),
);
