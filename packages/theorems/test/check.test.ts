import { cesk } from "@lamstep/cesk";
import { answer, by, control, stuck, wholeTerm } from "@lamstep/core";
import { cs } from "@lamstep/cs";
import { db } from "@lamstep/db";
import { dbDc } from "@lamstep/db-dc";
import { keepsContract } from "@lamstep/simulation/internal";
import { print } from "@lamstep/syntax";
import { app, apps, bool, ifThen, int, letIn, prim, ProgramError, rewrite, sizeOf, variable } from "@lamstep/terms";
import { describe, expect, test } from "vitest";
import { assertMachine, checkMachine, machines } from "../src/index.js";

const check = (changes, options = {}) =>
  checkMachine({ ...db, id: "mine", ...changes }, { against: db, runs: 20, ...options });
const tested = ({ families }) => families.filter(({ skipped }) => !skipped).map(({ name }) => name);

test.each(machines.map((machine) => [machine.id, machine]))("%s keeps the contract", (_, machine) => {
  expect(checkMachine(machine, { against: machine, runs: 10 })).toMatchObject({ verdict: "agree" });
});

test("it tests the families that both machines take, and says why it skips the others", () => {
  const report = checkMachine(cesk, { against: cs, runs: 20 });
  expect(tested(report)).toEqual(expect.arrayContaining(["functions", "arithmetic", "assignment"]));
  expect(report.families.map(({ name }) => name)).not.toContain("shift and reset");
  expect(checkMachine(db, { against: cs, runs: 20 }).families.find(({ name }) => name === "assignment")).toMatchObject({
    cases: 0,
    skipped: "db has no assignment (set! or sigma)",
  });
});

test("a machine that takes nothing is undecided, and never agrees", () => {
  const load = () => {
    throw new ProgramError("unsupported", "no");
  };
  expect(check({ load })).toMatchObject({ verdict: "undecided" });
  expect(() => assertMachine({ ...db, load }, { against: db })).toThrow("no family");
});

test("it lists a declared rule that never fires", () => {
  expect(check({ rules: [...db.rules, { id: "idle" }] }).unusedRules).toEqual(["idle"]);
});

describe("a difference", () => {
  test("is shrunk", () => {
    const swap = (node) =>
      node.type === "if" ? { ...node, consequent: node.alternative, alternative: node.consequent } : node;
    const wrong = { ...db, id: "mine", load: (program) => db.load(rewrite(program, swap)) };
    const report = checkMachine(wrong, { against: db });
    expect(report).toMatchObject({ verdict: "disagree", program: { type: "if" } });
    expect(sizeOf(report.program)).toBeLessThanOrEqual(5);
    expect(() => assertMachine(wrong, { against: db })).toThrow(/^On \(if .*\), mine gives .*, but db gives /);
  });

  test("includes running on where the reference halts, and the other way round", () => {
    const looping = { ...db, id: "mine", step: (s) => (db.step(s).kind === "step" ? db.step(s) : by("beta", s)) };
    expect(checkMachine(looping, { against: db }).reason).toMatch(/^mine is still running after 2,000 steps, but db /);
    expect(checkMachine(db, { against: looping }).reason).toMatch(/but mine is still running/);
  });

  test("in the states alone needs a map, to a term or to a state of the reference", () => {
    expect(check({}, { against: dbDc, map: wholeTerm })).toMatchObject({ verdict: "agree", stepwise: true });
    expect(check({}, { map: (state) => state, match: () => 1 }).verdict).toBe("agree");
    expect(check({}, { map: wholeTerm, match: () => 2 }).verdict).toBe("disagree");
    const report = check({}, { map: (state) => (wholeTerm(state).type === "int" ? int(77) : wholeTerm(state)) });
    expect(report.reason).toMatch(/^at the start, .*the map gives 77, and db is at 0/);
    expect(print(report.program)).toBe("0");
  });
});

test("a map may claim nothing for many steps, or ever", () => {
  const atTheEnd = (state) => (db.step(state).kind === "value" ? wholeTerm(state) : undefined);
  expect(check({}, { map: atTheEnd })).toMatchObject({ verdict: "agree", stepwise: true });
  expect(check({}, { map: () => undefined, against: cesk })).toMatchObject({ verdict: "agree", stepwise: false });
});

test.each([
  [
    "0 counts as false",
    "if",
    ({ test, ...node }) => ({
      ...node,
      test: letIn("t", test, ifThen(apps(prim("equal?"), [variable("t"), int(0)]), bool(false), variable("t"))),
    }),
  ],
  [
    "only #t counts as true",
    "if",
    ({ test, ...node }) => ({ ...node, test: apps(prim("equal?"), [test, bool(true)]) }),
  ],
  ["the operand goes first", "app", ({ fn, arg }) => letIn("the operand", arg, app(fn, variable("the operand")))],
])("it notices that %s", (_, type, change) => {
  const load = (program) => db.load(rewrite(program, (node) => (node.type === type ? change(node) : node)));
  expect(check({ load }, { runs: 100 }).families.at(-1).name).toBe(type === "if" ? "arithmetic" : "functions");
});

test("a machine that writes to its program is broken, and the program is shown as it was", () => {
  function step(state) {
    const next = db.step(state);
    if (state.focus.type === "app") Object.assign(state.focus, { fn: int(9), arg: int(9) });
    return next;
  }
  const { verdict, program } = check({ step });
  expect([verdict, print(program)]).toEqual(["broken", expect.not.stringContaining("9 9")]);
});

describe("a machine breaks the contract if it", () => {
  let calls = 0;
  const wrapped = (step) => ({
    load: (program) => ({ inner: db.load(program), log: new Map() }),
    step(state) {
      const next = db.step(state.inner);
      return next.kind === "step" ? by(next.rule, step(state, next.state)) : next;
    },
    view: (state) => [...db.view(state.inner), control("n", int(state.n ?? 0))],
    toTerm: undefined,
  });
  test.each([
    ["changes a state", wrapped((state, inner) => Object.assign(state, { inner })), /step 1 \(beta\) changed a state/],
    [
      "changes a map in a state",
      wrapped(({ log }, inner) => ({ inner, log: log.set(log.size, 0) })),
      /changed a state/,
    ],
    ["counts in a global", wrapped((_, inner) => ({ inner, n: calls++ })), /when it is taken again/],
    [
      "loads differently each time",
      { ...wrapped((_, inner) => ({ inner })), load: (p) => ({ inner: db.load(p), n: calls++ }) },
      /load gives another/,
    ],
    ["fires an undeclared rule", { rules: [] }, /step gave a step by beta, which is not among its rules/],
    ["steps outside its successors", { successors: () => [] }, /not among the successors/],
    ["throws", { step: (state) => state.no.such }, /mine: step threw TypeError.*\(at check.test.ts:\d+\)/],
    ["returns nothing", { step() {} }, /step gave something that by, answer or stuck did not make/],
    ["answers with a number", { step: () => answer(1) }, /an answer that is not a term/],
    ["answers with half a term", { step: () => answer({ type: "app" }) }, /an answer that is not a term/],
    ["is stuck for no reason", { step: () => stuck(int(0)) }, /no reason/],
    ["has a view of the wrong shape", { view: () => "state" }, /view gave something/],
  ])("%s", (_, changes, reason) => {
    expect(check(changes)).toMatchObject({ verdict: "broken", reason: expect.stringMatching(reason) });
  });
});

test("load must leave the program as it is", () => {
  const load = (program) => db.load(Object.assign(program, { seen: true }));
  expect(keepsContract({ ...db, load }, int(1))).toEqual({ kind: "fail", reason: "load changed the program" });
});

test.each([
  [{ id: undefined }, "has no id"],
  [{ step: undefined }, "mine: step must be a function"],
  [{ rules: undefined }, "rules must be an array"],
  [{ rules: [{ id: "a" }, { id: "a" }] }, "two rules have the id a"],
])("what is no machine is refused: %j", (changes, message) => {
  expect(() => check(changes)).toThrow(message);
});
