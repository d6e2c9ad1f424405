import { verdictOf, type Machine } from "@lamstep/core";
import { toJson, toSource } from "@lamstep/syntax/internal";
import { at, isProgramError, printable } from "@lamstep/terms/internal";
import { execute, type Bounds } from "../execute.js";
import {
  budget,
  choice,
  fragment,
  stateNotation,
  timeout,
  wholeNumber,
  withPrograms,
  withSchedule,
  type Definition,
} from "../flags.js";
import { readInputs, type Input, type InputOptions } from "../input.js";
import { checkPageFile, checkPageName, writePage } from "../page-file.js";
import { loadMachines, type MachineOptions } from "../registry.js";
import { printAligned, type Aligned, type Layout } from "../render/alignment.js";
import { withTermValue } from "../render/answer.js";
import { report, took, type Timed } from "../render/comparison.js";
import { comparisonPage } from "../render/html/page.js";
import { StepsTable } from "../render/html/steps.js";
import { checkFragment, latexWidthFlag, pageFor, type LatexOptions } from "../render/latex/document.js";
import { LatexSteps } from "../render/latex/steps.js";
import { paint } from "../render/paint.js";
import { asWrittenFlag, checkAsWritten } from "../render/panes.js";
import { refusalText, resultDocument } from "../render/result.js";
import { checkWindow, fuelFor, withWindow, type Window } from "../render/window.js";
import { exit, exitFor, UsageError, worst } from "../status.js";
import { outlastingPipe, type Terminal } from "../terminal.js";

export interface CompareOptions extends InputOptions, MachineOptions, Partial<Bounds>, Layout, LatexOptions, Window {
  readonly format: "text" | "json" | "latex";
  readonly json?: boolean;
  readonly term?: boolean;
  readonly steps?: boolean;
  readonly map: boolean;
  readonly html?: string;
}

function checkFlags(options: CompareOptions, format: CompareOptions["format"]): void {
  checkFragment(options, format, "--format");
  checkWindow(options);
  if (options.html === undefined) checkAsWritten(options, format);
  const forSteps = {
    "--format latex": format === "latex" || undefined,
    "--as-written": options.asWritten,
    "--from": options.from,
    "--to": options.to,
  };
  const [flag] = Object.entries(forSteps).find(([, value]) => value !== undefined) ?? [];
  if (flag && !options.steps) throw new UsageError(`${flag} goes with --steps`);
}

const formatOf = (options: CompareOptions): CompareOptions["format"] => (options.json ? "json" : options.format);

async function compareCommand(files: readonly string[], options: CompareOptions, given: Terminal): Promise<number> {
  const { html, eval: texts = [] } = options;
  const format = formatOf(options);
  checkFlags(options, format);
  const terminal = html === undefined ? given : outlastingPipe(given);
  if (html !== undefined) checkPageName(html, files.length > 0 || options.eval !== undefined);
  const titles = [...files, ...texts];
  if (titles.length > 1 && (html !== undefined || format === "latex"))
    throw new UsageError(`with ${html === undefined ? "LaTeX" : "--html"}, this command takes one program`);
  const machines = await loadMachines(options);
  const statuses: number[] = [];
  for await (const input of readInputs(files, options, terminal)) {
    if (titles.length > 1 && format === "text") {
      const title = paint(terminal, "bold", printable(at(titles, statuses.length)));
      await terminal.out(`${statuses.length > 0 ? "\n" : ""}${title}\n`);
    }
    statuses.push(await compareOne(machines, input, options, terminal));
  }
  return worst(statuses);
}

async function compareOne(
  machines: readonly Machine[],
  input: Input,
  options: CompareOptions,
  terminal: Terminal,
): Promise<number> {
  const [{ html }, format] = [options, formatOf(options)];
  const { file, program, content = "" } = input;
  if (html !== undefined) await checkPageFile(html, input, terminal);
  const fuel = options.fuel ?? (options.steps ? fuelFor(options) : 10_000_000);
  const results: Timed[] = [];
  for (const machine of machines) {
    const started = performance.now();
    const result = await execute(machine, program, { fuel, timeout: options.timeout }, terminal);
    const encodings = isProgramError(program) || result.steps === 0 ? [] : (machine.encodings?.(program) ?? []);
    results.push({
      ...result,
      ...(encodings.length > 0 && { encodings }),
      milliseconds: Math.round((performance.now() - started) * 10) / 10,
    });
  }
  const verdict = verdictOf(results);
  const answers = results.map((result, i) =>
    options.term && !isProgramError(program)
      ? withTermValue(result, at(machines, i), program, options.notation)
      : result,
  );
  const taking = machines.filter((_, i) => results[i] && took(results[i]));
  if (taking.length === 0) terminal.err([...new Set(results.map((result) => refusalText(file, result)))].join(""));

  const watcher = html === undefined ? undefined : new StepsTable(options);
  const table = format === "latex" ? new LatexSteps(options.compact ?? false) : undefined;
  let alignments: Aligned[] | undefined;
  if (options.steps && !isProgramError(program) && taking.length > 0) {
    const [{ connect }, { correspondences }, { ownCorrespondences }] = await Promise.all([
      import("@lamstep/simulation"),
      import("@lamstep/theorems"),
      import("../own-correspondences.js"),
    ]);
    // With no -m, as many as fit: more would be too narrow to read.
    const fitting = table ? 2 : Math.max(2, Math.floor(terminal.columns / 45));
    const shown = options.machine === undefined ? taking.slice(0, fitting) : taking;
    const own = options.map ? await ownCorrespondences(options.machine, shown, program, terminal) : [];
    alignments = await printAligned(
      connect(shown, [...own, ...correspondences], program),
      shown,
      program,
      { ...options, fuel, quiet: format !== "text", watchers: [watcher ?? [], table ?? []].flat() },
      terminal,
    );
  }
  if (table && alignments) {
    const page = pageFor(options);
    await terminal.out(page.opening + table.latex(page) + page.closing);
    for (const { reason } of alignments)
      if (reason) terminal.err(`lamstep: the alignment broke: ${printable(reason)}\n`);
  } else if (format === "json") {
    const documents = answers.map((r) => ({ ...resultDocument(file, r), milliseconds: r.milliseconds }));
    await terminal.out(`${toJson({ verdict, results: documents, alignments })}\n`);
  } else if (taking.length > 0) await terminal.out(report(answers, verdict, terminal));
  if (taking.length === 0) return exit.badInput;
  if (html !== undefined) {
    const steps = alignments && watcher?.html(alignments);
    const source = toSource(content, file).text;
    await writePage(html, comparisonPage({ file, source, results: answers, verdict, fuel, steps }), terminal);
  }
  return alignments?.some((alignment) => alignment.verdict === "broken") ? exit.failure : exitFor[verdict];
}

export const defineCompare: Definition = (program, terminal, finish) => {
  withWindow(withSchedule(withPrograms(program.command("compare"))))
    .description("run one program on every machine that takes it")
    .option("-m, --machine <ids>", "ids or paths of modules, with commas between (default: all)")
    .option("--steps", "print the traces in columns, aligned by the papers' correspondences and the modules'")
    .option("--no-map", "do not align by what the modules export")
    .addOption(wholeNumber("--fuel <steps>", "the most steps to take (default: 10000000, or 10000 with --steps)"))
    .addOption(timeout(10))
    .addOption(asWrittenFlag())
    .addOption(stateNotation())
    .addOption(budget(120))
    .option("--html <file>", "also write the comparison to this file, as one self-contained page")
    .option("--term", "print each answer as a term, and not as Scheme writes it")
    .addOption(
      choice("--format <format>", "what to print; LaTeX is of the traces", ["text", "json", "latex"]).default("text"),
    )
    .addOption(fragment())
    .addOption(latexWidthFlag())
    .option("--compact", "with LaTeX, each state as a tuple")
    .option("--json", "print the verdict and the results as JSON")
    .action((files: string[], options: CompareOptions) => finish(compareCommand(files, options, terminal)));
};
