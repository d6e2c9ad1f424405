// Checks statements on several threads. Each verdict depends on its statement and the seed alone, so they are the same
// however the work is shared out.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { Worker } from "node:worker_threads";
import type { Verification, VerifyOptions } from "@lamstep/theorems";

const script = `
  const { parentPort, workerData } = require("node:worker_threads");
  const { statements, verify } = require(workerData.theorems);
  parentPort.on("message", (id) => parentPort.postMessage(verify(statements.find((each) => each.id === id), workerData.options)));`;

/** Yields the verdicts in the order of the ids. The threads end when it does, or when it is left. */
export async function* verifyOnThreads(
  ids: readonly string[],
  options: Pick<VerifyOptions, "runs" | "seed">,
  threads: number,
): AsyncGenerator<Verification, void> {
  // The threads load the build, even where this process was told to import the TypeScript sources.
  const workerData = {
    theorems: dirname(createRequire(import.meta.url).resolve("@lamstep/theorems/package.json")),
    options,
  };
  // The checks make a great many short-lived terms, which a larger nursery collects less often.
  const resourceLimits = { maxYoungGenerationSizeMb: 128 };
  const workers = Array.from(
    { length: Math.min(threads, ids.length) },
    () => new Worker(script, { eval: true, execArgv: [], workerData, resourceLimits }),
  );
  const results = new Map<string, Verification>();
  const waiting = [...ids];
  const progress: { failure?: Error; wake?: () => void } = {};
  for (const worker of workers) {
    const assign = (): void => waiting.splice(0, 1).forEach((id) => worker.postMessage(id));
    worker.on("message", (result: Verification) => {
      results.set(result.id, result);
      assign();
      progress.wake?.();
    });
    worker.on("error", (error) => {
      progress.failure = error;
      progress.wake?.();
    });
    assign();
  }
  try {
    for (const id of ids) {
      let result: Verification | undefined;
      while ((result = results.get(id)) === undefined) {
        if (progress.failure) throw progress.failure;
        await new Promise<void>((resolve) => (progress.wake = resolve));
      }
      yield result;
    }
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
