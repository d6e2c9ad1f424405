import { explore, run, snapshot, trace } from "@lamstep/core";
import { parse, print } from "@lamstep/syntax";
import { alphaEqual, toRec } from "@lamstep/terms/internal";
import { describe, expect, test } from "vitest";
import { written } from "../../../tools/testing/index.js";
import { lambdaA, translateAllocating, translateStandard, translateTopLevel } from "../src/index.js";

const read = (text) => parse(text, { syntax: "paper", open: true });

test("Figure 20", () => {
  expect(written(lambdaA, "(λx.x.X.Y) (let y = {Y = 0} in {X = y})")).toMatchInlineSnapshot(`
    [
      "∅  |  ⟦(λx.x.X.Y) (let y = {Y = 0} in {X = y})⟧  ─lift→",
      "∅  |  let y = ⟦{Y = 0}⟧ in (λx.x.X.Y) {X = y}  ─alloc→",
      "ℓ0 {Y = 0}  |  let y = ⟦ℓ0⟧ in (λx.x.X.Y) {X = y}  ─let→",
      "ℓ0 {Y = 0}  |  ⟦let ε in (λx.x.X.Y) {X = ℓ0}⟧  ─empty-let→",
      "ℓ0 {Y = 0}  |  (λx.x.X.Y) ⟦{X = ℓ0}⟧  ─alloc→",
      "ℓ1 {X = ℓ0}, ℓ0 {Y = 0}  |  ⟦λx.x.X.Y⟧ ℓ1  ─alloc→",
      "ℓ2 λx.x.X.Y, ℓ1 {X = ℓ0}, ℓ0 {Y = 0}  |  ⟦ℓ2 ℓ1⟧  ─beta→",
      "ℓ2 ⟦λx.x.X.Y⟧, ℓ1 {X = ℓ0}, ℓ0 {Y = 0}  |  ℓ1.X.Y  ─weak-gc→",
      "ℓ1 {X = ℓ0}, ℓ0 {Y = 0}  |  ⟦ℓ1.X⟧.Y  ─project→",
      "ℓ1 {X = ℓ0}, ℓ0 {Y = 0}  |  ⟦ℓ0.Y⟧  ─project→",
      "ℓ1 ⟦{X = ℓ0}⟧, ℓ0 {Y = 0}  |  0  ─weak-gc→",
      "ℓ0 ⟦{Y = 0}⟧  |  0  ─weak-gc→",
      "∅  |  0",
    ]
  `);
});

test("the heap view notes dummies, updates and sharing", () => {
  const notes = Array.from(
    trace(lambdaA, read("rec xs =[2] cons 0 xs in xs")),
    ({ state }) => snapshot(lambdaA.view(state), 99).components[0].entries.at(-1)?.note,
  );
  expect([...new Set(notes)]).toEqual([
    undefined,
    "dummy for xs",
    "dummy for xs, shared by 2",
    "updated, shared by 2",
    "updated",
  ]);
});

test.each([
  ["let in x 1", "the variable x is not bound"],
  ["let x = {} in x 1", "a record is applied, but it is not a procedure"],
  ["let x = alloc 2 in x 1", "x is read before its definition has a value"],
  ["let in 1 2", "1 is applied, but it is not a procedure"],
  ["let x = {} in x.X", "the record has no field X"],
  ["let in (1).X", "selecting X needs a record, but got 1"],
  ["alloc", "alloc needs a size"],
  ["alloc {}", "alloc needs a size, 0 or more, but got a record"],
  ["update (alloc 1) {}", "ℓ1 is declared with size 1, but its value is a record, which has size 0"],
  ["update (alloc 1) (alloc 1)", "the dummy block ℓ0 is read before its definition has a value"],
  ["update 5 {}", "update needs a block to overwrite, but got 5"],
  ["update {}", "update needs two blocks"],
])("Proposition 13: %s", (text, reason) => expect(run(lambdaA, read(text))).toMatchObject({ status: "stuck", reason }));

describe("the whole relation", () => {
  test.each([
    ["let in let y = 1 in (λx.y) 2", "1"],
    ["Rec x = {X = 1} in let x = x in x.X", "1"],
    ["rec f =[2] λx.x, y =[?] (rec g =[?] f 3 in g) in y", "3"],
    ["let a = (let a = (let a = 1 in add1 a) in add1 a) in add1 a", "4"],
  ])("%s has one normal form, and step stays within the relation", (text, value) => {
    const graph = explore(lambdaA, read(text));
    expect([graph.truncated, graph.nodes.filter(({ halt }) => halt).length]).toEqual([false, 1]);
    const moments = [...trace(lambdaA, read(text))];
    for (const [i, { state, rule }] of moments.slice(0, -1).entries()) {
      const reached = lambdaA.toTerm(moments[i + 1].state);
      expect(
        lambdaA.successors(state).some((s) => s.rule === rule && alphaEqual(lambdaA.toTerm(s.state), reached)),
      ).toBe(true);
      expect(run(lambdaA, lambdaA.toTerm(state)).value).toBe(value);
    }
    expect(lambdaA.successors(moments.at(-1).state)).toEqual([]);
  });

  test("allocates ahead of evaluation, but not out of a binder", () => {
    const steps = lambdaA.successors(lambdaA.load(read("let y = add1 1 in (λx.y) {}")));
    expect(steps.map(({ rule, state }) => `${rule}: ${print(lambdaA.toTerm(state))}`)).toEqual([
      "delta: Rec ε in let y = 2 in (λx.y) {}",
      "alloc: Rec ℓ0 = {} in let y = add1 1 in (λx.y) ℓ0",
    ]);
  });

  test("collection is weak: a cycle of two blocks stays", () => {
    expect(run(lambdaA, read("Rec a = {X = b}, b = {X = a}, c = {X = c} in 0"))).toMatchObject({
      rules: { "weak-gc": 1 },
      term: { bindings: { length: 2 } },
    });
  });
});

test.each([
  [
    translateStandard,
    "rec e =[?] λx.o x, o =[2] λx.e x in e 5",
    "let o = alloc 2, e = λx.o x, _ = update o (λx.e x) in e 5",
  ],
  [translateTopLevel, "rec e =[?] λx.o x, o =[2] λx.e x in e 5", "Rec ℓ0 = λx.ℓ1 x, ℓ1 = λx.ℓ0 x in ℓ0 5"],
  [
    translateTopLevel,
    "rec a =[?] b, y =[?] (λu.u) a, b =[2] λx.y in b",
    "Rec ℓ0 = alloc 2, ℓ1 = λu.u in let y = ℓ1 ℓ0, _ = update ℓ0 (λx.y) in ℓ0",
  ],
  [translateAllocating, "(λx.x) ((λy.y) {})", "Rec ℓ0 = λy.y, ℓ1 = {} in (λx.x) (ℓ0 ℓ1)"],
])("%o of %s", (translate, source, target) => expect(print(translate(toRec(read(source))))).toBe(target));

test("LIFT gives two binders that it renames two names", () => {
  const term = read("(if (let x = #t, x_1 = #f in x) then 1 else x x_1)");
  expect(run(lambdaA, term).value).toBe("1");
});

test.each(["[display 7 | display 1]", "+‹display 7› (display 1)", "{X = display 7, Y = display 1}"])(
  "%s prints from left to right in a program with a let of λa",
  (text) => expect(run(lambdaA, read(`let _ = ${text} in 0`)).output).toBe("71"),
);
