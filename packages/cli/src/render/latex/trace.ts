// A trace as one `tabbing`, which TeX sets a line at a time: it breaks across pages, and can be written as it is made.
import type { Result } from "@lamstep/core";
import { latexLines, latexText } from "@lamstep/syntax/internal";
import { plural } from "../paint.js";
import { stepName, type Pane } from "../shown.js";
import { paragraph, prose, type Page } from "./document.js";
import { componentFormulas } from "./state.js";
import { printedLines } from "./steps.js";

/** The columns taken by the step's number and the component's name. */
const margin = 9;

/** A state of up to this many lines stays on one page. */
const together = 12;

export const traceHeading = (file: string, machine: string): string =>
  paragraph(`\\texttt{${prose(file)}} on \\textbf{${latexText(machine)}}`);

/** What goes before the first state, and after the last. */
export const traceOpening = "\\begin{tabbing}\n\\hspace{2.7em}\\=\\hspace{1.8em}\\=\\kill\n";
export const traceClosing = "\\end{tabbing}\n\\vspace{-\\baselineskip}\n";

export function traceState({ index, step, shown: { components } }: Pane, page: Page): string {
  const lines = components.flatMap((component) =>
    componentFormulas(component, page.width - margin).map(
      (formula, i) => `\\> ${i === 0 ? `\\textit{${latexText(component.name)}} ` : ""}\\> $${formula}$`,
    ),
  );
  // An underline needs room, or it touches the accents of the next line.
  const after = (line: string): string =>
    ` \\\\${lines.length > together ? "" : "*"}${line.includes("\\underline") ? "[2pt]" : ""}\n`;
  const body = lines.map((line, i) => (i < lines.length - 1 ? line + after(line) : line)).join("");
  const state = `{\\footnotesize ${index}} ${body}`;
  if (step === null) return `${state} \\\\\n`;
  const name = latexText(stepName(step));
  const printed = printedLines(step, page.width - margin).map((line) => ` \\\\\n\\> \\> ${line}`);
  return `${state} \\\\*[2pt]\n\\> $\\downarrow$ \\> {\\small\\textsf{${name}}}${printed.join("")} \\\\[2pt]\n`;
}

/** Says how the run ended. */
export function traceEnding({ status, steps, value, reason, term }: Result, page: Page): string {
  const subterm = status === "stuck" && term ? latexLines(term, { budget: 200, width: page.width - margin }) : [];
  const after = `after ${plural(steps, "step")}`;
  const ending =
    value !== null
      ? `\\textbf{value} ${after}: \\texttt{${prose(value)}}`
      : `${status === "stuck" ? `\\textbf{stuck} ${after}` : "\\textbf{out of fuel}"}: ${prose(reason)}`;
  const place = subterm.map((line, i) => ` \\\\\n\\makebox[2.7em][l]{${i === 0 ? "at" : ""}}$${line}$`).join("");
  return paragraph(ending + place);
}
