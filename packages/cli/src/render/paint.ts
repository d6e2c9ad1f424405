import { withCommas } from "@lamstep/terms/internal";
import type { Terminal } from "../terminal.js";

const codes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Colour = keyof typeof codes;

/** Colours text if the terminal wants it. Colour never carries a meaning that the text lacks. */
export function paint({ colour }: Terminal, name: Colour, text: string): string {
  return colour ? `\x1b[${codes[name]}m${text}\x1b[0m` : text;
}

/** The columns that a text takes: colours and combining accents take none. */
export function widthOf(text: string): number {
  // eslint-disable-next-line no-control-regex -- colour codes begin with the escape character
  return Array.from(text.replace(/\x1b\[\d+m|\p{M}/gu, "")).length;
}

export const padEnd = (text: string, width: number): string => text + " ".repeat(Math.max(0, width - widthOf(text)));

export const padStart = (text: string, width: number): string => " ".repeat(Math.max(0, width - widthOf(text))) + text;

/** Plain text cut to a width, with … where it was cut. */
export function clip(text: string, width: number): string {
  return text.length <= width
    ? text
    : `${Array.from(text.slice(0, width * 2))
        .slice(0, width - 1)
        .join("")}…`;
}

/** Fills lines with whole items. */
export function wrap(items: readonly string[], width: number, separator = " "): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.pop();
    if (last === undefined) lines.push(item);
    else if (widthOf(last + separator + item) < width) lines.push(last + separator + item);
    else lines.push(last + separator.trimEnd(), item);
  }
  return lines;
}

/** Puts `lead` before the first line, and as many spaces before the others. */
export function hang(lead: string, lines: readonly string[]): string {
  const indent = " ".repeat(widthOf(lead));
  return lines.map((text, i) => ((i === 0 ? lead : indent) + text).trimEnd() + "\n").join("");
}

/** Rows in aligned columns. `right` lists the columns of numbers. */
export function columns(rows: readonly (readonly string[])[], right: readonly number[] = []): string {
  const widths = (rows[0] ?? []).map((_, i) => Math.max(...rows.map((row) => widthOf(row[i] ?? ""))));
  const cell = (text: string, i: number): string => (right.includes(i) ? padStart : padEnd)(text, widths[i] ?? 0);
  return rows.map((row) => `${row.map(cell).join("  ").trimEnd()}\n`).join("");
}

export const plural = (n: number, noun: string): string => `${withCommas(n)} ${noun}${n === 1 ? "" : "s"}`;

/** Breaks a line that is too wide wherever it must, closing and reopening its colour. */
export function fold(line: string, width: number): string[] {
  if (widthOf(line) <= width) return [line];
  const lines = [""];
  let [used, colour] = [0, ""];
  // eslint-disable-next-line no-control-regex -- colour codes begin with the escape character
  for (const [piece] of line.matchAll(/\x1b\[\d+m|\P{M}\p{M}*/gu)) {
    if (piece.startsWith("\x1b")) colour = piece === "\x1b[0m" ? "" : piece;
    else if (used++ === width) {
      lines.push(`${lines.pop() ?? ""}${colour && "\x1b[0m"}`, `    ${colour}`);
      used = 5;
    }
    lines.push((lines.pop() ?? "") + piece);
  }
  return lines;
}
