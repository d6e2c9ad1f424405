// Reads Scheme text into nested lists, with no recursion and no regard to what the lists mean.
import { bool, make, type Origin, type Source, type Term } from "@lamstep/terms";
import { booleanFrom, cleanWord, intern, matchAt, numberFrom, outside, readQuoted, unhat } from "../lexical.js";
import { checkNesting, invalid } from "../source.js";

export interface Name {
  readonly kind: "name";
  readonly name: string;
  /** For ^x and x̂, the dynamic variable x. */
  readonly dynamic: string | undefined;
  /** For #%x, the built-in x, which nothing can shadow. */
  readonly core: string | undefined;
  readonly origin: Origin;
}

export interface List {
  readonly kind: "list";
  readonly items: readonly Datum[];
  /** What follows a dot. */
  readonly tail: Datum | undefined;
  readonly origin: Origin;
}

export type Datum = Name | List | { readonly kind: "literal"; readonly term: Term; readonly origin: Origin };

/** A bracket that is still open, or a prefix (' or #;) that waits for one datum. */
interface Open {
  readonly mark: string;
  readonly origin: Origin;
  readonly items: Datum[];
  dot: number;
}

const closers: Readonly<Record<string, string>> = { "(": ")", "[": "]", "⟦": "⟧" };
const blank = /\s+|;.*|#lang\b.*|#![a-z]\S*|#! ?\/.*(?:\n!#)?/y;
const bare = /[^\s()[\]{}⟦⟧"“”'‘’`,;|]+/y;

function skipBlockComment(origin: Origin): number {
  const marks = /#\||\|#/g;
  marks.lastIndex = origin.offset;
  let depth = 0;
  for (let mark = marks.exec(origin.source.text); mark; mark = marks.exec(origin.source.text)) {
    depth += mark[0] === "#|" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  throw invalid("this #| comment is never closed", origin);
}

const plainName = (name: string, origin: Origin): Name => ({
  kind: "name",
  name,
  dynamic: undefined,
  core: undefined,
  origin,
});

/** Reads a word, parts of which may stand between bars. */
function readWord(origin: Origin): { datum: Datum | "."; end: number } {
  const { source } = origin;
  let word = "";
  let lead: string | undefined;
  let end = origin.offset;
  for (;;) {
    const part = matchAt(bare, source.text, end);
    if (part !== undefined) {
      word += cleanWord(part, { source, offset: end });
      end += part.length;
    } else if (source.text[end] === "|") {
      lead ??= word;
      const quoted = readQuoted({ source, offset: end }, "|");
      word += quoted.text;
      end = quoted.end;
    } else break;
  }
  if (lead === undefined) {
    if (word === ".") return { datum: ".", end };
    const truth = booleanFrom(word);
    const term = truth === undefined ? numberFrom(word, origin) : bool(truth, origin);
    if (term) return { datum: { kind: "literal", term, origin }, end };
  }
  const start = lead ?? word;
  if (start.startsWith("#") && !start.startsWith("#%") && !start.startsWith("#:")) {
    const what = word.startsWith("#\\") ? "the character" : word === "#" ? "the vector syntax" : "the syntax";
    throw outside(`${what} ${word}`, origin);
  }
  const dynamic =
    start.startsWith("^") && word.length > 1 ? word.slice(1) : lead === undefined ? unhat(word) : undefined;
  const core = start.startsWith("#%") ? word.slice(2) : undefined;
  return { datum: { kind: "name", name: intern(word), dynamic: dynamic && intern(dynamic), core, origin }, end };
}

function finish({ mark, items, dot, origin }: Open): Datum {
  const [first] = items;
  if (mark === "⟦") {
    if (first === undefined || items.length > 1)
      throw invalid("the redex marks ⟦ ⟧ go round exactly one expression", origin);
    return first;
  }
  if (dot < 0) return { kind: "list", items, tail: undefined, origin };
  if (dot === 0 || dot !== items.length - 1)
    throw invalid("a dot must come just before the last element of a list", origin);
  return { kind: "list", items: items.slice(0, -1), tail: items[dot], origin };
}

/** All the data in a source, in order. */
export function readData(source: Source): Datum[] {
  const { text } = source;
  const top: Open = { mark: "", origin: { source, offset: 0 }, items: [], dot: -1 };
  const stack: Open[] = [];
  let open = top;

  function add(datum: Datum): void {
    while (open.mark === "'" || open.mark === "#;") {
      const { mark, origin } = open;
      open = stack.pop() ?? top;
      if (mark === "#;") return;
      datum = { kind: "list", items: [plainName("quote", origin), datum], tail: undefined, origin };
    }
    open.items.push(datum);
  }

  for (let i = 0; i < text.length;) {
    const skipped = matchAt(blank, text, i);
    if (skipped !== undefined) {
      i += skipped.length;
      continue;
    }
    const origin = { source, offset: i };
    const c = text.charAt(i);
    const mark = text.startsWith("#;", i) ? "#;" : "'‘’".includes(c) ? "'" : c in closers ? c : undefined;
    if (text.startsWith("#|", i)) i = skipBlockComment(origin);
    else if (mark !== undefined) {
      checkNesting(stack.push(open), origin);
      open = { mark, origin, items: [], dot: -1 };
      i += mark.length;
    } else if (")]⟧".includes(c)) {
      if (open === top) throw invalid(`this ${c} closes nothing`, origin);
      const expected = closers[open.mark];
      if (expected !== c)
        throw invalid(
          expected ? `expected ${expected} here, to close the ${open.mark}` : `expected something after ${open.mark}`,
          origin,
        );
      const datum = finish(open);
      open = stack.pop() ?? top;
      add(datum);
      i++;
    } else if ('"“”'.includes(c)) {
      const quoted = readQuoted(origin, c === '"' ? c : '”"');
      add({ kind: "literal", term: make({ type: "string", value: quoted.text }, origin), origin });
      i = quoted.end;
    } else if ("`,".includes(c)) throw outside(`quasiquotation (${c})`, origin, "use list and cons");
    else if ("{}".includes(c)) throw outside(`the brace ${c}`, origin, "use ( ) or [ ]");
    else {
      const { datum, end } = readWord(origin);
      if (datum !== ".") add(datum);
      else if (open.dot < 0 && "([".includes(open.mark) && open !== top) open.dot = open.items.length;
      else throw invalid("unexpected dot", origin);
      i = end;
    }
  }
  if (open !== top)
    throw invalid(
      open.mark in closers ? `this ${open.mark} is never closed` : `expected something after ${open.mark}`,
      open.origin,
    );
  return top.items;
}
