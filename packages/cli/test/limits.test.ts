import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { run } from "@lamstep/core";
import { parse } from "@lamstep/syntax";
import { describe, expect, test } from "vitest";
import { loadMachines } from "../src/registry.js";
import { lamstep, root } from "./lamstep.js";

const times = (n, make) => Array.from({ length: n }, (_, i) => make(i)).join(" ");
const machines = await loadMachines();

describe("nothing overflows the stack", () => {
  const nested = parse(`${"(add1 ".repeat(9000)}0${")".repeat(9000)}`);
  const definitions = parse(
    `${times(2000, (i) => `(define (f${i} x) ${i < 1999 ? `(f${i + 1} (+ x 1))` : "x"})`)} (f0 0)`,
  );

  test.each(machines)("$id: nesting 9,000 deep, and 2,000 definitions", (machine) => {
    expect([nested, definitions].map((program) => run(machine, program).value)).toEqual(["9000", "1999"]);
  });

  test.each(["overline", "psi", "figure-4", "top-level"])("translate --by %s, 9,000 deep", async (by) => {
    expect(
      (await lamstep(["translate", "--by", by, "-e", `${"(lambda (x) ".repeat(9000)}x${")".repeat(9000)}`])).out.match(
        /λ/g,
      ),
    ).toHaveLength(9000);
  });

  test("type, 9,000 deep", async () => {
    expect(
      (await lamstep(["type", "--json", "-e", `${"(add1 ".repeat(9000)}0${")".repeat(9000)}`])).lines[0].type,
    ).toBe("int");
  });
});

describe("a term that doubles", () => {
  const doubling = "(let loop ((y (lambda (x) x)) (n 100)) (if (= n 0) y (loop (lambda (u) (y y)) (- n 1))))";

  test("is traced, elided", async () => {
    const { status, out } = await lamstep(["trace", "-m", "c", "--budget", "30", "-e", doubling]);
    expect([status, out]).toEqual([0, expect.stringContaining("--budget raises that")]);
  });

  test("is compared, and aligned", async () => {
    expect((await lamstep(["compare", "--json", "-e", doubling])).lines[0].verdict).toBe("agree");
    const [{ alignments }] = (
      await lamstep(["compare", "--steps", "--json", "--fuel", "700", "-m", "cs,mc", "-e", doubling])
    ).lines;
    expect(alignments[0].verdict).toBe("out-of-fuel");
  });
});

test("--timeout bounds each machine, and counts as out of fuel", async () => {
  const { status, lines } = await lamstep([
    "compare",
    "--json",
    "-m",
    "dlet,deep",
    "--fuel",
    "1e15",
    "--timeout",
    "0.05",
    "-e",
    "(λx.x x) (λx.x x)",
  ]);
  expect([status, lines[0]]).toMatchObject([
    3,
    {
      verdict: "undecided",
      results: Array(2).fill({ status: "out-of-fuel", reason: expect.stringContaining("0.05 s") }),
    },
  ]);
});

describe("the built command", () => {
  const command = (megabytes, ...args) => [
    `--max-old-space-size=${megabytes}`,
    `${root}packages/cli/bin/lamstep.mjs`,
    ...args,
  ];
  const loop = "(let loop ((i 0)) (dlet ((^p i)) ^p) (loop (+ i 1)))";

  test("ends with a message near the heap limit", () => {
    const { status, stdout } = spawnSync(
      "node",
      command(100, "run", "--fuel", "1e12", "-e", "(define (f n) (+ 1 (f n))) (f 0)"),
      { encoding: "utf8" },
    );
    expect([status, stdout]).toEqual([3, expect.stringContaining("near the heap limit")]);
  });

  test.each(["dlet", "deep", "shallow"])("keeps no history on %s", (machine) => {
    expect(
      spawnSync("node", command(40, "run", "-m", machine, "--fuel", "3e6", "-e", loop), { encoding: "utf8" }).stdout,
    ).toContain("after 3,000,000 steps");
  });

  test("streams a trace, and stops at Ctrl-C", async () => {
    const child = spawn("node", command(100, "trace", "--fuel", "1e12", "-e", loop));
    await once(child.stdout, "readable");
    child.kill("SIGINT");
    expect((await once(child, "exit"))[1]).toBe("SIGINT");
    child.stdout.destroy();
  });
});
