import { verdictOf, type Result, type Verdict } from "@lamstep/core";
import { toJson } from "@lamstep/syntax";
import { isProgramError, printable, withCommas } from "@lamstep/terms";
import { execute, type Bounds } from "../execute.js";
import { readInput, type InputOptions } from "../input.js";
import { loadMachines, type MachineOptions } from "../registry.js";
import { clip, columns, hang, padEnd, paint, wrap, type Colour } from "../render/paint.js";
import { printAligned, type Aligned, type Layout } from "../render/alignment.js";
import { refusalText, resultDocument } from "../render/result.js";
import { exit, exitFor } from "../status.js";
import type { Terminal } from "../terminal.js";

export interface CompareOptions extends InputOptions, MachineOptions, Partial<Bounds>, Layout {
  readonly json?: boolean;
  readonly steps?: boolean;
}

type Timed = Result & { readonly milliseconds: number };

const took = ({ status }: Result): boolean => status !== "unsupported" && status !== "invalid";

const colours: Readonly<Record<Result["status"] | Verdict, Colour>> = {
  value: "green",
  agree: "green",
  stuck: "red",
  disagree: "red",
  "out-of-fuel": "yellow",
  undecided: "yellow",
  unsupported: "dim",
  invalid: "red",
};

const duration = (ms: number): string =>
  ms < 1000 ? `${ms.toFixed(ms < 10 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(1)} s`;

/** A titled list with a row a machine, or nothing if no machine has a row. */
function section(
  title: string,
  results: readonly Result[],
  items: (result: Result) => string[],

  terminal: Terminal,
): string {
  const width = Math.max(...results.map(({ machine }) => machine.length)) + 4;
  const rows = results
    .map((result) => hang(padEnd(`  ${result.machine}`, width), wrap(items(result), terminal.columns - width, ", ")))
    .join("");
  return rows && `\n${paint(terminal, "bold", title)}\n${rows}`;
}

/** A titled list of reasons. Machines with one reason share a line, which gives the first place that any of them knows. */
function reasons(title: string, results: readonly Result[], terminal: Terminal): string {
  const groups = new Map<string, Result[]>();
  for (const result of results) {
    const why = printable(result.reason ?? "").replace(`${result.machine} has `, "");
    if (why !== "") groups.set(why, [...(groups.get(why) ?? []), result]);
  }
  const rows = [...groups].map(([why, group]) => {
    const line = group.find(({ position }) => position)?.position?.line;
    const text = `${group.map(({ machine }) => machine).join(", ")}: ${why}${line === undefined ? "" : `, at line ${line}`}`;
    return hang("  ", wrap(text.split(" "), terminal.columns - 2));
  });
  return rows.length === 0 ? "" : `\n${paint(terminal, "bold", title)}\n${rows.join("")}`;
}

function conclusion(verdict: Verdict, ran: readonly Result[]): string {
  if (verdict === "disagree") return "the machines end differently";
  if (verdict === "undecided")
    return `${ran
      .filter(({ status }) => status === "out-of-fuel")
      .map(({ machine }) => machine)
      .join(", ")} ran out of fuel (see --fuel and --timeout)`;
  const stuck = ran[0]?.status === "stuck";
  if (ran.length === 1) return `the one machine that takes it ${stuck ? "is stuck" : "gives a value"}`;
  return `all ${ran.length} machines ${stuck ? "are stuck" : "give the same value"}`;
}

function report(results: readonly Timed[], verdict: Verdict, terminal: Terminal): string {
  const ran = results.filter(took);
  const room = Math.max(12, terminal.columns - 50);
  const header = ["machine", "status", "value", "steps", "time"].map((title) => paint(terminal, "bold", title));
  const rows = ran.map((r) => [
    r.machine,
    paint(terminal, colours[r.status], r.status),
    clip(r.value ?? "", room),
    withCommas(r.steps),
    duration(r.milliseconds),
  ]);
  const tallies = (table: Readonly<Record<string, number>> = {}): string[] =>
    Object.entries(table).map(([name, n]) => `${name} ${withCommas(n)}`);
  return [
    columns([header, ...rows], [3, 4]),
    section("Steps by rule", ran, (r) => tallies(r.rules), terminal),
    section("Measurements", ran, (r) => tallies(r.metrics), terminal),
    reasons("Why there is no value", ran, terminal),
    reasons(
      "Left out",
      results.filter((r) => !took(r)),
      terminal,
    ),
    `\n${paint(terminal, colours[verdict], verdict)}: ${conclusion(verdict, ran)}\n`,
  ].join("");
}

export async function compareCommand(
  files: readonly string[],
  options: CompareOptions,
  terminal: Terminal,
): Promise<number> {
  const machines = await loadMachines(options);
  const { file, program } = await readInput(files, options, terminal);
  const fuel = options.fuel ?? (options.steps ? 10_000 : 10_000_000);
  const results: Timed[] = [];
  for (const machine of machines) {
    const started = performance.now();
    const result = await execute(machine, program, { fuel, timeout: options.timeout }, terminal);
    results.push({ ...result, milliseconds: Math.round((performance.now() - started) * 10) / 10 });
  }
  const verdict = verdictOf(results);
  const taking = machines.filter((_, i) => results[i] && took(results[i]));
  if (taking.length === 0) terminal.err([...new Set(results.map((result) => refusalText(file, result)))].join(""));

  let alignments: Aligned[] | undefined;
  if (options.steps && !isProgramError(program) && taking.length > 0) {
    const [{ connect }, { correspondences }] = await Promise.all([
      import("@lamstep/simulation"),
      import("@lamstep/theorems"),
    ]);
    // With no -m, as many as fit: more would be too narrow to read.
    const shown =
      options.machine === undefined ? taking.slice(0, Math.max(2, Math.floor(terminal.columns / 45))) : taking;
    alignments = await printAligned(
      connect(shown, correspondences, program),
      shown,
      program,
      { ...options, fuel },
      terminal,
    );
  }
  if (options.json) {
    const documents = results.map((r) => ({ ...resultDocument(file, r), milliseconds: r.milliseconds }));
    await terminal.out(`${toJson({ verdict, results: documents, alignments })}\n`);
  } else if (taking.length > 0) await terminal.out(report(results, verdict, terminal));
  if (taking.length === 0) return exit.badInput;
  return alignments?.some((alignment) => alignment.verdict === "broken") ? exit.failure : exitFor[verdict];
}
