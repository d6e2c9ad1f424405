import { explore, type Machine } from "@lamstep/core";
import { isProgramError, type Term } from "@lamstep/terms";
import type { CalculusVersion } from "@lamstep/theorems";
import { toJson, type Notation } from "@lamstep/syntax";
import { chooseMachine } from "../execute.js";
import { budget, choice, oneMachine, stateNotation, wholeNumber, withPrograms, type Definition } from "../flags.js";
import { readProgram, type InputOptions } from "../input.js";
import type { MachineOptions } from "../registry.js";
import { graphDocument } from "../render/graph/document.js";
import { toDot } from "../render/graph/dot.js";
import { toSvg } from "../render/graph/svg.js";
import { graphAsWritten } from "../render/graph/written.js";
import { plural } from "../render/paint.js";
import { asWrittenFlag, checkAsWritten } from "../render/panes.js";
import { exit, UsageError } from "../status.js";
import type { Terminal } from "../terminal.js";

export interface GraphOptions extends InputOptions, MachineOptions {
  readonly format: "svg" | "dot" | "json";
  readonly calculus?: CalculusVersion;
  readonly json?: boolean;
  readonly asWritten?: boolean;
  readonly notation: Notation;
  readonly limit: number;
  readonly budget: number;
}

function takes(machine: Machine, program: Term): boolean {
  try {
    machine.load(program);
    return true;
  } catch (error) {
    if (isProgramError(error)) return false;
    throw error;
  }
}

/** The calculus of the machine that -m names. With no -m, the first that takes the program. */
async function chooseCalculus(id: string | undefined, version: CalculusVersion, program: Term): Promise<Machine> {
  const { calculusIds, calculusOf } = await import("@lamstep/theorems");
  const calculi = (id === undefined ? calculusIds : [id]).flatMap((each) => calculusOf(each, version) ?? []);
  const machine = calculi.find((each) => takes(each, program)) ?? calculi[0];
  if (machine) return machine;
  throw new UsageError(`--calculus is for ${calculusIds.join(", ")}, and not for ${id ?? ""}`);
}

async function graphCommand(files: readonly string[], options: GraphOptions, terminal: Terminal): Promise<number> {
  const program = await readProgram(files, options, terminal);
  const machine = options.calculus
    ? await chooseCalculus(options.machine, options.calculus, program)
    : await chooseMachine(options, program);
  checkAsWritten(options, options.json ? "json" : options.format);
  const explored = explore(machine, program, options);
  const written = options.asWritten ? await graphAsWritten(machine, program, explored, options.budget) : undefined;
  const graph = graphDocument(machine, program, written?.graph ?? explored, options, written?.show);
  if (options.json || options.format === "json") await terminal.out(`${toJson(graph)}\n`);
  else await terminal.out(options.format === "dot" ? toDot(graph) : await toSvg(graph, options.notation));
  if (graph.nodes.some(({ elided }) => elided))
    terminal.err(
      `lamstep: parts shown as … were elided at ${options.budget} nodes a component; --budget raises that\n`,
    );
  if (!graph.truncated) return exit.ok;
  terminal.err(
    `lamstep: the graph is cut off at the limit of ${plural(options.limit, "state")}; --limit raises that\n`,
  );
  return exit.outOfFuel;
}

export const defineGraph: Definition = (program, terminal, finish) => {
  withPrograms(program.command("graph"))
    .description("print the graph of every reduction, merging states that are equal up to renaming")
    .addOption(oneMachine())
    .addOption(
      choice("--calculus <version>", "with lambda-sigma, lambda-d or deps, use any axiom at any position", [
        "printed",
        "repaired",
      ]),
    )
    .option("--open", "allow free variables")
    .addOption(choice("--format <format>", "what to print", ["svg", "dot", "json"]).default("svg"))
    .option("--json", "the same as --format json")
    .addOption(asWrittenFlag())
    .addOption(stateNotation())
    .addOption(wholeNumber("--limit <states>", "the most states to explore", 500, 1))
    .addOption(budget(100))
    .action((files: string[], options: GraphOptions) => finish(graphCommand(files, options, terminal)));
};
