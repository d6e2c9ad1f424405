import type { Result } from "@lamstep/core";
import { toJson, type Notation } from "@lamstep/syntax";
import { isProgramError, printable } from "@lamstep/terms/internal";
import { chooseMachine, execute, type Bounds } from "../execute.js";
import { fuel, oneMachine, stateNotation, timeout, withPrograms, withSchedule, type Definition } from "../flags.js";
import { readInputs, type Input, type InputOptions } from "../input.js";
import type { MachineOptions } from "../registry.js";
import { withTermValue } from "../render/answer.js";
import { failureText, refusalText, resultDocument, warningText } from "../render/result.js";
import { betterMachine, withIdentity } from "../second-try.js";
import { exitFor, worst } from "../status.js";
import type { Terminal } from "../terminal.js";

export interface RunOptions extends InputOptions, MachineOptions, Bounds {
  readonly json?: boolean;
  readonly term?: boolean;
  readonly notation?: Notation;
}

/** Runs one program. `print` is given its output as it comes, each part once, even if it takes a second run. */
async function evaluate(
  input: Input,
  options: RunOptions,
  terminal: Terminal,
  print: (output: string) => Promise<void>,
): Promise<Result> {
  const { file, program } = input;
  const attempt = async (term: Input["program"], show: typeof print): Promise<Result> => {
    const machine = await chooseMachine(options, term);
    const result = await execute(machine, term, options, terminal, show);
    return options.term && !isProgramError(term) ? withTermValue(result, machine, term, options.notation) : result;
  };
  const first = await attempt(program, print);
  if (options.machine !== undefined || isProgramError(program)) return first;
  const identified = withIdentity(first, input, options);
  if (identified) {
    let shown = first.output?.length ?? 0;
    const second = await attempt(identified, (output) => {
      const fresh = output.slice(shown);
      shown = Math.max(0, shown - output.length);
      return print(fresh);
    });
    if (second.status !== "unsupported") return second;
  }
  const advice = await betterMachine(first, program);
  if (advice === undefined) return first;
  terminal.err(warningText(file, advice));
  return { ...first, warnings: [...(first.warnings ?? []), advice] };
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
    if (refused) terminal.err(refused);
    if (options.json) await terminal.out(`${toJson(resultDocument(file, result))}\n`);
    // A program that prints and has no value to show ends with what it printed.
    else if (!refused && !(output && result.value === "#<void>" && !several))
      await terminal.out(
        (/[^\n]/.test(output.slice(-1)) ? "\n" : "") +
          (several ? `${printable(file)}: ` : "") +
          (value === null ? failureText(result, terminal) : `${value}\n`),
      );
    else if (terminal.isScreen && /[^\n]/.test(output.slice(-1))) await terminal.out("\n");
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
