import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineForm } from "@lamstep/terms";
import { afterAll, expect, test } from "vitest";
import { lamstep } from "./lamstep.js";

const folder = mkdtempSync(join(tmpdir(), "lamstep-module-"));
afterAll(() => rmSync(folder, { recursive: true }));

function module(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** A machine that gives 7 for every program, in one step. */
const seven = (id, step = `s ? { kind: "step", rule: "jump", state: null } : { kind: "value", term }`) => `(() => {
  const term = { type: "int", value: 7 };
  const view = (s) => [{ kind: "term", name: "M", role: "control", term: s ?? term }];
  return { id: "${id}", rules: [{ id: "jump" }], load: (p) => p, step: (s) => ${step}, view };
})()`;
const path = module("seven.mjs", `export default ${seven("seven")}`);

test("every command takes a module's path where it takes an id", async () => {
  expect((await lamstep(["run", "-m", path, "-e", "1"])).out).toBe("7\n");
  expect((await lamstep(["trace", "-m", path, "--format", "rules", "-e", "1"])).out).toBe("jump\n");
  expect((await lamstep(["graph", "-m", path, "--json", "-e", "1"])).lines[0].edges).toHaveLength(1);
  expect((await lamstep(["machines", path])).out).toContain("jump");
  expect((await lamstep(["compare", "--steps", "-m", `cs,${path}`, "-e", "(+ 3 4)"])).status).toBe(0);
  expect((await lamstep(["compare", "-m", `cs,${path}`, "-e", "1"])).status).toBe(1);
});

test.each([
  ["named.mjs", `export const other = 1; export const mine = ${seven("seven")}`],
  ["whole.cjs", `module.exports = ${seven("seven")}`],
  ["named.cjs", `exports.mine = ${seven("seven")}`],
])("the machine is found in %s", async (name, text) => {
  expect((await lamstep(["run", "-m", module(name, text), "-e", "1"])).out).toBe("7\n");
});

test("a machine whose id is taken goes by its path, and is not aligned as ours", async () => {
  const twin = module("twin.mjs", `export default ${seven("cs")}`);
  const { status, lines } = await lamstep(["compare", "--steps", "--json", "-m", `cesk,${twin}`, "-e", "7"]);
  expect(lines[0].results.map(({ machine }) => machine)).toEqual(["cesk", twin]);
  expect(status).toBe(0);
});

test.each([["trace"], ["graph"], ["compare", "--steps"]])(
  "%s --as-written shows declared forms exactly",
  async (...command) => {
    const boxed = module("boxed.mjs", `export default ${seven("seven")}; export const box = globalThis.box;`);
    globalThis.box = defineForm("(box x M)", { binds: { x: "M" } });
    const args = [...command, "-m", command.length > 1 ? `${boxed},${path}` : boxed, "-e", "(let* ((a 1)) (box x a))"];
    const [written, exact] = [await lamstep([...args, "--as-written"]), await lamstep(args)];
    const untimed = ({ out }) => out.replace(/ +\S+ ms| +time/g, "");
    expect([written.status, untimed(written)]).toEqual([0, untimed(exact)]);
    expect(exact.out).toContain("box");
  },
);

test("check prints the smallest program on which the machines differ", async () => {
  const { status, lines } = await lamstep(["check", path, "--against", "cs", "--json"]);
  expect(lines[0]).toMatchObject({ verdict: "disagree", program: "0", reason: "seven gives 7, but cs gives 0" });
  expect(status).toBe(1);
  const broken = await lamstep(["check", module("b.mjs", `export default ${seven("b", "s.a.b")}`), "--against", "cs"]);
  expect(broken).toMatchObject({ status: 1, out: expect.stringMatching(/^b breaks the contract[^]*step threw/) });
  expect(broken.out.match(/threw/g)).toHaveLength(1);
});

test.each([
  [join(folder, "missing.mjs"), "there is no such file"],
  [module("empty.mjs", "export const x = 1"), "exports no machine"],
  [module("two.mjs", `export const a = ${seven("a")}, b = ${seven("b")}`), "exports several machines"],
  [module("throws.mjs", "throw new Error('early')"), "could not be loaded: Error: early"],
  [module("half.mjs", "export default { id: 'half', step() {} }"), "half: load must be a function"],
  [module("map.mjs", `export const map = 1; export default ${seven("a")}`), "the export map must be a function"],
])("a bad module is refused by its path: %#", async (file, message) => {
  const { status, err } = await lamstep(["check", file, "--against", "cs"]);
  expect([status, err]).toEqual([2, expect.stringContaining(`${file}: ${message}`)]);
});
