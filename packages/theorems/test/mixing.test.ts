import fc from "fast-check";
import { expect, test } from "vitest";
import { sampleOf } from "../src/everyday/generators/programs.js";
import { correspondences, statements } from "../src/index.js";

test.each(correspondences.map((by) => [by.target.id, by]))(
  "the correspondence to %s is checked to the end of some everyday program",
  (_, by) => {
    const { corpus, check } = statements.findLast(({ correspondence }) => correspondence === by);
    const everyday = fc.sample(corpus.generated, { numRuns: 150, seed: 0 }).filter(sampleOf);
    expect(everyday.some((program) => check(program).kind === "pass")).toBe(true);
  },
);
