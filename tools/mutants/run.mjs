// @ts-check
// `npm run mutants -- [--listed | --mechanical] [--sample N] [--seed N] [--runs N] [--jobs N] [--patience SECONDS]
// [MACHINE | FILE | ID ...]` shows that `verify` can fail, by seeding one fault at a time. See docs/theorems.md.
import { fork } from "node:child_process";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { bundler } from "./bundle.mjs";
import { equivalent } from "./equivalent.mjs";
import { mechanicalMutants } from "./mechanical.mjs";
import { listedFaults, placed, sample } from "./mutant.mjs";

/** @typedef {import("./mutant.mjs").Mutant} Mutant */
/** @typedef {import("./hunt.mjs").Catch} Catch */

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    listed: { type: "boolean" },
    mechanical: { type: "boolean" },
    sample: { type: "string", default: "300" },
    seed: { type: "string", default: "0" },
    runs: { type: "string", default: "100" },
    patience: { type: "string", default: "1000" },
    jobs: { type: "string", default: String(availableParallelism()) },
  },
});

/** @param {"sample" | "seed" | "runs" | "jobs" | "patience"} flag */
function number(flag, least = 1) {
  if (/^\d+$/.test(values[flag]) && Number(values[flag]) >= least) return Number(values[flag]);
  console.error(`--${flag} takes a whole number, ${least} or more, and not ${values[flag]}`);
  return process.exit(2);
}
const [count, seed, runs, jobs, patience] = [
  number("sample"),
  number("seed", 0),
  number("runs"),
  number("jobs"),
  number("patience"),
];

/** @param {{ id?: string, machine?: string, file: string }} mutant */
const isWanted = ({ id, machine, file }) =>
  positionals.length === 0 ||
  positionals.some((word) => word === id || word === machine || word === file || file.startsWith(`machines/${word}/`));

/** A child process, which is started again if a fault kills it. */
class Hunter {
  /** @type {import("node:child_process").ChildProcess | undefined} */
  #child;

  /** Its answer, or undefined if it died. @param {object} job @returns {Promise<unknown>} */
  ask(job) {
    const child = (this.#child ??= fork(new URL("hunt.mjs", import.meta.url), {
      execArgv: ["--max-old-space-size=1500", "--max-semi-space-size=64"],
      stdio: "ignore",
    }));
    return new Promise((resolve) => {
      child
        .removeAllListeners()
        .once("message", resolve)
        .once("exit", () => resolve((this.#child = undefined)));
      child.send(job);
    });
  }

  close() {
    this.#child?.kill();
  }
}

const { sources, build, close } = await bundler();
const faults = values.mechanical && !values.listed ? [] : (await listedFaults()).filter(isWanted);
const listed = faults.flatMap((fault) => placed(fault, sources.get(fault.file)) ?? []);
const population = values.listed && !values.mechanical ? [] : mechanicalMutants([...sources.keys()]).filter(isWanted);
const mechanical = sample(population, count, seed);
for (const fault of faults.filter((each) => !placed(each, sources.get(each.file))))
  console.log(`STALE ${fault.file} no longer has, just once, the text of: ${fault.fault}`);

// A run with no fault finds what each statement costs, and which of the mechanical faults it would pass through.
const hunters = Array.from({ length: jobs }, () => new Hunter());
// All those are in one build, each behind a switch. An expression comes before its parts, so the switches nest.
const switched = await build([
  ...mechanical.map(({ file, end }) => ({ file, start: end, end, to: ")" })),
  ...mechanical.map(({ file, start, to }, i) => ({
    file,
    start,
    end: start,
    to: `((switches.reached[${i}]++, switches.active === ${i}) ? ${to} : `,
  })),
]);
const surveyed = /** @type {import("./hunt.mjs").Survey[] | undefined} */ (
  await hunters[0]?.ask({ code: switched, count: mechanical.length, options: { runs, seed, shrink: false } })
);
const broken = surveyed?.find(({ failure }) => failure !== undefined);
if (surveyed === undefined || broken) {
  console.error(`verify fails with no fault seeded${broken ? `: ${broken.id}, because ${broken.failure}` : ""}`);
  for (const hunter of hunters) hunter.close();
  process.exit(2);
}

/** For each file, how many of its faults each statement has caught. @type {Map<string, number>} */
const successes = new Map();

/** The statements that could notice a fault, likeliest first, for as long as the patience lasts. @param {Mutant} mutant */
function orderFor(mutant) {
  const i = mechanical.indexOf(mutant);
  let spent = 0;
  return (surveyed ?? [])
    .filter(({ reached }) => i < 0 || reached[i])
    .map(({ id, machines, milliseconds, reached }) => {
      const relevance = i < 0 ? (machines.includes(mutant.machine ?? "") ? 100 : 1) : Math.log2(2 + (reached[i] ?? 0));
      const record = successes.get(`${mutant.file} ${id}`) ?? 0;
      return {
        id,
        milliseconds,
        promise: (relevance * (1 + 10 * record) * (id.startsWith("across/") ? 8 : 1)) / (300 + milliseconds),
      };
    })
    .sort((a, b) => b.promise - a.promise)
    .filter(({ milliseconds }) => (spent += milliseconds) - milliseconds < 1000 * patience);
}

/** @type {Map<Mutant, Catch | null>} */
const results = new Map();
const queue = [...listed, ...mechanical].values();
await Promise.all(
  hunters.map(async (hunter) => {
    for (const mutant of queue) {
      const order = orderFor(mutant);
      const active = mechanical.indexOf(mutant);
      const job = { count: mechanical.length, active, order, options: { runs, seed, shrink: active < 0 } };
      const answer =
        order.length === 0 ? null : await hunter.ask({ ...job, code: active < 0 ? await build([mutant]) : switched });
      const caught = /** @type {Catch | null} */ (
        answer === undefined ? { id: "verify", how: "it runs out of memory" } : answer
      );
      results.set(mutant, caught);
      const key = `${mutant.file} ${caught?.id}`;
      successes.set(key, (successes.get(key) ?? 0) + 1);
      const excuse = equivalent[mutant.id];
      const verdict = caught ? "caught" : excuse ? "equivalent" : "SURVIVED";
      const detail = caught
        ? `by ${caught.id}: ${caught.how}`
        : (excuse ?? (order.length === 0 ? "no statement reaches it" : `${order.length} statements pass`));
      console.log(
        `${verdict} ${mutant.id} ${mutant.file}:${mutant.line}\n  ${mutant.fault.slice(0, 400)}\n  ${detail}`,
      );
    }
    hunter.close();
  }),
);
await close();

/** @param {readonly Mutant[]} mutants */
const catches = (mutants) => mutants.flatMap((mutant) => results.get(mutant) ?? []);
if (faults.length > 0) {
  const sizes = catches(listed)
    .flatMap(({ size }) => size ?? [])
    .sort((a, b) => a - b);
  console.log(
    `\nListed: ${catches(listed).length} of ${listed.length} caught, and ${faults.length - listed.length} stale. Witnesses: median ${sizes[sizes.length >> 1] ?? 0} nodes, largest ${sizes.at(-1) ?? 0}.`,
  );
}
const excused = mechanical.filter((mutant) => !results.get(mutant) && mutant.id in equivalent).length;
const [caught, counted] = [catches(mechanical).length, mechanical.length - excused];
if (mechanical.length > 0) {
  const unfinished = catches(mechanical).filter(({ how }) => /^it (does not finish|runs out)/.test(how)).length;
  console.log(
    `\nMechanical: ${mechanical.length} of ${population.length} tried with seed ${seed}. ${caught} caught (${unfinished} by not finishing), ${excused} equivalent, ${counted - caught} survived: ${((100 * caught) / Math.max(counted, 1)).toFixed(1)}%.`,
  );
}
if (results.size === 0) console.error("no fault was tried");
if (results.size === 0 || catches(listed).length < faults.length || caught < 0.9 * counted) process.exitCode = 1;
