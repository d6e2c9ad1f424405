import type { Result } from "@lamstep/core";
import { toJson, type Notation } from "@lamstep/syntax";
import { isProgramError, printable, warningsOf } from "@lamstep/terms/internal";
import { chooseMachine, execute, type Bounds } from "../execute.js";
import { fuel, oneMachine, stateNotation, timeout, withPrograms, withSchedule, type Definition } from "../flags.js";
import { parseWithin, readInputs, type Input, type InputOptions } from "../input.js";
import type { MachineOptions } from "../registry.js";
import { withTermValue } from "../render/answer.js";
import { failureText, refusalText, resultDocument, warningText } from "../render/result.js";
import { anotherReading, betterMachine } from "../second-try.js";
import { exitFor, worst } from "../status.js";
import type { Terminal } from "../terminal.js";

export interface RunOptions extends InputOptions, MachineOptions, Bounds {
  readonly json?: boolean;
  readonly term?: boolean;
  readonly notation?: Notation;
}

/** Runs one program. `print` is given its output as it comes, each part once, even if it takes several runs. */
async function evaluate(
  { file, program, content = "", reading: first, started }: Input,
  flags: RunOptions,
  terminal: Terminal,
  print: (output: string) => Promise<void>,
): Promise<Result> {
  const options = { ...flags, started };
  let shown = 0;
  const attempt = async (term: Input["program"]): Promise<Result> => {
    const machine = await chooseMachine(options, term);
    let printed = 0;
    const result = await execute(machine, term, options, terminal, (output) => {
      const fresh = output.slice(Math.max(0, shown - printed));
      shown = Math.max(shown, (printed += output.length));
      return print(fresh);
    });
    return options.term && !isProgramError(term) ? withTermValue(result, machine, term, options.notation) : result;
  };
  let result = await attempt(program);
  if (options.machine !== undefined || isProgramError(program)) return result;
  let reading = anotherReading(result, first);
  for (; reading; reading = anotherReading(result, reading)) {
    const again = await attempt(parseWithin(content, reading, options));
    if (again.status === "unsupported") break;
    result = again;
  }
  const advice = await betterMachine(result, program);
  const warnings = [...(result.warnings ?? []), ...(advice ? [advice] : [])];
  const told = new Set(warningsOf(program).map((warning) => warningText(file, warning)));
  for (const text of warnings.map((warning) => warningText(file, warning))) if (!told.has(text)) terminal.err(text);
  return advice ? { ...result, warnings } : result;
}

async function runCommand(files: readonly string[], options: RunOptions, terminal: Terminal): Promise<number> {
  const several = files.length + (options.eval?.length ?? 0) > 1;
  const statuses: number[] = [];
  for await (const input of readInputs(files, options, terminal)) {
    const { file } = input;
    const result = await evaluate(input, options, terminal, (output) =>
      options.json ? Promise.resolve() : terminal.out(terminal.isScreen ? harmless(output) : output),
    );
    const { output = "", value } = result;
    const refused = refusalText(file, result);
    statuses.push(exitFor[result.status]);
    // A program that prints, and has no value to show, ends with what it printed.
    const hasLastLine = !refused && (several || output === "" || value !== "#<void>");
    const isMidLine = output !== "" && !output.endsWith("\n");
    if (!options.json && isMidLine && (hasLastLine || terminal.isScreen)) await terminal.out("\n");
    if (refused) terminal.err(refused);
    if (options.json) await terminal.out(`${toJson(resultDocument(file, result))}\n`);
    else if (hasLastLine)
      await terminal.out(
        (several ? `${printable(file)}: ` : "") + (value === null ? failureText(result, terminal) : `${value}\n`),
      );
  }
  return worst(statuses);
}

/** Output with its lines and tabs, and nothing else that a terminal would obey. */
const harmless = (output: string): string => output.replace(/[^\n\t]+/g, printable);

export const defineRun: Definition = (program, terminal, finish) => {
  withSchedule(withPrograms(program.command("run")))
    .description("evaluate programs")
    .addOption(oneMachine())
    .addOption(fuel(10_000_000))
    .addOption(timeout())
    .option("--term", "print the answer as a term, and not as Scheme writes it")
    .addOption(stateNotation())
    .option("--json", "print a line of JSON for each program")
    .action((files: string[], options: RunOptions) => finish(runCommand(files, options, terminal)));
};
