// @ts-check
// `npm run mutants -- [--runs N] [--seed N] [MACHINE...]`: shows that the checks can fail, by seeding faults.
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { allMutants } from "./mutant.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "100" }, seed: { type: "string", default: "0" } },
});
const mutants = (await allMutants()).filter(({ machine }) => positionals.length === 0 || positionals.includes(machine));

/**
 * @param {import("./mutant.mjs").Mutant} mutant
 * @returns {Promise<{ id: string, cases: number, size: number, program: string } | string>} The catch, or why there is none.
 */
function hunt(mutant) {
  const worker = new Worker(new URL("hunt.mjs", import.meta.url), {
    workerData: { mutant, runs: Number(values.runs), seed: Number(values.seed) },
  });
  return new Promise((resolve) => {
    setTimeout(() => resolve("no statement finished in two minutes"), 120_000).unref();
    worker.once("message", (result) => resolve(result ?? "no statement found a counterexample"));
    worker.once("error", (error) => resolve(error.message.slice(0, 300)));
  }).finally(() => worker.terminate());
}

/** @type {number[]} */
const sizes = [];
const queue = mutants.values();
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (const mutant of queue) {
      const result = await hunt(mutant);
      if (typeof result !== "string") sizes.push(result.size);
      const verdict =
        typeof result === "string"
          ? `SURVIVED: ${result}`
          : `caught by ${result.id} at case ${result.cases}, shrunk to ${result.size} nodes:\n    ${result.program}`;
      console.log(`${mutant.machine}: ${mutant.fault}\n  ${verdict}`);
    }
  }),
);

sizes.sort((a, b) => a - b);
const median = ((sizes[(sizes.length - 1) >> 1] ?? 0) + (sizes[sizes.length >> 1] ?? 0)) / 2;
console.log(
  `\n${sizes.length} of ${mutants.length} faults caught. Witnesses: median ${median} nodes, largest ${sizes.at(-1) ?? 0}.`,
);
if (sizes.length < mutants.length || mutants.length === 0) process.exitCode = 1;
