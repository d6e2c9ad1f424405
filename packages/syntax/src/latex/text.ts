// Any text as ASCII that pdflatex sets with its default fonts and no package.
import { otherSigns } from "./signs.js";

const greekNames = `alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma
  tau upsilon varphi chi psi omega`.split(/\s+/);

/** The Greek letters that TeX has. It has no omicron, and only the capitals that are unlike Latin ones. */
export const greek: ReadonlyMap<string, string> = new Map(
  greekNames.flatMap((name, i): [string, string][] => {
    const letter = String.fromCharCode(0x3b1 + i);
    const capital = name.replace(/^(?:var)?(.)/, (_, first: string) => first.toUpperCase());
    if (name === "-") return [];
    return "γδθλξπσυφψω".includes(letter)
      ? [
          [letter, `\\${name} `],
          [letter.toUpperCase(), `\\${capital} `],
        ]
      : [[letter, `\\${name} `]];
  }),
);

/** The characters beyond ASCII that have a spelling in math mode. */
export const mathSigns: ReadonlyMap<string, string> = new Map([
  ...greek,
  ...otherSigns,
  ...Array.from("₀₁₂₃₄₅₆₇₈₉", (digit, n): [string, string] => [digit, `{}_${n}`]),
  ...Object.entries({
    "⟨": "\\langle ",
    "⟩": "\\rangle ",
    "↦": "\\mapsto ",
    "→": "\\to ",
    "∅": "\\emptyset ",
    "…": "\\ldots ",
    "×": "\\times ",
    "∘": "\\circ ",
    "▷": "\\triangleright ",
    "§": "\\mathsection ",
    "′": "{}'",
    ᵥ: "{}_v",
    ₑ: "{}_e",
    ℓ: "\\ell ",
    "𝒜": "\\mathcal{A}",
    "𝒟": "\\mathcal{D}",
  }),
]);

/** `\a` is how LaTeX spells the three accents that `tabbing` takes for itself. */
const accents: Readonly<Record<string, string>> = {
  "\u0300": "\\a`",
  "\u0301": "\\a'",
  "\u0302": "\\^",
  "\u0303": "\\~",
  "\u0304": "\\a=",
  "\u0306": "\\u",
  "\u0308": '\\"',
  "\u030c": "\\v",
  "\u0327": "\\c",
};

/** A character and its accent, if that is one that TeX can place. */
const glyph = /[a-zA-Z][\u0300-\u0304\u0306\u0308\u030c\u0327]|[^]/gu;

function spell(character: string, previous: string | undefined): string {
  if (character === " ") return previous === " " ? "\\ " : " ";
  // The braces stop ligatures: -- is a dash, and '' a closing quote.
  if (character === "-" || character === "'") return previous === character ? `{}${character}` : character;
  if (/^[a-zA-Z0-9.,:;!?()[\]/*+=@]$/.test(character)) return character;
  // The italic fonts have £ in its place.
  if (character === "$") return "\\textup{\\texttt{\\symbol{36}}}";
  // Only the typewriter font has all of ASCII. It keeps its backquote at 18.
  if (/^[!-~]$/.test(character)) return `\\texttt{\\symbol{${character === "`" ? 18 : character.charCodeAt(0)}}}`;
  const sign = mathSigns.get(character);
  if (sign !== undefined) return `\\ensuremath{${sign.trimEnd()}}`;
  if (character === "ß") return "\\ss{}";
  const [, letter, mark = ""] = /^([a-zA-Z])(.)$/u.exec(character.normalize("NFD")) ?? [];
  const accent = accents[mark];
  if (letter !== undefined && accent !== undefined) return `${accent}{${letter === "i" ? "\\i" : letter}}`;
  return `\\texttt{<U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}>}`;
}

/** The spelling of each character in turn, so that a long text can be cut between any two. */
export function latexGlyphs(text: string): string[] {
  return (text.match(glyph) ?? []).map((character, i, all) => spell(character, all[i - 1]));
}

/** Text for LaTeX's text mode, where it stays text. What the fonts lack is shown as a code point: `<U+4E2D>`. */
export const latexText = (text: string): string => latexGlyphs(text).join("");

/** Spells the signs that a rule's formula has as code points, since `rule` knows only those of the papers. */
export const spellSigns = (formula: string): string =>
  formula.replace(/\\texttt\{<U\+([\dA-F]+)>\}/g, (unknown, code: string) => {
    const character = String.fromCodePoint(parseInt(code, 16));
    const text = latexText(character);
    return mathSigns.get(character) ?? (text === unknown ? unknown : `\\text{${text}}`);
  });
