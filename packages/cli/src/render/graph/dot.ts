import { wellFormed } from "../markup.js";
import { fold } from "../paint.js";
import { cutOff, labelLimit, type GraphDocument, type NodeDocument } from "./document.js";

/** Graphviz also reads HTML entities in labels, so & is escaped too. */
const escape = (line: string): string => wellFormed(line).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");

const quote = (line: string): string => `"${escape(line)}"`;

/** Lines flush left. Graphviz refuses a string of 16 kB, so a long label is a sum of strings, one a line. */
function nodeLabel({ label, reason }: NodeDocument): string {
  const lines = [...label.split("\n"), ...(reason === null ? [] : [wellFormed(`stuck: ${reason}`)])]
    .flatMap((line) => fold(line, labelLimit))
    .map((line) => `${escape(line)}\\l`);
  return `"${lines.join(lines.join("").length > 4000 ? '" + "' : "")}"`;
}

const nodeStyles = {
  running: "",
  value: ", peripheries=2",
  stuck: ", style=bold, color=firebrick",
  truncated: ", style=dashed",
};

export function toDot(graph: GraphDocument): string {
  const lines = [
    "node [shape=box, fontname=monospace];",
    ...(graph.truncated ? [`label=${quote(cutOff(graph))};`] : []),
    ...graph.nodes.map((node) => `${node.id} [label=${nodeLabel(node)}${nodeStyles[node.status]}];`),
    ...graph.edges.map(
      ({ from, to, rule, speculative }) =>
        `${from} -> ${to} [label=${quote(rule)}${speculative ? ", style=dashed" : ""}];`,
    ),
  ];
  return `digraph ${quote(graph.machine)} {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
}
