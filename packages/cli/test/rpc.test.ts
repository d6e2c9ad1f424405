import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { machineIds } from "../src/registry.js";
import { lineLimit, linesOf } from "../src/rpc/wire.js";
import { expectValid, lamstep, root } from "./lamstep.js";

const folder = mkdtempSync(join(tmpdir(), "lamstep-rpc-"));
afterAll(() => rmSync(folder, { recursive: true }));

const request = (method, params, id = 1) => ({ jsonrpc: "2.0", id, method, params });

/** The responses to some lines, each of which must be as the schema says. */
async function exchange(lines, args = []) {
  const bytes = lines.map((line) => Buffer.from(typeof line === "string" || line.buffer ? line : JSON.stringify(line)));
  const input = Buffer.concat(bytes.flatMap((line) => [line, Buffer.from("\n")]));
  const served = await lamstep(["rpc", ...args], { files: { "-": input } });
  expect([served.status, served.err]).toEqual([0, ""]);
  const responses = served.out === "" ? [] : served.lines;
  for (const response of responses) expectValid("rpc", response);
  return responses;
}

/** The result or the error of each call. A call that succeeds, and its result, must be as the schema has that method's. */
async function calls(list, args) {
  const requests = list.map(([method, params], i) => request(method, params, i));
  const responses = await exchange(requests, args);
  expect(responses.map(({ id }) => id)).toEqual(requests.map(({ id }) => id));
  return responses.map(({ result, error }, i) => {
    if (error) return error;
    expectValid("rpc", requests[i]);
    expectValid("rpc", result, `${list[i][0].replace(/^./, (c) => c.toUpperCase())}Result`);
    return result;
  });
}
const call = async (method, params, args) => (await calls([[method, params]], args))[0];
const steps = (count) => Array.from({ length: count }, (_, i) => ["step", { state: i + 1 }]);

describe("states", () => {
  const load = ["load", { machine: "cs", program: "((lambda (x) x) 1)" }];

  test("are stepped to the halt, and an old one again", async () => {
    expect(await calls([load, ...steps(3), ["step", { state: 1 }]])).toEqual([
      { state: 1 },
      { rule: "beta", state: 2 },
      { rule: "deref", state: 3 },
      { status: "value", value: "1", reason: null, term: { type: "int", value: 1 } },
      { rule: "beta", state: 4 },
    ]);
  });

  test("say what a step prints, and why a run is stuck", async () => {
    const [, printing, , halt] = await calls([
      ["load", { machine: "db", program: '((λx.0 0) (display "é"))' }],
      ...steps(3),
    ]);
    expect(printing).toEqual({ rule: "delta", state: 2, output: "é" });
    expect(halt).toMatchObject({ status: "stuck", value: null, reason: expect.stringContaining("not a procedure") });
  });

  test.each(machineIds)("of %s are those of its trace", async (machine) => {
    const program = "((lambda (x) (+ x 1)) 2)";
    const { lines } = await lamstep(["trace", "-m", machine, "--format", "json", "--budget", "1000", "-e", program]);
    const states = lines.filter(({ type }) => type === "state");
    const views = states.map((_, i) => ["view", { state: i + 1 }]);
    const [, ...results] = await calls([["load", { machine, program }], ...steps(states.length), ...views]);
    expect(results.slice(0, states.length).map(({ rule = null }) => rule)).toEqual(states.map(({ rule }) => rule));
    expect(results[states.length - 1].value).toBe("3");
    expect(results.slice(states.length)).toEqual(
      states.map(({ components, elided = false }) => ({ components, elided })),
    );
  });

  test("have every successor, and a halt none", async () => {
    const [, both, , none] = await calls([
      ["load", { machine: "lambda-d", program: "(λx.x) ((λy.y) 1) ((λz.z) 2)" }],
      ["successors", { state: 1 }],
      ["load", { machine: "db", program: "1" }],
      ["successors", { state: 4 }],
    ]);
    expect([both.map(({ state }) => state), none]).toEqual([[2, 3], []]);
  });

  test("are cut down to a budget", async () => {
    const [, view, halt] = await calls([
      ["load", { machine: "db", program: "'(1 2 3 4 5 6 7 8 9)" }],
      ["view", { state: 1, budget: 3, notation: "scheme" }],
      ["step", { state: 1, budget: 3 }],
    ]);
    expect(view).toMatchObject({ elided: true, text: expect.stringContaining("elided") });
    expect(halt).toMatchObject({ elided: true, value: "(1 2 3 4 5 6 7 8 9)" });
  });

  test("are released all together or not at all, and a handle is never used again", async () => {
    const release = (state) => ["release", { state }];
    expect(
      (await calls([load, load, release([1, 9]), release(1), ...steps(2), release([2, 3]), load])).slice(2),
    ).toEqual([
      { code: -32602, message: "there is no state 9" },
      { held: 1 },
      { code: -32602, message: "state 1 was released" },
      { rule: "beta", state: 3 },
      { held: 0 },
      { state: 4 },
    ]);
  });
});

describe("a program", () => {
  const term = {
    type: "app",
    fn: { type: "prim", name: "add1", args: [] },
    arg: { type: "int", value: "9007199254740993" },
  };
  const document = { version: 1, term };

  test.each([
    ["(add1 9007199254740993)"],
    ["(λx.add1 x) 9007199254740993"],
    [JSON.stringify(document)],
    [document],
    [term],
  ])("may be %j", async (program) =>
    expect(await call("run", { program })).toMatchObject({ machine: "cesk", value: "9007199254740994" }),
  );

  test("is run as the command line runs it", async () => {
    for (const program of ['(display "a") (car 1)', "(shift k 1)", "(1", "(define (f) (f)) (f)"]) {
      const { lines } = await lamstep(["run", "-m", "cs", "--json", "--fuel", "50", "-e", program]);
      expect(await call("run", { machine: "cs", program, fuel: 50 })).toEqual(lines[0]);
    }
    const endless = { program: "(λx.x x) (λx.x x)", fuel: 1e15, timeout: 0.05 };
    expect((await call("run", endless)).reason).toContain("after 0.05 s");
  });

  test("is read and scheduled as asked", async () => {
    const [curried, exact, paper, eager, sequential] = await calls([
      ["run", { program: "((lambda (x y) x) 1)" }],
      ["run", { program: "((lambda (x y) x) 1)", exactArity: true }],
      ["run", { program: "(let ((x 1)) x)", syntax: "paper" }],
      ...["eager", "sequential"].map((schedule) => ["run", { program: "(add1 (future (add1 1)))", schedule }]),
    ]);
    expect([curried.status, exact.status, paper.status]).toEqual(["value", "stuck", "invalid"]);
    expect(eager.rules).not.toEqual(sequential.rules);
  });

  test("that is refused has its place, if it is text", async () => {
    const [unsupported, unbound, rounded] = await calls([
      ["load", { machine: "cs", program: "(add1\n (shift k 1))" }],
      ["lower", { program: { type: "var", name: "x" } }],
      ["load", { program: { type: "int", value: 2 ** 53 } }],
    ]);
    expect(unsupported).toEqual({
      code: -32602,
      message: "cs has no delimited control (shift and reset)",
      data: { status: "unsupported", position: { line: 2, column: 2 } },
    });
    expect(unbound.data).toEqual({ status: "invalid" });
    expect(rounded.message).toContain("not exact");
  });

  test("goes to the default machine, or else to one that takes it", async () => {
    expect(await call("load", { program: "(dlet ((^x 1)) ^x)" })).toEqual({ state: 1, machine: "dlet" });
    expect(await call("load", { program: "1" }, ["-m", "cs"])).toEqual({ state: 1, machine: "cs" });
  });

  test("is lowered", async () => {
    expect(await call("lower", { machine: "cesk", program: "let x = 1 in x", notation: "paper" })).toEqual({
      program: "(λx.x) 1",
    });
  });

  test.each(machineIds)("that %s has lowered can be given back to it", async (machine) => {
    const source = "(letrec ((f (lambda (n) (if (= n 0) '(a) (cons n (f (- n 1))))))) (f 2))";
    const { program } = await call("lower", { machine, program: source });
    expect(JSON.stringify(program)).not.toContain('"letrec"');
    expect((await call("run", { machine, program })).value).toBe("(2 1 a)");
  });

  test("may be as deep as the readers allow", async () => {
    const deep = `${'{"type":"lambda","param":"x","body":'.repeat(9000)}{"type":"nil"}${"}".repeat(9000)}`;
    const line = `{"jsonrpc":"2.0","id":1,"method":"run","params":{"program":${deep}}}`;
    expect((await exchange([line]))[0].result.value).toBe("#<procedure>");
  });
});

test("generated programs follow the seed, the family and the machine", async () => {
  const generate = (more) => [
    "generate",
    { machine: "cesk", family: "assignment", count: 30, notation: "paper", ...more },
  ];
  const [first, again, other, refused, families, all, any] = await calls([
    generate(),
    generate(),
    generate({ seed: 1 }),
    generate({ machine: "db" }),
    ["families", { machine: "db" }],
    ["families"],
    ["generate", { machine: "db", count: 30 }],
  ]);
  expect([first.length, again]).toEqual([30, first]);
  expect(other).not.toEqual(first);
  for (const program of first) expect(program).toContain("σ");
  expect(refused).toMatchObject({
    code: -32602,
    message: expect.stringContaining('no family "assignment" that db takes'),
  });
  expect([families.includes("dynamic binding"), families.includes("assignment"), all.includes("assignment")]).toEqual([
    true,
    false,
    true,
  ]);
  expect(await calls(any.map((program) => ["load", { machine: "db", program }]))).toEqual(
    any.map((_, i) => ({ state: i + 1 })),
  );
});

describe("a bad message gets its error, and the server goes on", () => {
  test.each([
    ["not JSON", "{", -32700, null, "is not JSON"],
    ["not UTF-8", Buffer.from([0x22, 0xff, 0x22]), -32700, null, "is not UTF-8"],
    ["too long", `"${"x".repeat(lineLimit)}"`, -32700, null, "past the limit of 16 MB"],
    ["a number", "1", -32600, null, "must be an object"],
    ["null", "null", -32600, null, "must be an object"],
    ["an empty batch", "[]", -32600, null, "empty"],
    ["of no version", { id: "a", method: "machines" }, -32600, "a", '"jsonrpc": "2.0"'],
    ["of no method", { jsonrpc: "2.0", method: 1 }, -32600, null, '"method"'],
    ["with an object for an id", request("machines", {}, {}), -32600, null, "an id must be"],
    ["with an id that was rounded", request("machines", {}, 2 ** 53), -32600, null, "an id must be"],
    ["with text for params", request("load", "1"), -32600, 1, "params must be an object"],
    ["a misspelt method", request("lood"), -32601, 1, "did you mean load?"],
    ["a method of every object", request("constructor"), -32601, 1, "there is no method"],
    ["params by position", request("step", [1]), -32602, 1, "params must be an object"],
    ["a missing param", request("step"), -32602, 1, 'params needs "state"'],
    ["an unknown param", request("run", { program: "1", fule: 1 }), -32602, 1, 'unknown field "fule"'],
    [
      "a param of the wrong type",
      request("run", { program: 1 }),
      -32602,
      1,
      "params.program must be a string or an object",
    ],
    ["a param out of range", request("run", { program: "1", fuel: -1 }), -32602, 1, "params.fuel must be >= 0"],
    ["a wrong choice", request("run", { program: "1", syntax: "c" }), -32602, 1, "one of scheme, paper, json"],
    [
      "a wrong handle among others",
      request("release", { state: [1, "2"] }),
      -32602,
      1,
      "params.state.1 must be an integer",
    ],
    ["a misspelt machine", request("load", { machine: "cesq", program: "1" }), -32602, 1, "did you mean cesk?"],
  ])("%s", async (_, line, code, id, words) => {
    expect(await exchange([line, request("run", { program: "1" }, 2)])).toMatchObject([
      { id, error: { code, message: expect.stringContaining(words) } },
      { id: 2, result: { value: "1" } },
    ]);
  });
});

test("a batch is served in order, and a notification is served but never answered", async () => {
  const notification = (method, params) => ({ jsonrpc: "2.0", method, params });
  const load = notification("load", { machine: "db", program: "(add1 1)" });
  const batch = [request("step", { state: 1 }, "a"), notification("lood"), 7, request("step", { state: 2 }, null)];
  expect(await exchange([load, "", " \r", [load, notification("step")], batch])).toMatchObject([
    [
      { id: "a", result: { rule: "delta", state: 3 } },
      { id: null, error: { code: -32600 } },
      { id: null, result: { rule: "delta", state: 4 } },
    ],
  ]);
  expectValid("rpc", [load, batch[0]]);
});

test("lines are the same wherever the bytes are split, and the last needs no line break", async () => {
  const bytes = Buffer.from('\ufeff"λ"\r\n\n[1]');
  for (let cut = 0; cut <= bytes.length; cut++) {
    const messages = [];
    for await (const { message } of linesOf([bytes.subarray(0, cut), bytes.subarray(cut)])) messages.push(message);
    expect(messages).toEqual(["λ", [1]]);
  }
});

describe("a module", () => {
  const path = join(folder, "seven.mjs");
  writeFileSync(
    path,
    `console.log("loaded");
    const term = { type: "int", value: 7 };
    export default { id: "seven", rules: [], load: (p) => p, view: () => [],
      step(s) { if (s.type !== "int") throw new Error("no"); return { kind: "value", term }; } };`,
  );
  const run = (machine, program = "1") => request("run", { machine, program });
  function serve(args, ...requests) {
    const input = requests.map((each) => `${JSON.stringify(each)}\n`).join("");
    const command = [`${root}packages/cli/bin/lamstep.mjs`, "rpc", ...args];
    const { stdout, stderr } = spawnSync(process.execPath, command, { input, encoding: "utf8" });
    return {
      stderr,
      responses: stdout
        .trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line)),
    };
  }

  test("is never loaded by a message", () => {
    expect(serve([], run(path))).toMatchObject({
      stderr: "",
      responses: [{ error: { code: -32602, message: expect.stringContaining("must be named on the command line") } }],
    });
  });

  test("on the command line goes by id or path, may throw, and logs to standard error", () => {
    const { stderr, responses } = serve([path], run("seven", "#t"), run("seven"), run(path), request("machines"));
    expect(stderr).toBe("loaded\n");
    expect(responses[0].error).toMatchObject({ code: -32603, message: expect.stringContaining("seven: step threw") });
    expect(responses.slice(1, 3).map(({ result }) => result.value)).toEqual(["7", "7"]);
    expect(responses[3].result.map(({ id }) => id)).toEqual([...machineIds, "seven"]);
    expect(serve(["-m", path], run()).responses[0].result.value).toBe("7");
  });

  test("that is missing is refused at the start, as is a default that is", async () => {
    for (const args of [[join(folder, "none.mjs")], ["-m", "cesq"]])
      expect(await lamstep(["rpc", ...args], { files: { "-": "" } })).toMatchObject({ status: 2, out: "" });
  });
});

test("a full heap is an error, after which the client can release states and go on", () => {
  const load = request("load", { machine: "cesk", program: `'(${"1 ".repeat(20_000)})` });
  const lines = [...Array(40).fill(load), request("release", { state: [1, 2, 3] }), request("run", { program: "1" })];
  const input = ["[".repeat(3e6) + "]".repeat(3e6), ...lines.map((line) => JSON.stringify(line))].join("\n");
  const command = ["--max-old-space-size=64", `${root}packages/cli/bin/lamstep.mjs`, "rpc"];
  const { status, stdout } = spawnSync(process.execPath, command, { input, encoding: "utf8" });
  const responses = stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect([status, responses[0].error.message]).toEqual([0, "the line is too large for the heap"]);
  expect(responses.slice(-3)).toMatchObject([{ error: { code: -32000 } }, { result: {} }, { result: { value: "1" } }]);
});

test("the manual's table has every method of the schema, and each of its params", async () => {
  const { $defs } = JSON.parse(readFileSync(`${root}schemas/rpc.schema.json`, "utf8"));
  const page = readFileSync(`${root}docs/rpc.md`, "utf8");
  for (const method of $defs.Request.properties.method.enum) {
    const [, listed] = new RegExp(`^\\| \`${method}\` +\\|([^|]*)`, "m").exec(page);
    const params = Object.keys($defs[`${method.replace(/^./, (c) => c.toUpperCase())}Params`].properties);
    expect(listed.match(/(?<=`)\w+(?=`)/g)?.sort() ?? [], method).toEqual(
      params.filter((name) => !["syntax", "exactArity", "identity"].includes(name)).sort(),
    );
  }
  expect(await call("machines")).toEqual((await lamstep(["machines", "--json"])).lines[0]);
});
