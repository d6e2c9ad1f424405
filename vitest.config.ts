import { defineConfig } from "vitest/config";

// `--mode slow` runs the tests in the `slow` folders instead. They may take minutes on a busy machine.
export default defineConfig(({ mode }) => ({
  ssr: { resolve: { conditions: ["@lamstep/source"] } },
  test: {
    include: [`{packages/*,machines/*,tools}/${mode === "slow" ? "slow" : "test"}/**/*.test.ts`],
    // No test changes shared state, and loading the sources once a worker halves the time.
    isolate: false,
    // The default spares a core, which on two leaves one.
    maxWorkers: "100%",
    // No test measures time: these only end one that hangs.
    testTimeout: mode === "slow" ? 1_800_000 : 600_000,
    hookTimeout: 600_000,
  },
}));
