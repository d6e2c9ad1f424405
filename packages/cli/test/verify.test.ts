import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { machineIds } from "../src/registry.js";
import { lamstep, root } from "./lamstep.js";

const counter = "docs/examples/counter.scm";
const paper = "felleisen-friedman";

describe("verify", () => {
  test("a false statement is refuted by its witness, and its repair has a line", async () => {
    const { status, lines } = await lamstep(["verify", "--json", "--runs", "5", `${paper}/theorem-4.2`]);
    expect(lines).toMatchObject([
      {
        id: `${paper}/theorem-4.2`,
        verdict: "refuted",
        cases: 1,
        discarded: 0,
        reason: expect.stringMatching(/equals both (1 and 2|2 and 1)/),
      },
      { id: `${paper}/theorem-4.2-repaired`, verdict: "holds" },
    ]);
    expect(status).toBe(0);
  });

  test("the verdict comes from the program, and is not stored", async () => {
    const { lines } = await lamstep(["verify", "--json", `${paper}/theorem-4.2`, "-e", "(λx.x) 1"]);
    expect(lines.map(({ verdict }) => verdict)).toEqual(["holds", "holds"]);
  });

  test("shards share out the statements", async () => {
    const ids = async (...args) =>
      (await lamstep(["verify", "--json", paper, "-e", "1", ...args])).lines.map(({ id }) => id);
    expect([...(await ids("--shard", "1/2")), ...(await ids("--shard", "2/2"))].sort()).toEqual((await ids()).sort());
  });

  test("--program shows the alignment, well past the bounds for generated programs", async () => {
    const { status, out } = await lamstep(["verify", `${paper}/theorem-2.1`, "--program", "docs/examples/letrec.scm"]);
    expect(out).toContain("cesk → cs by R:");
    expect(out).toMatch(/aligned: R held at every step\n\nholds /);
    expect(status).toBe(0);
  });

  test("a program that loops is undecided", async () => {
    const { status, lines } = await lamstep([
      "verify",
      "--json",
      "--fuel",
      "300",
      `${paper}/theorem-2.1`,
      "-e",
      "(λx.x x) (λx.x x)",
    ]);
    expect([status, lines[0]]).toMatchObject([3, { verdict: "not-checked", cases: 0, outOfFuel: 1 }]);
  });

  test.each([
    [["moreau/lema-28"], "did you mean moreau/lemma-28?"],
    [["--shard", "0/2"], "i from 1 to n"],
    [["--runs", "0"], "1 or more"],
  ])("%j is bad usage", async (args, message) => {
    expect(await lamstep(["verify", ...args])).toMatchObject({ status: 2, err: expect.stringContaining(message) });
  });
});

describe("compare --steps", () => {
  test("aligns the ends of a chain through its middle", async () => {
    const [{ alignments }] = (
      await lamstep(["compare", "--steps", "--json", "-m", "cs,lambda-sigma", "docs/examples/assignment.lam"])
    ).lines;
    expect(alignments).toMatchObject([
      { machines: ["cs", "lambda-sigma"], verdict: "holds", correspondences: { length: 3 } },
    ]);
    expect(alignments[0].rows.join(" ")).toBe("0,0 1,1 1,2 2,3 2,4 2,5 2,6 3,7 4,8");
  });

  test("keeps within the width", async () => {
    const { out } = await lamstep(["compare", "--steps", "-m", "cesk,cs,c", counter]);
    expect(Math.max(...out.split("\n").map((line) => Array.from(line).length))).toBeLessThanOrEqual(100);
    expect(out).toContain("aligned: R, S° held at every step");
  });

  test("says when there is no correspondence", async () => {
    const { out, status } = await lamstep(["compare", "--steps", "-m", "cs,deep", "-e", "(add1 1)"]);
    expect([status, out]).toEqual([0, expect.stringContaining("no correspondence between cs and deep")]);
  });

  test.each(readdirSync(`${root}docs/examples`).filter((name) => /\.(scm|lam)$/.test(name)))(
    "every correspondence holds on %s",
    async (name) => {
      const [{ alignments }] = (
        await lamstep([
          "compare",
          "--steps",
          "--json",
          "--fuel",
          "150",
          "-m",
          machineIds.join(),
          `docs/examples/${name}`,
        ])
      ).lines;
      expect(alignments.filter(({ verdict }) => verdict === "broken")).toEqual([]);
    },
  );
});
