// Turns a notation's description of each node into text, with no recursion, breaking lines where asked.
import { tick, type Term } from "@lamstep/terms/internal";

/** A space, or a line break if the enclosing group does not fit on its line. What follows is indented within the group. */
export const line = Symbol("line");
/** The same, but what follows lines up with the start of the group. */
export const flush = Symbol("flush");
/** Like `line`, but nothing if the group fits. */
export const soft = Symbol("soft");
/** A space, or a line break if this line is nearly full. What follows lines up inside the group's opening bracket. */
export const fill = Symbol("fill");
/** Like `line`, but it breaks only if the line is nearly half full, so that what follows does not start far to the right. */
export const late = Symbol("late");
const close = Symbol("close");

/** Text, a place to break, a node, or a group that is made when it is reached. Nodes are groups too. */
export type Piece<Node = Term> = string | symbol | Node | (() => readonly Piece<Node>[]);

/** What a notation needs to know about the whole term that it prints. */
export interface Setting {
  /** The redex. It is a node of its own, even where it was shared. */
  readonly marked: Term | undefined;
  /** Every name that is a variable somewhere in the term. */
  readonly variables: ReadonlySet<string>;
  readonly free: ReadonlySet<string>;
  /** The names of the declared forms. */
  readonly forms: ReadonlySet<string>;
}

/** The items with `separator` between them. */
export function joined<Node = Term>(
  items: readonly (readonly Piece<Node>[])[],
  ...separator: Piece<NoInfer<Node>>[]
): Piece<Node>[] {
  return items.flatMap((item, i) => (i === 0 ? item : [...separator, ...item]));
}

/** How wide text is, and how a space is written. */
export interface Metrics {
  readonly measure: (text: string) => number;
  readonly space: string;
}

const monospaced: Metrics = { measure: (text) => text.length, space: " " };

const mostTrailing = 8;

type Atom = string | symbol | { width: number };

function flatten<Node extends object>(
  root: Node,
  describe: (node: Node) => readonly Piece<Node>[],
  { measure }: Metrics,
): Atom[] {
  const atoms: Atom[] = [];
  const groups: { width: number }[] = [];
  const todo: Piece<Node>[] = [root];
  let column = 0;
  // A group must fit together with the brackets that follow it on its line, or at least the first few.
  const ended: [group: { width: number }, column: number][] = [];
  const settle = (): void => {
    for (const [group, end] of ended.splice(0)) group.width += Math.min(column, end + mostTrailing);
  };
  for (let piece = todo.pop(); piece !== undefined; piece = todo.pop()) {
    tick();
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
    if (group) ended.push([group, column]);
    else if (typeof piece === "string") column += measure(piece);
    else {
      if (piece !== late) settle();
      column += piece === soft ? 0 : 1;
    }
  }
  settle();
  return atoms;
}

interface Group {
  /** The column at which it starts. */
  readonly column: number;
  /** The column that its lines are indented from. */
  readonly margin: number;
  readonly broken: boolean;
}

/**
 * A group's lines are indented from where it starts, so that no two depths share an indent. Past the middle of the page
 * a level adds just one column, and near the right edge none, or a deep term would be mostly spaces.
 */
function marginAt(column: number, outer: Group | undefined, width: number): number {
  if (column <= width / 2 || outer === undefined) return Math.round(column);
  if (column === outer.column) return outer.margin;
  return Math.min(Math.round(column), Math.max(width >> 1, Math.min(outer.margin + 1, width - 22)));
}

export function layout<Node extends object = Term>(
  root: Node,
  describe: (node: Node) => readonly Piece<Node>[],
  width: number,
  metrics = monospaced,
): string {
  const groups: Group[] = [];
  let text = "";
  let column = 0;
  for (const atom of flatten(root, describe, metrics)) {
    tick();
    const group = groups.at(-1);
    if (typeof atom === "object")
      groups.push({ column, margin: marginAt(column, group, width), broken: column + atom.width > width });
    else if (atom === close) groups.pop();
    else if (
      typeof atom !== "string" &&
      group?.broken &&
      column > (atom === fill ? width - 12 : atom === late ? Math.max(18, width * 0.45) : -1)
    ) {
      column = group.margin + (atom === flush ? 0 : atom === fill ? 1 : 2);
      text += `\n${" ".repeat(column)}`;
    } else if (atom !== soft) {
      const shown = typeof atom === "string" ? atom : metrics.space;
      text += shown;
      column += metrics.measure(shown);
    }
  }
  return text;
}
