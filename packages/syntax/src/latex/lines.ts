// Turns laid-out tokens into formulas, one a line. No group spans two lines, so a page can break between any two.
import type { Metrics } from "../print/layout.js";
import { seam } from "./style.js";
import { latexWidth } from "./width.js";

const [open, close] = ["\x01", "\x02"];

/** What goes round the redex, until {@link formulas} underlines it. */
export const underlining = [open + seam, close + seam] as const;

export const latexMetrics: Metrics = { measure: latexWidth, space: `\\;${seam}` };

interface Line {
  readonly indent: number;
  text: string;
}

/** Cuts a line that the layout could not fit, such as a long string or a run of brackets. */
function cut(laidOut: string, width: number): Line[] {
  const indent = laidOut.search(/[^ ]|$/);
  let line: Line = { indent, text: "" };
  const lines = [line];
  let used = indent;
  for (const token of laidOut.slice(indent).split(seam)) {
    const size = latexWidth(token);
    // A closing bracket or a comma may stand a little way into the margin.
    if (size > 0 && used > line.indent && used + size > width + (size < 2 ? 4 : 0)) {
      lines.push((line = { indent: indent + 2, text: "" }));
      used = line.indent;
    }
    line.text += token;
    used += size;
  }
  return lines;
}

export function formulas(laidOut: string, width: number): string[] {
  let inRedex = false;
  return laidOut
    .split("\n")
    .flatMap((line) => cut(line, width))
    .map(({ indent, text }) => {
      const resumed = inRedex ? open + text : text;
      inRedex = resumed.includes(open) && !resumed.includes(close);
      const formula = (inRedex ? resumed + close : resumed)
        .replace(open + close, "")
        .replace(open, "\\underline{")
        .replace(close, "}");
      return (indent > 0 ? `\\hspace{${indent / 2}em}` : "") + formula.trimEnd();
    });
}
