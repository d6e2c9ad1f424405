// @ts-check
// Steps a second, beside the models of the same machines in other systems, and the time to start.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { cesk } from "@lamstep/cesk";
import { run, wholeTerm } from "@lamstep/core";
import { dlet } from "@lamstep/dlet";
import { parse } from "@lamstep/syntax";
import { root } from "../workspace.mjs";
import { demandSame, isInstalled, peers } from "./peers.mjs";
import { figure, medianOf, table } from "./report.mjs";

/** @param {string[]} args */
function node(args) {
  const started = performance.now();
  const { stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
  return { seconds: (performance.now() - started) / 1000, stdout };
}

/** @param {string[]} args */
const lamstep = (...args) => node([join(root, "packages/cli/bin/lamstep.mjs"), ...args]);

/** @returns {string[]} */
export const machineIds = () =>
  JSON.parse(lamstep("machines", "--json").stdout).map((/** @type {{ id: string }} */ { id }) => id);

/** @type {Map<string, number>} */
const startUps = new Map();

/**
 * Steps a second through `lamstep run`, less its start-up. Undefined if the machine does not take the program.
 * @type {(id: string, program: string, repeat: number) => number | undefined}
 */
export function rateOf(id, program, repeat) {
  /** @param {string} fuel */
  const once = (fuel) => lamstep("run", "-m", id, "--json", "--fuel", fuel, "--timeout", "2", "-e", program);
  if (JSON.parse(once("0").stdout).status === "unsupported") return undefined;
  const startUp =
    startUps.get(id) ?? medianOf(Array.from({ length: 5 }, () => lamstep("run", "-m", id, "-e", "0").seconds));
  startUps.set(id, startUp);
  const timings = Array.from({ length: repeat }, () => once("1e9"));
  return medianOf(timings.map(({ seconds, stdout }) => JSON.parse(stdout).steps / (seconds - startUp)));
}

/** @type {(machines: string[], chosen: typeof import("./workloads.mjs").workloads, repeat: number) => void} */
export function stepsASecond(machines, chosen, repeat) {
  /** @type {(measure: () => number, times?: number) => number} */
  const median = (measure, times = repeat) => medianOf(Array.from({ length: times }, measure));

  /** Steps a second, by system and then by workload. @type {Map<string, Map<string, number>>} */
  const rates = new Map();

  /** @type {(system: string, workload: string, rate: number) => void} */
  const record = (system, workload, rate) =>
    void rates.set(system, (rates.get(system) ?? new Map()).set(workload, rate));

  for (const peer of peers) {
    if (!isInstalled(peer.command)) {
      console.error(`Skipping ${peer.name}: ${peer.command} is not installed (Debian has a package of that name).`);
      continue;
    }
    for (const { name, source, size, modest, small } of chosen) {
      const [trial, program] = [parse(source(small)), parse(source(peer.like === "dlet" ? modest : size))];
      /** @type {import("@lamstep/core").Machine} */
      const machine = peer.like === "cesk" ? cesk : dlet;
      const ours = run(machine, trial);
      if (ours.status === "unsupported") continue;
      console.error(`${peer.name} on ${name}`);
      /** @param {import("@lamstep/terms").Term} term */
      const lowered = (term) => (peer.like === "cesk" ? (cesk.load(term).control ?? term) : wholeTerm(dlet.load(term)));
      demandSame(`${peer.name} on ${name}`, peer.run(lowered(trial), ours.steps), ours);
      const { steps } = run(machine, program, { fuel: 1_000_000 });
      record(
        peer.name,
        name,
        median(() => {
          const timing = peer.run(lowered(program), steps);
          return timing.steps / timing.seconds;
        }),
      );
    }
  }

  for (const id of machines)
    for (const { name, source, size } of chosen) {
      const rate = rateOf(id, source(size), repeat);
      if (rate === undefined) continue;
      console.error(`${id} on ${name}`);
      record(id, name, rate);
    }

  table(
    ["Steps a second", ...chosen.map(({ name }) => name)],
    [...rates].map(([system, row]) => [system, ...chosen.map(({ name }) => figure(row.get(name)))]),
  );

  // Steps differ in size between machines, so each peer is set beside our machine with the same transitions. `deps`
  // takes the same programs as Figure 6, in steps of its own.
  const pairs = peers.flatMap(({ name, like }) => (like === "dlet" ? [like, "deps"] : [like]).map((id) => [id, name]));
  /** @type {(system: string, workload: string) => number} */
  const rate = (system, workload) => rates.get(system)?.get(workload) ?? NaN;
  table(
    ["Times as many steps a second", ...chosen.map(({ name }) => name)],
    pairs
      .filter((pair) => pair.every((system) => rates.has(system)))
      .map(([id = "", peer = ""]) => [
        `${id}, over ${peer}`,
        ...chosen.map(({ name }) => figure(rate(id, name) / rate(peer, name))),
      ]),
  );

  /** @type {(id: string, name: string) => number | undefined} */
  const scaling = (id, name) =>
    rates.get(id)?.has(name) ? Number(node([join(root, "tools/bench/scaling.mjs"), id, name]).stdout) : undefined;
  table(
    ["Time for ten times the steps", ...chosen.map(({ name }) => name)],
    machines.map((id) => [id, ...chosen.map(({ name }) => figure(scaling(id, name)))]),
  );

  const [bare, tiny] = [
    median(() => node(["-e", "0"]).seconds, 15),
    median(() => lamstep("run", "-e", "(+ 1 2)").seconds, 15),
  ];
  console.log(
    `Start-up: Node takes ${Math.round(bare * 1000)} ms, and \`lamstep run\` on a tiny program ${Math.round((tiny - bare) * 1000)} ms more.`,
  );
}
