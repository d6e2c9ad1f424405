// What all LaTeX output shares: the document round it, running text, and lines of formulas.
import { latexLines, latexText, latexWidth } from "@lamstep/syntax/internal";
import type { Term } from "@lamstep/terms";
import type { Option } from "commander";
import { wholeNumber } from "../../flags.js";
import { UsageError } from "../../status.js";
import { clip } from "../paint.js";

export interface LatexOptions {
  /** Leave out the preamble. */
  readonly fragment?: boolean;
  /** Set a trace with a row for each state. */
  readonly compact?: boolean;
  /** The width of the text, in em. */
  readonly width?: number;
}

/** What goes round the body, and the room that it has, in columns of half an em. */
export interface Page {
  readonly opening: string;
  readonly closing: string;
  readonly width: number;
}

/** The text block fits both A4 and letter paper. */
const whole: Page = {
  opening: String.raw`\documentclass{article}
\usepackage{amsmath}
\setlength{\textwidth}{16.5cm}
\setlength{\oddsidemargin}{-0.2cm}
\setlength{\textheight}{23cm}
\setlength{\topmargin}{-1.5cm}
\begin{document}
`,
  closing: "\\end{document}\n",
  width: 90,
};

/** Narrow enough for a slide, or for an article with LaTeX's own margins. */
const part: Page = { opening: "", closing: "", width: 60 };

export const pageFor = ({ fragment, width }: LatexOptions): Page => ({
  ...(fragment ? part : whole),
  ...(width !== undefined && { width: 2 * width }),
});

export const latexWidthFlag = (): Option =>
  wholeNumber("--width <em>", "with LaTeX, the width to fit (default: 45, or 30 with --fragment)", undefined, 15);

/** Refuses the flags of LaTeX with any other format. `flag` is how the command is asked for LaTeX. */
export function checkFragment(options: LatexOptions, format: string, flag: "--to" | "--format"): void {
  const given = (["fragment", "compact", "width"] as const).find((name) => options[name]);
  if (given && format !== "latex") throw new UsageError(`--${given} goes with ${flag} latex`);
}

/** Running text of bounded length, in which even a very long word can break. */
export function prose(text: string): string {
  const breakable = (word: string): string =>
    latexWidth(latexText(word)) < 30
      ? latexText(word)
      : (word.match(/\P{M}\p{M}?|\p{M}/gu) ?? []).map(latexText).join("\\allowbreak{}");
  return clip(text, 4000)
    .split(" ")
    .map(breakable)
    .join(" ")
    .replace(/(?<= ) /g, "\\ ");
}

export const paragraph = (latex: string): string => `\\begin{flushleft}\n${latex}\n\\end{flushleft}\n`;

/** A term of one line is a display. A longer one is in `tabbing`, which unlike amsmath's displays has no limit on size. */
export function termDocument(term: Term, budget: number, options: LatexOptions): string {
  const { opening, closing, width } = pageFor(options);
  const lines = latexLines(term, { width, budget });
  const body =
    lines.length === 1
      ? `\\[ ${lines.join("")} \\]\n`
      : `\\begin{tabbing}\n${lines.map((line) => `$${line}$`).join(" \\\\\n")}\n\\end{tabbing}\n`;
  return opening + body + closing;
}
