import { readdirSync, readFileSync } from "node:fs";
import { plug } from "@lamstep/core";
import { dbDc, inferType } from "@lamstep/db-dc";
import { align, judge, programs, simulates } from "@lamstep/simulation/internal";
import { parse } from "@lamstep/syntax";
import { alphaEqual, app, dynamicLet, identity, int, isClosed } from "@lamstep/terms/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { paper as across } from "../src/across/index.js";
import { figure4 } from "../src/kiselyov-shan-sabry/maps/correspondences.js";
import { buildProgram } from "../src/kiselyov-shan-sabry/generators/programs.js";
import { paper } from "../src/kiselyov-shan-sabry/index.js";
import { BP, CP, translateContext, translateFigure4 } from "../src/kiselyov-shan-sabry/maps/index.js";

const read = (text: string) => parse(text, { syntax: "paper", open: true });
const folder = new URL("../../../docs/examples/", import.meta.url);
const example = (file: string) => parse(readFileSync(new URL(file, folder), "utf8"), { file });

test("BP, CP and the translation of a context", () => {
  const { context } = dbDc.load(read("dlet ^p = 1 in reset q in (λx.x) ^p"));
  expect([[...BP(context)], [...CP(context)]]).toEqual([["p"], ["q"]]);
  expect([...CP(translateContext(context, translateFigure4))]).toEqual(["q", "^p", "q1"]);
  const expected = read("(reset `^p` in (λz y.z) (reset q in (λx.x) 0)) 1");
  expect(alphaEqual(plug(translateContext(context), int(0)), expected)).toBe(true);
});

test("the typed generator makes only closed, well-typed programs", () => {
  const typed = programs((dice) => buildProgram(dice, ["binding", "control", "set", "inspect"], "typed"));
  for (const program of fc.sample(typed, { numRuns: 300, seed: 0 }))
    expect([isClosed(program), inferType(program).kind]).toEqual([true, "typed"]);
});

test.each([...paper.correspondences, ...across.correspondences])("$name aligns the examples", (by) => {
  const check = simulates(by, { fuel: 150 });
  const outcomes = readdirSync(folder)
    .filter((name) => /\.(scm|lam)$/.test(name))
    .map((file) => ({ file, ...judge({ check }, example(file)) }));
  expect(outcomes.filter(({ kind }) => kind === "fail")).toEqual([]);
  expect(outcomes.filter(({ kind }) => kind === "pass").length).toBeGreaterThan(3);
});

test("Figure 4 aligns a program that uses the prompts it would pick", () => {
  const program = read("+ (reset never in reset `^p` in reset q1 in 1) (dlet ^p = 2 in dupp ^p (λx.x))");
  expect(align(figure4, program).verdict).toBe("holds");
});

test("Figure 4 aligns a program in which one dlet node is in two places", () => {
  const shared = dynamicLet("p", int(0), app(identity, identity));
  expect(align(figure4, app(shared, shared)).verdict).toBe("holds");
});

test.each(paper.statements.filter(({ kind }) => kind === "refutation"))(
  "the repair of $id holds on its witness",
  (statement) => {
    const repair = paper.statements.find(({ id }) => id === `${statement.id}-repaired`);
    expect(judge(repair, read(statement.witness)).kind).toBe("pass");
  },
);

test.each([
  ["theorem-13", "reset q in 1"],
  ["theorem-4", "λx.x x"],
  ["theorem-5", "car []"],
  ["theorem-6", "dlet ^p = 1 in ^p"],
  ["theorem-15", "λx.(σx.x) 1"],
])("%s says nothing about %s", (place, text) => {
  const statement = paper.statements.find(({ id }) => id.endsWith(`/${place}`));
  expect(judge(statement, read(text)).kind).toBe("inapplicable");
});
