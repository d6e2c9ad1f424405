// Numbers and characters, which Scheme and paper notation write alike.
import {
  exact,
  float,
  fractionOf,
  make,
  readNumber,
  toFloat,
  type Numeric,
  type Origin,
  type Term,
} from "@lamstep/terms/internal";
import { integer, matchAt } from "./lexical.js";
import { invalid } from "./source.js";

const radixes: Readonly<Record<string, readonly [prefix: string, digits: RegExp]>> = {
  x: ["0x", /^[\da-f]+$/],
  o: ["0o", /^[0-7]+$/],
  b: ["0b", /^[01]+$/],
};

/** An integer or a fraction in another radix, in decimal digits. */
function inDecimal(text: string, radix: string): string | undefined {
  const [prefix, digits] = radixes[radix] ?? [];
  if (prefix === undefined) return text;
  const sign = text.startsWith("-") ? "-" : "";
  const parts = text.replace(/^[+-]/, "").split("/");
  return parts.every((part) => digits?.test(part))
    ? sign + parts.map((part) => BigInt(prefix + part)).join("/")
    : undefined;
}

function decimal(text: string, origin: Origin): Numeric | undefined {
  if (/^[+-]?\d+$/.test(text)) return integer(text, origin);
  const [, top, bottom] = /^([+-]?\d+)\/(\d+)$/.exec(text) ?? [];
  if (top === undefined || bottom === undefined) return readNumber(text, origin);
  const [n, d] = [BigInt(integer(top, origin).value), BigInt(integer(bottom, origin).value)];
  if (d === 0n) throw invalid(`the fraction ${text} divides by zero`, origin);
  return exact(n, d, origin);
}

/** #e1.1 is 11/10, and not the float nearest to that. */
function exactly(text: string, origin: Origin): Numeric | undefined {
  const [, whole, part = "", exponent = "0"] = /^([+-]?\d*)(?:\.(\d*))?(?:e([+-]?\d{1,5}))?$/.exec(text) ?? [];
  if (whole === undefined || !/\d/.test(whole + part)) return undefined;
  const scale = Number(exponent) - part.length;
  const [n] = fractionOf(integer(whole + part + "0".repeat(Math.max(scale, 0)), origin));
  return exact(n, 10n ** BigInt(Math.max(-scale, 0)), origin);
}

/** The real number that a word stands for, if it is one. */
export function numberFrom(word: string, origin: Origin): Numeric | undefined {
  if (!/^[#+\-.\d]/.test(word)) return undefined;
  const [, prefixes, rest = ""] = /^(#[ei](?:#[xobd])?|#[xobd](?:#[ei])?)(.+)$/.exec(word.toLowerCase()) ?? [];
  if (prefixes === undefined) return decimal(word, origin);
  const text = inDecimal(rest, /[xob]/.exec(prefixes)?.[0] ?? "");
  const number = text === undefined ? undefined : decimal(text, origin);
  if (prefixes.includes("e") && number?.type === "float") return exactly(rest, origin);
  return number && prefixes.includes("i") ? float(toFloat(number), origin) : number;
}

const unsigned = String.raw`(?:(?:\d+#*(?:\/\d+#*|\.[\d#]*)?|\.\d+#*)(?:[defls][+-]?\d+)?|(?:inf|nan)\.[0ft])`;
const otherNumeral = new RegExp(
  `^(?:[+-]?${unsigned}(?:@[+-]?${unsigned})?|(?:[+-]?${unsigned})?[+-]${unsigned}?i|[+-]?[\\d.]+t[+-]?\\d+)$`,
  "i",
);

/** Whether Guile or Racket reads a word as a number that has no value here, such as a complex one. */
export const isOtherNumeral = (word: string): boolean =>
  /^[+\-.\d]/.test(word) && word.length < 200 && otherNumeral.test(word);

const named: ReadonlyMap<string, number> = new Map(
  Object.entries({
    nul: 0,
    null: 0,
    alarm: 7,
    backspace: 8,
    tab: 9,
    newline: 10,
    linefeed: 10,
    vtab: 11,
    page: 12,
    return: 13,
    escape: 27,
    esc: 27,
    altmode: 27,
    space: 32,
    delete: 127,
    del: 127,
    rubout: 127,
  }),
);

const characterToken = /#\\(?:[a-z][a-z\d]+|[0-7]{3}|[^])/iuy;

/** Reads the character that starts with #\ at `origin`. */
export function readCharacter(origin: Origin): { term: Term; end: number } {
  const token = matchAt(characterToken, origin.source.text, origin.offset);
  if (token === undefined) throw invalid("expected a character after #\\", origin);
  const name = token.slice(2);
  const code = /^[^]$/u.test(name)
    ? name.codePointAt(0)
    : /^[xu][\da-f]+$/i.test(name)
      ? parseInt(name.slice(1), 16)
      : /^\d/.test(name)
        ? parseInt(name, 8)
        : named.get(name.toLowerCase());
  if (code === undefined || code > 0x10ffff) throw invalid(`there is no character ${token}`, origin);
  return { term: make({ type: "char", value: String.fromCodePoint(code) }, origin), end: origin.offset + token.length };
}
