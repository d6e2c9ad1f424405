import { describe, expect, test } from "vitest";
import { awkward, filesWith } from "./awkward.js";
import { lamstep } from "./lamstep.js";

const obeyed = /(?!\n)[\p{Cc}\u2028-\u202e\u2066-\u2069]/u;

/** The tags of a document. Between them there must be only text and the five entities. */
function tagsOf(markup: string): string[] {
  const tag = /<\/?([a-z]\w*)(?: [\w:-]+="[^"<>]*")*\/?>/g;
  expect(markup.replace(tag, "")).not.toMatch(/[<>"\uffff]|&(?!(amp|lt|gt|quot|#39);)/);
  expect(markup).not.toMatch(obeyed);
  return Array.from(markup.matchAll(tag), ([, name]) => name);
}

function expectInertLatex(latex: string): void {
  expect(latex).not.toMatch(/[^\n -~]|\\input|\\N|\^\^|[%#~&]/);
  const bare = latex.replace(/\\[^a-zA-Z]/g, "");
  expect(bare.split("{").length).toBe(bare.split("}").length);
  for (const line of bare.split("\n")) expect(line.split("$").length % 2, line).toBe(1);
}

describe.each(awkward.map((text) => [JSON.stringify(text).replace(/[^ -~]/g, "?"), text]))("%s", (_, text) => {
  const cases = filesWith(text);

  test("stays text on a terminal and in JSON", async () => {
    for (const { machine, file, files } of cases) {
      const ran = await lamstep(["run", "--json", "-m", machine, file], { files });
      expect(ran.lines[0]).toMatchObject({ file, status: expect.stringMatching(/^(value|stuck)$/) });
      for (const args of [
        ["run", "-m", machine, file, file],
        ["run", "--json", "-m", "cs", file],
        ["trace", "-m", machine, file],
        ["trace", "--notation", "scheme", "-m", machine, file],
        ["trace", "--json", "-m", machine, file],
        ["compare", "--steps", file],
        ["compare", "--json", file],
        ["graph", "--json", file],
        ["type", file],
        ["type", "--json", file],
        ["verify", "moreau/lemma-28", "--program", file],
        ["translate", "--by", "figure-4", file],
        ...["scheme", "paper", "json"].map((to) => ["convert", "--to", to, file]),
      ]) {
        const { out, err } = await lamstep(args, { files });
        expect(out + err, args.join(" ")).not.toMatch(obeyed);
      }
    }
  });

  test("stays text in an error message", async () => {
    for (const args of [
      [`x${text}`],
      ["run", `--x${text}`],
      ["run", `missing${text}`],
      ["run", "-e", `(${text} unbound`],
      ["run", "--fuel", text],
      ["run", "-m", text, "-e", "1"],
      ["translate", "--by", text, "-e", "1"],
      ["verify", `x${text}`],
      ["compare", "--html", `x${text}.scm`],
    ]) {
      const { status, out, err } = await lamstep(args);
      expect([status, out]).toEqual([2, ""]);
      expect(err).not.toMatch(obeyed);
    }
  });

  test("stays text in HTML", async () => {
    const known = "main h1 h2 p b section pre code table thead tbody tr th td span dl dt dd div small mark footer";
    for (const { machine, file, files } of cases) {
      const { written } = await lamstep(["compare", "--steps", "-m", machine, "--html", "p.html", file], { files });
      const [, title, body] = /<title>(.*?)<\/title>\n<style>.*?<body>(.*)<\/body>/s.exec(written["p.html"]);
      expect(tagsOf(title)).toEqual([]);
      expect(known.split(" ")).toEqual(expect.arrayContaining(tagsOf(body)));
    }
  });

  test("stays text in SVG and DOT", async () => {
    for (const { machine, file, files } of cases) {
      const svg = (await lamstep(["graph", "-m", machine, file], { files })).out.replace(/^<\?xml.*/, "");
      expect("svg title defs marker path rect text tspan g".split(" ")).toEqual(expect.arrayContaining(tagsOf(svg)));
      const dot = (await lamstep(["graph", "--format", "dot", "-m", machine, file], { files })).out;
      expect(dot).not.toMatch(obeyed);
      for (const line of dot.split("\n").slice(2, -2))
        expect(line).toMatch(/^ {2}\d+( -> \d+)? \[label="([^"\\&]|\\["\\l]|&amp;)*"(, \w+=\w+)*\];$/);
    }
  });

  test("stays text in LaTeX", async () => {
    for (const { machine, file, files } of cases) {
      expectInertLatex((await lamstep(["trace", "--format", "latex", "-m", machine, file], { files })).out);
      expectInertLatex((await lamstep(["convert", "--to", "latex", file], { files })).out);
    }
  });
});
