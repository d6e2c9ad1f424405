import { parse, print } from "@lamstep/syntax";
import { expect, test } from "vitest";
import { justify, lambdaD, reductions } from "../src/index.js";

const read = (text) => parse(text, { syntax: "paper", open: true });

/** Checks `term, axiom, term, axiom, …, term`. */
function derive(lines, options) {
  for (let i = 1; i < lines.length; i += 2) {
    expect(
      justify(read(lines[i - 1]), read(lines[i + 1]), options).map(({ rule }) => rule),
      lines[i + 1],
    ).toContain(lines[i]);
  }
}

test("§3: λx̂.x̂ = λy.y", () => {
  derive(["λx̂.x̂", "dlet-intro", "λy.dlet x̂ = y in x̂", "lookup-1", "λy.dlet x̂ = y in y", "dlet-elim-1", "λy.y"]);
});

test("§3: β may capture a dynamic variable", () => {
  derive(["(λy.λx̂.y z) (λz.x̂)", "beta", "λx̂.(λz.x̂) z", "beta", "λx̂.x̂"]);
});

test("Lemma 7: dlet propagate′, which needs η for a variable", () => {
  const lines = [
    "(λy1.(λy2.dlet x̂ = v in y1 y2) (dlet x̂ = v in g b)) (dlet x̂ = v in f a)",
    "dlet-propagate",
    "(λy1.dlet x̂ = v in (λy2.y1 y2) (g b)) (dlet x̂ = v in f a)",
    "dlet-propagate",
    "dlet x̂ = v in (λy1.(λy2.y1 y2) (g b)) (f a)",
    "eta",
    "dlet x̂ = v in (λy1.y1 (g b)) (f a)",
    "beta-omega",
    "dlet x̂ = v in f a (g b)",
  ];
  derive(lines, { asPrinted: true });
  derive([lines.at(-1), "dlet-propagate-derived", lines[0]]);
  expect(justify(read(lines[4]), read(lines[6]))).toEqual([]);
});

test("Lemma 7: dlet intro′", () => {
  derive([
    "(λx̂.f x̂) v",
    "dlet-intro",
    "(λy.dlet x̂ = y in f x̂) v",
    "beta",
    "dlet x̂ = v in f x̂",
    "dlet-intro-derived",
    "(λx̂.f x̂) v",
  ]);
});

test("the other axioms", () => {
  derive([
    "dlet x̂ = 1 in dlet ŷ = 2 in ẑ",
    "dlet-merge",
    "dlet x̂ = 1, ŷ = 2 in ẑ",
    "lookup-2",
    "dlet x̂ = 1 in ẑ",
    "lookup-2",
    "dlet ε in ẑ",
    "dlet-elim-2",
    "ẑ",
  ]);
});

test("side conditions", () => {
  const results = (text, id) =>
    [...reductions(read(text), { asPrinted: true })].filter(({ rule }) => rule === id).map(({ term }) => print(term));
  expect(results("dlet x̂ = y in (λy.y) ẑ", "dlet-propagate")).toEqual([
    "(λy_1.dlet x̂ = y in y_1) (dlet x̂ = y in ẑ)".normalize("NFD"),
  ]);
  expect(results("(λx.x x) (f a)", "beta-omega")).toEqual([]);
  expect(results("λx.x x", "eta")).toEqual([]);
});

test("successors uses every axiom at every position, the strategy's among them", () => {
  const start = lambdaD.load(parse("(λx̂.(λy.y) 2) 1"));
  expect(lambdaD.successors(start).map(({ rule }) => rule)).toEqual(["dlet-intro-derived", "dlet-intro", "beta"]);
});
