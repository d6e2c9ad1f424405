// The user's text as nested lists, and which of them are expressions.
import { noteOf, parse, readData, type Datum } from "@lamstep/syntax/internal";
import { alphaEqual, isProgramError, originOf, type Source, type Term } from "@lamstep/terms";
import { sourceOf } from "./spans.js";

const verdicts = new WeakMap<Term, boolean>();

/** Whether a program was read from Scheme. A term does not say, so its text is read again in both notations. */
export function isScheme(program: Term): boolean {
  const read = (syntax: "scheme" | "paper"): Term | undefined => {
    try {
      return parse(sourceOf(program)?.text ?? "", { syntax, open: true });
    } catch (error) {
      if (!isProgramError(error)) throw error;
      return undefined;
    }
  };
  const isSame = (term: Term | undefined): boolean =>
    term !== undefined && originOf(term)?.offset === originOf(program)?.offset && alphaEqual(term, program);
  let verdict = verdicts.get(program);
  if (verdict === undefined) {
    const scheme = read("scheme");
    verdicts.set(program, (verdict = scheme !== undefined && (isSame(scheme) || !isSame(read("paper")))));
  }
  return verdict;
}

export const itemsOf = (datum: Datum | undefined): readonly Datum[] => (datum && "items" in datum ? datum.items : []);

export const nameOf = (datum: Datum | undefined): string | undefined =>
  datum?.kind === "name" ? datum.name : undefined;

/** The name at the head of a list. */
export const headOf = (datum: Datum | undefined): string => (datum?.kind === "list" && nameOf(datum.items[0])) || "";

/** A name without the number that makes it fresh. */
export const stemOf = (name: string): string => name.replace(/(_\d+)+$/, "");

/** A source may need Guile's reading of x' as one name. */
function dataOf(source: Source): Datum[] {
  try {
    return readData(source);
  } catch (error) {
    if (!isProgramError(error)) throw error;
    return readData(source, { primes: true });
  }
}

interface Place {
  readonly parent: Datum | undefined;
  readonly depth: number;
  /** How many quotations it is in. Infinity for one that nothing can escape from. */
  readonly quoted: number;
}

export class Text {
  readonly source: Source;
  /** Every name that is written in it. A dynamic variable has its ^. */
  readonly names = new Set<string>();
  readonly #byOffset = new Map<number, Datum>();
  readonly #places = new Map<Datum, Place>();

  constructor(source: Source) {
    this.source = source;
    const todo = dataOf(source).map((datum): [Datum, Place] => [datum, { parent: undefined, depth: 0, quoted: 0 }]);
    for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
      const [datum, place] = next;
      this.#places.set(datum, place);
      if (!this.#byOffset.has(datum.origin.offset)) this.#byOffset.set(datum.origin.offset, datum);
      if (datum.kind === "name") this.names.add(datum.dynamic === undefined ? datum.name : `^${datum.dynamic}`);
      const head = headOf(datum);
      const isChoices = headOf(place.parent) === "case" && itemsOf(place.parent).indexOf(datum) > 1;
      const isVector = datum.kind === "vector";
      for (const [i, item] of [
        ...itemsOf(datum),
        ...(datum.kind === "list" && datum.tail ? [datum.tail] : []),
      ].entries()) {
        let { quoted } = place;
        if (quoted === 0 && (head === "quote" || isVector || (isChoices && i === 0))) quoted = Infinity;
        else if (head === "quasiquote") quoted++;
        else if (head.startsWith("unquote") && quoted > 0 && i > 0) quoted--;
        todo.push([item, { parent: datum, depth: place.depth + 1, quoted }]);
      }
    }
  }

  /** What a term was written as, if the user wrote it. */
  datumOf(term: Term): Datum | undefined {
    const origin = originOf(term);
    const isOwn = origin?.source.file === this.source.file && noteOf(term)?.kind !== "library";
    return isOwn ? this.#byOffset.get(origin.offset) : undefined;
  }

  parentOf(datum: Datum | undefined): Datum | undefined {
    return datum && this.#places.get(datum)?.parent;
  }

  isData(datum: Datum | undefined): boolean {
    return datum !== undefined && (this.#places.get(datum)?.quoted ?? 0) > 0;
  }

  /** The keyword of the `cond` or `case` of which a datum is a clause. */
  clauseOf(datum: Datum | undefined): string | undefined {
    const parent = this.parentOf(datum);
    const keyword = headOf(parent);
    if (datum?.kind !== "list") return undefined;
    return keyword === "cond" || (keyword === "case" && itemsOf(parent)[1] !== datum) ? keyword : undefined;
  }

  /** The smallest datum that holds both, or null if only the whole text does. */
  around(a: Datum | null, b: Datum | null): Datum | null {
    const depth = (datum: Datum): number => this.#places.get(datum)?.depth ?? 0;
    while (a !== null && b !== null && a !== b) {
      if (depth(a) >= depth(b)) a = this.parentOf(a) ?? null;
      else b = this.parentOf(b) ?? null;
    }
    return a === b ? a : null;
  }

  /** Whether the user wrote a name, or the one that it is a fresh copy of. */
  has(name: string): boolean {
    return this.names.has(name) || (!name.startsWith("_") && this.names.has(stemOf(name)));
  }
}
