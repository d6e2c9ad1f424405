import { defineConfig } from "vitest/config";

// The tests that need other programs: Chromium, pdflatex and Graphviz.
export default defineConfig({
  ssr: { resolve: { conditions: ["@lamstep/source"] } },
  test: {
    include: ["packages/*/external/*.test.ts"],
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
