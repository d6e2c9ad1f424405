import { run } from "@lamstep/core";
import { parse } from "@lamstep/syntax";
import { expect, test } from "vitest";
import { execute } from "../src/execute.js";
import { loadMachine, loadMachines } from "../src/registry.js";
import { lamstep } from "./lamstep.js";

const upTo = (n) => Array.from({ length: n }, (_, i) => i).join(" ");

test.each(await loadMachines())(
  "$id: a long comparison evaluates every operand, and stops at the first #f",
  (machine) => {
    const outcome = (text) => run(machine, parse(text));
    expect(outcome(`(< ${upTo(120)})`).value).toBe("#t");
    expect(outcome(`(< ${upTo(120)} 5)`).value).toBe("#f");
    expect(outcome(`(< ${upTo(120)} 'a)`).status).toBe("stuck");
    expect(outcome(`(< (begin (display 1) 9) ${upTo(120)} (begin (display 2) 'a))`)).toMatchObject({
      value: "#f",
      output: "12",
    });
  },
);

test("a long comparison captures no name, and has a type", async () => {
  expect((await lamstep(["run", "-e", `(let ((x -3) (y -2) (before -1)) (< x y before ${upTo(120)}))`])).out).toBe(
    "#t\n",
  );
  expect((await lamstep(["type", "--json", "-e", `(< ${upTo(120)})`])).lines[0].type).toBe("bool");
});

test.each(["run", "compare"])("%s --timeout covers reading", async (command) => {
  const { status, out, err } = await lamstep([command, "--timeout", "0.000001", "-e", `'(${upTo(20_000)})`]);
  expect([status, out + err]).toEqual([3, expect.stringContaining("still reading the program after")]);
});

test("and lowering", async () => {
  const bounds = { fuel: 10, timeout: 1, started: performance.now() - 2000 };
  expect(await execute(await loadMachine("deep"), parse(`(+ ${upTo(5000)})`), bounds, {})).toMatchObject({
    status: "out-of-fuel",
    reason: "still loading the program after 1 s",
    steps: 0,
  });
});
