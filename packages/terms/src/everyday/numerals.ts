// Numbers as text.
import { limits } from "../limits.js";
import type { Origin } from "../node.js";
import { exact, float, type Numeric } from "./numbers.js";

/** The shortest digits that read back as the float. Guile and Racket differ in when and how they write an exponent. */
function writeFloat(x: number, racket: boolean): string {
  if (!Number.isFinite(x)) return x > 0 ? "+inf.0" : x < 0 ? "-inf.0" : "+nan.0";
  const [mantissa = "", exponent = ""] = x.toExponential().split("e");
  const e = Number(exponent);
  const zeros = e + 1 - mantissa.replace(/\D/g, "").length;
  const pointed = (digits: string): string => (digits.includes(".") ? digits : `${digits}.0`);
  if (e < (racket ? -4 : -3) || (e >= (racket ? 14 : 7) && zeros > 3))
    return racket ? `${mantissa}e${exponent}` : `${pointed(mantissa)}e${e}`;
  return Object.is(x, -0) ? "-0.0" : pointed(String(x));
}

export function writeNumber(x: Numeric, racket = false): string {
  if (x.type === "ratio") return `${x.numerator}/${x.denominator}`;
  return x.type === "int" ? String(x.value) : writeFloat(x.value, racket);
}

/** The real number that a decimal numeral stands for: 12, -1/2, 1.5e3, +inf.0. Undefined for any other text. */
export function readNumber(text: string, origin?: Origin): Numeric | undefined {
  const [, n, d = "1"] = /^([+-]?\d+)(?:\/(0*[1-9]\d*))?$/.exec(text) ?? [];
  // A digit is more than 3 bits, so a text this long need not be converted to know that it is past the limit.
  if (n !== undefined)
    return text.length * 3 > limits.integerBits * 2 ? undefined : exact(BigInt(n), BigInt(d), origin);
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)([defls][+-]?\d+)?$/i.test(text))
    return float(Number(text.replace(/[a-z]/i, "e")), origin);
  return /^[+-](inf|nan)\.0$/i.test(text)
    ? float(/f/i.test(text) ? Number(`${text.charAt(0)}1`) / 0 : NaN, origin)
    : undefined;
}
