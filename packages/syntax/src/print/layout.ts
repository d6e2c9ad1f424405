// Turns a notation's description of each node into text, with no recursion, breaking lines where asked.
import type { Term } from "@lamstep/terms";

/** A space, or a line break if the enclosing group does not fit on its line. */
export const line = Symbol("line");
/** A space, or a line break if this line is nearly full. */
export const fill = Symbol("fill");
const close = Symbol("close");

/** Text, a place to break (`line` or `fill`), a subterm, or a group that is made when it is reached. Subterms are groups too. */
export type Piece = string | symbol | Term | (() => readonly Piece[]);

/** What a notation needs to know about the whole term that it prints. */
export interface Setting {
  /** The redex. It is a node of its own, even where it was shared. */
  readonly marked: Term | undefined;
  /** Every name that is a variable somewhere in the term. */
  readonly variables: ReadonlySet<string>;
  readonly free: ReadonlySet<string>;
}

/** The items with `separator` between them. */
export function joined(items: readonly (readonly Piece[])[], ...separator: Piece[]): Piece[] {
  return items.flatMap((item, i) => (i === 0 ? item : [...separator, ...item]));
}

/** How wide text is, and how a space is written. */
export interface Metrics {
  readonly measure: (text: string) => number;
  readonly space: string;
}

const monospaced: Metrics = { measure: (text) => text.length, space: " " };

type Atom = string | symbol | { width: number };

function flatten(root: Term, describe: (node: Term) => readonly Piece[], { measure }: Metrics): Atom[] {
  const atoms: Atom[] = [];
  const groups: { width: number }[] = [];
  const todo: Piece[] = [root];
  let column = 0;
  for (let piece = todo.pop(); piece !== undefined; piece = todo.pop()) {
    if (typeof piece === "object" || typeof piece === "function") {
      const group = { width: -column };
      groups.push(group);
      atoms.push(group);
      todo.push(close);
      for (const inner of (typeof piece === "function" ? piece() : describe(piece)).toReversed()) todo.push(inner);
      continue;
    }
    atoms.push(piece);
    const group = piece === close ? groups.pop() : undefined;
    if (group) group.width += column;
    else column += typeof piece === "string" ? measure(piece) : 1;
  }
  return atoms;
}

export function layout(
  root: Term,
  describe: (node: Term) => readonly Piece[],
  width: number,
  metrics = monospaced,
): string {
  const groups: { indent: number; broken: boolean }[] = [];
  let text = "";
  let column = 0;
  let lineIndent = 0;
  for (const atom of flatten(root, describe, metrics)) {
    const group = groups.at(-1);
    if (typeof atom === "object") {
      // Indentation stops growing at half the width, or a deep term would be mostly spaces.
      groups.push({ indent: Math.min(lineIndent + 2, column + 2, width >> 1), broken: column + atom.width > width });
    } else if (atom === close) groups.pop();
    else if (typeof atom !== "string" && group?.broken && (atom === line || column > width - 12)) {
      text += `\n${" ".repeat(group.indent)}`;
      column = lineIndent = group.indent;
    } else {
      const shown = typeof atom === "string" ? atom : metrics.space;
      text += shown;
      column += metrics.measure(shown);
    }
  }
  return text;
}
