// Traces as tables: one machine with a column for each component, or several with a column each.
import type { Machine } from "@lamstep/core";
import { latexText, latexWidth } from "@lamstep/syntax/internal";
import { printedText, stepName, type Pane, type ShownStep } from "../shown.js";
import type { Page } from "./document.js";
import { componentFormulas, packed, typewritten } from "./state.js";
import { latexTable, type Cell } from "./table.js";

const math = (formulas: readonly string[]): string[] => formulas.map((formula) => `$${formula}$`);

/** The lines that say what a step prints. */
export function printedLines(step: ShownStep, width: number): string[] {
  const text = printedText(step);
  return text === undefined ? [] : math(typewritten(`prints ${text}`, width));
}

const stepLines = (step: ShownStep | null, width: number): string[] =>
  step === null ? [] : [`\\textsf{${latexText(stepName(step))}}`, ...printedLines(step, width)];

/** A row a state, which ends with the rule that leads on from it. */
export function compactTrace(panes: readonly Pane[], page: Page): string {
  const names = panes[0]?.shown.components.map(({ name }) => `\\textit{${latexText(name)}}`);
  if (names === undefined) return "";
  const rows = panes.map(({ index, shown, step }): Cell[] => [
    () => [String(index)],
    ...shown.components.map((component) => (width: number) => math(componentFormulas(component, width))),
    (width) => stepLines(step, width),
  ]);
  return latexTable(["", ...names, "rule"], rows, page);
}

/** A state as a tuple, on as few lines as it fits. */
function tuple({ shown: { components } }: Pane, width: number): string[] {
  const parts = components.map((component) => componentFormulas(component, width - 3));
  if (parts.length === 1) return parts.flat();
  const lines: string[] = [];
  for (const [first = "", ...rest] of parts) {
    const last = lines.pop();
    lines.push(...(last === undefined ? [first] : packed([last, first], "\\mid ", width - 3)), ...rest);
  }
  return lines.map(
    (line, i) => `${i === 0 ? "\\langle " : "\\phantom{\\langle}"}${line}${i === lines.length - 1 ? "\\rangle" : ""}`,
  );
}

function labelled({ shown: { components } }: Pane, width: number): string[] {
  const names = components.map(({ name }) => `\\textit{${latexText(name)}}`);
  const margin = Math.ceil(Math.max(...names.map(latexWidth))) + 1;
  return components.flatMap((component, i) =>
    componentFormulas(component, width - margin).map(
      (formula, n) => `\\makebox[${margin / 2}em][l]{${n === 0 ? (names[i] ?? "") : ""}}$${formula}$`,
    ),
  );
}

/** Gathers aligned traces as they are made, and writes them as a table. */
export class LatexSteps {
  readonly #compact: boolean;
  readonly #rows: Cell[][] = [];
  #head: string[] = [];

  constructor(compact: boolean) {
    this.#compact = compact;
  }

  start(machines: readonly Machine[]): void {
    this.#head = machines.map(({ id }) => `\\textbf{${latexText(id)}}`);
  }

  row(panes: readonly (Pane | undefined)[]): void {
    const cell = (pane: Pane, width: number): string[] => {
      const [name, ...printed] = stepLines(pane.step, width);
      if (!this.#compact)
        return [...(name ? [`$\\downarrow$ ${name}\\quad ${pane.index}`] : []), ...printed, ...labelled(pane, width)];
      const lines = math(tuple(pane, width));
      const arrow = name && `$\\xrightarrow{${name}}$ `;
      if (arrow === undefined) return lines;
      const fits = lines.length === 1 && latexWidth(arrow + lines.join("")) < width;
      return [...(fits ? [arrow + lines.join("")] : [arrow, ...lines]), ...printed];
    };
    this.#rows.push(panes.map((pane) => (width) => (pane ? cell(pane, width) : [])));
  }

  latex(page: Page): string {
    return this.#rows.length === 0 ? "" : latexTable(this.#head, this.#rows, page);
  }
}
