// @ts-check
// Copied into a project and run there: loads each argument by import and by require, and fails on any side effect.
import { createHook } from "node:async_hooks";
import { readdirSync, writeSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const builtIns = [Object, Function, Array, String, Number, BigInt, Symbol, Map, Set, Promise, RegExp, Error];
const shared = {
  globalThis,
  console,
  JSON,
  Math,
  "process.env": process.env,
  ...Object.fromEntries(builtIns.map((type) => [type.name, type])),
  ...Object.fromEntries(builtIns.map((type) => [`${type.name}.prototype`, type.prototype])),
};

/** What a module could change for the rest of the process, by name. */
function observe() {
  /** @type {Map<string, unknown>} */
  const state = new Map();
  for (const [name, object] of Object.entries(shared)) {
    for (const key of Reflect.ownKeys(object)) {
      const { value, get } = Object.getOwnPropertyDescriptor(object, key) ?? {};
      state.set(`${name}.${String(key)}`, get ?? value);
    }
  }
  for (const event of process.eventNames()) state.set(`listeners of ${String(event)}`, process.listenerCount(event));
  return state.set("process.exitCode", process.exitCode).set("the working folder", readdirSync(".").join());
}

/** @type {Set<string>} */
const effects = new Set();
for (const stream of [process.stdout, process.stderr]) stream.write = () => Boolean(effects.add("prints"));
createHook({
  init(_, type) {
    if (/^(Timeout|Immediate|WORKER|PROCESSWRAP|TCP|UDP)/.test(type)) effects.add(`starts a ${type}`);
  },
}).enable();

// Node defines some globals on their first use, which is no change of a module's making.
for (const key of Reflect.ownKeys(globalThis)) Reflect.get(globalThis, key);

for (const specifier of process.argv.slice(2)) {
  const before = observe();
  await import(specifier);
  require(specifier);
  const after = observe();
  for (const key of new Set([...before.keys(), ...after.keys()])) {
    if (before.has(key) !== after.has(key) || !Object.is(before.get(key), after.get(key)))
      effects.add(`changes ${key}`);
  }
  if (effects.size > 0) {
    writeSync(2, `loading ${specifier} has side effects: it ${[...effects].join(", ")}\n`);
    process.exit(1);
  }
}
