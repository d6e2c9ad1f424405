import { pathOf, positions } from "@lamstep/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { terms } from "../../terms/test/arbitrary.js";
import { latexLines, latexText, latexWidth, parse, print } from "../src/internal.js";

const latex = (text, options) => print(parse(text, { syntax: "paper", open: true }), { syntax: "latex", ...options });
const tex = String.raw;

test.each([
  ["λx_1.σx_1.+ x_1 -2", tex`\lambda x_{1}.\sigma x_{1}.{+}\;x_{1}\;{-}2`],
  [
    "dlet ^p = #t in car ^out",
    tex`\mathbf{dlet}\;\hat{p}=\texttt{\symbol{35}t}\;\mathbf{in}\;\mathsf{car}\;\widehat{\mathit{out}}`,
  ],
  ["rec x =[1] {X = x} in x.X", tex`\mathbf{rec}\;x=_{[1]}\{X=x\}\;\mathbf{in}\;x.X`],
  ["$x", tex`\textit{\textup{\texttt{\symbol{36}}}x}`],
  ["中", tex`\textit{\texttt{<U+4E2D>}}`],
])("%s", (text, expected) => {
  expect(latex(text)).toBe(expected);
});

test("text keeps TeX's special characters, ligatures and accents as text", () => {
  expect(latexText("\\a%--é")).toBe(tex`\texttt{\symbol{92}}a\texttt{\symbol{37}}-{}-\a'{e}`);
});

test("the redex is underlined on each of its lines, unless other marks are given", () => {
  expect(latex("f (g x)", { redex: [1] })).toBe(tex`f\;(\underline{g\;x})`);
  expect(latex("f (g x)", { redex: [1], marks: ["\\boxed{", "}"] })).toBe(tex`f\;(\boxed{g\;x})`);
  expect(latex("if a then b else c", { redex: [], width: 12 })).toMatch(
    /^\\begin\{aligned\}\[t\]\n(&.*\\underline\{.*\n){3}\\end\{aligned\}$/,
  );
});

test.each([`"${"long ".repeat(200)}"`, "9".repeat(500), `${"λx.".repeat(200)}x`])(
  "a long token or run is cut %#",
  (text) => {
    const widths = latexLines(parse(text, { syntax: "paper" }), { width: 60 }).map(latexWidth);
    expect(Math.max(...widths)).toBeLessThan(80);
  },
);

test("each line of any term is ASCII, with balanced braces", () => {
  const name = fc.string({
    unit: fc.oneof(fc.string({ unit: "binary", minLength: 1, maxLength: 1 }), fc.constantFrom(..."\\{}$%x")),
    minLength: 1,
  });
  const property = fc.property(terms(name), fc.nat(), (term, n) => {
    const all = [...positions(term)];
    const lines = latexLines(term, { width: 30, redex: pathOf(all[n % all.length].context) });
    expect(lines.join("")).toContain("\\underline{");
    for (const line of lines) {
      const bare = line.replace(/\\[^a-zA-Z]/g, "");
      expect(bare).not.toMatch(/[^ -~]|[$%#&~]/);
      expect(bare.split("{").length, line).toBe(bare.split("}").length);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
