import {
  refusal,
  snapshot,
  trace,
  type Machine,
  type Moment,
  type Result,
  type TraceLine,
} from "@lamstep/core/internal";
import { toJson, type Notation } from "@lamstep/syntax";
import { isProgramError, printable } from "@lamstep/terms/internal";
import { chooseMachine } from "../execute.js";
import {
  budget,
  choice,
  fragment,
  fuel,
  oneMachine,
  stateNotation,
  withPrograms,
  withSchedule,
  type Definition,
} from "../flags.js";
import { memoryShortage } from "../memory.js";
import { readInputs, type Input, type InputOptions } from "../input.js";
import type { MachineOptions } from "../registry.js";
import { checkFragment, pageFor, paragraph, prose, type LatexOptions } from "../render/latex/document.js";
import { traceEnding, traceHeading, traceState } from "../render/latex/trace.js";
import { clip, hang, padStart, paint, plural } from "../render/paint.js";
import { failureText, refusalText, resultDocument } from "../render/result.js";
import { stateLines } from "../render/state.js";
import { exitFor, worst } from "../status.js";
import { Output, type Terminal } from "../terminal.js";

export interface TraceOptions extends InputOptions, MachineOptions, LatexOptions {
  readonly format: "text" | "json" | "latex" | "rules";
  readonly json?: boolean;
  readonly notation: Notation;
  readonly fuel: number;
  readonly budget: number;
}

/** How one file's trace is written. */
interface Format {
  readonly start: string;
  state(moment: Moment<unknown>): string;
  end(result: Result): string;
}

type Formatter = (machine: Machine, file: string, options: TraceOptions, terminal: Terminal) => Format;

const jsonLine = (line: TraceLine): string => `${toJson(line)}\n`;

const elision = (budget: number): string =>
  `Parts shown as … were elided at ${budget} nodes a component; --budget raises that.`;

const formats: Readonly<Record<TraceOptions["format"], Formatter>> = {
  rules: () => ({
    start: "",
    state: ({ index, rule }) => (rule === null ? "" : (index > 0 ? " " : "") + rule),
    end: () => "\n",
  }),

  json: (machine, file, { budget }) => ({
    start: jsonLine({ type: "start", version: 1, file, machine: machine.id }),
    state({ index, rule, speculative, state }) {
      const { components, elided } = snapshot(machine.view(state), budget);
      return jsonLine({
        type: "state",
        index,
        rule,
        ...(speculative && { speculative }),
        ...(elided && { elided }),
        components,
      });
    },
    end: (result) => jsonLine({ type: "end", result: resultDocument(file, result) }),
  }),

  latex(machine, file, options) {
    const page = pageFor(options);
    let elided = false;
    return {
      start: "",
      state(moment) {
        const shown = snapshot(machine.view(moment.state), options.budget);
        elided ||= shown.elided;
        return (moment.index === 0 ? traceHeading(file, machine.id) : "") + traceState(moment, shown, page);
      },
      end(result) {
        const [refused] = refusalText(file, result)?.split("\n") ?? [];
        return refused ? paragraph(prose(refused)) : traceEnding(result, elided ? elision(options.budget) : "", page);
      },
    };
  },

  text(machine, file, { budget, notation }, terminal) {
    const style = { width: terminal.columns - 7, colour: terminal.colour, notation };
    let elided = false;
    return {
      start: "",
      state({ index, rule, speculative, state }) {
        const shown = snapshot(machine.view(state), budget);
        elided ||= shown.elided;
        const heading = index === 0 ? `${paint(terminal, "bold", `${printable(file)} on ${machine.id}`)}\n\n` : "";
        const lines =
          heading + hang(`${paint(terminal, "dim", padStart(String(index), 5))}  `, stateLines(shown, style));
        if (rule === null) return `${lines}\n`;
        const name = `↓ ${rule}${speculative ? " (speculative)" : ""}`;
        const sentence = clip(
          machine.rules.find(({ id }) => id === rule)?.description ?? "",
          Math.max(10, style.width - name.length),
        );
        return `${lines}     ${paint(terminal, "green", name)}  ${paint(terminal, "dim", sentence)}\n`;
      },
      end(result) {
        if (refusalText(file, result)) return "";
        const note = elided ? `${elision(budget)}\n` : "";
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

async function traceOne(
  { file, program }: Input,
  opening: string,
  options: TraceOptions,
  terminal: Terminal,
): Promise<Result> {
  const machine = await chooseMachine(options, program);
  const format = formats[options.format](machine, file, options, terminal);
  const output = new Output(terminal);
  output.add(opening + format.start);
  let result: Result;
  if (isProgramError(program)) result = refusal(machine.id, program);
  else {
    const moments = trace(machine, program, options);
    let next = moments.next();
    while (!next.done) {
      const due = output.add(format.state(next.value));
      if (due) await output.flush();
      next = moments.next(due ? await memoryShortage() : undefined);
    }
    result = next.value;
  }
  output.add(format.end(result));
  await output.flush();
  terminal.err(refusalText(file, result) ?? "");
  return result;
}

async function traceCommand(files: readonly string[], options: TraceOptions, terminal: Terminal): Promise<number> {
  const format = options.json ? "json" : options.format;
  checkFragment(options, format, "--format");
  // In LaTeX, the traces of all the files make one document.
  const page = format === "latex" ? pageFor(options) : undefined;
  const statuses: number[] = [];
  for await (const input of readInputs(files, options, terminal)) {
    const opening = page && statuses.length === 0 ? page.opening : "";
    statuses.push(exitFor[(await traceOne(input, opening, { ...options, format }, terminal)).status]);
  }
  if (page) await terminal.out(page.closing);
  return worst(statuses);
}

export const defineTrace: Definition = (program, terminal, finish) => {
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
};
