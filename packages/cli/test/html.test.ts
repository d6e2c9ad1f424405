import { linkSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { main } from "../src/index.js";
import { ClosedPipe, processTerminal } from "../src/terminal.js";
import { lamstep } from "./lamstep.js";

const counter = "docs/examples/counter.scm";

test("the page has the source, the table, the rules, the reasons and the verdict, and loads nothing", async () => {
  const { out, written, status } = await lamstep(["compare", "--html", "p.html", counter]);
  expect([status, out.includes("agree: all 5 machines")]).toEqual([0, true]);
  for (const part of ["(define", "<code>(3 2)</code>", "deref</span> 17", "no assignment", "agree</b>: all 5 machines"])
    expect(written["p.html"]).toContain(part);
  expect(written["p.html"]).not.toMatch(/<script|<link|href=|src=|url\(|@import|Traces/);
});

test.each([[[]], [["--json"]]])("--steps adds the traces, the redex and the maps, with %j", async (flags) => {
  const { written } = await lamstep([
    "compare",
    "-m",
    "cesk,cs",
    "--steps",
    "--html",
    "p.html",
    ...flags,
    "-e",
    "(add1 1)",
  ]);
  for (const part of ["cesk → cs by R", "<mark>⟦add1 1⟧</mark>", "↓ delta", "R held at every step"])
    expect(written["p.html"]).toContain(part);
});

test("a very long trace is cut, and says so", async () => {
  const args = ["compare", "-m", "dlet", "--steps", "--fuel", "2500", "--html", "p.html", "-e", "(λx.x x) (λx.x x)"];
  expect((await lamstep(args)).written["p.html"]).toContain("Only the first 2,000 of 2,501 rows");
});

test("bad input writes no page", async () => {
  const { status, written } = await lamstep(["compare", "--html", "p.html", "-e", "(+ 1"]);
  expect([status, written]).toEqual([2, {}]);
});

describe("on a disk", () => {
  const folder = mkdtempSync(join(tmpdir(), "lamstep-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  const texts = { "prog.scm": "(+ 1 2)", "other.txt": "(+ 3 4)", "prog.html": "(+ 5 6)" };
  for (const [name, text] of Object.entries(texts)) writeFileSync(path(name), text);
  symlinkSync(path("prog.scm"), path("soft.html"));
  linkSync(path("prog.scm"), path("hard.html"));

  const disk = processTerminal();

  async function compare(names, out = async () => {}) {
    let err = "";
    const terminal = { ...disk, out, err: (text) => (err += text) };
    return { status: await main(["compare", "-m", "cs", "--html", ...names.map(path)], terminal), err };
  }

  test.each([
    [["prog.scm"], "named like a program"],
    [["other.txt"], "there is no program"],
    [["prog.scm", "other.txt"], "named like a program"],
    [["other.txt", "prog.scm"], "not a web page"],
    [["prog.html", "prog.html"], "is the program"],
    [["soft.html", "prog.scm"], "is the program"],
    [["hard.html", "prog.scm"], "is the program"],
    [["nowhere/p.html", "prog.scm"], "its folder does not exist"],
    [[".", "prog.scm"], "this is a folder"],
  ])("--html %j is refused, and loses nothing", async (names, message) => {
    expect(await compare(names)).toEqual({ status: 2, err: expect.stringContaining(message) });
    for (const [name, text] of Object.entries(texts)) expect(readFileSync(path(name), "utf8")).toBe(text);
  });

  test("an earlier page is replaced, even if the output's pipe has closed", async () => {
    await compare(["page", "prog.scm"]);
    expect(await compare(["page", "other.txt"], () => Promise.reject(new ClosedPipe()))).toEqual({
      status: 0,
      err: "",
    });
    expect(readFileSync(path("page"), "utf8")).toContain("(+ 3 4)");
  });
});
