import { textStyle, type Style } from "../paper/style.js";
import { greek, latexGlyphs, mathSigns } from "./text.js";
import { latexWidth } from "./width.js";

/** Ends each token. The braces are balanced there, so a line that is too wide can be cut at it. */
export const seam = "\0";

const signs: ReadonlyMap<string, string> = new Map([
  ...mathSigns,
  ...Object.entries({
    " ": "\\;",
    "{": "\\{",
    "}": "\\}",
    "|": "\\mid ",
    _: "\\_",
    "‹": "{\\scriptstyle\\langle}",
    "›": "{\\scriptstyle\\rangle}",
    "□": "[\\,]",
    "#": "\\#",
  }),
]);

const operators: ReadonlyMap<string, string> = new Map([
  ...Array.from("+-*=<>", (sign): [string, string] => [sign, `{${sign}}`]),
  ["<=", "{\\leq}"],
  [">=", "{\\geq}"],
]);

/** Text in one font, in pieces that are short enough to fill lines with. */
function inFont(font: "it" | "sf" | "tt" | "bf", text: string): string[] {
  if (/^[a-zA-Z0-9]{1,20}$/.test(text)) return [`\\math${font}{${text}}`];
  const pieces: string[] = [];
  let [piece, width] = ["", 0];
  for (const glyph of latexGlyphs(text)) {
    if (width > 22) {
      pieces.push(piece);
      [piece, width] = ["", 0];
    }
    // The typewriter font keeps its upright quote at 13.
    piece += font === "tt" ? glyph.replace(/^\\texttt\{(.*)\}$/, "$1").replace(/^(\{\})?'$/, "\\symbol{13}") : glyph;
    width += latexWidth(glyph);
  }
  return [...pieces, piece].map((part) => `\\text${font}{${part}}`);
}

/** Text in the typewriter font, for math mode. Its spaces keep their width. */
export const typewriter = (text: string): string =>
  inFont("tt", text)
    .join("")
    .replace(/(?<!\\) /g, "\\ ");

const tokens = (pieces: readonly string[]): string => pieces.join(seam) + seam;

/** A name of one letter is set as in mathematics, with `x_1` as x₁. The font tells a word from a keyword. */
function variable(name: string, hatted: boolean): string {
  if (!hatted && name === "_") return tokens(["\\_"]);
  if (!hatted && /^ℓ\d{1,9}$/.test(name)) return tokens([`\\ell_{${name.slice(1)}}`]);
  const [, first = "", index, primes = ""] = /^([^λσε])(?:_(\d{1,6}))?(′{0,3})$/u.exec(name) ?? [];
  const letter = /[a-zA-Z]/.test(first) ? first : greek.get(first);
  if (letter !== undefined)
    return tokens([(hatted ? `\\hat{${letter}}` : letter) + (index ? `_{${index}}` : "") + "'".repeat(primes.length)]);
  const pieces = inFont("it", /^[a-z]+$/i.test(name) ? name : textStyle.name(name));
  return tokens(pieces.map((piece, i) => (hatted && i === 0 ? `\\widehat{${piece}}` : piece)));
}

/** Paper notation in math mode: keywords are bold, variables italic, primitives sans serif, and data typewritten. */
export const latexStyle: Style = {
  marksEnclose: false,
  syntax: (text) =>
    text.replace(/ ?([=|↦]) ?/g, "$1").replace(/=\[(.*)\] |[a-zA-Z][a-z-]+|./gu, (piece, size: string | undefined) => {
      if (size !== undefined) return `=_{[${size}]}`;
      return /^[a-zA-Z]./.test(piece) ? inFont("bf", piece).join("") : (signs.get(piece) ?? piece);
    }) + seam,
  name: (text) => variable(text, false),
  dynamic: (text) => variable(text, true),
  primitive(text) {
    const operator = operators.get(text);
    return tokens(operator === undefined ? inFont("sf", text) : [operator]);
  },
  keyword: (text) => tokens([operators.get(text) ?? inFont("bf", text)].flat()),
  literal(node) {
    const text = textStyle.literal(node);
    if (node.type !== "int") return tokens(inFont("tt", text));
    return tokens((text.match(/-?\d{1,20}/g) ?? []).map((digits) => digits.replace("-", "{-}")));
  },
  label: (n) => `{}^{${n}}${seam}`,
};
