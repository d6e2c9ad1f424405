import { refusal, type Machine, type Result, type Snapshot, type TraceLine } from "@lamstep/core/internal";
import { toJson, type Notation } from "@lamstep/syntax";
import { isProgramError, printable } from "@lamstep/terms/internal";
import { chooseMachine } from "../execute.js";
import {
  budget,
  choice,
  fragment,
  oneMachine,
  stateNotation,
  wholeNumber,
  withPrograms,
  withSchedule,
  type Definition,
} from "../flags.js";
import { memoryShortage } from "../memory.js";
import { readInputs, type Input, type InputOptions } from "../input.js";
import type { MachineOptions } from "../registry.js";
import {
  checkFragment,
  latexWidthFlag,
  pageFor,
  paragraph,
  prose,
  type LatexOptions,
} from "../render/latex/document.js";
import { compactTrace } from "../render/latex/steps.js";
import { traceClosing, traceEnding, traceHeading, traceOpening, traceState } from "../render/latex/trace.js";
import { clip, hang, padStart, paint, plural } from "../render/paint.js";
import { asWrittenFlag, checkAsWritten, panesOf } from "../render/panes.js";
import { failureText, refusalText, resultDocument } from "../render/result.js";
import { elision, printedText, skipping, stepName, versionOf, type Pane } from "../render/shown.js";
import { stateLines } from "../render/state.js";
import { checkWindow, emptyWindow, fuelFor, withWindow, type Window } from "../render/window.js";
import { exit, exitFor, worst } from "../status.js";
import { Output, type Terminal } from "../terminal.js";

export interface TraceOptions extends InputOptions, MachineOptions, LatexOptions, Window {
  readonly format: "text" | "json" | "latex" | "rules";
  readonly json?: boolean;
  readonly asWritten?: boolean;
  readonly notation: Notation;
  readonly fuel?: number;
  readonly budget: number;
}

/** How one file's trace is written. */
interface Format {
  readonly start: string;
  state(pane: Pane, isFirst: boolean): string;
  /** `cut` is true if --to stopped the trace before the run's end. */
  end(result: Result, cut: boolean): string;
}

type Formatter = (
  machine: Machine,
  file: string,
  options: TraceOptions,
  terminal: Terminal,
  program: Input["program"],
) => Format;

const jsonLine = (line: TraceLine): string => `${toJson(line)}\n`;

const formats: Readonly<Record<TraceOptions["format"], Formatter>> = {
  rules: () => ({
    start: "",
    state: ({ step }, isFirst) => (step === null ? "" : (isFirst ? "" : " ") + step.rule),
    end: () => "\n",
  }),

  json: (machine, file, _options, _terminal, program) => ({
    start: jsonLine({
      type: "start",
      version: isProgramError(program) ? 1 : versionOf(machine, program),
      file,
      machine: machine.id,
    }),
    state({ index, step, shown }) {
      const { components, elided } = shown as Snapshot;
      return jsonLine({
        type: "state",
        index,
        rule: step?.rule ?? null,
        ...(step?.speculative && { speculative: true }),
        ...(step?.output && { output: step.output }),
        ...(elided && { elided }),
        components,
      });
    },
    end: (result) =>
      jsonLine({ type: "end", result: resultDocument(file, result), ...(result.output && { output: result.output }) }),
  }),

  latex(machine, file, options) {
    const page = pageFor(options);
    // A compact trace to be pasted is the table alone.
    const isBare = options.compact && options.fragment;
    const rows: Pane[] = [];
    let [elided, any] = [false, false];
    return {
      start: "",
      state(pane, isFirst) {
        elided ||= pane.shown.elided;
        any = true;
        const heading = isFirst && !isBare ? traceHeading(file, machine.id) : "";
        if (!options.compact) return heading + (isFirst ? traceOpening : "") + traceState(pane, page);
        rows.push(pane);
        return heading;
      },
      end(result, cut) {
        const [refused] = refusalText(file, result)?.split("\n") ?? [];
        if (refused) return paragraph(prose(refused));
        const states = options.compact ? compactTrace(rows, page) : any ? traceClosing : "";
        if (isBare) return states;
        return (
          states + (cut ? "" : traceEnding(result, page)) + (elided ? paragraph(prose(elision(options.budget))) : "")
        );
      },
    };
  },

  text(machine, file, { budget, notation, from }, terminal) {
    const style = { width: terminal.columns - 7, colour: terminal.colour, notation };
    let [elided, skipped] = [false, 0];
    return {
      start: "",
      state({ index, step, shown }, isFirst) {
        skipped += (step?.skipped ?? 0) + (isFirst && from === undefined ? index : 0);
        elided ||= shown.elided;
        const heading = isFirst ? `${paint(terminal, "bold", `${printable(file)} on ${machine.id}`)}\n\n` : "";
        const lines =
          heading + hang(`${paint(terminal, "dim", padStart(String(index), 5))}  `, stateLines(shown, style));
        if (step === null) return `${lines}\n`;
        const name = `↓ ${stepName(step)}`;
        const sentence = clip(
          machine.rules.find(({ id }) => id === step.rule)?.description ?? "",
          Math.max(10, style.width - name.length),
        );
        const printed = printedText(step);
        const output = printed ? `       ${paint(terminal, "yellow", "prints")} ${printed}\n` : "";
        return `${lines}     ${paint(terminal, "green", name)}${sentence && `  ${paint(terminal, "dim", sentence)}`}\n${output}`;
      },
      end(result, cut) {
        if (refusalText(file, result)) return "";
        const note = (elided ? `${elision(budget)}\n` : "") + (skipped > 0 ? `${skipping(skipped)}\n` : "");
        if (cut) return `${note}The run goes on after this state.\n`;
        return (
          note +
          (result.value === null
            ? failureText(result, terminal)
            : `${paint(terminal, "bold", "value")} after ${plural(result.steps, "step")}: ${result.value}\n`)
        );
      },
    };
  },
};

/** Prints one program's trace, and gives its exit status. */
async function traceOne(
  { file, program }: Input,
  opening: string,
  options: TraceOptions,
  terminal: Terminal,
): Promise<number> {
  const { from = 0, to = Infinity, fuel = fuelFor(options) } = options;
  const machine = await chooseMachine(options, program);
  const format = formats[options.format](machine, file, options, terminal, program);
  const output = new Output(terminal);
  output.add(opening + format.start);
  let result: Result;
  let [count, cut] = [0, false];
  if (isProgramError(program)) result = refusal(machine.id, program);
  else {
    const panes = await panesOf(machine, program, { ...options, fuel });
    let next = panes.next();
    for (; !next.done;) {
      const pane = next.value;
      cut = pane.index + (pane.step ? 1 + (pane.step.skipped ?? 0) : 0) > to;
      const isShown = pane.index >= from && pane.index <= to;
      const due = output.add(isShown ? format.state(cut ? { ...pane, step: null } : pane, count++ === 0) : "");
      if (due) await output.flush();
      next = panes.next(cut ? `stopped at step ${to} by --to` : due ? await memoryShortage() : undefined);
    }
    result = next.value;
  }
  output.add(format.end(result, cut));
  await output.flush();
  terminal.err(refusalText(file, result) ?? (count === 0 ? emptyWindow(options, result.steps) : ""));
  return cut ? exit.ok : exitFor[result.status];
}

async function traceCommand(files: readonly string[], options: TraceOptions, terminal: Terminal): Promise<number> {
  const format = options.json ? "json" : options.format;
  checkFragment(options, format, "--format");
  checkWindow(options);
  checkAsWritten(options, format);
  // In LaTeX, the traces of all the files make one document.
  const page = format === "latex" ? pageFor(options) : undefined;
  const statuses: number[] = [];
  for await (const input of readInputs(files, options, terminal)) {
    const opening = page && statuses.length === 0 ? page.opening : "";
    statuses.push(await traceOne(input, opening, { ...options, format }, terminal));
  }
  if (page) await terminal.out(page.closing);
  return worst(statuses);
}

export const defineTrace: Definition = (program, terminal, finish) => {
  withWindow(withSchedule(withPrograms(program.command("trace"))))
    .description("print every state, with the redex and the rule")
    .addOption(oneMachine())
    .addOption(choice("--format <format>", "what to print", ["text", "json", "latex", "rules"]).default("text"))
    .addOption(fragment())
    .addOption(latexWidthFlag())
    .option("--compact", "with LaTeX, a table with a row for each state")
    .option("--json", "the same as --format json")
    .addOption(asWrittenFlag())
    .addOption(stateNotation())
    .addOption(wholeNumber("--fuel <steps>", "the most steps to take (default: 10000, counted from --from)"))
    .addOption(budget(300))
    .action((files: string[], options: TraceOptions) => finish(traceCommand(files, options, terminal)));
};
