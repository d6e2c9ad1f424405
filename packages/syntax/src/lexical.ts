// The tokens that Scheme and paper notation have in common: numbers, quoted text, hats and stray characters.
import {
  fitsIntegerLimit,
  int,
  limits,
  plainLetters,
  withCommas,
  type Origin,
  type Term,
} from "@lamstep/terms/internal";
import { invalid } from "./source.js";

/** Matches a sticky pattern at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/** The error for something that is Scheme, but not in our subset. */
export function outside(what: string, origin: Origin, advice?: string): Error {
  return invalid(`${what} is outside lamstep's subset of Scheme${advice ? `: ${advice}` : ""}`, origin);
}

/** An integer from its decimal digits. */
export function integer(digits: string, origin: Origin): Term {
  if (digits.length < 16) return int(Number(digits), origin);
  // A decimal digit is more than 3 bits, so a text this long need not be converted to be refused.
  const value = digits.replace(/^[+-]?0*/, "").length * 3 > limits.integerBits ? undefined : BigInt(digits);
  if (value !== undefined && fitsIntegerLimit(value)) return int(value, origin);
  throw invalid(`this integer is past the limit of ${withCommas(limits.integerBits)} bits`, origin);
}

/** The integer that a word stands for, if it is a number at all. */
export function numberFrom(word: string, origin: Origin): Term | undefined {
  if (/^[+-]?\d+$/.test(word)) return integer(word, origin);
  if (/^[+-]?\d+\/\d+$/.test(word)) throw outside(`the fraction ${word}`, origin, "numbers are exact integers");
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$|^[+-](inf|nan)\.[0f]$/i.test(word)) {
    throw outside(`the floating-point number ${word}`, origin, "numbers are exact integers");
  }
  return undefined;
}

const characterNames: Readonly<Record<string, string>> = {
  "\0": "null",
  "\x1b": "escape",
  "\u00ad": "soft hyphen",
  "\u200b": "zero-width space",
  "\u200c": "zero-width non-joiner",
  "\u200d": "zero-width joiner",
  "\u2060": "word joiner",
  "‐": "hyphen",
  "‑": "non-breaking hyphen",
  "–": "en dash",
  "—": "em dash",
  "´": "acute accent",
  ˆ: "modifier circumflex",
  "∗": "asterisk operator",
  "（": "full-width parenthesis",
  "）": "full-width parenthesis",
  "\ufffd": "replacement character",
};

/** The error for a character that has no meaning here, by its name and code point. */
export function strayCharacter(character: string, origin: Origin): Error {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  const name = characterNames[character] ?? (/\p{C}/u.test(character) ? "invisible character" : character);
  return invalid(`unexpected ${name} (${code})`, origin);
}

const stray = new RegExp(["\\p{C}", ...Object.keys(characterNames)].join("|"), "u");

/** A bare word with the look-alikes of a PDF read as they were meant. Invisible and doubtful characters are refused. */
export function cleanWord(word: string, { source, offset }: Origin): string {
  if (/^[!-~]*$/.test(word)) return word;
  const bad = stray.exec(word);
  if (bad) throw strayCharacter(bad[0], { source, offset: offset + bad.index });
  return plainLetters(word.replaceAll("−", "-"));
}

/** The dynamic variable that a hatted word names: x for x̂. Only a one-letter name takes a hat, so `être` is ordinary. */
export function unhat(word: string): string | undefined {
  const match = /^(\p{L})\u0302([\p{N}′_]*)$/u.exec(word.normalize("NFD"));
  return match ? `${match[1] ?? ""}${match[2] ?? ""}`.normalize("NFC") : undefined;
}

const escapes: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
  a: "\x07",
  b: "\b",
  e: "\x1b",
  "0": "\0",
};
const escape = /\\(x[\da-f]{1,6};|x[\da-f]{2}|u[\da-f]{4}|[ \t]*\n[ \t]*|[^])/iy;

/** Reads the text that starts with a quotation mark at `origin`, up to one of the `closers`. */
export function readQuoted(origin: Origin, closers: string): { text: string; end: number } {
  const { source } = origin;
  let text = "";
  for (let i = origin.offset + 1; i < source.text.length;) {
    const c = source.text.charAt(i);
    if (closers.includes(c)) return { text, end: i + 1 };
    const sequence = c === "\\" ? matchAt(escape, source.text, i) : undefined;
    text += sequence === undefined ? c : unescaped(sequence.slice(1), { source, offset: i });
    i += sequence?.length ?? 1;
  }
  throw invalid(`this ${source.text.charAt(origin.offset)} is never closed`, origin);
}

function unescaped(sequence: string, origin: Origin): string {
  if (sequence.includes("\n")) return "";
  if (/^[\\"'`|]$/.test(sequence)) return sequence;
  const code = sequence.length > 1 ? parseInt(sequence.slice(1), 16) : Infinity;
  const text = code <= 0x10ffff ? String.fromCodePoint(code) : escapes[sequence];
  if (text === undefined) throw invalid(`unknown escape \\${sequence}`, origin);
  return text;
}

/** The one copy of a name, so that machines compare names by pointer. Property keys are such copies. */
export function intern(name: string): string {
  const holder = Object.create(null) as Record<string, true>;
  holder[name] = true;
  return Object.keys(holder)[0] ?? name;
}

/** The boolean that a word such as #t or #false stands for. */
export function booleanFrom(word: string): boolean | undefined {
  return /^#t(rue)?$/i.test(word) ? true : /^#f(alse)?$/i.test(word) ? false : undefined;
}
