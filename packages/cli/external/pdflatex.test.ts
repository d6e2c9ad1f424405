import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { rule } from "@lamstep/core";
import { print } from "@lamstep/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mathSigns } from "../../syntax/src/latex/text.js";
import { terms } from "../../terms/test/arbitrary.js";
import { machineIds } from "../src/registry.js";
import { bareRules } from "../src/render/latex/rules.js";
import { awkward, filesWith } from "../test/awkward.js";
import { lamstep } from "../test/lamstep.js";

/** Compiles a document, and gives its number of pages. No glyph may be missing, and no line run off the page. */
function compile(latex: string): number {
  const cwd = mkdtempSync(join(tmpdir(), "lamstep-"));
  try {
    // TeX says nothing of a line of `tabbing` that is too wide, so each field is measured as it is added.
    const checks = String.raw`\tracinglostchars=3 \makeatletter\let\plain@addfield\@addfield
      \def\@addfield{\plain@addfield\ifdim\wd\@curline>\dimexpr\linewidth+20pt\relax\errmessage{Too wide: \the\wd\@curline}\fi}\makeatother`;
    writeFileSync(join(cwd, "a.tex"), latex.replace("\\begin{document}", `${checks}\n$&`));
    const flags = ["-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error"];
    const { error, status, stdout } = spawnSync("pdflatex", [...flags, "a.tex"], { cwd, encoding: "utf8" });
    if (error) throw error;
    expect(status, stdout.slice(-700)).toBe(0);
    expect(stdout).not.toMatch(/Overfull \\hbox \(\d\d|invalid in math mode/);
    return Number(/\((\d+) pages?/.exec(stdout)?.[1]);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const article = (body: string): string =>
  `\\documentclass{article}\\usepackage{amsmath}\\begin{document}\n${body}\\end{document}\n`;

const output = async (args: string[], files = {}): Promise<string> => (await lamstep(args, { files })).out;

test("the list of machines, and the rules of them all", async () => {
  expect(compile(await output(["machines", "--format", "latex"]))).toBe(1);
  const rules = await output(["machines", machineIds.join(), "--format", "latex"]);
  expect(rules).not.toContain("U+");
  expect(compile(rules)).toBeGreaterThan(3);
});

test.each(machineIds)("a trace on %s, over several pages", async (machine) => {
  const source = '(define (count-down n) (if (= n 0) (list \'a "b") (count-down (- n 1)))) (count-down 4)';
  const latex = await output(["trace", "-m", machine, "--format", "latex", "--fuel", "150", "-e", source]);
  expect(compile(latex)).toBeGreaterThan(1);
});

test("a trace of 10,000 steps does not fill TeX's memory", async () => {
  expect(
    compile(await output(["trace", "-m", "dlet", "--format", "latex", "-e", "(λx.x x) (λx.x x)"])),
  ).toBeGreaterThan(100);
});

test("long strings, numbers, names and lists", async () => {
  const name = "very-long".repeat(40);
  const source = `(let ((${name} "${"W%é中 ".repeat(600)}")) (cons ${name} '(${"9".repeat(900)} ${"a ".repeat(900)})))`;
  expect(compile(await output(["convert", "--to", "latex", "-e", source]))).toBeGreaterThan(1);
  expect(compile(await output(["trace", "--format", "latex", "-e", source]))).toBeGreaterThan(1);
});

test("fragments with awkward names, in an ordinary article", async () => {
  let body = "";
  for (const { machine, file, files } of awkward.flatMap(filesWith))
    body +=
      (await output(["trace", "-m", machine, "--format", "latex", "--fragment", file], files)) +
      (await output(["convert", "--to", "latex", "--fragment", file], files));
  expect(compile(article(body))).toBeGreaterThan(10);
});

test("generated terms of every type, in math mode", () => {
  const name = fc.oneof(
    fc.constantFrom(...awkward, "x", "x_1′", "α", "ï"),
    fc.string({ unit: "binary", minLength: 1 }),
  );
  const formulas = fc
    .sample(terms(name), { seed: 1, numRuns: 400 })
    .map((term) => `\\noindent$${print(term, { syntax: "latex", width: 50, budget: 60, redex: [] })}$\n\n`);
  expect(compile(article(formulas.join("")))).toBeGreaterThan(1);
});

/** beamer would take a group at the start of a frame for its title, so a fragment may not start with one. */
const inFrame = (body: string): string => (expect(body).not.toMatch(/^\{/), `\\begin{frame}\n${body}\\end{frame}\n`);

const slides = (frames: string[]): string =>
  `\\documentclass{beamer}\\begin{document}\n${frames.map(inFrame).join("")}\\end{document}\n`;

test("15 steps of CESK are one page as a table, and tables fit an article and a slide", async () => {
  const latex = ["--format", "latex", "docs/examples/assignment.lam"];
  expect(compile(await output(["trace", "--compact", ...latex]))).toBe(1);
  expect(compile(await output(["compare", "--steps", "-m", "cesk,cs,lambda-sigma", ...latex]))).toBeGreaterThan(1);
  const commands = [["trace"], ["trace", "--compact"], ["compare", "--steps"], ["compare", "--steps", "--compact"]];
  const parts = await Promise.all(
    commands.map((args) => output([...args, "--fragment", "--from", "4", "--to", "6", ...latex])),
  );
  expect(compile(article(parts.join("")))).toBeLessThan(3);
  expect(compile(slides(parts))).toBe(4);
});

test("the rules alone compile on slides, and in an article", async () => {
  const parts = await Promise.all(
    machineIds.map((id) => output(["machines", id, "--format", "latex", "--compact", "--fragment"])),
  );
  expect(parts.join("")).not.toMatch(/subsection|::=|Choose a branch/);
  expect(compile(slides(parts))).toBe(machineIds.length);
  expect(compile(article(parts.join("")))).toBeGreaterThan(2);
});

test("every sign that has a spelling compiles in a rule", () => {
  const texts = ["Γ ⊢ ⟦e⟧ ⇓ τ", "⟨e, σ⟩ ⟶ ⟨e′, σ⟩", "Γ ⊢ e : τ", ...mathSigns.keys()];
  const latex = bareRules({ rules: texts.map((text) => rule("r", "", text, "")) });
  expect(latex).not.toContain("U+");
  expect(latex).toContain(String.raw`\makebox[2em]{$\Downarrow$}`);
  expect(compile(article(latex))).toBeGreaterThan(1);
});

test("traces as written, with awkward names, mutable data and output", async () => {
  const source = String.raw`(define ($a_b% v) (vector-set! v 0 "x\\y{é}") (display v) (list #\& 1/2 2.5)) ($a_b% (vector 1))`;
  const args = ["--as-written", "--format", "latex", "-e", source];
  expect(compile(await output(["trace", ...args]))).toBeGreaterThan(0);
  expect(compile(await output(["trace", "--compact", "-m", "mc", ...args]))).toBeGreaterThan(0);
  expect(compile(await output(["compare", "--steps", "-m", "cesk,cs", ...args]))).toBeGreaterThan(0);
});
