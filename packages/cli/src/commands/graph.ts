import { explore, snapshot, type Graph, type Machine } from "@lamstep/core";
import { toJson, type Notation } from "@lamstep/syntax";
import { printable, writeValue } from "@lamstep/terms";
import { chooseMachine } from "../execute.js";
import { readProgram, type InputOptions } from "../input.js";
import type { MachineOptions } from "../registry.js";
import { plural } from "../render/paint.js";
import { stateLines } from "../render/state.js";
import { exit } from "../status.js";
import type { Terminal } from "../terminal.js";

export interface GraphOptions extends InputOptions, MachineOptions {
  readonly format: "dot" | "json";
  readonly json?: boolean;
  readonly notation: Notation;
  readonly limit: number;
  readonly budget: number;
}

/** A graph with its states written out. */
function describe(
  machine: Machine,
  { nodes, edges, truncated }: Graph<unknown>,
  { budget, notation }: GraphOptions,
): GraphDocument {
  return {
    version: 1,
    machine: machine.id,
    truncated,
    nodes: nodes.map((node, id) => {
      const shown = snapshot(machine.view(node.state), budget);
      const { halt } = node;
      return {
        id,
        status: halt?.kind ?? (node.truncated ? "truncated" : "running"),
        value: halt?.kind === "value" ? writeValue(halt.term, 10_000) : null,
        reason: halt?.kind === "stuck" ? halt.reason : null,
        label: stateLines(shown, { width: 60, colour: false, notation }).join("\n"),
        elided: shown.elided,
        components: shown.components,
      };
    }),
    edges,
  };
}

interface GraphDocument {
  readonly version: 1;
  readonly machine: string;
  readonly truncated: boolean;
  readonly nodes: readonly {
    readonly id: number;
    readonly status: "running" | "value" | "stuck" | "truncated";
    readonly value: string | null;
    readonly reason: string | null;
    readonly label: string;
    readonly elided: boolean;
    readonly components: ReturnType<typeof snapshot>["components"];
  }[];
  readonly edges: Graph<unknown>["edges"];
}

/** A DOT string. Graphviz also reads HTML entities in labels, so & is escaped too. */
const quote = (text: string): string =>
  `"${text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;").replaceAll("\n", "\\l")}"`;

const nodeStyles = {
  running: "",
  value: ", peripheries=2",
  stuck: ", style=bold, color=firebrick",
  truncated: ", style=dashed",
};

function toDot({ machine, nodes, edges, truncated }: GraphDocument): string {
  const lines = [
    "node [shape=box, fontname=monospace];",
    ...(truncated ? [`label=${quote(`cut off at ${plural(nodes.length, "state")}`)};`] : []),
    ...nodes.map(
      ({ id, label, status, reason }) =>
        `${id} [label=${quote(`${label}\n${reason === null ? "" : `stuck: ${printable(reason)}\n`}`)}${nodeStyles[status]}];`,
    ),
    ...edges.map(
      ({ from, to, rule, speculative }) =>
        `${from} -> ${to} [label=${quote(rule)}${speculative ? ", style=dashed" : ""}];`,
    ),
  ];
  return `digraph ${quote(machine)} {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
}

export async function graphCommand(
  files: readonly string[],
  options: GraphOptions,
  terminal: Terminal,
): Promise<number> {
  const program = await readProgram(files, options, terminal);
  const machine = await chooseMachine(options, program);
  const graph = describe(machine, explore(machine, program, options), options);
  await terminal.out(options.json || options.format === "json" ? `${toJson(graph)}\n` : toDot(graph));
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
