import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { machineIds } from "../src/registry.js";
import { expectValid, lamstep, root } from "./lamstep.js";

const counter = "docs/examples/counter.scm";
const omega = "((lambda (x) (x x)) (lambda (x) (x x)))";

describe("machines", () => {
  test("lists every machine, and shows one's rules", async () => {
    expect((await lamstep(["machines", "--json"])).lines[0].map(({ id }) => id)).toEqual(machineIds);
    expect((await lamstep(["machines", "cs"])).out).toContain("⟨C[n], θ⟩ ↦ ⟨C[θ(n)], θ⟩");
  });
});

describe("run", () => {
  test("prints the value alone", async () => {
    expect(await lamstep(["run", "-m", "cesk", counter])).toMatchObject({ status: 0, out: "(3 2)\n", err: "" });
  });

  test("reads standard input, and tells the notation by its content", async () => {
    for (const text of [
      "((lambda (x) (+ x 1)) 2)",
      "(λx.+ x 1) 2",
      "+ 1 2",
      "let x = 1 in + x 2",
      '{"version":1,"term":{"type":"int","value":3}}',
    ]) {
      expect((await lamstep(["run", "-"], { files: { "-": text } })).out, text).toBe("3\n");
    }
  });

  test("--fuel N allows exactly N steps", async () => {
    const withFuel = async (fuel) => lamstep(["run", "-m", "cs", "--json", "--fuel", fuel, "-e", "((lambda (x) x) 1)"]);
    expect((await withFuel("2")).lines[0]).toMatchObject({ status: "value", steps: 2 });
    const short = await withFuel("1");
    expect(short.lines[0]).toMatchObject({ status: "out-of-fuel", steps: 1, value: null });
    expect(short.status).toBe(3);
  });

  test("a stuck run shows the subterm, the reason and the place", async () => {
    const { status, out } = await lamstep(["run", "-m", "c", "-e", "(+ 1\n (car 5))"]);
    expect(status).toBe(1);
    expect(out).toBe(
      "stuck after 1 step: car needs a pair, but got 5\n  at  car 5\n  from <text>:2:2\n2 |  (car 5))\n  |  ^\n",
    );
  });

  test("one bad file does not stop the others", async () => {
    const files = { "a.scm": "(+ 1", "b.scm": "(reset 1)", "c.scm": "7" };
    const { status, lines, err } = await lamstep(
      ["run", "-m", "cesk", "--json", "a.scm", "missing.scm", "b.scm", "c.scm"],
      { files },
    );
    expect(lines.map((line) => line.status)).toEqual(["invalid", "invalid", "unsupported", "value"]);
    lines.forEach((line) => expectValid("result", line));
    expect(lines[2]).toMatchObject({
      reason: "b.scm:1:1: cesk has no delimited control (shift and reset)",
      position: { line: 1, column: 1 },
    });
    expect(err).toContain("missing.scm: there is no such file");
    expect(status).toBe(2);
  });
});

describe("trace", () => {
  test("shows the components, the redex and the rule", async () => {
    const { out } = await lamstep(["trace", "-m", "cs", "-e", "(add1 ((lambda (x) x) 1))"]);
    expect(out).toMatch(/0 {2}C {2}add1 ⟦\(λx\.x\) 1⟧\n +S {2}∅\n +↓ beta /);
    expect(out).toMatch(/1 {2}C {2}add1 ⟦@0⟧\n +S {2}@0 ↦ 1\n +↓ deref /);
    expect(out).toMatch(/value after 3 steps: 2\n$/);
  });

  test.each(machineIds)("its JSON on %s is valid", async (machine) => {
    const source = '(define (f n) (if (= n 0) (list \'a "b" 12345678901234567890) (f (- n 1)))) (f 1)';
    const { lines } = await lamstep(["trace", "-m", machine, "--format", "json", "--budget", "40", "-e", source]);
    lines.forEach((line) => expectValid("trace", line));
    expect(lines.at(-1).result.steps).toBe(lines.length - 3);
  });

  test("says when it elides", async () => {
    expect((await lamstep(["trace", "--budget", "5", counter])).out).toContain("--budget raises that");
    expect((await lamstep(["trace", "-e", "(add1 1)"])).out).not.toContain("--budget");
  });

  test("has colour only where the terminal wants it", async () => {
    expect((await lamstep(["trace", "-e", "(add1 1)"], { colour: true })).out).toContain("\x1b[36m⟦add1 1⟧\x1b[0m");
    expect((await lamstep(["trace", "-e", '(add1 "\\e[2J")'])).out).not.toContain("\x1b");
  });
});

describe("compare", () => {
  test("shows value, status, steps, steps by rule and time", async () => {
    const { status, out } = await lamstep(["compare", counter]);
    expect(out).toMatch(/^machine +status +value +steps +time\ncesk +value +\(3 2\) +157 +[\d.]+ m?s\n/);
    expect(out).toMatch(/\n {2}cs +deref 17, beta 15, assign 5, delta 14\n/);
    expect(out).toContain("agree: all 5 machines give the same value");
    expect(status).toBe(0);
  });

  test("running out of fuel is never agreement", async () => {
    for (const args of [["-e", omega], [counter]]) {
      const { status, lines } = await lamstep(["compare", "--json", "--fuel", "100", ...args]);
      expect([status, lines[0].verdict]).toEqual([3, "undecided"]);
      lines[0].results.forEach((result) => expectValid("result", result));
    }
  });

  test("says why a machine was left out", async () => {
    expect((await lamstep(["compare", "-m", "cs,deep,shallow", counter])).out).toContain(
      "Left out\n  deep, shallow: no assignment (set! or sigma), at line 8\n",
    );
  });

  test("shows the bindings that lookups examine", async () => {
    const { out } = await lamstep(["compare", "-m", "deep,shallow", "docs/examples/deep-or-shallow.scm"]);
    // The nth lookup passes n + 1 bindings of level before it finds unit.
    expect(out).toContain("Measurements\n  deep     bindings-examined 1,375\n  shallow  bindings-examined 50\n");
  });

  test("shows why x = f x fails under backpatching", async () => {
    const { status, out } = await lamstep(["compare", "-m", "cesk,lambda-a", "docs/examples/x-equals-f-x.scm"]);
    expect(out).toMatch(/cesk +stuck .*\nlambda-a +value +1 /);
    expect(out).toContain("cesk: x is read before its definition has a value, at line 7");
    expect([status, out.includes("disagree")]).toEqual([1, true]);
  });

  test("says why no machine takes a program", async () => {
    const { status, err } = await lamstep(["compare", "-m", "cesk,cs", "-e", "(reset 1)"]);
    expect(err).toContain("cs has no delimited control");
    expect(status).toBe(2);
  });
});

describe("convert", () => {
  test.each(["scheme", "paper", "json"])("--to %s gives a program that runs alike", async (to) => {
    const { out } = await lamstep(["convert", "--to", to, counter]);
    if (to === "json") expectValid("term", JSON.parse(out));
    const [result] = (await lamstep(["run", "--json", "-"], { files: { "-": out } })).lines;
    expect(result).toMatchObject({ value: "(3 2)", steps: 157 });
  });
});

describe("bad usage is exit status 2, with no stack trace", () => {
  test.each([
    [[], "Usage:"],
    [["rnu"], "Did you mean run?"],
    [["run"], "give a file"],
    [["run", "-m", "ceks", counter], "did you mean cesk?"],
    [["run", "-m", "__proto__", counter], "there is no machine"],
    [["run", "--fuel", "-1", counter], "whole number"],
    [["run", "--fuel", "lots", counter], "whole number"],
    [["run", "docs"], "this is a folder"],
    [["run", "(+ 1 2)"], "use -e"],
    [["compare", "--html", "both.html", counter, counter], "one program"],
    [["graph", counter, counter], "one program"],
    [["convert", counter], "--to"],
    [["convert", "--to", "json", "-e", "(x"], "<text>:1:1: this ( is never closed"],
  ])("%j", async (args, message) => {
    const { status, err } = await lamstep(args);
    expect(err).toContain(message);
    expect(err).not.toMatch(/\n\s+at /);
    expect(status).toBe(2);
  });
});

test("the built command is quiet when its pipe closes", async () => {
  const args = ["packages/cli/bin/lamstep.mjs", "trace", "--fuel", "1e9", "-e", omega];
  const child = spawn(process.execPath, args, { cwd: root });
  const [complaints, closed] = [child.stderr.toArray(), once(child, "close")];
  const [start] = await once(child.stdout, "data");
  child.stdout.destroy();
  expect(String(start)).toMatch(/^<text> on cesk\n/);
  expect([await complaints, await closed]).toEqual([[], [0, null]]);
});
