import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { ServedModules } from "../src/served-modules.js";
import { playgroundFolder, serve } from "../src/server.js";
import { lamstep } from "./lamstep.js";

const folder = mkdtempSync(join(tmpdir(), "lamstep-play-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function playing(...names) {
  const { server, address } = await serve(playgroundFolder(), 0, new ServedModules(names, playgroundFolder()));
  onTestFinished(() => void server.close().closeAllConnections());
  const get = (path) => fetch(new URL(path, address));
  const read = async (path) => (await get(path)).text();
  const reload = async () =>
    JSON.parse(decodeURIComponent(/"lamstep-modules" content="(.*?)"/.exec(await read("/"))[1]));
  return { get, read, reload };
}

file("secret.mjs", "export const password = 1;");
file("data.json", '{ "n": 1 }');
file("old.cjs", "module.exports = 1;");
file("old.js", "// Older\nexports.x = require('./old.cjs');");
file("lib/a b#.mjs", 'export { by } from "@lamstep/core"; import "../main.mjs";');
file("lib/node.mjs", '\nimport "fs";');
const main = file(
  "main.mjs",
  `import { int } from 'lamstep/terms'; // import "./secret.mjs"
export * from "./lib/a%20b%23.mjs";
import data from "./data.json" with { type: "json" };
export const later = () => [import(\`lamstep/db-dc\`), 'import "./secret.mjs"'];`,
);

test("serves a module and its relative imports, with each import pointed at what the server has", async () => {
  const { get, read, reload } = await playing(`${main}#a`, `${main}#b`);
  const modules = await reload();
  expect(modules).toEqual([{ name: "main.mjs", ids: ["a", "b"], address: expect.stringMatching(/\/0\/main\.mjs$/) }]);
  const [{ address }] = modules;
  expect(await read(address)).toBe(`import { int } from "/lamstep/terms.js"; // import "./secret.mjs"
export * from "../1/a_b_.mjs";
import data from "../2/data.json" with { type: "json" };
export const later = () => [import("/lamstep/db-dc.js"), 'import "./secret.mjs"'];`);
  expect(await read(`${address}/../../1/a_b_.mjs`)).toBe(
    'export { by } from "/lamstep/core.js"; import "../0/main.mjs";',
  );
  const type = async (path) => (await get(path)).headers.get("content-type").replace(/;.*/, "");
  expect(await Promise.all([address, "/lamstep/db-dc.js", `${address}/../../2/data.json`].map(type))).toEqual([
    "text/javascript",
    "text/javascript",
    "application/json",
  ]);
});

test("serves no other file, however it is named", async () => {
  const { get, read, reload } = await playing(main);
  const [{ address }] = await reload();
  const beside = ["../secret.mjs", "../..%2fsecret.mjs", "../../secret.mjs", "../../3/secret.mjs", ".."];
  for (const path of [...beside.map((end) => `${address}/${end}`), "/main.mjs", "/modules/", main])
    expect([path, (await get(path)).status]).toEqual([path, 404]);
  expect(await read(`/?module=${join(folder, "secret.mjs")}`)).toBe(await read("/"));
});

test("each load of the page has the module as it is then, and keeps that version", async () => {
  const [edited, steady] = [file("edited.mjs", "export const n = 1;"), file("steady.mjs", "export {};")];
  const { read, reload } = await playing(edited, steady);
  const [before] = await reload();
  file("edited.mjs", "export const n = 2;");
  const [after] = await reload();
  expect([await read(before.address), await read(after.address)]).toEqual([
    "export const n = 1;",
    "export const n = 2;",
  ]);
  file("edited.mjs", 'import "./data.json"; // $& </head>');
  expect(await reload()).toEqual([
    { name: "edited.mjs", ids: [], fault: expect.stringContaining('edited.mjs:1:8: "./data.json" is JSON') },
    { name: "steady.mjs", ids: [], address: expect.stringMatching(/\/0\/steady\.mjs$/) },
  ]);
  rmSync(edited);
  expect((await reload())[0].fault).toBe(`${edited}: there is no such file`);
});

const machine = "export default { id: 'one', rules: [], load() {}, step() {}, view() {} };";

test.each(
  [
    ['import "node:fs";', ':1:8: "node:fs" is a part of Node, which a browser lacks'],
    ['import "./lib/node.mjs";', `${join("lib", "node.mjs")}:2:8: "fs" is a part of Node`],
    ['export * from "fast-check";', ':1:15: "fast-check" cannot be imported in the page'],
    ['import "data:text/javascript,";', "cannot be imported in the page"],
    [`import ${JSON.stringify(join(folder, "secret.mjs"))};`, "cannot be imported in the page"],
    ['import "lamstep/term";', '"lamstep/term" is not in the page; did you mean lamstep/terms?'],
    ['import "lamstep/cli";', '"lamstep/cli" is not in the page'],
    ['import "./old.cjs";', '"./old.cjs" is CommonJS'],
    ['import "./old.js";', "old.js:2:1: this is CommonJS"],
    ['import "./nothing.mjs";', '"./nothing.mjs" does not exist'],
    ['import "./lib";', '"./lib" is not a file'],
    ["const name = 'x';\nawait import(name);", ":2:14: this import is computed"],
    ["export const = 1;", ":1:14: SyntaxError: Unexpected token"],
    ["throw new Error('early');", "could not be loaded: Error: early"],
    ["export const x = 1;", "exports no machine, correspondence, statement, form or primitive"],
    [`${machine} export const examples = ["1"];`, "the export examples must be an object from titles to the texts"],
  ].map((row, i) => [...row, i]),
)("refuses %s before it serves", async (text, message, i) => {
  const { status, out, err } = await lamstep(["play", file(`bad-${i}.mjs`, text), "--port", "0"]);
  expect([status, out, err]).toEqual([2, "", expect.stringContaining(message)]);
});

test.each([
  [`${file("one.mjs", machine)}#two`, 'exports no machine or statement "two", only one'],
  [join(folder, "old.cjs"), "old.cjs: it is CommonJS"],
  [file("typed.ts", ""), "typed.ts: it is TypeScript"],
  [file("program.scm", "1"), "program.scm: it is not an .mjs, .js or .json file"],
  ["cesk", 'play takes the paths of modules, such as ./cek.mjs, and not "cesk"'],
])("refuses the argument %#", async (name, message) => {
  const { status, err } = await lamstep(["play", name]);
  expect([status, err]).toEqual([2, expect.stringContaining(message)]);
});
