// Scheme as it is shown: words and lists, laid out in lines as a Scheme programmer would.
import { fill, flush, joined, late, layout, line, type Piece } from "@lamstep/syntax/internal";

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
  /** A bracket, a prefix such as ', or nothing. */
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
  if (heading === undefined && head.text.length <= 10)
    return [head, "text" in first ? " " : late, () => separated(items.slice(1), flush)];
  const beside = items.slice(1, 1 + (heading ?? 0));
  return [head, ...beside.flatMap((item) => [" ", item]), ...items.slice(1 + beside.length).flatMap((i) => [line, i])];
}

/** The start of a list on one line, up to its last item, if that is short and the last item is a list too. */
function opening({ open, items, close, redex }: Group): string | undefined {
  const last = items.at(-1);
  if (redex || open !== "(" || close !== ")" || last === undefined || "text" in last || items.length > 4)
    return undefined;
  const words: string[] = [];
  const todo: (Code | string)[] = items
    .slice(0, -1)
    .flatMap((item) => [item, " "])
    .reverse();
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    if (words.length > 24 || (typeof next !== "string" && next.redex)) return undefined;
    if (typeof next === "string" || "text" in next) words.push(typeof next === "string" ? next : next.text);
    else
      todo.push(
        next.close,
        ...next.items
          .slice(0, 25)
          .flatMap((item) => [" ", item])
          .slice(1)
          .reverse(),
        next.open,
      );
  }
  return words.join("").length <= 26 ? `(${words.join("").trimEnd()}` : undefined;
}

/** A context of more layers than this, each waiting for its last operand, fills lines, where it would drift to the right. */
const longChain = 4;

function chained(code: Group, width: number): Piece<Code>[] | undefined {
  const lines: string[] = [];
  let [inner, count]: [Code, number] = [code, 0];
  for (let next = opening(code); next !== undefined; next = "items" in inner ? opening(inner) : undefined) {
    const last = lines.pop();
    lines.push(
      ...(last === undefined ? [next] : last.length + next.length < width * 0.7 ? [`${last} ${next}`] : [last, next]),
    );
    inner = ("items" in inner && inner.items.at(-1)) || inner;
    count++;
  }
  return count > longChain
    ? [
        ...joined<Code>(
          lines.map((text) => [text]),
          flush,
        ),
        line,
        inner,
        ")".repeat(count),
      ]
    : undefined;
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
    const pieces = "text" in node ? [node.text] : (chained(node, width) ?? [node.open, ...inside(node), node.close]);
    return node.redex ? [marks[0], () => pieces, marks[1]] : pieces;
  };
  if ("text" in code || code.open + code.close !== "" || width === Infinity) return layout(code, describe, width);
  const forms = code.items.map((item) => layout(item, describe, width)).join("\n");
  return code.redex ? marks[0] + forms + marks[1] : forms;
}
