import { Command } from "commander";
import { checkCommand, type CheckOptions } from "./commands/check.js";
import { compareCommand, type CompareOptions } from "./commands/compare.js";
import { convertCommand, type ConvertOptions } from "./commands/convert.js";
import { graphCommand, type GraphOptions } from "./commands/graph.js";
import { machinesCommand, type MachinesOptions } from "./commands/machines.js";
import { playCommand, type PlayOptions } from "./commands/play.js";
import { runCommand, type RunOptions } from "./commands/run.js";
import { traceCommand, type TraceOptions } from "./commands/trace.js";
import { translateCommand, translationList, type TranslateOptions } from "./commands/translate.js";
import { typeCommand, type TypeOptions } from "./commands/type.js";
import { verifyCommand, type VerifyOptions } from "./commands/verify.js";
import {
  budget,
  choice,
  fragment,
  fuel,
  notations,
  oneMachine,
  stateNotation,
  timeout,
  wholeNumber,
  withPrograms,
  withSchedule,
} from "./flags.js";
import type { Terminal } from "./terminal.js";
import manifest from "../package.json" with { type: "json" };

/** The commands and their flags. `finish` is given each command's exit status. */
export function defineProgram(
  program: Command,
  terminal: Terminal,
  finish: (status: Promise<number>) => Promise<void>,
): Command {
  program
    .name("lamstep")
    .version(manifest.version)
    .description("Runs one program on the abstract machines of four papers, and shows them side by side.")
    .addHelpText(
      "after",
      "\nExit status: 0 a value or agreement; 1 stuck or disagreement; 2 bad input or usage; 3 out of fuel.",
    );

  program
    .command("machines")
    .description("list the machines, or show one's rules")
    .argument("[id]", "a machine")
    .addOption(choice("--format <format>", "what to print", ["text", "json", "latex"]).default("text"))
    .option("--json", "the same as --format json: an array of machines, with their rules")
    .addOption(fragment())
    .action((id: string | undefined, options: MachinesOptions) => finish(machinesCommand(id, options, terminal)));

  withSchedule(withPrograms(program.command("run")))
    .description("evaluate programs")
    .addOption(oneMachine())
    .addOption(fuel(10_000_000))
    .addOption(timeout())
    .option("--json", "print a line of JSON for each program")
    .action((files: string[], options: RunOptions) => finish(runCommand(files, options, terminal)));

  withSchedule(withPrograms(program.command("trace")))
    .description("print every state, with the redex and the rule")
    .addOption(oneMachine())
    .addOption(choice("--format <format>", "what to print", ["text", "json", "latex", "rules"]).default("text"))
    .addOption(fragment())
    .option("--json", "the same as --format json")
    .addOption(stateNotation())
    .addOption(fuel(10_000))
    .addOption(budget(300))
    .action((files: string[], options: TraceOptions) => finish(traceCommand(files, options, terminal)));

  withSchedule(withPrograms(program.command("compare")))
    .description("run one program on every machine that takes it")
    .option("-m, --machine <ids>", "ids or paths of modules, with commas between (default: all)")
    .option("--steps", "print the traces in columns, aligned by the papers' correspondences")
    .addOption(wholeNumber("--fuel <steps>", "the most steps to take (default: 10000000, or 10000 with --steps)"))
    .addOption(timeout(10))
    .addOption(stateNotation())
    .addOption(budget(120))
    .option("--html <file>", "also write the comparison to this file, as one self-contained page")
    .option("--json", "print the verdict and the results as JSON")
    .action((files: string[], options: CompareOptions) => finish(compareCommand(files, options, terminal)));

  program
    .command("verify")
    .description("check the papers' statements on generated programs")
    .argument("[id...]", "a statement, such as moreau/lemma-28, or a paper, such as moreau (default: all)")
    .addOption(wholeNumber("--runs <cases>", "how many generated programs must be decided for each", 100, 1))
    .addOption(wholeNumber("--seed <n>", "the seed of the generators", 0))
    .option("--shard <i/n>", "check only the ith of n shares of the statements, counting from 1")
    .option("--program <file>", "check this program, and show the alignment; - is standard input")
    .option("-e, --eval <text>", "the same, with the program itself")
    .addOption(choice("--syntax <notation>", "how that program is written", notations))
    .addOption(fuel(10_000))
    .addOption(stateNotation())
    .addOption(budget(120))
    .option("--json", "print a line of JSON for each statement")
    .action((ids: string[], options: VerifyOptions) => finish(verifyCommand(ids, options, terminal)));

  program
    .command("check")
    .description("test a machine of your own: the contract, and then against one of ours")
    .argument("<module>", "a JavaScript module that exports the machine, and perhaps a map between states")
    .requiredOption("--against <id>", "the reference: a machine, or the path of a module")
    .addOption(wholeNumber("--runs <cases>", "how many generated programs of each family must be decided", 100, 1))
    .addOption(wholeNumber("--seed <n>", "the seed of the generators", 0))
    .option("--no-map", "compare only how runs end, even if the module exports a map")
    .option("--json", "print the report as JSON")
    .action((module: string, options: CheckOptions) => finish(checkCommand(module, options, terminal)));

  withPrograms(program.command("graph"))
    .description("print the graph of every reduction, merging states that are equal up to renaming")
    .addOption(oneMachine())
    .addOption(choice("--format <format>", "what to print", ["svg", "dot", "json"]).default("svg"))
    .option("--json", "the same as --format json")
    .addOption(stateNotation())
    .addOption(wholeNumber("--limit <states>", "the most states to explore", 500, 1))
    .addOption(budget(100))
    .action((files: string[], options: GraphOptions) => finish(graphCommand(files, options, terminal)));

  withPrograms(program.command("translate"))
    .description("apply one of the papers' translations")
    .requiredOption("--by <name>", "the translation")
    .addOption(choice("--to <notation>", "the notation to write", [...notations, "latex"]).default("paper"))
    .addOption(fragment())
    .option("--open", "accept free variables")
    .addHelpText("after", () => `\nTranslations:\n${translationList()}`)
    .action((files: string[], options: TranslateOptions) => finish(translateCommand(files, options, terminal)));

  withPrograms(program.command("type"))
    .description("infer a program's type in DB+DC, and the signatures of its parameters and prompts")
    .option("--json", "print them as JSON")
    .action((files: string[], options: TypeOptions) => finish(typeCommand(files, options, terminal)));

  withPrograms(program.command("convert"))
    .description("rewrite a program in another notation")
    .addOption(choice("--to <notation>", "the notation to write", [...notations, "latex"]).makeOptionMandatory())
    .addOption(fragment())
    .option("--open", "accept free variables")
    .action((files: string[], options: ConvertOptions) => finish(convertCommand(files, options, terminal)));

  program
    .command("play")
    .description("serve the playground on the loopback address")
    .addOption(
      wholeNumber("--port <n>", "the port; 0 picks a free one (default: 8417, or a free one if that is taken)"),
    )
    .action((options: PlayOptions) => finish(playCommand(options, terminal)));

  return program;
}
