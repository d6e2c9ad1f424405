import { readFileSync } from "node:fs";
import { defaultClientConditions, defineConfig, type Plugin } from "vite";

const { devDependencies } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));
const libraries = Object.keys(devDependencies).filter((name) => name.startsWith("@lamstep/"));

/**
 * Writes lamstep/NAME.js for each package of lamstep that the playground depends on. `lamstep play` points the imports
 * of a user's module at these. They are part of the worker's build, so the module and the worker share one copy.
 */
const forModules = (): Plugin => ({
  name: "libraries-for-modules",
  buildStart() {
    for (const id of libraries)
      this.emitFile({ type: "chunk", id, fileName: `${id.slice(1)}.js`, preserveSignature: "strict" });
  },
});

export default defineConfig({
  // Relative addresses, so that the built folder works wherever it is hosted.
  base: "./",
  resolve: { conditions: ["@lamstep/source", ...defaultClientConditions] },
  worker: {
    format: "es",
    plugins: () => [forModules()],
    // What two entries share goes in one file, where it would otherwise be a file for each machine.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: "lamstep", minShareCount: 2 }] } } },
  },
  build: { chunkSizeWarningLimit: 1000, license: { fileName: "licenses.md" } },
  logLevel: "warn",
});
