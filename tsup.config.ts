import { defineConfig } from "tsup";
import { workspaces } from "./tools/workspace.mjs";

// One process builds every package: a process a package costs ten times as much. Declarations come from tsc.
export default defineConfig(
  workspaces().map(({ folder, dependencies }) => ({
    entry: [`${folder}/src/index.ts`],
    outDir: `${folder}/dist`,
    format: ["esm", "cjs"],
    target: "es2022",
    external: dependencies,
    removeNodeProtocol: false,
    clean: true,
    silent: true,
  })),
);
