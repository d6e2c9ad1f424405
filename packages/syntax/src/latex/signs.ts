// The usual signs of mathematics, in the commands of LaTeX itself and of amsmath.

/** Each sign, and after it the name of its command. */
const named = `
  ⊢ vdash ⊣ dashv ⊨ models ⊤ top ⊥ bot ∀ forall ∃ exists ¬ neg ∧ wedge ∨ vee
  ← leftarrow ↔ leftrightarrow ⇒ Rightarrow ⇐ Leftarrow ⇔ Leftrightarrow ↑ uparrow ↓ downarrow ⇑ Uparrow ⇓ Downarrow
  ⟶ longrightarrow ⟵ longleftarrow ⟷ longleftrightarrow ⟹ Longrightarrow ⟸ Longleftarrow ⟺ Longleftrightarrow
  ⟼ longmapsto ↪ hookrightarrow ↩ hookleftarrow ⇀ rightharpoonup ⇁ rightharpoondown ↗ nearrow ↘ searrow ↙ swarrow ↖ nwarrow
  ≤ leq ≥ geq ≠ neq ≡ equiv ≈ approx ≃ simeq ≅ cong ∼ sim ≐ doteq ∝ propto ≪ ll ≫ gg ≺ prec ≻ succ ⪯ preceq ⪰ succeq
  ∈ in ∉ notin ∋ ni ⊂ subset ⊃ supset ⊆ subseteq ⊇ supseteq ⊑ sqsubseteq ⊒ sqsupseteq
  ∪ cup ∩ cap ⊎ uplus ⊔ sqcup ⊓ sqcap ∖ setminus ⋃ bigcup ⋂ bigcap ⋀ bigwedge ⋁ bigvee ∑ sum ∏ prod ∫ int
  ⊕ oplus ⊖ ominus ⊗ otimes ⊙ odot ± pm ∓ mp ÷ div · cdot ⋅ cdot • bullet ∙ bullet ⋆ star ∗ ast ⋄ diamond ◇ diamond
  ◁ triangleleft ▹ triangleright ◃ triangleleft △ bigtriangleup ▽ bigtriangledown ⋈ bowtie ∣ mid ∥ parallel ‖ Vert
  ⌈ lceil ⌉ rceil ⌊ lfloor ⌋ rfloor ∞ infty ∂ partial ∇ nabla √ surd ℵ aleph ℘ wp ♯ sharp ♭ flat ♮ natural
  † dagger ‡ ddagger ⋯ cdots ⋮ vdots ϵ epsilon ϕ phi ϑ vartheta ϱ varrho ϖ varpi`;

/** Signs that would need another package are put together from parts. */
const built = {
  "⟦": "[\\![",
  "⟧": "]\\!]",
  "⟪": "\\langle\\!\\langle ",
  "⟫": "\\rangle\\!\\rangle ",
  "↠": "\\mathrel{\\rlap{\\ensuremath{\\to}}\\,{\\to}}",
  "⇝": "\\mathrel{{\\sim}\\mkern-4mu{\\succ}}",
  "↝": "\\mathrel{{\\sim}\\mkern-4mu{\\succ}}",
  "↛": "\\not\\to ",
  "⊬": "\\not\\vdash ",
  "⊭": "\\not\\models ",
  "≢": "\\not\\equiv ",
  "⊈": "\\not\\subseteq ",
  "⊩": "\\mathrel{\\Vert\\mkern-5mu{-}}",
  "⊸": "\\mathrel{{-}\\mkern-3mu{\\circ}}",
  "≔": "\\mathrel{:=}",
  "⩴": "\\mathrel{::=}",
  "∷": "\\mathrel{::}",
  "≜": "\\stackrel{\\triangle}{=}",
  "≝": "\\stackrel{\\mathrm{def}}{=}",
  "−": "-",
  "″": "{}''",
  "□": "[\\,]",
  "∎": "\\rule{1ex}{1ex}",
};

type Sign = [sign: string, latex: string];

const zipped = (signs: string, plain: string, spell: (c: string) => string): Sign[] =>
  Array.from(signs, (sign, i) => [sign, spell(plain.charAt(i))]);

/** A whole alphabet of capitals, which Unicode starts at `first`. */
const capitals = (first: number, font: string): Sign[] =>
  Array.from("ABCDEFGHIJKLMNOPQRSTUVWXYZ", (letter, i) => [String.fromCodePoint(first + i), `\\${font}{${letter}}`]);

export const otherSigns: readonly Sign[] = [
  ...Array.from(named.matchAll(/(\S) (\w+)/gu), ([, sign = "", name = ""]): Sign => [sign, `\\${name} `]),
  ...Object.entries(built),
  ...zipped("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱʲᵏᵐᵛ", "0123456789+-nijkmv", (c) => `{}^{${c}}`),
  ...zipped("₊₋ₐₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤₓ", "+-ahijklmnoprstux", (c) => `{}_{${c}}`),
  ...capitals(0x1d49c, "mathcal"),
  ...zipped("ℬℰℱℋℐℒℳℛ", "BEFHILMR", (c) => `\\mathcal{${c}}`),
  ...capitals(0x1d538, "mathbf"),
  ...zipped("ℂℍℕℙℚℝℤ", "CHNPQRZ", (c) => `\\mathbf{${c}}`),
];
