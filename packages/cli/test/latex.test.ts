import { expect, test } from "vitest";
import { loadMachines } from "../src/registry.js";
import { lamstep } from "./lamstep.js";

const counter = "docs/examples/counter.scm";

test.each([
  ["convert", "--to", "latex", counter],
  ["translate", "--by", "overline", "--to", "latex", counter],
  ["trace", "--format", "latex", counter, counter],
  ["machines", "--format", "latex"],
  ["machines", "cesk", "--format", "latex"],
])("%s %s %s is one document, or with --fragment only a body", async (...args) => {
  const { out } = await lamstep(args);
  expect(out).toMatch(/^\\documentclass[\n -~]*\\end\{document\}\n$/);
  expect(out.match(/\\usepackage.*|\\\w+\{document\}/g)).toEqual([
    "\\usepackage{amsmath}",
    "\\begin{document}",
    "\\end{document}",
  ]);
  const part = (await lamstep([...args, "--fragment"])).out;
  expect(part).toContain("\\begin{");
  expect(part).not.toMatch(/document|usepackage|newcommand/);
});

test("--fragment needs LaTeX", async () => {
  expect(await lamstep(["trace", "--fragment", counter])).toMatchObject({
    status: 2,
    out: "",
    err: "lamstep: --fragment goes with --format latex\n",
  });
});

test("a trace has the redex, the rule and the ending", async () => {
  const { out, status } = await lamstep(["trace", "-m", "cs", "--format", "latex", "-e", "(car ((lambda (x) x) 1))"]);
  expect(out).toContain(String.raw`$\mathsf{car}\;(\underline{(\lambda x.x)\;1})$`);
  expect(out).toContain(String.raw`\textsf{beta}`);
  expect(out).toContain(String.raw`\textbf{stuck} after 2 steps: car needs a pair`);
  expect(status).toBe(1);
});

test("a bad file is named in the document, and does not stop the others", async () => {
  const { out, status } = await lamstep(["trace", "--format", "latex", "missing.scm", "-e", "1"]);
  expect(out).toMatch(/there is no such file[^]*value[^]*\\end\{document\}\n$/);
  expect(status).toBe(2);
});

test("machines --format json is --json", async () => {
  expect((await lamstep(["machines", "--format", "json"])).out).toBe((await lamstep(["machines", "--json"])).out);
});

test("every sign in a rule has a spelling in LaTeX", async () => {
  for (const { rules } of await loadMachines()) for (const { latex } of rules) expect(latex).not.toMatch(/[^ -~]|U\+/);
  expect((await lamstep(["machines", "--format", "latex"])).out).not.toContain("U+");
});

test("a side condition stands apart, but the definitions of a rec do not", async () => {
  const [{ rules }] = await loadMachines({ machine: "lambda-rec" });
  const latex = (id) => rules.find((rule) => rule.id === id).latex;
  expect(latex("lift")).toContain(String.raw`\quad \mathrm{dom}(b)\mathrel{\#}\mathrm{FV}(L)`);
  expect(latex("im").split("\\quad")).toEqual([
    expect.stringContaining("b_2"),
    expect.stringMatching(/^ \\mathrm\{dom\}/),
  ]);
});
