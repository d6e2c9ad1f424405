import type { Machine } from "@lamstep/core";
import { toJson } from "@lamstep/syntax";
import { choice, fragment, type Definition } from "../flags.js";
import { loadMachines } from "../registry.js";
import { checkFragment, pageFor, type LatexOptions } from "../render/latex/document.js";
import { bareRules, machineTable, ruleList } from "../render/latex/rules.js";
import { columns, hang, padEnd, paint, widthOf, wrap } from "../render/paint.js";
import { exit } from "../status.js";
import type { Terminal } from "../terminal.js";

export interface MachinesOptions extends LatexOptions {
  readonly format: "text" | "json" | "latex";
  readonly json?: boolean;
}

/** A formula in lines that fit, broken before an alternative, a side condition or, if need be, the arrow. */
function formulaLines(text: string, width: number): string[] {
  if (widthOf(text) <= width) return [text];
  const pieces = text
    .split(/ (?=\| |or )/)
    .flatMap((piece) => (widthOf(piece) <= width - 2 ? piece : piece.split(/ (?=→ |↦ \(dlet|when |dom\()/)));
  return wrap(pieces, width - 2).map((line, i) => (i > 0 ? `  ${line}` : line));
}

const sentenceLines = (text: string, width: number): string[] => (text === "" ? [] : wrap(text.split(" "), width));

function definitionList({ definitions = [] }: Machine, terminal: Terminal): string {
  const entries = definitions.map(({ text, description }) => {
    const sentence = sentenceLines(description, terminal.columns - 4);
    const lines = sentence.map((line) => `    ${paint(terminal, "dim", line)}`);
    return [...formulaLines(text, terminal.columns), ...lines].map((line) => `${line}\n`).join("");
  });
  return entries.length > 0 ? `${entries.join("")}\n` : "";
}

function figure(machine: Machine, terminal: Terminal): string {
  const { id, title, source, rules } = machine;
  const width = Math.max(...rules.map((rule) => widthOf(rule.id))) + 2;
  const rows = rules.map((rule) => {
    const sentence = sentenceLines(
      `${rule.description} ${rule.label && `[${rule.label}]`}`.trim(),
      terminal.columns - width,
    );
    return hang(paint(terminal, "bold", padEnd(rule.id, width)), [
      ...formulaLines(rule.text, terminal.columns - width),
      ...sentence.map((text) => paint(terminal, "dim", text)),
    ]);
  });
  return `${paint(terminal, "bold", title ?? id)}${source ? `: ${source}` : ""}\n\n${definitionList(machine, terminal)}${rows.join("")}`;
}

/** A machine in the format of schemas/machines.schema.json. */
export const machineEntry = ({ id, title, source, rules }: Machine): object => ({ id, title, source, rules });

async function machinesCommand(id: string | undefined, options: MachinesOptions, terminal: Terminal): Promise<number> {
  const format = options.json ? "json" : options.format;
  checkFragment(options, format, "--format");
  const machines = await loadMachines({ machine: id });
  if (format === "latex") {
    const { opening, closing } = pageFor(options);
    await terminal.out(
      opening +
        (id === undefined ? machineTable(machines) : machines.map(options.compact ? bareRules : ruleList).join("")) +
        closing,
    );
  } else if (format === "json") await terminal.out(`${toJson(machines.map(machineEntry))}\n`);
  else if (id !== undefined) await terminal.out(machines.map((machine) => figure(machine, terminal)).join("\n"));
  else
    await terminal.out(
      columns(
        machines.map((machine) => [paint(terminal, "bold", machine.id), machine.title ?? "", machine.source ?? ""]),
      ),
    );
  return exit.ok;
}

export const defineMachines: Definition = (program, terminal, finish) => {
  program
    .command("machines")
    .description("list the machines, or show one's grammar and rules")
    .argument("[id]", "a machine")
    .addOption(choice("--format <format>", "what to print", ["text", "json", "latex"]).default("text"))
    .option("--json", "the same as --format json: an array of machines, with their rules")
    .addOption(fragment())
    .option("--compact", "with LaTeX, the rules alone, with no prose and no heading")
    .action((id: string | undefined, options: MachinesOptions) => finish(machinesCommand(id, options, terminal)));
};
