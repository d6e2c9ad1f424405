// Reads Scheme text into nested lists, with no recursion and no regard to what the lists mean.
import { bool, make, tick, type Origin, type Source, type Term } from "@lamstep/terms/internal";
import { booleanFrom, cleanWord, intern, matchAt, outside, readQuoted, unhat } from "../lexical.js";
import { numberFrom, readCharacter } from "../literals.js";
import { checkNesting, invalid } from "../source.js";
import type { Warn } from "../warnings.js";
import { readDirective, type Dialect } from "./header.js";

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

export interface Vector {
  readonly kind: "vector";
  readonly items: readonly Datum[];
  readonly origin: Origin;
}

export type Datum = Name | List | Vector | { readonly kind: "literal"; readonly term: Term; readonly origin: Origin };

/** How to read a source, and how much of it. */
export interface Reading {
  readonly start?: number;
  readonly end?: number;
  /** Filled in from the source's directives. */
  readonly dialect?: Dialect;
  readonly warn?: Warn;
  /** Read the ' of x' as part of the name, as Guile does. */
  readonly primes?: boolean;
}

/** A bracket that is still open, or a prefix such as ' or #; that waits for one datum. */
interface Open {
  readonly mark: string;
  readonly origin: Origin;
  readonly items: Datum[];
  dot: number;
}

const closers: Readonly<Record<string, string>> = { "(": ")", "[": "]", "⟦": "⟧", "#(": ")" };
const abbreviations: Readonly<Record<string, string>> = {
  "'": "quote",
  "`": "quasiquote",
  ",": "unquote",
  ",@": "unquote-splicing",
};
const blank = /\s+|;[^\n]*/y;
const opener = /[(['‘’`⟦]|,@?|#[;(]/y;
const bare = /[^\s()[\]{}⟦⟧"“”'‘’`,;|]+/y;
const primed = /[^\s()[\]{}⟦⟧"“”‘’`,;|]+/y;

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
function readWord(origin: Origin, { host, foldsCase }: Dialect, primes: boolean): { datum: Datum | "."; end: number } {
  const { source } = origin;
  let word = "";
  let lead: string | undefined;
  let end = origin.offset;
  for (;;) {
    const part = matchAt(primes || host === "guile" ? primed : bare, source.text, end);
    if (part !== undefined) {
      word += cleanWord(foldsCase ? part.toLowerCase() : part, { source, offset: end });
      end += part.length;
    } else if (source.text[end] === "|") {
      lead ??= word;
      const quoted = readQuoted({ source, offset: end }, "|", host === "racket" ? host : undefined);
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
    throw outside(`the syntax ${word === "#" ? source.text.slice(origin.offset, end + 1) : word}`, origin);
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
  if (mark === "#(") return { kind: "vector", items, origin };
  // An array that has grown by `push` keeps room for 16 more, and a copy has none.
  if (dot < 0) return { kind: "list", items: items.slice(), tail: undefined, origin };
  if (dot === 0 || dot !== items.length - 1)
    throw invalid("a dot must come just before the last element of a list", origin);
  const [front, tail] = [items.slice(0, -1), items[dot]];
  return tail?.kind === "list"
    ? { kind: "list", items: front.concat(tail.items), tail: tail.tail, origin }
    : { kind: "list", items: front, tail, origin };
}

/** All the data in a source, in order. */
export function readData(source: Source, reading: Reading = {}): Datum[] {
  const { text } = source;
  const { start = 0, end: last = text.length, dialect = {}, warn = () => undefined, primes = false } = reading;
  const top: Open = { mark: "", origin: { source, offset: 0 }, items: [], dot: -1 };
  const stack: Open[] = [];
  let open = top;

  function add(datum: Datum): void {
    while (open !== top && !(open.mark in closers)) {
      const { mark, origin } = open;
      const keyword = abbreviations[mark];
      open = stack.pop() ?? top;
      if (keyword === undefined) return;
      datum = { kind: "list", items: [plainName(keyword, origin), datum], tail: undefined, origin };
    }
    const head = open === top && datum.kind === "list" ? datum.items[0] : undefined;
    if (head?.kind === "name" && head.name === "use-modules") dialect.host ??= "guile";
    open.items.push(datum);
  }

  for (let i = start; i < last;) {
    const skipped = matchAt(blank, text, i);
    if (skipped !== undefined) {
      i += skipped.length;
      continue;
    }
    tick();
    const origin = { source, offset: i };
    const c = text.charAt(i);
    const mark = matchAt(opener, text, i)?.replace(/[‘’]/, "'");
    const directed = c === "#" ? readDirective(origin, open !== top, dialect, warn) : undefined;
    if (directed !== undefined) i = directed;
    else if (text.startsWith("#|", i)) i = skipBlockComment(origin);
    else if (text.startsWith("#\\", i)) {
      const { term, end } = readCharacter(origin);
      add({ kind: "literal", term, origin });
      i = end;
    } else if (mark !== undefined) {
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
      const quoted = readQuoted(origin, c === '"' ? c : '”"', dialect.host);
      add({ kind: "literal", term: make({ type: "string", value: quoted.text }, origin), origin });
      i = quoted.end;
    } else if ("{}".includes(c)) throw outside(`the brace ${c}`, origin, "use ( ) or [ ]");
    else {
      const { datum, end } = readWord(origin, dialect, primes);
      if (text[end] === "'" && dialect.host === undefined && datum !== "." && datum.kind === "name")
        warn(`the ' after ${datum.name} quotes what follows, as in Racket; Guile reads it as part of the name`, origin);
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
