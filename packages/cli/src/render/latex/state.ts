import { latexLines, latexText, latexWidth, typewriter } from "@lamstep/syntax/internal";
import { make, variable, type Term } from "@lamstep/terms";
import { printCode } from "../as-written.js";
import { tableEnd, type Component, type Expression, type Table } from "../shown.js";

/** Text in the typewriter font, as a formula for each line. What stands between \x01 and \x02 is underlined. */
export function typewritten(text: string, width: number): string[] {
  const room = new RegExp(`(?:[^\\p{M}]\\p{M}*){1,${Math.max(8, Math.floor(width / 1.05) + 2)}}`, "gu");
  let marked = false;
  const set = (part: string): string => {
    if (part === "\x01" || part === "\x02") marked = part === "\x01";
    else if (part !== "") return marked ? `\\underline{${typewriter(part)}}` : typewriter(part);
    return "";
  };
  return text
    .split("\n")
    .flatMap((line) => line.match(room) ?? [])
    .map((line) => {
      const indent = line.search(/[^ ]|$/);
      // eslint-disable-next-line no-control-regex -- the marks are control characters, which code never has
      const parts = line.slice(indent).split(/([\x01\x02])/);
      return (indent > 0 ? `\\hspace{${(indent * 0.525).toFixed(2)}em}` : "") + parts.map(set).join("");
    });
}

function expressionLines(expression: Expression, width: number): string[] {
  if ("term" in expression) return latexLines(expression.term, { redex: expression.redex, width });
  return typewritten(
    printCode(expression.code, { width: Math.floor(width / 1.05) - 1, marks: ["\x01", "\x02"] }),
    width,
  );
}

/** The formulas for a row's key, which is set as it is in terms. */
function keyLines(key: string, role: Table["role"], width: number): string[] {
  if (role === "continuation" || (role === "tasks" && key === "rest")) return [`\\textbf{${latexText(key)}}`];
  if (role === "store") return [`\\text{${latexText(key)}}`];
  const isDynamic = role === "bindings" || role === "cells";
  const term: Term = isDynamic ? make({ type: "dvar", name: key.slice(1) }) : variable(key);
  return latexLines(term, { width });
}

function entryLines(entry: Table["entries"][number], { role }: Table, width: number): string[] {
  const { key, note } = entry;
  const keys =
    "code" in entry && role !== "continuation"
      ? typewritten(key, width - 4)
      : keyLines(key, role, Math.max(8, width - 12));
  const sign = role === "continuation" ? "\\;" : role === "tasks" ? "\\colon " : "\\mapsto{}";
  const lead = `${keys.pop() ?? ""}${note === undefined ? "" : `\\;\\text{(${latexText(note)})}`}${sign}`;
  const taken = latexWidth(lead);
  const [only, second] = expressionLines(entry, width);
  if (keys.length === 0 && only !== undefined && second === undefined && taken + latexWidth(only) <= width)
    return [lead + only];
  const fitsAlone = second === undefined && latexWidth(only ?? "") <= width - 2;
  if (keys.length > 0 || taken > width / 2 || fitsAlone)
    return [...keys, lead, ...expressionLines(entry, width - 2).map((line) => `\\quad ${line}`)];
  return expressionLines(entry, width - taken).map((line, i) => (i === 0 ? lead : `\\hphantom{${lead}}`) + line);
}

/** Fills lines with rows of one line each. */
export function packed(rows: readonly string[], separator: string, width: number): string[] {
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
    return "term" in component && component.term.type === "hole" ? ["\\dagger"] : expressionLines(component, width);
  const { role, entries } = component;
  const rows = entries.map((entry) => entryLines(entry, component, width));
  const end = tableEnd(component);
  if (end) rows.push([{ more: "\\ldots", stop: "\\textbf{stop}", empty: "\\emptyset" }[end]]);
  if (role === "tasks" || role === "heap" || rows.some(({ length }) => length > 1)) return rows.flat();
  return packed(rows.flat(), role === "continuation" ? "\\;\\cdot\\;" : ",\\;\\;", width);
}
