// Scheme as it is shown: words and lists, laid out in lines as a Scheme programmer would.
import { fill, flush, joined, layout, line, type Piece } from "@lamstep/syntax/internal";

/** A word, or a bracketed sequence. */
export type Code = Word | Group;

interface Marked {
  /** True for the expression in which the next step happens. */
  readonly redex?: boolean;
}

/** A name, a literal or a sign. */
export interface Word extends Marked {
  readonly text: string;
}

/** A list, a closure, or with no brackets the forms of a whole file. */
export interface Group extends Marked {
  readonly open: string;
  readonly items: readonly Code[];
  readonly close: string;
}

export const word = (text: string): Word => ({ text });

export const form = (...items: (Code | string)[]): Group => list(items);

export const list = (items: readonly (Code | string)[], open = "(", close = ")"): Group => ({
  open,
  items: items.map((item) => (typeof item === "string" ? word(item) : item)),
  close,
});

/** The word that a form starts with. */
export function keywordOf(code: Code | undefined): string | undefined {
  const head = code && "items" in code ? code.items[0] : undefined;
  return head && "text" in head ? head.text : undefined;
}

const withHeading =
  /^(define|lambda|λ|sigma|σ|let\*?|letrec\*?|rec|when|unless|case|do|parameterize|dlet|fmark|let\/cc|shift|reset-at|handle|monitor|dupp|𝒟)$/u;

/** For a form with a body, how many operands stand beside its keyword. */
function headingOf(keyword: string, first: Code): number | undefined {
  if (keyword === "pop" && "text" in first) return 1;
  if (keyword === "shift-at" || (keyword === "let" && "text" in first)) return 2;
  return withHeading.test(keyword) ? 1 : /^(begin|reset|pop)$/.test(keyword) ? 0 : undefined;
}

const separated = (items: readonly Code[], gap: symbol): Piece<Code>[] =>
  joined<Code>(
    items.map((item) => [item]),
    gap,
  );

function inside({ open, items }: Group): Piece<Code>[] {
  const [head, first] = items;
  if (items.length > 5 && items.every((item) => "text" in item)) return separated(items, fill);
  if (open === "⟨" && head) return [head, line, () => separated(items.slice(1), fill)];
  if (head === undefined || first === undefined || !("text" in head) || open === "")
    return [() => separated(items, flush)];
  const heading = headingOf(head.text, first);
  if (heading === undefined && head.text.length <= 10) return [head, " ", () => separated(items.slice(1), flush)];
  const beside = items.slice(1, 1 + (heading ?? 0));
  return [head, ...beside.flatMap((item) => [" ", item]), ...items.slice(1 + beside.length).flatMap((i) => [line, i])];
}

/** How to print code. */
export interface CodeOptions {
  /** Break lines to fit this many columns, where possible. Default: one line. */
  readonly width?: number;
  /** What goes round the redex. Default: ⟦ and ⟧. */
  readonly marks?: readonly [open: string, close: string];
}

/** Writes code as text. With a width, each form of a file starts a line. */
export function printCode(code: Code, { width = Infinity, marks = ["⟦", "⟧"] }: CodeOptions = {}): string {
  const describe = (node: Code): Piece<Code>[] => {
    const pieces = "text" in node ? [node.text] : [node.open, ...inside(node), node.close];
    return node.redex ? [marks[0], () => pieces, marks[1]] : pieces;
  };
  if ("text" in code || code.open + code.close !== "" || width === Infinity) return layout(code, describe, width);
  const forms = code.items.map((item) => layout(item, describe, width)).join("\n");
  return code.redex ? marks[0] + forms + marks[1] : forms;
}
