// A comparison as one page, which has no script and loads nothing.
import type { Result, Verdict } from "@lamstep/core";
import { withCommas } from "@lamstep/terms/internal";
import { byText, conclusion, duration, sharedReasons, took, type Timed } from "../comparison.js";
import { escapeMarkup } from "../markup.js";
import { clip } from "../paint.js";
import { styleSheet } from "./style.js";

export interface Comparison {
  readonly file: string;
  readonly source: string;
  readonly results: readonly Timed[];
  readonly verdict: Verdict;
  readonly fuel: number;
  /** The aligned traces, as HTML. */
  readonly steps?: string;
}

const section = (title: string, content = ""): string =>
  content && `<section>\n<h2>${title}</h2>\n${content}</section>\n`;

const machineRow = ({ machine }: Result, cells: string): string =>
  `<tr><th scope="row">${escapeMarkup(machine)}</th>${cells}</tr>\n`;

function resultTable(ran: readonly Timed[]): string {
  const head = ["Machine", "Status", "Value", "Steps", "Time"].map(
    (title, i) => `<th scope="col"${i > 2 ? ' class="number"' : ""}>${title}</th>`,
  );
  const rows = ran.map((result) =>
    machineRow(
      result,
      `<td class="status ${result.status}">${result.status}</td>` +
        `<td><code>${escapeMarkup(clip(result.value ?? "", 2000))}</code></td>` +
        `<td class="number">${withCommas(result.steps)}</td><td class="number">${duration(result.milliseconds)}</td>`,
    ),
  );
  return `<table>\n<thead><tr>${head.join("")}</tr></thead>\n<tbody>\n${rows.join("")}</tbody>\n</table>\n`;
}

function tallies(ran: readonly Result[], field: "rules" | "metrics"): string {
  const rows = ran.flatMap((result) => {
    const counts = Object.entries(result[field] ?? {}).map(
      ([name, n]) => `<span class="tally"><span>${escapeMarkup(name)}</span> ${withCommas(n)}</span>`,
    );
    return counts.length === 0 ? [] : machineRow(result, `<td>${counts.join(" ")}</td>`);
  });
  return rows.length === 0 ? "" : `<table>\n${rows.join("")}</table>\n`;
}

/** Text of several lines. Each is escaped by itself, so that the line breaks stay. */
const lines = (text: string): string => text.replace(/[^\n\t]+/g, escapeMarkup);

/** What the machines printed: once if they all print the same. */
function outputs(ran: readonly Result[]): string {
  if (ran.every(({ output }) => output === undefined)) return "";
  const groups = byText(ran, ({ output = "" }) => [output]);
  const blocks = groups.map(
    ([machines, output]) =>
      `${groups.length > 1 ? `<h3>${escapeMarkup(machines)}</h3>\n` : ""}<pre class="source">\n${lines(clip(output, 100_000))}</pre>\n`,
  );
  return blocks.join("");
}

const warnings = ({ warnings: all = [] }: Result): [string, string][] =>
  all.map(({ reason, position }) => [position ? `Line ${position.line}` : "The program", reason]);

function described(entries: readonly (readonly [string, string])[]): string {
  const rows = entries.map(([machines, why]) => `<dt>${escapeMarkup(machines)}</dt><dd>${escapeMarkup(why)}</dd>\n`);
  return rows.length === 0 ? "" : `<dl>\n${rows.join("")}</dl>\n`;
}

export function comparisonPage({ file, source, results, verdict, fuel, steps }: Comparison): string {
  const ran = results.filter(took);
  const listing = lines(source.trimEnd());
  const title = escapeMarkup(file === "<text>" || file === "<stdin>" ? "A program" : file);
  const sections = [
    section("Program", `<pre class="source">\n${listing}</pre>\n`),
    section("Warnings", described(ran.slice(0, 1).flatMap(warnings))),
    section("Results", resultTable(ran)),
    section("Output", outputs(ran)),
    section("Run by an encoding", described(byText(ran, ({ encodings = [] }) => encodings))),
    section("Steps by rule", tallies(ran, "rules")),
    section("Measurements", tallies(ran, "metrics")),
    section("Why there is no value", described(sharedReasons(ran))),
    section("Left out", described(sharedReasons(results.filter((result) => !took(result))))),
    section("Traces", steps),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: lamstep compare</title>
<style>${styleSheet}</style>
</head>
<body>
<main>
<h1>${title}</h1>
<p class="verdict"><b class="${verdict}">${verdict}</b>: ${escapeMarkup(conclusion(verdict, ran))}</p>
${sections.join("")}</main>
<footer>Made by <code>lamstep compare</code>, with fuel for ${withCommas(fuel)} steps.</footer>
</body>
</html>
`;
}
