// The results of several machines on one program, in words.
import { verdictOf, type Result, type Verdict } from "@lamstep/core";
import { printable, withCommas } from "@lamstep/terms/internal";
import type { Terminal } from "../terminal.js";
import { clip, columns, hang, padEnd, paint, wrap, type Colour } from "./paint.js";

export type Timed = Result & { readonly milliseconds: number; readonly encodings?: readonly string[] };

export const took = ({ status }: Result): boolean => status !== "unsupported" && status !== "invalid";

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

export const duration = (ms: number): string =>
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

/** Machines and why they gave no value. Those with one reason share a row, which gives the first place that any of them knows. */
export function sharedReasons(results: readonly Result[]): [machines: string, why: string][] {
  const groups = new Map<string, Result[]>();
  for (const result of results) {
    const why = printable(result.reason ?? "").replace(`${result.machine} has `, "");
    if (why !== "") groups.set(why, [...(groups.get(why) ?? []), result]);
  }
  return [...groups].map(([why, group]) => {
    const line = group.find(({ position }) => position)?.position?.line;
    return [group.map(({ machine }) => machine).join(", "), line === undefined ? why : `${why}, at line ${line}`];
  });
}

function reasons(title: string, results: readonly Result[], terminal: Terminal): string {
  const rows = sharedReasons(results).map(([machines, why]) =>
    hang("  ", wrap(`${machines}: ${why}`.split(" "), terminal.columns - 2)),
  );
  return rows.length === 0 ? "" : `\n${paint(terminal, "bold", title)}\n${rows.join("")}`;
}

/** The machines that have each text, in order. */
export function byText<T extends Result>(
  results: readonly T[],
  texts: (result: T) => readonly string[],
): [string, string][] {
  const groups = new Map<string, string[]>();
  for (const result of results)
    for (const text of texts(result)) groups.set(text, [...(groups.get(text) ?? []), result.machine]);
  return [...groups].map(([text, machines]) => [machines.join(", "), text]);
}

const mostLines = 20;

/** What the machines printed: once if they all print the same. */
function outputs(ran: readonly Result[], terminal: Terminal): string {
  if (ran.every(({ output }) => output === undefined)) return "";
  const groups = byText(ran, ({ output = "" }) => [output]);
  const blocks = groups.map(([machines, output]) => {
    const lines = output.replace(/\n$/, "").split("\n");
    const shown = lines.slice(0, mostLines).map((line) => clip(printable(line.slice(0, 1000)), terminal.columns - 2));
    const more = lines.length > mostLines ? [`… and ${withCommas(lines.length - mostLines)} more lines`] : [];
    const title = paint(terminal, "bold", groups.length === 1 ? "Output" : `Output of ${machines}`);
    return `\n${title}\n${[...shown, ...more].map((line) => `  ${line}\n`).join("")}`;
  });
  return blocks.join("");
}

function encodings(ran: readonly Timed[], terminal: Terminal): string {
  const rows = byText(ran, (result) => result.encodings ?? []).map(([machines, what]) =>
    hang("  ", wrap(printable(`${machines}: ${what}`).split(" "), terminal.columns - 2)),
  );
  return rows.length === 0 ? "" : `\n${paint(terminal, "bold", "Run by an encoding")}\n${rows.join("")}`;
}

export function conclusion(verdict: Verdict, ran: readonly Result[]): string {
  if (verdict === "disagree")
    return verdictOf(ran.map((result) => ({ ...result, output: undefined }))) === "disagree"
      ? "the machines end differently"
      : "the machines print different things";
  if (verdict === "undecided")
    return `${ran
      .filter(({ status }) => status === "out-of-fuel")
      .map(({ machine }) => machine)
      .join(", ")} ran out of fuel (see --fuel and --timeout)`;
  const stuck = ran[0]?.status === "stuck";
  if (ran.length === 1) return `the one machine that takes it ${stuck ? "is stuck" : "gives a value"}`;
  const printing = ran[0]?.output === undefined ? "" : "print the same and ";
  return `${ran.length === 2 ? "both" : `all ${ran.length}`} machines ${printing}${stuck ? "are stuck" : "give the same value"}`;
}

export function report(results: readonly Timed[], verdict: Verdict, terminal: Terminal): string {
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
    outputs(ran, terminal),
    encodings(ran, terminal),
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
