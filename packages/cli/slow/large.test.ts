import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../test/lamstep.js";

/** The built command on standard input, with a heap of 512 MB. */
function capped(input, ...args) {
  const command = ["--max-old-space-size=512", `${root}packages/cli/bin/lamstep.mjs`, ...args, "-"];
  const { status, stdout, stderr } = spawnSync("node", command, { input, encoding: "utf8", maxBuffer: 2 ** 28 });
  return [status, (stdout + stderr).trim()];
}

const times = (n, make) => Array.from({ length: n }, (_, i) => make(i)).join(" ");
const million = `(${times(1e6, () => 1)})`;

test.each(["cesk", "deep", "c", "deps", "dc"])("a quoted list of a million fits on %s", (machine) => {
  expect(capped(`(car (cdr '${million}))`, "run", "-m", machine)).toEqual([0, "1"]);
});

test("and can be the answer", () => {
  const [status, text] = capped(`'${million}`, "run");
  expect([status, text === million]).toEqual([0, true]);
});

test("a string of 10 MB fits", () => {
  expect(capped(`(string-length "${"a".repeat(1e7)}")`, "run")).toEqual([0, "10000000"]);
});

test.each([
  ["10 MB of [", "[".repeat(1e7), ["run", "--syntax", "json"], 2, "nesting is past the limit"],
  ["10 MB of []", `[${"[],".repeat(3.3e6)}1]`, ["run", "--syntax", "json"], 3, "near the heap limit"],
  ["a list of five million", `'(${"1 ".repeat(5e6)})`, ["run"], 3, "near the heap limit"],
  ["an `and` of 1,600,000", `(and ${"1 ".repeat(1.6e6)})`, ["run"], 3, "near the heap limit"],
  ["a million statements", "(+ 1 2) ".repeat(1e6), ["convert", "--to", "json"], 2, "near the heap limit"],
])("%s is refused with a reason", (_, input, args, status, reason) => {
  expect(capped(input, ...args)).toEqual([status, expect.stringContaining(reason)]);
});

test.each(["cesk", "deep", "lambda-a"])("20,000 unused definitions run on %s", (machine) => {
  expect(capped(`${times(20_000, (i) => `(define (f${i} x) x)`)} 1`, "run", "-m", machine)).toEqual([0, "1"]);
});
