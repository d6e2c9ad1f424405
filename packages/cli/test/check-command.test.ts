import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test, vi } from "vitest";
import { expectValid, hasPython, lamstep, root } from "./lamstep.js";

const folder = mkdtempSync(join(tmpdir(), "lamstep-command-"));
afterAll(() => rmSync(folder, { recursive: true }));

const bin = `${root}packages/cli/bin/lamstep.mjs`;
const isPosix = process.platform !== "win32";
let files = 0;

function file(text, extension) {
  const path = join(folder, `${files++}.${extension}`);
  writeFileSync(path, text);
  return path;
}

/** A command that runs `body` for each request, with the request's `id` and `term`, and `reply` to give a result. */
const script = (body, setup = "") =>
  `"${process.execPath}" "${file(
    `const fs = require("node:fs");
    ${setup};
    require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
      const { id, params: { program: { term } } } = JSON.parse(line);
      const reply = (result) => console.log(JSON.stringify({ jsonrpc: "2.0", id, result }));
      ${body};
    });`,
    "cjs",
  )}"`;

async function check(command, ...args) {
  const { status, lines } = await lamstep(["check", "--command", command, "--against", "cesk", "--json", ...args]);
  expectValid("check", lines[0]);
  return { status, ...lines[0] };
}

test("lamstep rpc is such a command", async () => {
  const report = await check(`"${process.execPath}" "${bin}" rpc -m cs`, "--runs", "5", "--timeout", "300");
  expect(report).toMatchObject({ status: 0, verdict: "agree" });
  expect(report.families.flatMap(({ name, skipped }) => (skipped ? [] : name))).toEqual(
    expect.arrayContaining(["functions", "output", "data and recursion", "assignment"]),
  );
});

test("one process serves the search and the shrinking, and is sent what the schema says", async () => {
  const log = file("", "jsonl");
  const note = (what) => `fs.appendFileSync(${JSON.stringify(log)}, ${what} + "\\n")`;
  const command = script(`${note("line")}; reply({ status: "value", value: "7" })`, note("0"));
  expect(await check(command, "--timeout", "300")).toMatchObject({
    status: 1,
    verdict: "disagree",
    program: "0",
    lowered: { version: 1, term: { type: "int", value: 0 } },
    reason: `${command} gives 7, but cesk gives 0`,
  });
  const [start, ...requests] = readFileSync(log, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect([start, requests.length > 40]).toEqual([0, true]);
  for (const request of requests) expectValid("rpc", request, "Request");
});

describe("a command breaks the protocol if it", () => {
  const later = (act) => `if (id < 3) return reply({ status: "stuck" }); console.error("its last words"); ${act}`;
  const large = expect.stringMatching(/^\([^]{20}/);

  test.each([
    ["exits", "process.exit(3)", "it exited with status 3 before it had responded", large],
    ["throws", "throw new Error('oh')", "exited with status 1", large],
    ["prints rubbish", "console.log('hello')", "it printed a line that is not JSON: hello", large],
    ["prints bytes", "fs.writeSync(1, Buffer.from([255, 10]))", "is not UTF-8", large],
    ["prints without end", "process.stdout.write('x'.repeat(2e7))", "is past the limit of 16 MB: xxx", large],
    ["echoes", "console.log(line)", 'has no "result" or "error"', large],
    ["answers another request", `console.log('{"id": 0, "result": {}}')`, 'lacks "id": 3', large],
    ["reports an error", "console.log(JSON.stringify({ id, error: { message: 'oh' } }))", "an error: oh", "0"],
    ["gives a number", "reply({ status: 'value', value: 0 })", "result.value must be a string, in {", "0"],
    ["gives no value", "reply({ status: 'value' })", 'result needs "value"', "0"],
    ["gives no status", "reply(null)", "result must be an object", "0"],
  ])("%s", async (_, act, reason, program) => {
    expect(await check(script(later(act)), "--timeout", "300")).toMatchObject({
      status: 1,
      verdict: "broken",
      reason: expect.stringContaining(reason),
      stderr: expect.stringContaining("its last words"),
      program,
    });
  });

  test("does not exist", async () => {
    const { status, out } = await lamstep(["check", "--command", `"${join(folder, "none")}"`, "--against", "cesk"]);
    expect([status, out]).toEqual([
      1,
      expect.stringMatching(/breaks the protocol.\n +program[^]*exited with status[^]*stderr/),
    ]);
  });

  test("fills its standard error, of which the end is shown as text", async () => {
    const command = script(`process.stderr.write("x".repeat(1e6) + "\\x1b[2Jend", () => process.exit(1))`);
    const { out } = await lamstep(["check", "--command", command, "--against", "cesk", "--timeout", "300"]);
    expect([out.length < 6000, out]).toEqual([true, expect.stringMatching(/stderr +…x+�\[2Jend\n$/)]);
  });
});

describe.runIf(isPosix)("no process is left", () => {
  /** A shell that starts a process of its own, writes the pids of both, and then does something. */
  function family(then) {
    const pids = join(folder, `${files++}.pids`);
    return {
      command: `trap "" TERM INT; sleep 600 & echo $$ $! > "${pids}.new"; mv "${pids}.new" "${pids}"; ${then}`,
      hasStarted: () => existsSync(pids),
      async areGone() {
        const all = readFileSync(pids, "utf8").trim().split(" ");
        // Where nothing reaps an orphan, it stays in the table as a zombie.
        function isRunning(pid) {
          try {
            return (
              process.kill(Number(pid), 0) &&
              !(existsSync("/proc") && /\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8")))
            );
          } catch {
            return false;
          }
        }
        await vi.waitFor(() => expect(all.filter(isRunning)).toEqual([]), 60_000);
      },
    };
  }

  test.each([
    ["hangs", "wait", "2", "it gave no response within 2 s; it must end each response with a line break"],
    ["exits while another holds its output", "exit 4", "300", "exited with status 4"],
    ["outlives its input", `${script("reply({ status: 'unsupported' })")}; wait`, "300", "there is no family"],
  ])("by a command that %s", async (_, then, seconds, reason) => {
    const { command, areGone } = family(then);
    const listeners = process.listenerCount("SIGINT");
    expect((await check(command, "--timeout", seconds)).reason).toContain(reason);
    await areGone();
    expect(process.listenerCount("SIGINT")).toBe(listeners);
  });

  test.each(["SIGINT", "SIGTERM"])("when check is ended by %s", async (signal) => {
    const { command, hasStarted, areGone } = family("wait");
    const child = spawn(process.execPath, [
      bin,
      "check",
      "--command",
      command,
      "--against",
      "cesk",
      "--timeout",
      "300",
    ]);
    await vi.waitFor(() => expect(hasStarted()).toBe(true), 300_000);
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    await areGone();
  });
});

test.each([
  [[], "give either a module or --command"],
  [["cs", "--command", "true"], "give either a module or --command"],
  [["--command", " "], "needs a command"],
  [["cs", "--timeout", "1"], "goes with --command"],
])("check %j is refused", async (args, message) => {
  expect(await lamstep(["check", "--against", "cs", ...args])).toMatchObject({
    status: 2,
    err: expect.stringContaining(message),
  });
});

describe.runIf(hasPython)("a mistake in the CESK of docs/rpc.md is found and shrunk:", () => {
  const source = readFileSync(`${root}docs/python/cesk.py`, "utf8");
  test.each([
    ["a function sees its caller's variables", "{**held, F", "{**held, **E, F", "disagree", "functions"],
    ["0 counts as false", 'if V is False else "consequent"', 'if not V else "consequent"', "disagree", "arithmetic"],
    ["a number can be called", "not isinstance(M, tuple)", "False", "broken", "functions"],
    ["an assignment is lost", 'S[E[F["target"]["name"]]] = V', "pass", "disagree", "assignment"],
  ])("%s", async (_, right, wrong, verdict, family) => {
    const report = await check(`python3 "${file(source.replace(right, wrong), "py")}"`, "--timeout", "300");
    expect([report.verdict, report.families.at(-1).name]).toEqual([verdict, family]);
    expect(JSON.stringify(report.lowered).match(/"type"/g).length).toBeLessThanOrEqual(14);
  });
});
