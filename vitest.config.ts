import { defineConfig } from "vitest/config";

export default defineConfig({
  ssr: { resolve: { conditions: ["@lamstep/source"] } },
  test: {
    include: ["{packages,machines}/*/test/**/*.test.ts", "tools/test/**/*.test.ts"],
    // No test changes shared state, and loading the sources once a worker halves the time.
    isolate: false,
    // The default spares a core, which on two leaves one.
    maxWorkers: "100%",
    testTimeout: 120_000,
  },
});
