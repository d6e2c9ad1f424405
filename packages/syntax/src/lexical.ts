// The tokens that Scheme and paper notation have in common: numbers, quoted text, hats and stray characters.
import {
  fitsIntegerLimit,
  int,
  limits,
  plainLetters,
  withCommas,
  type Origin,
  type ProgramError,
  type TermOf,
} from "@lamstep/terms/internal";
import { invalid } from "./source.js";

/** Matches a sticky pattern at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/** The error for something that is Scheme, but not in our subset. */
export function outside(what: string, origin: Origin, advice?: string): ProgramError {
  return invalid(`${what} is outside lamstep's subset of Scheme${advice ? `: ${advice}` : ""}`, origin);
}

/** An integer from its decimal digits. */
export function integer(digits: string, origin: Origin): TermOf<"int"> {
  if (digits.length < 16) return int(Number(digits), origin);
  // A decimal digit is more than 3 bits, so a text this long need not be converted to be refused.
  const value = digits.replace(/^[+-]?0*/, "").length * 3 > limits.integerBits ? undefined : BigInt(digits);
  if (value !== undefined && fitsIntegerLimit(value)) return int(value, origin);
  throw invalid(`this integer is past the limit of ${withCommas(limits.integerBits)} bits`, origin);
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

/** The Scheme that a file's header names. With none, text is read as R7RS has it, and as far as possible as both do. */
export type Host = "guile" | "racket";

const escapes: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
  a: "\x07",
  b: "\b",
  v: "\v",
  f: "\f",
  e: "\x1b",
};

const escapeOf: Readonly<Record<Host | "r7rs", RegExp>> = {
  r7rs: /\\(x[\da-fA-F]{1,6};|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U(?:00[\da-fA-F]{6}|[\da-fA-F]{6}|[\da-fA-F]{4})|[ \t]*\n[ \t]*|[^])/y,
  guile: /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{6}|[^])/y,
  racket: /\\([0-3][0-7]{2}|[0-7]{1,2}|x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[^])/y,
};

/** Reads the text that starts with a quotation mark at `origin`, up to one of the `closers`. */
export function readQuoted(origin: Origin, closers: string, host?: Host): { text: string; end: number } {
  const { source } = origin;
  const special = new RegExp(host === "racket" && closers === "|" ? "\\|" : `[${closers}\\\\]`, "g");
  const pieces: string[] = [];
  for (let i = (special.lastIndex = origin.offset + 1); special.test(source.text); special.lastIndex = i) {
    const offset = special.lastIndex - 1;
    pieces.push(source.text.slice(i, offset));
    if (source.text[offset] !== "\\") return { text: pieces.join(""), end: offset + 1 };
    const sequence = matchAt(escapeOf[host ?? "r7rs"], source.text, offset);
    if (sequence === undefined) break;
    pieces.push(unescaped(sequence.slice(1), { source, offset }, host));
    i = offset + sequence.length;
  }
  throw invalid(`this ${source.text.charAt(origin.offset)} is never closed`, origin);
}

function unescaped(sequence: string, origin: Origin, host?: Host): string {
  if (sequence.includes("\n")) return "";
  if (/^[\\"'`|]$/.test(sequence)) return sequence;
  const isOctal = host === "racket" ? /^[0-7]/.test(sequence) : sequence === "0";
  const code = isOctal ? parseInt(sequence, 8) : sequence.length > 1 ? parseInt(sequence.slice(1), 16) : Infinity;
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
