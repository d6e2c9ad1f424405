import { answer, by, control, stuck } from "@lamstep/core";
import { parse, print } from "@lamstep/syntax";
import { app, findSubterm, int, isClosed, lambda, subterms, variable } from "@lamstep/terms";
import { describe, expect, test } from "vitest";
import { align, alignedRows, campaign, connect, enumerate, fail, outOfFuel, pass, programs } from "../src/internal.js";
import { shrinkProgram } from "../src/shrink.js";

/** Counts down from `scale` times the program, an integer. */
const counter = (id, scale, end = answer(int(0))) => ({
  id,
  rules: [],
  load: ({ value }) => value * scale,
  step: (n) => (n === 0 ? end : by("tick", n - 1)),
  view: (n) => [control("n", int(n))],
  toTerm: (n) => int(n),
});
const [one, two, four] = [counter("one", 1), counter("two", 2), counter("four", 4)];
const doubling = (source, target, rest) => ({
  name: "×2",
  description: "",
  source,
  target,
  map: (n) => int(2 * n),
  match: () => 2,
  ...rest,
});
const indices = (rows) => rows.map((row) => row.map(({ index }) => index).join(""));

describe("a correspondence", () => {
  test("one to many: the last step of the target shares the row", () => {
    const { verdict, rows } = align(doubling(one, two), int(2));
    expect([verdict, indices(rows), rows.map((row) => row[1].settled)]).toEqual([
      "holds",
      ["00", "01", "12", "13", "24"],
      [true, false, true, false, true],
    ]);
  });

  test("stuttering", () => {
    const halving = { ...doubling(two, one), map: (n) => int(Math.ceil(n / 2)), match: ({ to }) => 1 - (to % 2) };
    expect(indices(align(halving, int(2)).rows)).toEqual(["00", "10", "21", "31", "42"]);
  });

  test("by search", () => {
    expect(align(doubling(one, two, { match: () => ({ atLeast: 0, atMost: 5 }) }), int(3)).verdict).toBe("holds");
  });

  test.each([
    [doubling(one, two, { map: (n) => int(n === 1 ? 9 : 2 * n) }), "does not relate", [1, 2]],
    [doubling(one, four), "does not relate", [3, 12]],
    [doubling(one, two, { map: undefined, match: () => 4 }), "two has its value before it has matched", [1, 0]],
    [doubling(one, two, { map: undefined, match: () => 1 }), "one has its value, but two goes on", [0, 3]],
    [doubling(one, two, { match: () => ({ atLeast: 0, atMost: 1 }) }), "within 1 steps", [2, 5]],
    [doubling(one, counter("two", 2, answer(int(7)))), "different values", [0, 0]],
    [doubling(one, counter("two", 2, stuck(int(0), "why"))), "two is stuck (why)", [0, 0]],
  ])("breaks at the first bad step, with both states (%#)", (correspondence, reason, states) => {
    const alignment = align(correspondence, int(3));
    expect(alignment).toMatchObject({ verdict: "broken", reason: expect.stringContaining(reason) });
    expect(alignment.rows.at(-1).map(({ state }) => state)).toEqual(states);
  });

  test("out of fuel is not holding", () => {
    expect([2, 3].map((fuel) => align(doubling(one, two), int(3), { fuel }).verdict)).toEqual(["out-of-fuel", "holds"]);
  });

  test("of two correspondences that go opposite ways, uses the first", () => {
    const groups = connect([two, one], [doubling(one, two), doubling(two, one)], int(1));
    expect(groups.map((columns) => columns.map(({ machine }) => machine.id))).toEqual([["one", "two"]]);
  });

  test("composes along a chain, through machines that were not asked for", () => {
    const other = counter("other", 1);
    const groups = connect([four, other, one], [doubling(one, two), doubling(two, four)], int(1));
    expect(groups.map((columns) => columns.map(({ machine }) => machine.id))).toEqual([
      ["one", "two", "four"],
      ["other"],
    ]);
    expect(indices([...alignedRows(groups[0], int(1))])).toEqual(["000", "001", "012", "013", "124"]);
  });
});

describe("a campaign", () => {
  const grow = (dice, depth, scope) =>
    depth === 0
      ? scope.length > 0
        ? variable(dice.pick(scope))
        : int(dice.between(0, 9))
      : dice.chance(0.5)
        ? lambda(`x${depth}`, grow(dice, depth - 1, [...scope, `x${depth}`]))
        : app(grow(dice, depth - 1, scope), grow(dice, depth - 1, scope));
  const corpus = { generated: programs((dice) => grow(dice, 5, [])) };
  const selfApplied = (term) =>
    findSubterm(term, (t) => t.type === "app" && t.fn.type === "var" && t.arg.name === t.fn.name);

  test("shrinks a counterexample, and a seed replays it", () => {
    const claim = { corpus, check: (term) => (selfApplied(term) ? fail("x x") : pass()) };
    const report = campaign(claim, { seed: 7 });
    expect(print(report.program)).toMatch(/^λ(x\d)\.\1 \1$/);
    expect(campaign(claim, { seed: 7 })).toEqual(report);
  });

  test("never counts running out of fuel as a pass", () => {
    expect(campaign({ corpus, check: () => outOfFuel })).toMatchObject({
      cases: 0,
      outOfFuel: 1000,
      failure: expect.stringContaining("only 0 of 1000"),
    });
  });

  test("fails if something was never covered", () => {
    const claim = (covers) => ({ corpus, covers, check: (term) => pass([...subterms(term)].map(({ type }) => type)) });
    expect(campaign(claim(["app", "if"])).failure).toBe("no generated program covered if");
    expect(campaign(claim(["app"]))).toEqual({ cases: 100, enumerated: 0, discarded: 0, outOfFuel: 0 });
  });

  test("an exception is a failure", () => {
    expect(campaign({ corpus, check: () => null.x }).failure).toContain("the check threw TypeError");
  });
});

test("smaller programs are closed", () => {
  const smaller = [...shrinkProgram(parse("(letrec ((f (lambda (x) (g x))) (g (lambda (y) (set! y f) y))) (f 1))"))];
  expect([smaller.length > 20, smaller.every(isClosed)]).toEqual([true, true]);
});

test("enumeration gives the known numbers of closed λ-terms", () => {
  const productions = [
    { children: ["binds"], build: ([body], x) => lambda(x, body) },
    { children: ["plain", "plain"], build: ([fn, arg]) => app(fn, arg) },
  ];
  // There are 1, 2, 4, 13, 42 and 139 closed terms of 2 to 7 nodes.
  expect([2, 3, 4, 5, 6, 7].map((size) => enumerate([], productions, size).length)).toEqual([1, 3, 7, 20, 62, 201]);
});
