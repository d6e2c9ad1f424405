// @ts-check
// A child process: runs statements on one build after another. A fault may make it loop or use up its memory.
import { runInNewContext } from "node:vm";

/** @typedef {typeof import("@lamstep/theorems") & typeof import("@lamstep/syntax") & typeof import("@lamstep/terms")} Exports */
/** @typedef {import("@lamstep/theorems").VerifyOptions} Options */
/** @typedef {{ id: string, machines: readonly string[], milliseconds: number, reached: number[], failure?: string }} Survey */
/** @typedef {{ id: string, how: string, size?: number }} Catch */

const cpu = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;

/**
 * What a build with every mechanical fault in it reads: the one that is on, and a count of the passes through each.
 * @typedef {{ active: number, reached: Float64Array }} Switches
 * @typedef {{ switches: Switches, exports: Exports, atLoad: readonly number[] }} Instance
 */

/** @param {string} code @param {number} count How many switches it has. @param {number} active @returns {Instance} */
function load(code, count, active) {
  const switches = { active, reached: new Float64Array(count) };
  const exports = new Function("switches", code)(switches);
  return { switches, exports, atLoad: [...switches.reached] };
}

/** The build with switches, kept from fault to fault, since most of a short run goes on warming up. @type {Instance | undefined} */
let warm;

/**
 * Runs every statement with no fault on, and counts how often each passes through each.
 * @param {{ code: string, count: number, options: Options }} job
 * @returns {Survey[]}
 */
function survey({ code, count, options }) {
  const { switches, exports, atLoad } = (warm = load(code, count, -1));
  return exports.statements.flatMap((statement) => {
    if (statement.kind === "not-checked") return [];
    switches.reached.set(atLoad);
    const started = cpu();
    const { id, verdict, reason } = exports.verify(statement, options);
    return {
      id,
      machines: statement.machines,
      milliseconds: cpu() - started,
      reached: [...switches.reached],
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

/** @typedef {{ code: string, count: number, active: number, order: { id: string, milliseconds: number }[], options: Options }} Hunt */

/**
 * The first of some statements that `verify` would not pass. A catch is `sure` if its program passes with the fault off.
 * @param {() => Instance} instance
 * @param {Hunt} job
 * @returns {(Catch & { sure?: boolean }) | null}
 */
function firstFailure(instance, { active, order, options }) {
  let id = "loading";
  try {
    const loaded = within(5000, instance);
    if (loaded === undefined) return { id, how: "it does not finish" };
    const { statements, verify, print, sizeOf } = loaded.exports;
    loaded.switches.active = active;
    for (const entry of order) {
      const statement = statements.find((each) => each.id === entry.id);
      id = entry.id;
      const result = statement && within(5000 + 5 * entry.milliseconds, () => verify(statement, options));
      if (result === undefined || statement === undefined) return { id, how: "it does not finish", sure: true };
      const { verdict, program, reason = "", cases, discarded } = result;
      if (verdict !== "failed") continue;
      if (program === undefined) return { id, how: reason };
      const how = `at case ${cases + discarded}`;
      if (options.shrink)
        return { id, how: `${how}, shrunk to ${print(program, { budget: 200 })}`, size: sizeOf(program) };
      loaded.switches.active = -1;
      return { id, how, sure: within(5000, () => verify(statement, { program }).verdict !== "failed") };
    }
    return null;
  } catch (error) {
    return { id, how: `it throws ${String(error).slice(0, 100)}` };
  }
}

/**
 * Uses the warm build where it can. What an earlier fault left in a cache could fail a statement too, so a catch that is
 * not sure is repeated on a new one, as is the whole of a fault that acts while the modules load.
 * @param {Hunt} job
 */
function hunt(job) {
  const { code, count, active } = job;
  if (active >= 0 && !(warm ??= load(code, count, -1)).atLoad[active]) {
    const instance = warm;
    const found = firstFailure(() => instance, job);
    if (found === null || found.sure) return found;
    if (found.sure === false) warm = undefined;
  }
  return firstFailure(() => load(code, count, active), job);
}

process.on("message", (/** @type {Parameters<typeof survey>[0] | Parameters<typeof hunt>[0]} */ job) =>
  process.send?.("order" in job ? hunt(job) : survey(job)),
);
