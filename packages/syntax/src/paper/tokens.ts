import { bool, location, make, symbol, tick, type Origin, type Source, type Term } from "@lamstep/terms/internal";
import { booleanFrom, cleanWord, intern, matchAt, readQuoted, strayCharacter, unhat } from "../lexical.js";
import { numberFrom, readCharacter } from "../literals.js";
import { simpleForms } from "../simple-forms.js";
import { invalid } from "../source.js";

export type Token = { readonly origin: Origin; readonly text: string } & (
  | { readonly kind: "mark" | "name" | "quoted" | "dynamic" | "core" | "label" | "size" | "end" }
  | { readonly kind: "literal"; readonly term: Term }
);

/** Words that are syntax. Between backquotes, any of them is a name. */
export const keywords: ReadonlySet<string> = new Set([
  ..."lambda sigma delabel if then else let letrec rec Rec in dlet set to reset shift as f-let fmark pop ε".split(" "),
  ...simpleForms.flatMap(({ paper }) => paper ?? []),
]);

/** Whether a declared form of this name is written bare. It may take over a keyword that only has operands after it. */
export const isFormWord = (text: string): boolean =>
  keywords.has(text)
    ? simpleForms.some(({ paper, type }) => paper === text && type !== "hole" && type !== "elided")
    : /^\p{L}[\p{L}\p{N}!?*/<>_-]*$/u.test(text) && matchAt(word, text, 0) === text;

const synonyms: Readonly<Record<string, string>> = {
  "\\": "λ",
  "𝜆": "λ",
  "𝛌": "λ",
  lambda: "λ",
  "𝜎": "σ",
  sigma: "σ",
  delabel: "𝒟",
  "〈": "⟨",
  "〉": "⟩",
};

export const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const marks = "()[\\]{}⟨⟩〈〉⟦⟧‹›.,|=\\\\λ𝜆𝛌σ𝜎𝒟∅□…↦";
const blank = /\s+|;[^\n]*/y;
const mark = new RegExp(`[${marks}]`, "uy");
export const word = new RegExp(`[<>]=|[^\\s${marks}${superscripts}"“”'‘’\`;^@#]+`, "uy");
const primes = new RegExp(`['’]+(?=[\\s${marks};]|$)`, "uy");
const label = new RegExp(`\\^\\d+|[${superscripts}]+`, "y");
const size = /=\[ *(?:\d+|\?) *\]/y;
const float = /[+-]?\d+\.\d+(?:e[+-]?\d+)?|[+-](?:inf|nan)\.0/y;

function index(digits: string, origin: Origin): number {
  if (!Number.isSafeInteger(Number(digits))) throw invalid(`the number ${digits} is too large here`, origin);
  return Number(digits);
}

/** The bare or backquoted name that follows a prefix such as ' or ^. */
function nameAfter(origin: Origin, prefix: string): [string, number] {
  const { source } = origin;
  const offset = origin.offset + prefix.length;
  if (source.text[offset] === "`") {
    const { text, end } = readQuoted({ source, offset }, "`");
    if (text === "" && prefix !== "'") throw invalid("a name cannot be empty", origin);
    return [intern(text), end];
  }
  const text = matchAt(word, source.text, offset) ?? (prefix === "#%" ? matchAt(/=/y, source.text, offset) : undefined);
  if (text !== undefined) {
    // In x' the mark is a prime, unless it begins a symbol, as in f'a.
    const ticks = matchAt(primes, source.text, offset + text.length) ?? "";
    return [
      intern(cleanWord(text, { source, offset }) + "′".repeat(ticks.length)),
      offset + text.length + ticks.length,
    ];
  }
  throw prefix === ""
    ? strayCharacter(source.text.charAt(offset), origin)
    : invalid(`expected a name after ${prefix}${prefix === "'" ? "; a list is written [1, 2]" : ""}`, origin);
}

function readToken(origin: Origin): [Token, number] {
  const { source, offset } = origin;
  const at = (pattern: RegExp): string | undefined => matchAt(pattern, source.text, offset);
  const literal = (term: Term, end: number): [Token, number] => [
    { kind: "literal", term, text: source.text.slice(offset, end), origin },
    end,
  ];
  const c = source.text.charAt(offset);
  let text: string | undefined;
  if ((text = at(size)))
    return [
      { kind: "size", text: text.includes("?") ? "?" : String(index(text.slice(2, -1), origin)), origin },
      offset + text.length,
    ];
  if ((text = at(mark))) return [{ kind: "mark", text: synonyms[text] ?? text, origin }, offset + text.length];
  if ((text = at(label))) {
    const digits = text.replace("^", "").replace(/\D/g, (digit) => String(superscripts.indexOf(digit)));
    return [{ kind: "label", text: String(index(digits, origin)), origin }, offset + text.length];
  }
  if ((text = at(/@\d+/y))) return literal(location(index(text.slice(1), origin)), offset + text.length);
  if ((text = at(/#[a-z]+/iy))) {
    const truth = booleanFrom(text);
    if (truth !== undefined) return literal(bool(truth, origin), offset + text.length);
    if (text === "#void") return literal(make({ type: "void" }, origin), offset + text.length);
    if (keywords.has(text)) return [{ kind: "mark", text, origin }, offset + text.length];
    throw invalid(`unknown constant ${text}`, origin);
  }
  if ('"“”'.includes(c)) {
    const quoted = readQuoted(origin, c === '"' ? c : '”"');
    return literal(make({ type: "string", value: quoted.text }, origin), quoted.end);
  }
  if (at(/#\\/y)) {
    const { term, end } = readCharacter(origin);
    return literal(term, end);
  }
  const inexact = (text = at(float)) && numberFrom(text, origin);
  if (text && inexact) return literal(inexact, offset + text.length);
  const prefix = "'‘’".includes(c) ? "'" : (at(/\^|#%/y) ?? "");
  const [name, end] = nameAfter(origin, prefix);
  if (prefix === "'") return literal(symbol(name, origin), end);
  if (prefix !== "") return [{ kind: prefix === "^" ? "dynamic" : "core", text: name, origin }, end];
  if (c === "`") return [{ kind: "quoted", text: name, origin }, end];
  const number = numberFrom(name, origin);
  if (number) return literal(number, end);
  if (keywords.has(name)) return [{ kind: "mark", text: synonyms[name] ?? name, origin }, end];
  const dynamic = unhat(name);
  return [
    dynamic === undefined ? { kind: "name", text: name, origin } : { kind: "dynamic", text: intern(dynamic), origin },
    end,
  ];
}

/** The tokens of a source in paper notation, read one at a time. */
export class Tokens {
  readonly #source: Source;
  #offset = 0;
  /** The token that has not been taken yet. */
  next: Token;

  constructor(source: Source) {
    this.#source = source;
    this.next = this.#read();
  }

  #read(): Token {
    tick();
    const source = this.#source;
    const previous = this.#offset;
    for (let skip; (skip = matchAt(blank, source.text, this.#offset));) this.#offset += skip.length;
    if (this.#offset >= source.text.length)
      return { kind: "end", text: "the end of the program", origin: { source, offset: previous } };
    const [token, end] = readToken({ source, offset: this.#offset });
    this.#offset = end;
    return token;
  }

  take(): Token {
    const token = this.next;
    this.next = this.#read();
    return token;
  }

  /** Whether the next token is this punctuation or keyword. */
  sees(text: string): boolean {
    return this.next.kind === "mark" && this.next.text === text;
  }

  /**
   * Among a λ's parameters, ends the next name before any -> in it, or makes that arrow the next token if it `mayBegin`
   * there. A name such as list->string is left whole if a dot is to come.
   */
  stopAtArrow(mayBegin: boolean): void {
    const { kind, origin } = this.next;
    const { text } = this.#source;
    const arrow = kind === "name" ? /->|→/.exec(text.slice(origin.offset, this.#offset)) : null;
    if (!arrow || (arrow.index === 0 ? !mayBegin : matchAt(/[^.()\\λ\n]*\./y, text, this.#offset))) return;
    const name = cleanWord(arrow.input.slice(0, arrow.index), origin);
    this.#offset = origin.offset + (name === "" ? arrow[0].length : arrow.index);
    this.next = name === "" ? { kind: "mark", text: "→", origin } : { kind: "name", text: intern(name), origin };
  }

  /** Takes this punctuation or keyword if it is next. */
  accept(text: string): boolean {
    const found = this.sees(text);
    if (found) this.take();
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.expected(text);
  }

  expected(what: string): Error {
    return invalid(`expected ${what}, but found ${this.next.text.slice(0, 40)}`, this.next.origin);
  }
}
