import {
  abridge,
  at,
  childAt,
  codeIn,
  formatVersion,
  freeVariables,
  make,
  sizeOf,
  lexicalNames,
  withChild,
  type Form,
  type Term,
} from "@lamstep/terms/internal";
import { toJson } from "../json/write.js";
import { formulas, latexMetrics, underlining } from "../latex/lines.js";
import { latexStyle } from "../latex/style.js";
import type { Notation } from "../options.js";
import { paperNotation } from "../paper/print.js";
import { textStyle } from "../paper/style.js";
import { needsCurried } from "../scheme/operator-values.js";
import { schemeNotation } from "../scheme/print.js";
import { layout, type Metrics, type Piece, type Setting } from "./layout.js";

/** How to print a term. */
export interface PrintOptions {
  /** Default: "paper". */
  readonly syntax?: Notation | "latex";
  /** The path to a subterm to mark. JSON has no marks. */
  readonly redex?: readonly number[];
  /** What goes round the redex. Default: ⟦ and ⟧, which the readers take as brackets; in LaTeX, an underline. */
  readonly marks?: readonly [open: string, close: string];
  /** Break lines to fit this many columns, where possible. In LaTeX a column is half an em. Default: one line. */
  readonly width?: number;
  /** About how many nodes to print. The rest is elided, and shown as …. Default: 2,000,000. */
  readonly budget?: number;
  /** The forms that it will be read back with, so that nothing else of the same name is taken for one. */
  readonly forms?: readonly Form[];
}

/** Copies the nodes on a path, so that the one at its end can be told apart by identity. */
function isolate(term: Term, path: readonly number[]): [root: Term, marked: Term] {
  const spine = [term];
  for (const index of path) spine.push(childAt(at(spine, spine.length - 1), index));
  const marked = make({ ...at(spine, path.length) });
  return [path.reduceRight<Term>((child, index, level) => withChild(at(spine, level), index, child), marked), marked];
}

function settingOf(term: Term, marked: Term | undefined, declared: readonly Form[] = []): Setting {
  const forms = new Set(declared.map(({ name }) => name));
  for (const node of codeIn(term)) if (node.type === "form") forms.add(node.name);
  return { marked, variables: lexicalNames(term), free: new Set(freeVariables(term)), forms };
}

/** The options that have a meaning for a term that is laid out in lines. */
type LineOptions = Omit<PrintOptions, "syntax">;

const defaultBudget = 2_000_000;

function laidOut(
  whole: Term,
  { marks = ["⟦", "⟧"], width = Infinity, budget = defaultBudget, redex: path, forms }: LineOptions,
  notation: (setting: Setting, shown: Term) => (node: Term) => readonly Piece[],
  metrics?: Metrics,
): string {
  const { term: shown, redex } = abridge(whole, budget, path);
  const [term, marked] = redex ? isolate(shown, redex) : [shown, undefined];
  const describe = notation(settingOf(term, marked, forms), term);
  const withMarks = (node: Term): readonly Piece[] =>
    node === marked ? [marks[0], ...describe(node), marks[1]] : describe(node);
  return layout(term, withMarks, width, metrics);
}

/** A term in LaTeX, as a formula for each line, for a caller that places the lines and lets pages break between them. */
export function latexLines(term: Term, options: LineOptions = {}): string[] {
  const { marks = underlining, width = Infinity } = options;
  const text = laidOut(term, { ...options, marks }, (setting) => paperNotation(setting, latexStyle), latexMetrics);
  return formulas(text, width);
}

/**
 * Writes a term in one of the notations. Unless part of it was elided, `parse` reads it back α-equal.
 * LaTeX is only written: it is one formula for math mode, in ASCII, and needs amsmath alone.
 */
export function print(term: Term, options: PrintOptions = {}): string {
  const { syntax = "paper", width = Infinity, budget = defaultBudget } = options;
  switch (syntax) {
    case "scheme":
      return laidOut(term, options, (setting, shown) => schemeNotation(setting, needsCurried(shown, setting)));
    case "paper":
      return laidOut(term, options, (setting) => paperNotation(setting, textStyle));
    case "latex": {
      const lines = latexLines(term, options);
      return lines.length === 1 ? at(lines, 0) : `\\begin{aligned}[t]\n&${lines.join(" \\\\\n&")}\n\\end{aligned}`;
    }
    case "json": {
      const shown = abridge(term, budget, options.redex).term;
      // Indented JSON grows with the square of the depth, so only a small term gets it.
      return toJson(
        { version: formatVersion(shown), term: shown },
        width < Infinity && sizeOf(shown) < 1000 ? "  " : "",
      );
    }
  }
}
