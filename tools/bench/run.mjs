// @ts-check
// `npm run bench -- [--only answers|steps|rules] [--workload NAME [--size N]] [--repeat N] [MACHINE...]`
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { besideBiwaScheme, besideTwins } from "./answers.mjs";
import { besideRedex } from "./rules.mjs";
import { machineIds, stepsASecond } from "./steps.mjs";
import { workloads } from "./workloads.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string" },
    workload: { type: "string" },
    size: { type: "string" },
    repeat: { type: "string", default: "3" },
  },
});
const repeat = Number(values.repeat);
const machines = positionals.length > 0 ? positionals : machineIds();
const only = values.only ?? (values.workload && "steps");
const sized = values.size === undefined ? {} : { size: Number(values.size), modest: Number(values.size) };
const chosen = workloads.filter(({ name }) => name === (values.workload ?? name)).map((one) => ({ ...one, ...sized }));

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}; the median of ${repeat}.\n`);
if ((only ?? "answers") === "answers") {
  besideBiwaScheme(machines, repeat);
  besideTwins(machines, repeat);
}
if ((only ?? "steps") === "steps") stepsASecond(machines, chosen, repeat);
if (only === "rules" || (only === undefined && positionals.length === 0)) await besideRedex(repeat);
