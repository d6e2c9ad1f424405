// @ts-check
// Machines that are written as rules, beside the same models in PLT Redex.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "@lamstep/core";
import { parse } from "@lamstep/syntax";
import { at } from "@lamstep/terms/internal";
import { root } from "../workspace.mjs";
import { demandSame, isInstalled, redex } from "./peers.mjs";
import { figure, medianOf, table } from "./report.mjs";
import { rateOf } from "./steps.mjs";
import { escapes, workloads } from "./workloads.mjs";

const models = [
  { file: "letcc.mjs", name: "cek", model: "cek", tried: ["church", "escapes"] },
  { file: "figures.mjs", name: "dletRules", model: "figure-6", tried: ["church", "fib", "rebinding"] },
];

/** @param {number} repeat */
export async function besideRedex(repeat) {
  if (!isInstalled("racket")) return console.error("Skipping the rules: racket is not installed.");
  const rows = [];
  for (const { file, name, model, tried } of models) {
    const path = join(root, "docs/examples", file);
    /** @type {import("@lamstep/rules").RuleMachine} */
    const machine = (await import(pathToFileURL(path).href))[name];
    for (const { source, size, modest, small, ...workload } of [...workloads, escapes]) {
      if (!tried.includes(workload.name)) continue;
      console.error(`${machine.id} on ${workload.name}`);
      const read = (/** @type {number} */ n) => parse(source(n), { forms: machine.forms });
      const theirs = (/** @type {number} */ n) => redex(model)(at(machine.load(read(n)).parts, 0));
      demandSame(`Redex's ${model}`, theirs(small), run(machine, read(small)));
      const timings = Array.from({ length: repeat }, () => theirs(model === "cek" ? size : modest));
      const peer = medianOf(timings.map(({ steps, seconds }) => steps / seconds));
      const ours = rateOf(`${path}#${machine.id}`, source(size), repeat) ?? NaN;
      rows.push([`${machine.id} on ${workload.name}`, ...[ours, peer, ours / peer].map(figure)]);
    }
  }
  table(["Steps a second, from rules", "lamstep", "Redex", "ratio"], rows);
}
