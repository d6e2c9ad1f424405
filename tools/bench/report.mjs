// @ts-check
// Medians, and the tables that show them.

/** @type {(numbers: number[]) => number} */
export const medianOf = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? NaN;

/** @param {number | undefined} n */
export const figure = (n) => (n === undefined || Number.isNaN(n) ? "–" : Number(n.toPrecision(2)).toLocaleString("en"));

/** @type {(header: string[], rows: string[][]) => void} */
export const table = (header, rows) =>
  console.log(
    `${[header, header.map((_, i) => (i > 0 ? "--:" : "---")), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")}\n`,
  );
