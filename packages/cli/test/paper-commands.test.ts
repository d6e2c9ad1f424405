import { describe, expect, test } from "vitest";
import { lamstep } from "./lamstep.js";

const value = async (text, machine) => (await lamstep(["run", "-m", machine, "-"], { files: { "-": text } })).out;

describe("translate", () => {
  const program = "docs/examples/parameterize.scm";

  test.each([
    ["overline", "docs/examples/counter.scm", "mc", "(3 2)"],
    ["d", program, "deps", "(0 1 0)"],
    ["Ψ", program, "deps", "(0 1 0)"],
    ["standard", "docs/examples/cyclic-list.scm", "lambda-a", "#0=(0 . #0#)"],
    ["allocating", "docs/examples/letrec.scm", "lambda-a", "#t"],
    ["top-level", "docs/examples/mixins.lam", "lambda-a", "#t"],
    ["figure-3", "docs/examples/nub.scm", "dc", "(1 3 2)"],
    ["figure-4", "docs/examples/cursor.scm", "dc", "((1 close-cursor first) (2 close-cursor second))"],
  ])("--by %s gives a term that reads back and runs", async (by, file, machine, expected) => {
    for (const to of ["paper", "scheme", "json"])
      expect(await value((await lamstep(["translate", "--by", by, "--to", to, file])).out, machine)).toBe(
        `${expected}\n`,
      );
  });

  test("d-inverse undoes d", async () => {
    const { out } = await lamstep(["translate", "--by", "d", program]);
    expect(
      await value((await lamstep(["translate", "--by", "d-inverse", "-"], { files: { "-": out } })).out, "dlet"),
    ).toBe("(0 1 0)\n");
  });

  test.each([
    [["--by", "pis", program], "did you mean psi?"],
    [["--by", "d", "docs/examples/counter.scm"], "deps has no assignment"],
    [["--by", "d-inverse", program], "see the grammar of Moreau's Figure 4"],
  ])("%j is refused", async (args, message) => {
    expect(await lamstep(["translate", ...args])).toMatchObject({ status: 2, err: expect.stringContaining(message) });
  });
});

describe("type", () => {
  test("prints the type and both signatures", async () => {
    const program = "(lambda (x) (dlet ((^p 1)) (reset-at q (< ^p (shift-at q k (k x))))))";
    expect((await lamstep(["type", "-e", program])).out).toBe(
      "type          int → bool\nparameters Σ  ^p : int\nprompts Σ′    q : bool\n",
    );
    expect((await lamstep(["type", "--json", "-e", program])).lines).toEqual([
      { type: "int → bool", parameters: { p: "int" }, prompts: { q: "bool" } },
    ]);
  });

  test("points at the term that has the wrong type", async () => {
    expect(await lamstep(["type", "-e", "(dlet ((^p 1)) (dset! ^p #t))"])).toMatchObject({
      status: 1,
      err: "<text>:1:26: type error: this has type bool, but the parameter ^p has type int\n1 | (dlet ((^p 1)) (dset! ^p #t))\n  |                          ^\n",
    });
  });
});

describe("graph", () => {
  test("merges states that are equal up to renaming", async () => {
    const [graph] = (
      await lamstep(["graph", "-m", "futures", "--format", "json", "-e", "(+ (future (add1 1)) (future 2))"])
    ).lines;
    expect(graph.nodes.filter(({ status }) => status !== "running")).toMatchObject([{ status: "value", value: "4" }]);
    expect(graph.edges.length).toBeGreaterThan(graph.nodes.length);
  });

  test("draws a loop as a cycle", async () => {
    const { out, status } = await lamstep(["graph", "--format", "dot", "-m", "dlet", "-e", "(λx.x x) (λy.y y)"]);
    expect([status, out.match(/\d+ -> \d+/g)]).toEqual([0, ["0 -> 0"]]);
  });

  test("reports its limit", async () => {
    const { status, err, out } = await lamstep(["graph", "--limit", "3", "docs/examples/counter.scm"]);
    expect([status, out.includes("cut off at 3 states")]).toEqual([3, true]);
    expect(err).toContain("--limit raises that");
  });
});
