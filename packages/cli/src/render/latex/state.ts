import type { Snapshot } from "@lamstep/core";
import { latexLines, latexText, latexWidth } from "@lamstep/syntax/internal";
import { make, variable, type Term } from "@lamstep/terms";

type Component = Snapshot["components"][number];
type Table = Extract<Component, { kind: "table" }>;

/** The formulas for a row's key, which is set as it is in terms. */
function keyLines(key: string, role: Table["role"], width: number): string[] {
  if (role === "continuation" || (role === "tasks" && key === "rest")) return [`\\textbf{${latexText(key)}}`];
  if (role === "store") return [`\\text{${latexText(key)}}`];
  const isDynamic = role === "bindings" || role === "cells";
  const term: Term = isDynamic ? make({ type: "dvar", name: key.slice(1) }) : variable(key);
  return latexLines(term, { width });
}

function entryLines({ key, term, redex, note }: Table["entries"][number], { role }: Table, width: number): string[] {
  const keys = keyLines(key, role, width - 12);
  const sign = role === "continuation" ? "\\;" : role === "tasks" ? "\\colon " : "\\mapsto{}";
  const lead = `${keys.pop() ?? ""}${note === undefined ? "" : `\\;\\text{(${latexText(note)})}`}${sign}`;
  const taken = latexWidth(lead);
  if (keys.length > 0 || taken > width / 2)
    return [...keys, lead, ...latexLines(term, { redex, width: width - 2 }).map((line) => `\\quad ${line}`)];
  return latexLines(term, { redex, width: width - taken }).map(
    (line, i) => (i === 0 ? lead : `\\hphantom{${lead}}`) + line,
  );
}

/** Fills lines with rows of one line each. */
function packed(rows: readonly string[], separator: string, width: number): string[] {
  const lines: string[] = [];
  for (const row of rows) {
    const last = lines.pop();
    if (last === undefined) lines.push(row);
    else if (latexWidth(last + separator + row) < width) lines.push(last + separator + row);
    else lines.push(last + separator, row);
  }
  return lines;
}

/** A component of a state, as a formula for each line. */
export function componentFormulas(component: Component, width: number): string[] {
  if (component.kind === "term")
    return component.term.type === "hole"
      ? ["\\dagger"]
      : latexLines(component.term, { redex: component.redex, width });
  const { role, entries, more } = component;
  const rows = entries.map((entry) => entryLines(entry, component, width));
  const last = more ? "\\ldots" : role === "continuation" ? "\\textbf{stop}" : rows.length === 0 && "\\emptyset";
  if (last) rows.push([last]);
  if (role === "tasks" || role === "heap" || rows.some(({ length }) => length > 1)) return rows.flat();
  return packed(rows.flat(), role === "continuation" ? "\\;\\cdot\\;" : ",\\;\\;", width);
}
