import { loweredBy, type Machine } from "@lamstep/core/internal";
import type { Correspondence } from "@lamstep/simulation";
import { print, toJson } from "@lamstep/syntax";
import type { CheckOptions as MachineCheck } from "@lamstep/theorems";
import { timeout, wholeNumber, type Definition } from "../flags.js";
import { loadMachine } from "../registry.js";
import { checkText, type Checked } from "../render/check.js";
import { exit, exitFor, UsageError } from "../status.js";
import type { Terminal } from "../terminal.js";
import { isModulePath, loadContents, loadCorrespondences, machineOf, splitPath } from "../user-module.js";

export interface CheckOptions {
  readonly against: string;
  readonly command?: string;
  /** In seconds. */
  readonly timeout?: number;
  readonly runs: number;
  readonly seed: number;
  readonly map: boolean;
  readonly output?: boolean;
  readonly json?: boolean;
}

type Claims = Pick<MachineCheck, "map" | "match" | "correspondences">;

/** The correspondences that the modules of two machines have between them. Those that are not a module's go by id. */
async function correspondencesBetween(names: readonly string[], pair: readonly Machine[]): Promise<Correspondence[]> {
  const found: Correspondence[] = [];
  for (const path of new Set(names.filter(isModulePath).map((name) => splitPath(name).path))) {
    const { machines } = await loadContents(path);
    // A machine whose id was taken is a copy under another.
    const among = (side: Machine): Machine | undefined =>
      pair.find((one) => (machines.includes(side) ? one.step === side.step : one.id === side.id));
    for (const by of await loadCorrespondences(path)) {
      const [source, target] = [among(by.source), among(by.target)];
      if (source && target && source !== target) found.push({ ...by, source, target });
    }
  }
  return found;
}

/** What the modules claim of the machine's steps. A bare `map` is for its module's main machine, if that has one. */
async function claimsOn(name: string, machine: Machine, options: CheckOptions, against: Machine): Promise<Claims> {
  const correspondences = await correspondencesBetween([name, options.against], [against, machine]);
  if (!isModulePath(name)) return { correspondences };
  const { map, match, main } = await loadContents(name);
  return (main ? main === machine : correspondences.length === 0)
    ? { map, match: match as Claims["match"], correspondences }
    : { correspondences };
}

async function checkModule(name: string, against: Machine, options: CheckOptions): Promise<Checked> {
  if (options.timeout !== undefined) throw new UsageError("--timeout goes with --command");
  const machine = await (isModulePath(name) ? machineOf(name) : loadMachine(name));
  const claims = options.map ? await claimsOn(name, machine, options, against) : {};
  const { checkMachine } = await import("@lamstep/theorems");
  const { runs, seed, output } = options;
  return checkMachine(machine, { against, runs, seed, output, ...claims });
}

async function checkProcess(command: string, against: Machine, options: CheckOptions): Promise<Checked> {
  if (command.trim() === "") throw new UsageError("--command needs a command, such as 'python3 cesk.py'");
  const { checkRunner } = await import("@lamstep/theorems");
  const [{ CommandRunner }, { programIn }] = await Promise.all([import("../rpc/client.js"), import("../rpc/wire.js")]);
  const { runs, seed, output, timeout: seconds = 10 } = options;
  const runner = new CommandRunner(command, seconds);
  const report = await checkRunner(runner, { against, runs, seed, output }).finally(() => runner.close());
  return {
    ...report,
    ...(report.program && { lowered: programIn("json", loweredBy(against, report.program)) }),
    ...(report.verdict === "broken" && { stderr: runner.stderr }),
  };
}

async function checkCommand(name: string | undefined, options: CheckOptions, terminal: Terminal): Promise<number> {
  const { command } = options;
  const subject = name ?? command;
  if (subject === undefined || (name !== undefined && command !== undefined))
    throw new UsageError("give either a module or --command");
  const against = await loadMachine(options.against);
  const report = await (command === undefined ? checkModule : checkProcess)(subject, against, options);
  const program = report.program && print(report.program, { syntax: "scheme" });
  await terminal.out(
    options.json ? `${toJson({ ...report, program })}\n` : checkText(report, command !== undefined, terminal),
  );
  return report.verdict === "broken" ? exit.failure : exitFor[report.verdict];
}

export const defineCheck: Definition = (program, terminal, finish) => {
  const patience = timeout();
  patience.description = "with --command, the most time for each response (default: 10)";
  program
    .command("check")
    .description("test a machine of your own: the contract, and then against one of ours")
    .argument("[module]", "a JavaScript module that exports the machine, and perhaps a map between states")
    .requiredOption("--against <id>", "the reference: a machine, or the path of a module")
    .option("--command <line>", "in place of a module, a process that answers `run` as lamstep rpc does")
    .addOption(patience)
    .addOption(wholeNumber("--runs <cases>", "how many generated programs of each family must be decided", 100, 1))
    .addOption(wholeNumber("--seed <n>", "the seed of the generators", 0))
    .option("--no-map", "compare only how runs end, even if the module exports a map or a correspondence")
    .option("--output", "test what it prints even if it never prints anything")
    .option("--json", "print the report as JSON")
    .action((module: string | undefined, options: CheckOptions) => finish(checkCommand(module, options, terminal)));
};
