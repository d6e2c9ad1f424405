import { abridge, at, childAt, freeVariables, make, sizeOf, lexicalNames, withChild, type Term } from "@lamstep/terms";
import { toJson } from "../json/write.js";
import type { Notation } from "../options.js";
import { paperNotation } from "../paper/print.js";
import { textStyle } from "../paper/style.js";
import { schemeNotation } from "../scheme/print.js";
import { layout, type Setting } from "./layout.js";

/** How to print a term. */
export interface PrintOptions {
  /** Default: "paper". */
  readonly syntax?: Notation;
  /** The path to a subterm to mark. JSON has no marks. */
  readonly redex?: readonly number[];
  /** What goes round the redex. Default: ⟦ and ⟧, which the readers take as brackets. */
  readonly marks?: readonly [open: string, close: string];
  /** Break lines to fit this many columns, where possible. Default: one line. */
  readonly width?: number;
  /** About how many nodes to print. The rest is elided, and shown as …. Default: 2,000,000. */
  readonly budget?: number;
}

/** Copies the nodes on a path, so that the one at its end can be told apart by identity. */
function isolate(term: Term, path: readonly number[]): [root: Term, marked: Term] {
  const spine = [term];
  for (const index of path) spine.push(childAt(at(spine, spine.length - 1), index));
  const marked = make({ ...at(spine, path.length) });
  return [path.reduceRight<Term>((child, index, level) => withChild(at(spine, level), index, child), marked), marked];
}

function settingOf(term: Term, marked: Term | undefined): Setting {
  return { marked, variables: lexicalNames(term), free: new Set(freeVariables(term)) };
}

/** Writes a term in one of the notations. Unless part of it was elided, `parse` reads it back α-equal. */
export function print(whole: Term, options: PrintOptions = {}): string {
  const { syntax = "paper", marks = ["⟦", "⟧"], width = Infinity, budget = 2_000_000 } = options;
  const { term: shown, redex } = abridge(whole, budget, options.redex);
  // Indented JSON grows with the square of the depth, so only a small term gets it.
  if (syntax === "json")
    return toJson({ version: 1, term: shown }, width < Infinity && sizeOf(shown) < 1000 ? "  " : "");
  const [term, marked] = redex ? isolate(shown, redex) : [shown, undefined];
  const setting = settingOf(term, marked);
  const describe = syntax === "scheme" ? schemeNotation(setting) : paperNotation(setting, textStyle);
  return layout(term, (node) => (node === marked ? [marks[0], ...describe(node), marks[1]] : describe(node)), width);
}
