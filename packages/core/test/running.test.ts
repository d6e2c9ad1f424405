import { app, int, ProgramError, variable } from "@lamstep/terms";
import { expect, test } from "vitest";
import {
  answer,
  by,
  callByValue,
  control,
  explore,
  pathOf,
  refocus,
  rule,
  run,
  trace,
  verdictOf,
  wholeTerm,
} from "../src/internal.js";

/** Counts down from an integer, by ones or, as a second choice, by twos. */
const countdown = {
  id: "countdown",
  rules: [rule("one", "(1)", "n ↦ n - 1", "Subtract one.")],
  load(term) {
    if (term.type !== "int") throw new ProgramError("unsupported", "countdown has only integers");
    return term.value;
  },
  step: (n) => (n === 0 ? answer(int(0)) : by("one", n - 1)),
  successors: (n) => [by("one", n - 1), by("two", n - 2)].filter(({ state }) => state >= 0),
  view: (n) => [control("n", int(n))],
};

test("run allows exactly its fuel", () => {
  expect(run(countdown, int(3), { fuel: 3 })).toMatchObject({
    status: "value",
    value: "0",
    steps: 3,
    rules: { one: 3 },
  });
  expect(run(countdown, int(3), { fuel: 2 })).toMatchObject({ status: "out-of-fuel", value: null, steps: 2 });
  expect(run(countdown, variable("x"))).toMatchObject({ status: "unsupported", reason: "countdown has only integers" });
  expect(() => run(countdown, int(3), { fuel: NaN })).toThrow("fuel must be a whole number");
});

test("trace is lazy", () => {
  const [first, second] = trace(countdown, int(-1), { fuel: Infinity });
  expect([first, second]).toMatchObject([
    { index: 0, state: -1, rule: "one" },
    { index: 1, state: -2 },
  ]);
});

test("explore merges equal states, and reports its limit", () => {
  const graph = explore(countdown, int(4));
  expect(graph.nodes.map(({ state }) => state)).toEqual([4, 3, 2, 1, 0]);
  expect([graph.edges.length, graph.truncated, graph.nodes[4].halt.kind]).toEqual([7, false, "value"]);
  expect(explore(countdown, int(4), { limit: 3 })).toMatchObject({ nodes: { length: 3 }, truncated: true });
});

test("refocusing goes on from the contractum, and shares the context", () => {
  const [f, x] = [variable("f"), variable("x")];
  const first = refocus(callByValue, null, app(f, app(app(f, x), app(x, x))));
  expect(pathOf(first.context)).toEqual([1, 0]);
  const second = refocus(callByValue, first.context, f);
  expect([pathOf(second.context), wholeTerm(second)]).toEqual([[1, 1], app(f, app(f, app(x, x)))]);
  expect(second.context.outer).toBe(first.context.outer);
});

test("verdicts", () => {
  const [one, two] = [1, 2].map((n) => ({ status: "value", term: int(n) }));
  const [stuck, spent, unsupported] = ["stuck", "out-of-fuel", "unsupported"].map((status) => ({ status }));
  const cases = [
    [one, one, unsupported],
    [stuck, stuck],
    [one, two],
    [one, stuck, spent],
    [one, spent],
    [spent, spent],
    [unsupported],
  ];
  expect(cases.map(verdictOf)).toEqual([
    "agree",
    "agree",
    "disagree",
    "disagree",
    "undecided",
    "undecided",
    "undecided",
  ]);
});
