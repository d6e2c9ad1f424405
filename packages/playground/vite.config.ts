import { defaultClientConditions, defineConfig } from "vite";

export default defineConfig({
  // Relative addresses, so that the built folder works wherever it is hosted.
  base: "./",
  resolve: { conditions: ["@lamstep/source", ...defaultClientConditions] },
  worker: { format: "es" },
  build: { chunkSizeWarningLimit: 1000, license: { fileName: "licenses.md" } },
  logLevel: "warn",
});
