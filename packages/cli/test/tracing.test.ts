import { describe, expect, test } from "vitest";
import { lamstep } from "./lamstep.js";

const assignment = "docs/examples/assignment.lam";
const loop = ["-e", "(λx.x x) (λx.x x)"];
const numbers = (text) => [...text.matchAll(/^ +(\d+) {2}\S/gm)].map((match) => Number(match[1]));

describe("--from and --to", () => {
  test("choose the states of a trace", async () => {
    const { out, status } = await lamstep(["trace", "--from", "4", "--to", "6", assignment]);
    expect([numbers(out), out.match(/↓ \w+/g), status]).toEqual([[4, 5, 6], ["↓ beta", "↓ app"], 0]);
    expect(out).toMatch(/The run goes on after this state.\n$/);
    expect((await lamstep(["trace", "--from", "14", assignment])).out).toMatch(/value after 15 steps: 3\n$/);
    expect((await lamstep(["trace", "--format", "rules", "--from", "4", "--to", "6", assignment])).out).toBe(
      "beta app\n",
    );
  });

  test("reach past the usual fuel, and stop a loop", async () => {
    const { out, status } = await lamstep(["trace", "-m", "deep", "--from", "20000", "--to", "20001", ...loop]);
    expect([[...out.matchAll(/^(\d+) /gm)].map((m) => m[1]), status]).toEqual([["20000", "20001"], 0]);
  });

  test("open the aligned traces with every machine's state", async () => {
    const { out } = await lamstep(["compare", "--steps", "-m", "cesk,cs", "--from", "6", "--to", "7", assignment]);
    expect(out.match(/↓ \w+ +\d+/g)).toEqual(["↓ app  6", "↓ beta  1", "↓ const  7"]);
    expect(out).toContain("aligned: R held at every step");
  });

  test.each([
    [["trace", "--from", "3", "--to", "2"], 2, "--from 3 is after --to 2"],
    [["trace", "--from", "99"], 0, "there is no state to show from step 99; the trace ends at step 15"],
    [["compare", "--to", "2"], 2, "--to goes with --steps"],
    [["compare", "--format", "latex"], 2, "--format latex goes with --steps"],
    [["trace", "--compact"], 2, "--compact goes with --format latex"],
  ])("%j is told what is wrong", async (args, status, message) => {
    expect(await lamstep([...args, assignment])).toMatchObject({ status, err: `lamstep: ${message}\n` });
  });
});

describe("what a step prints", () => {
  const program = ["-e", String.raw`(display "<b>\n\x1b;")`];
  const literal = String.raw`"<b>\n\x1b;"`;

  test("is a literal in text, in columns and in HTML", async () => {
    expect((await lamstep(["trace", ...program])).out).toContain(`prints ${literal}\n`);
    const { out, written } = await lamstep(["compare", "--steps", "-m", "cesk,cs", "--html", "a.html", ...program]);
    expect(out.split(`prints ${literal}`).length).toBe(3);
    expect(written["a.html"]).toContain(String.raw`prints &quot;&lt;b&gt;\n\x1b;&quot;`);
  });

  test.each([["trace"], ["trace", "--compact"], ["compare", "--steps"]])(
    "is in the LaTeX of %s %s",
    async (...args) => {
      const { out } = await lamstep([...args, "--format", "latex", "-e", "(display 'hello)"]);
      expect(out).toContain(String.raw`prints\ \symbol{34}hello`);
    },
  );

  test("is on the state that the step leaves, and at the end, only if there is some", async () => {
    const outputs = async (text) =>
      (await lamstep(["trace", "-m", "cs", "--json", "-e", text])).lines.map((l) => l.output);
    expect(await outputs("(begin (display 1) (display 2))")).toEqual([undefined, "1", undefined, "2", undefined, "12"]);
    expect(await outputs("(add1 1)")).toEqual([undefined, undefined, undefined, undefined]);
  });
});

test("a compact trace has a row for each state", async () => {
  const { out } = await lamstep(["trace", "--format", "latex", "--compact", assignment]);
  expect(out.match(/^\d+ \\>/gm).length).toBe(16);
  expect(out).toContain(String.raw`6 \> $\underline{\mathsf{add1}}$ \> $x\mapsto{}@0$ \> $\text{@0}\mapsto{}1$`);
});

test("compare --term prints a Church numeral, with no store", async () => {
  const sum = "(λm n f x.m f (n f x)) (λf x.f x) (λf x.f (f x))";
  const [{ results }] = (
    await lamstep(["compare", "--term", "--json", "-m", "cesk,cs,deep,lambda-rec,lambda-a", "-e", sum])
  ).lines;
  expect(new Set(results.map(({ value }) => value))).toEqual(new Set(["λf.λx.(λf.λx.f x) f ((λf.λx.f (f x)) f x)"]));
});

test("--term keeps a cell that is assigned", async () => {
  const [{ results }] = (await lamstep(["compare", "--term", "--json", "-m", "cs", "-e", "(λn.σn.n) 7"])).lines;
  expect(results[0].value).toBe("letrec ℓ0 = 7 in σℓ0.ℓ0");
});

describe("--as-written", () => {
  const pow = ["-e", "(define (pow b n) (if (zero? n) 1 (* b (pow b (- n 1))))) (pow 2 3)"];

  test("traces, and counts the steps that it skips", async () => {
    const { out } = await lamstep(["trace", "--as-written", "-m", "deep", ...pow]);
    expect(out).toMatch(/↓ if \+6 [^]* M {2}\(\* 2 ⟦\(pow 2 2\)⟧\)\n/);
    const [, skipped, steps] =
      /(\d+) steps inside an encoding or the library are not shown.\nvalue after (\d+) steps: 8\n$/.exec(out);
    expect(out.match(/↓/g).length + Number(skipped)).toBe(Number(steps));
  });

  test("aligns, in text, HTML and LaTeX", async () => {
    const args = ["compare", "--steps", "--as-written", "-m", "deep,shallow", ...pow];
    const { out, written } = await lamstep([...args, "--html", "a.html"]);
    expect(out).toMatch(/\(\* 2 ⟦\(pow 2 2\)⟧\) +│ M {2}\(\* 2 ⟦\(pow 2 2\)⟧\)/);
    expect(written["a.html"]).toContain("(* 2 <mark>⟦(pow 2 2)⟧</mark>)");
    expect((await lamstep([...args, "--format", "latex"])).out).toContain(String.raw`\underline{\texttt{(pow\ 2\ 2)}}`);
  });

  test("draws a graph, in which states that read alike are one", async () => {
    const { out } = await lamstep([
      "graph",
      "--as-written",
      "--format",
      "dot",
      "-m",
      "futures",
      "-e",
      "(+ (future (* 2 3)) 1)",
    ]);
    expect(out).toContain("p1  ⟦(* 2 3)⟧");
    expect(out).not.toMatch(/‹|(\d+) -> \1 /);
  });

  test("shows no name of an encoding in the graph of a calculus", async () => {
    const args = ["graph", "--as-written", "--calculus", "repaired", "-m", "deps", "--limit", "40", "--format", "dot"];
    const { out } = await lamstep([...args, "-e", "(let ((x (add1 1))) (add1 x))"]);
    expect([out.includes("(add1 x)"), /y[12]/.test(out)]).toEqual([true, false]);
  });

  test("leaves a program in the papers' notation as it is, and is not for JSON", async () => {
    expect((await lamstep(["trace", "--as-written", assignment])).out).toBe((await lamstep(["trace", assignment])).out);
    expect(await lamstep(["trace", "--as-written", "--json", ...pow])).toMatchObject({ status: 2, out: "" });
  });
});

test("the page of a comparison has what was printed, the warnings and the encodings", async () => {
  const source = '(define (f a b) a) (define n 0) (reset (set! n 1) (display "<i>") (f n))';
  const { written } = await lamstep(["compare", "--html", "a.html", "-e", source]);
  expect(written["a.html"]).toMatch(
    /Warnings[^]*Line 1[^]*Output[^]*&lt;i&gt;[^]*Run by an encoding[^]*assignment, by a store/,
  );
});
