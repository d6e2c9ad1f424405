// @ts-check
// A child process: runs statements on one build after another. A fault may make it loop or use up its memory.
import { runInNewContext } from "node:vm";

/** @typedef {typeof import("@lamstep/theorems") & typeof import("@lamstep/syntax") & typeof import("@lamstep/terms")} Exports */
/** @typedef {import("@lamstep/theorems").VerifyOptions} Options */
/** @typedef {{ id: string, machines: readonly string[], milliseconds: number, reached: number[], failure?: string }} Survey */
/** @typedef {{ id: string, how: string, size?: number }} Catch */

const cpu = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;

/**
 * Runs every statement on a build with no fault, and counts how often each passes each probe.
 * @param {{ code: string, probes: number, options: Options }} job
 * @returns {Survey[]}
 */
function survey({ code, probes, options }) {
  const counts = new Float64Array(probes);
  /** @type {Exports} */
  const { statements, verify } = new Function("reached", code)(counts);
  const atLoad = [...counts];
  return statements.flatMap((statement) => {
    if (statement.kind === "not-checked") return [];
    counts.set(atLoad);
    const started = cpu();
    const { id, verdict, reason } = verify(statement, options);
    return {
      id,
      machines: statement.machines,
      milliseconds: cpu() - started,
      reached: [...counts],
      ...(verdict === "failed" && { failure: reason }),
    };
  });
}

/**
 * What a function gives within some processor time, or undefined. On a busy machine it is given longer by the clock.
 * @template T
 * @param {number} milliseconds
 * @param {() => T} work
 * @returns {T | undefined}
 */
function within(milliseconds, work) {
  for (let timeout = Math.ceil(milliseconds * 1.2); ; timeout *= 3) {
    const started = cpu();
    try {
      return runInNewContext("work()", { work }, { timeout });
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      if (cpu() - started >= milliseconds) return undefined;
    }
  }
}

/**
 * The first of some statements that `verify` would not pass.
 * @param {{ code: string, order: { id: string, milliseconds: number }[], options: Options }} job
 * @returns {Catch | null}
 */
function hunt({ code, order, options }) {
  let id = "loading";
  try {
    /** @type {Exports | undefined} */
    const loaded = within(5000, /** @type {() => Exports} */ (new Function(code)));
    if (loaded === undefined) return { id, how: "it does not finish" };
    const { statements, verify, print, sizeOf } = loaded;
    for (const entry of order) {
      const statement = statements.find((each) => each.id === entry.id);
      id = entry.id;
      const result = statement && within(5000 + 5 * entry.milliseconds, () => verify(statement, options));
      if (result === undefined) return { id, how: "it does not finish" };
      const { verdict, program, reason = "", cases, discarded } = result;
      if (verdict !== "failed") continue;
      if (program === undefined || !options.shrink)
        return { id, how: program ? `at case ${cases + discarded}` : reason };
      return {
        id,
        how: `at case ${cases + discarded}, shrunk to ${print(program, { budget: 200 })}`,
        size: sizeOf(program),
      };
    }
    return null;
  } catch (error) {
    return { id, how: `it throws ${String(error).slice(0, 100)}` };
  }
}

process.on("message", (/** @type {Parameters<typeof survey>[0] | Parameters<typeof hunt>[0]} */ job) =>
  process.send?.("order" in job ? hunt(job) : survey(job)),
);
