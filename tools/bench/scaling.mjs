// @ts-check
// `node tools/bench/scaling.mjs ID WORKLOAD`: how much longer ten times the steps take, on a program that runs on.
import { Run } from "@lamstep/core";
import { parse } from "@lamstep/syntax";
import { workloads } from "./workloads.mjs";
import { camelCase } from "../workspace.mjs";

const [id = "", name] = process.argv.slice(2);
const machine = (await import(`@lamstep/${id}`))[camelCase(id)];
const workload = workloads.find((candidate) => candidate.name === name);
const program = parse(workload?.source(workload.size < 100 ? workload.size + 8 : workload.size * 100) ?? "");

/** The first steps of a workload build its bindings, and are not like the rest. */
const setUp = 10_000;

function pastSetUp() {
  const running = new Run(machine, program);
  running.advance(setUp);
  return running;
}

// The first run warms the compiler up, and finds how many steps take under a tenth of a second.
const warmUp = pastSetUp();
for (const started = performance.now(); performance.now() - started < 300;) warmUp.advance(1000);

/** @param {number} fuel */
function seconds(fuel) {
  const running = pastSetUp();
  const started = performance.now();
  running.advance(fuel);
  return performance.now() - started;
}

const steps = Math.ceil((warmUp.steps - setUp) / 4);
const short = Array.from({ length: 5 }, () => seconds(steps)).reduce((sum, time) => sum + time) / 5;
console.log(seconds(10 * steps) / short);
