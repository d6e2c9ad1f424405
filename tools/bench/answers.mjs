// @ts-check
// The time to the answer on whole programs: beside BiwaScheme, and with the wider Scheme beside a plain twin.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { figure, medianOf, table } from "./report.mjs";

const names = ["fib", "queens", "sort", "interp", "bank"];

/** @param {string} name */
const program = (name) => readFileSync(new URL(`programs/${name}.scm`, import.meta.url), "utf8");

/** A run that takes longer is given up. */
const limit = 6;

/**
 * Undefined if the system does not take the program, and Infinity if it is too slow.
 * @type {(system: string, source: string, expected?: string) => { seconds: number, value?: string } | undefined}
 */
function once(system, source, expected) {
  const script = fileURLToPath(new URL("answer.mjs", import.meta.url));
  const { stdout, stderr } = spawnSync(process.execPath, [script, system, String(limit)], {
    input: source,
    encoding: "utf8",
  });
  if (stdout === "") throw new Error(`${system} failed: ${stderr}`);
  const { seconds, value } = JSON.parse(stdout);
  if (value === "unsupported") return undefined;
  if (value === null && seconds >= limit) return { seconds: Infinity };
  if (value === null || value !== (expected ?? value)) throw new Error(`${system} gives ${value}, and not ${expected}`);
  return { seconds, value };
}

/**
 * The median seconds of each run. They take turns, so that a slow spell falls on all alike. All must give one value.
 * @type {(runs: (readonly [system: string, source: string])[], repeat: number) => number[]}
 */
function seconds(runs, repeat) {
  /** @type {number[][]} */
  const times = runs.map(() => []);
  /** @type {string | undefined} */
  let expected;
  for (let round = 0; round < repeat; round++) {
    for (const [i, [system, source]] of runs.entries()) {
      if (round > 0 && !Number.isFinite(times[i]?.[0])) continue;
      const timing = once(system, source, expected);
      expected ??= timing?.value;
      times[i]?.push(timing?.seconds ?? NaN);
    }
  }
  return times.map(medianOf);
}

/** @type {(machines: string[], repeat: number) => void} */
export function besideBiwaScheme(machines, repeat) {
  const columns = names.map((name) => {
    console.error(`${name}, to its answer`);
    return seconds(
      ["BiwaScheme", ...machines].map((system) => [system, program(name)]),
      repeat,
    );
  });
  const rows = machines.map((id, i) => {
    const ratios = columns.map(([theirs = NaN, ...ours]) => theirs / (ours[i] ?? NaN));
    const taken = ratios.filter((ratio) => !Number.isNaN(ratio));
    const mean = taken.reduce((product, ratio) => product * ratio) ** (1 / taken.length);
    return [id, ...[...ratios, mean].map((ratio) => (ratio === 0 ? "slow" : figure(ratio)))];
  });
  const theirs = columns.map(([time = NaN]) => `${figure(time * 1000)} ms`);
  table(["Times as fast as BiwaScheme", ...names, "mean"], [["BiwaScheme's time", ...theirs, ""], ...rows]);
}

/** Each is a program, and the same one changed so that the reader must encode it. @type {Record<string, [string, string]>} */
const twins = {
  "mutable pairs": [program("sort"), `(set-car! (list 1) 2) ${program("sort")}`],
  "rest arguments": [
    program("fib"),
    "(define (fib . ns) (let ((n (car ns))) (if (< n 2) n (+ (fib (- n 1)) (apply fib (list (- n 2))))))) (fib 25)",
  ],
};

/** @type {(machines: string[], repeat: number) => void} */
export function besideTwins(machines, repeat) {
  const rows = machines
    .filter((id) => /^(cesk|cs|c|deep|lambda-a)$/.test(id))
    .map((id) => {
      console.error(`${id}, on the twins`);
      const ratios = Object.values(twins).map((sources) => {
        const [plain = NaN, encoded = NaN] = seconds(
          sources.map((source) => [id, source]),
          repeat,
        );
        return encoded === Infinity ? "slow" : figure(encoded / plain);
      });
      return [id, ...ratios];
    });
  table(["Time over that of a plain twin", ...Object.keys(twins)], rows);
}
