// A table as one `tabbing`, which breaks across pages and needs no package.
import { latexWidth } from "@lamstep/syntax/internal";
import type { Page } from "./document.js";

/** The lines of a cell, in text mode, when it is fitted to a width. */
export type Cell = (width: number) => readonly string[];

/** The sizes of type to try, each with how many more columns of half an em it gives the page, and the gap between cells. */
const sizes = [
  { size: "footnotesize", more: 1.1, gap: 3 },
  { size: "scriptsize", more: 1.25, gap: 2 },
] as const;

/** A row of up to this many lines stays on one page. */
const together = 12;

/** Gives each column the width that it asks for, or if they do not all fit, cuts the widest down to one size. */
function share(wanted: readonly number[], room: number): number[] {
  let most = Infinity;
  let left = room;
  for (const [i, width] of wanted.toSorted((a, b) => a - b).entries()) {
    const equal = left / (wanted.length - i);
    if (width > equal) most = Math.min(most, equal);
    left -= Math.min(width, equal);
  }
  return wanted.map((width) => Math.floor(Math.min(width, most)));
}

export function latexTable(head: readonly string[], rows: readonly (readonly Cell[])[], page: Page): string {
  const roomAt = ({ more, gap }: (typeof sizes)[number]): number => page.width * more - gap * (head.length - 1);
  const widest = (lines: readonly string[]): number => lines.reduce((most, l) => Math.max(most, latexWidth(l)), 0);
  const wanted = head.map((title, i) =>
    Math.ceil(
      rows.reduce((most, row) => Math.max(most, widest(row[i]?.(roomAt(sizes[1])) ?? [])), latexWidth(title)) +
        (i === 0 && title === "" ? 0 : 2),
    ),
  );
  const chosen = wanted.reduce((sum, width) => sum + width) <= roomAt(sizes[0]) ? sizes[0] : sizes[1];
  const { size, gap } = chosen;
  const widths = share(wanted, roomAt(chosen));
  const total = widths.reduce((sum, width) => sum + width + gap, -gap) / 2;
  const rule = `\\rule[0.7ex]{${total}em}{0.4pt}`;
  const body = rows.map((row) => {
    const cells = widths.map((width, i) => row[i]?.(width) ?? []);
    const height = Math.max(1, ...cells.map(({ length }) => length));
    const lines = Array.from({ length: height }, (_, n) => cells.map((cell) => cell[n] ?? "").join(" \\> "));
    return lines.join(` \\\\${height > together ? "" : "*"}[1pt]\n`);
  });
  const stops = widths.map((width) => `\\hspace{${(width + gap) / 2}em}`).join("\\=");
  // A group in braces at the start of a frame would be taken by beamer for its title.
  return `\\begingroup\\${size}\n\\begin{tabbing}\n${stops}\\kill\n${head.join(" \\> ")} \\\\*[-0.8ex]\n${rule} \\\\*[-0.8ex]\n${body.join(" \\\\[3pt]\n")}\n\\end{tabbing}\n\\endgroup\n`;
}
