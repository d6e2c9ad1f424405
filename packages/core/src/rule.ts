import type { Rule } from "./machine.js";

const symbols: Readonly<Record<string, string>> = {
  λ: "\\lambda ",
  σ: "\\sigma ",
  ρ: "\\rho ",
  θ: "\\theta ",
  κ: "\\kappa ",
  δ: "\\delta ",
  ξ: "\\xi ",
  η: "\\eta ",
  α: "\\alpha ",
  ε: "\\varepsilon ",
  "†": "\\dagger ",
  "∅": "\\emptyset ",
  "⟨": "\\langle ",
  "⟩": "\\rangle ",
  "↦": "\\mapsto ",
  "→": "\\to ",
  "▷": "\\triangleright ",
  "∈": "\\in ",
  "∉": "\\notin ",
  "≠": "\\neq ",
  "∪": "\\cup ",
  "§": "\\S ",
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
  " ": "\\ ",
};

/** Rules are written once, as text. Words are set upright, and single letters are metavariables. */
function toLatex(text: string): string {
  return text.normalize("NFD").replace(/[a-zA-Z]\u0302|[a-zA-Z]{2,}(?:-[a-z]+)*|f-let|.\u0338|./gu, (piece) => {
    const composed = piece.normalize("NFC");
    if (piece.endsWith("\u0302")) return `\\hat{${piece.charAt(0)}}`;
    return /^[a-zA-Z-]{2,}$/.test(piece) ? `\\text{${piece}}` : (symbols[composed] ?? composed);
  });
}

/** Describes a rule, deriving its LaTeX from its text. */
export function rule(id: string, label: string, text: string, description: string, bookkeeping = false): Rule {
  return { id, label, text, latex: toLatex(text), description, bookkeeping };
}

/** The two rules for constants, on a machine whose evaluation contexts are written `E`. */
export function constantRules(E: string): [delta: Rule, conditional: Rule] {
  return [
    rule(
      "delta",
      "extension",
      `${E}[f V] ↦ ${E}[δ(f, V)]`,
      "Give a primitive one more argument, and run it if it now has them all.",
    ),
    rule(
      "if",
      "extension",
      `${E}[if V then M else N] ↦ ${E}[M], or ${E}[N] when V = #f`,
      "Choose a branch. Every value but #f counts as true.",
    ),
  ];
}
