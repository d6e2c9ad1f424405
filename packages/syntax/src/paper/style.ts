import { plainLetters, quoteText, writeValue, type TermOf } from "@lamstep/terms/internal";
import { matchAt, unhat } from "../lexical.js";
import { isFormWord, keywords, superscripts, word } from "./tokens.js";

/** How the tokens of paper notation are spelt: as text that reads back, or as LaTeX. */
export interface Style {
  /** True if the marks round a redex are brackets, so that it needs no others. */
  readonly marksEnclose: boolean;
  /** Punctuation and keywords, with the spaces around them. */
  syntax(text: string): string;
  /** `quoted` asks for the form that can only be read as a variable. */
  name(text: string, quoted?: boolean): string;
  dynamic(text: string): string;
  /** `shadowed` is true if a variable has the same name. */
  primitive(text: string, shadowed: boolean): string;
  /** The name of a declared form. */
  keyword(text: string): string;
  literal(node: TermOf<"int" | "ratio" | "float" | "char" | "bool" | "string" | "symbol">): string;
  label(n: number): string;
}

const isWord = (text: string): boolean =>
  matchAt(word, text, 0) === text &&
  /^[\p{L}\p{N}!$%&*/:<=>?_~+\-′]+$/u.test(text) &&
  !text.includes("ˆ") &&
  plainLetters(text) === text;

const isBareName = (text: string): boolean =>
  isWord(text) && !keywords.has(text) && !/^[+-]?\d/.test(text) && unhat(text) === undefined;

const afterPrefix = (text: string): string => (isWord(text) && !/^\d/.test(text) ? text : quoteText(text, "`"));

export const textStyle: Style = {
  marksEnclose: true,
  syntax: (text) => text,
  name: (text, quoted) => (!quoted && isBareName(text) ? text : quoteText(text, "`")),
  dynamic: (text) => (/^[a-z]\d*$/i.test(text) ? `${text.charAt(0)}\u0302${text.slice(1)}` : `^${afterPrefix(text)}`),
  primitive: (text, shadowed) =>
    text === "=" ? (shadowed ? "#%=" : text) : !shadowed && isBareName(text) ? text : `#%${afterPrefix(text)}`,
  keyword: (text) => (isFormWord(text) && unhat(text) === undefined ? text : `#%${afterPrefix(text)}`),
  literal: (node) => (node.type === "symbol" ? `'${afterPrefix(node.name)}` : writeValue(node, Infinity)),
  label: (n) => String(n).replace(/\d/g, (digit) => superscripts.charAt(Number(digit))),
};
