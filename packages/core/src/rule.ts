import type { Rule } from "./machine.js";

const symbols: Readonly<Record<string, string>> = {
  λ: "\\lambda ",
  σ: "\\sigma ",
  ρ: "\\rho ",
  θ: "\\theta ",
  κ: "\\kappa ",
  δ: "\\delta ",
  β: "\\beta ",
  ξ: "\\xi ",
  η: "\\eta ",
  α: "\\alpha ",
  ε: "\\varepsilon ",
  φ: "\\varphi ",
  "†": "{\\dagger}",
  "∅": "\\emptyset ",
  "⟨": "\\langle ",
  "⟩": "\\rangle ",
  "↦": "\\mapsto ",
  "→": "\\to ",
  "▷": "\\mathrel{\\triangleright}",
  "∈": "\\in ",
  "∉": "\\notin ",
  "≠": "\\neq ",
  "∪": "\\cup ",
  "§": "\\mathbin{\\mathsection}",
  "′": "'",
  "⋄": "\\diamond ",
  "𝒟": "\\mathcal{D}",
  "𝒜": "\\mathcal{A}",
  "…": "\\dots ",
  ⁿ: "^n",
  "₁": "_1",
  "₂": "_2",
  ᵥ: "_v",
  ₑ: "_e",
  "#": "\\#",
  _: "\\_",
  "{": "\\{",
  "}": "\\}",
  " ": "\\;",
  "♯": "\\mathrel{\\#}",
  "#f": "\\texttt{\\#f}",
  "#t": "\\texttt{\\#t}",
  "=[?]": "=_{[?]}",
  "=[n]": "=_{[n]}",
};

/** An accented letter, a word, a sign of several characters, or any one character. */
const piece = /[a-zA-Z]\u0302|f-let|[a-zA-Z]{2,}(?:-[a-z]+)*|=\[[?n]\]|#[tf]\b|.\u0338|./gsu;

/** TeX puts its own space round these. */
const spaced = / ?(:=|=\[[?n]\]|[=↦→▷∈∉≠∪§⋄]|#(?= )) ?/gu;

/** The words of side conditions. Any other word is a keyword or, before a bracket, a function. */
const prose = /^(fresh|not|assignable|or|and|when)$/;

function word(text: string, next: string | undefined): string {
  if (prose.test(text)) return `\\text{${text}}`;
  if (text === "old") return `\\mathit{${text}}`;
  return next === "(" ? `\\mathrm{${text}}` : `\\textbf{${text}}`;
}

function character(text: string): string {
  if (/^[a-zA-Z]\u0302$/.test(text)) return `\\hat{${text.charAt(0)}}`;
  const composed = text.normalize("NFC");
  const code = composed.codePointAt(0) ?? 0;
  if (/^[$%&\\^~]$/.test(composed)) return `\\texttt{\\symbol{${code}}}`;
  if (/^[!-~]$/.test(composed)) return symbols[composed] ?? composed;
  return symbols[composed] ?? `\\texttt{<U+${code.toString(16).toUpperCase().padStart(4, "0")}>}`;
}

/** Rules are written once, as text. Single letters are metavariables, and side conditions stand apart. */
function toLatex(text: string): string {
  const pieces =
    text
      .replace(spaced, (_, sign: string) => (sign === "#" ? "♯" : sign))
      .normalize("NFD")
      .match(piece) ?? [];
  // A comma starts a side condition unless it is in brackets, or among the definitions of a rec or a let.
  let [brackets, blocks] = [0, 0];
  return pieces
    .map((part, i) => {
      if ("([{⟨".includes(part)) brackets++;
      else if (")]}⟩".includes(part)) brackets--;
      else if (brackets === 0) blocks += /^(rec|Rec|let)$/.test(part) ? 1 : part === "in" ? -1 : 0;
      if (part === " " && pieces[i - 1] === ",") return brackets === 0 && blocks <= 0 ? "\\allowbreak\\quad " : " ";
      return /^[a-zA-Z-]{2,}$/.test(part) ? word(part, pieces[i + 1]) : character(part);
    })
    .join("");
}

/** What else there is to say of a rule. */
export interface RuleOptions {
  /** Whether it only searches or rearranges, so that a reader may want it hidden. Default: false. */
  readonly bookkeeping?: boolean;
}

/** Describes a rule, deriving its LaTeX from its text. */
export function rule(id: string, label: string, text: string, description: string, options: RuleOptions): Rule;
/** The same, with no options, or with `true` for `{ bookkeeping: true }`. */
export function rule(id: string, label: string, text: string, description: string, bookkeeping?: boolean): Rule;
export function rule(id: string, label: string, text: string, description: string, more?: RuleOptions | boolean): Rule {
  const bookkeeping = (typeof more === "object" ? more.bookkeeping : more) ?? false;
  return { id, label, text, latex: toLatex(text), description, bookkeeping };
}

/**
 * The rules `delta` and `if`, which `contractConstant` carries out.
 * @param state How the machine's figure writes a state, with `[]` for the place of the redex: "⟨C[], θ⟩". If that is
 * only a context, its name will do: "E".
 * @param arrow How it writes a step. Default: "↦".
 */
export function constantRules(state: string, arrow = "↦"): [delta: Rule, conditional: Rule] {
  const [before = "", after = ""] = state.split("[]");
  const at = (term: string): string => `${before}[${term}]${after}`;
  return [
    rule(
      "delta",
      "extension",
      `${at("f V")} ${arrow} ${at("delta(f, V)")}`,
      "Give a primitive one more argument, and run it if it now has them all.",
    ),
    rule(
      "if",
      "extension",
      `${at("if V then M else N")} ${arrow} ${at("M")}, or ${at("N")} when V = #f`,
      "Choose a branch. Every value but #f counts as true.",
    ),
  ];
}
