import { cs } from "@lamstep/cs";
import { db } from "@lamstep/db";
import { defineForm, definePrimitive } from "@lamstep/terms";
import { describe, expect, test } from "vitest";
import { moduleOf } from "../src/engine/modules.js";
import { Service } from "../src/engine/service.js";

function serviceOf(...namespaces) {
  const modules = [];
  for (const exports of namespaces) modules.push(moduleOf(exports, { name: "m.mjs", ids: [] }, modules));
  return new Service(modules);
}

/** The last frame of a run. */
function ended(service, text, ids) {
  const opened = service.open({ text }, ids);
  let progress;
  do progress = service.explore();
  while (progress.state === "exploring");
  const frame = service.frame(progress.last, { written: false, budget: 100, width: 80, thorough: true });
  return structuredClone({ ...opened, ...progress, ...frame });
}

const mine = { ...db, id: "mine" };
const oops = () => {
  throw new RangeError("oops");
};

test("an id that is taken, or that a link cannot hold, is replaced, in correspondences and statements too", () => {
  const twin = { ...db, id: "cs" };
  const service = serviceOf(
    { twin, odd: { ...db, id: "a,b" }, same: { source: twin, target: db, map: db.toTerm } },
    { twin, proto: { ...db, id: "constructor" } },
  );
  const { machines, statements, modules } = structuredClone(service.catalogue());
  expect(machines.slice(0, 5).map(({ id }) => id)).toEqual([
    "m.mjs#cs",
    "m.mjs#a-b",
    "m.mjs-2#cs",
    "constructor",
    "cesk",
  ]);
  expect(statements[0]).toMatchObject({ id: "m.mjs#same", machines: ["m.mjs#cs", "db"] });
  expect(modules[0].chosen).toEqual(["m.mjs#cs", "db", "m.mjs#a-b"]);
  const { groups, columns } = ended(service, "(add1 1)", ["m.mjs#cs", "db", "cs", "constructor"]);
  expect([groups, columns.length]).toEqual([[["m.mjs#cs", "db"], ["cs"], ["constructor"]], 4]);
});

test("a machine that only a correspondence has can be shown", () => {
  const service = serviceOf({ same: { source: mine, target: db, map: db.toTerm } });
  expect(ended(service, "(add1 1)", ["mine", "db"]).maps).toMatchObject([{ name: "same", status: "holds" }]);
});

test("a module changes nothing for the built-in machines while its own are not shown", () => {
  const service = serviceOf({
    mine,
    to: { source: mine, target: cs, related: oops },
    add1: definePrimitive("add1", 1, () => 0),
    loop: defineForm("(loop M)"),
  });
  const program = "(define (loop n) (add1 n)) (loop 1)";
  expect(ended(service, program, ["cesk", "cs"])).toEqual({
    ...ended(new Service(), program, ["cesk", "cs"]),
    refusals: expect.anything(),
  });
  expect(ended(service, "(add1 1)", ["mine"]).columns[0].ending.text).toBe("0");
});

test("a bare map brings the machine that it is for into the opening view", () => {
  const service = serviceOf({ default: { ...cs, id: "mine" }, map: (state) => state });
  const { program, machines } = service.opening(["mine"]);
  expect(machines).toEqual(["mine", "cs"]);
  expect(ended(service, program.text, machines)).toMatchObject({
    maps: [{ status: "holds" }],
    columns: [{ ending: { kind: "value" } }, {}],
  });
});

test("the opening program is the first example that the machines take", () => {
  const examples = { step: "(future 1)", check: "(", Third: "(add1 1)" };
  const load = (program) => (program.type === "app" ? db.load(program) : oops());
  expect(serviceOf({ mine: { ...mine, load }, examples }).opening(["mine"]).program.text).toBe("(add1 1)");
});

describe("what a module throws is shown, and the other machines run", () => {
  test.each(["load", "step", "view", "metrics", "encodings", "generate"])("in %s", (method) => {
    const service = serviceOf({ mine: { ...mine, [method]: oops } });
    const result = ended(service, service.opening(["mine"]).program.text, ["mine", "cs"]);
    const said = result.refusals.get("mine")?.reason ?? result.columns[0].ending.text;
    expect(said).toMatch(method === "generate" ? /procedure/ : /RangeError: oops/);
    expect(result.columns.at(-1).ending.kind).toBe("value");
  });

  test.each(["applies", "prepare", "map", "match"])("in a correspondence's %s", (method) => {
    const service = serviceOf({ mine, by: { source: mine, target: db, map: db.toTerm, [method]: oops } });
    const { faults, maps, columns } = ended(service, "(add1 1)", ["mine", "db"]);
    expect([...faults, ...maps.map(({ reason }) => reason)].join()).toContain("RangeError: oops");
    expect(columns).toHaveLength(2);
  });
});

test("a correspondence that breaks says why", () => {
  const service = serviceOf({ mine, by: { source: mine, target: db, map: db.toTerm, match: () => 2 } });
  expect(ended(service, "(add1 1)", ["mine", "db"]).maps).toMatchObject([
    { status: "broken", reason: "db has its value before it has matched the step by delta" },
  ]);
});

test("the place of a step in the source ends with its expression, whatever has been put into it", () => {
  const service = serviceOf({ mine });
  const text = "((lambda (y) (add1 y)) 1)";
  ended(service, text, ["mine"]);
  const { start, end } = service.frame(1, { written: false, budget: 100, width: 80 }).columns[0].site;
  expect(text.slice(start, end)).toBe("(add1 y)");
});
