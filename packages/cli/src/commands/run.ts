import { toJson } from "@lamstep/syntax";
import { printable } from "@lamstep/terms/internal";
import { chooseMachine, execute, type Bounds } from "../execute.js";
import { fuel, oneMachine, timeout, withPrograms, withSchedule, type Definition } from "../flags.js";
import { readInputs, type InputOptions } from "../input.js";
import type { MachineOptions } from "../registry.js";
import { failureText, refusalText, resultDocument } from "../render/result.js";
import { exitFor, worst } from "../status.js";
import type { Terminal } from "../terminal.js";

export interface RunOptions extends InputOptions, MachineOptions, Bounds {
  readonly json?: boolean;
}

async function runCommand(files: readonly string[], options: RunOptions, terminal: Terminal): Promise<number> {
  const several = files.length + (options.eval?.length ?? 0) > 1;
  const statuses: number[] = [];
  for await (const { file, program } of readInputs(files, options, terminal)) {
    const result = await execute(await chooseMachine(options, program), program, options, terminal);
    const refused = refusalText(file, result);
    statuses.push(exitFor[result.status]);
    if (refused) terminal.err(refused);
    if (options.json) await terminal.out(`${toJson(resultDocument(file, result))}\n`);
    else if (!refused)
      await terminal.out(
        (several ? `${printable(file)}: ` : "") +
          (result.value === null ? failureText(result, terminal) : `${result.value}\n`),
      );
  }
  return worst(statuses);
}

export const defineRun: Definition = (program, terminal, finish) => {
  withSchedule(withPrograms(program.command("run")))
    .description("evaluate programs")
    .addOption(oneMachine())
    .addOption(fuel(10_000_000))
    .addOption(timeout())
    .option("--json", "print a line of JSON for each program")
    .action((files: string[], options: RunOptions) => finish(runCommand(files, options, terminal)));
};
