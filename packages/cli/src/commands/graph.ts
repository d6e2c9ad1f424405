import { explore } from "@lamstep/core";
import { toJson, type Notation } from "@lamstep/syntax";
import { chooseMachine } from "../execute.js";
import { budget, choice, oneMachine, stateNotation, wholeNumber, withPrograms, type Definition } from "../flags.js";
import { readProgram, type InputOptions } from "../input.js";
import type { MachineOptions } from "../registry.js";
import { graphDocument } from "../render/graph/document.js";
import { toDot } from "../render/graph/dot.js";
import { toSvg } from "../render/graph/svg.js";
import { plural } from "../render/paint.js";
import { exit } from "../status.js";
import type { Terminal } from "../terminal.js";

export interface GraphOptions extends InputOptions, MachineOptions {
  readonly format: "svg" | "dot" | "json";
  readonly json?: boolean;
  readonly notation: Notation;
  readonly limit: number;
  readonly budget: number;
}

async function graphCommand(files: readonly string[], options: GraphOptions, terminal: Terminal): Promise<number> {
  const program = await readProgram(files, options, terminal);
  const machine = await chooseMachine(options, program);
  const graph = graphDocument(machine, explore(machine, program, options), options);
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
    .addOption(choice("--format <format>", "what to print", ["svg", "dot", "json"]).default("svg"))
    .option("--json", "the same as --format json")
    .addOption(stateNotation())
    .addOption(wholeNumber("--limit <states>", "the most states to explore", 500, 1))
    .addOption(budget(100))
    .action((files: string[], options: GraphOptions) => finish(graphCommand(files, options, terminal)));
};
