import { readdirSync, readFileSync } from "node:fs";
import { align, connect } from "@lamstep/simulation";
import { parse } from "@lamstep/syntax";
import { alphaEqual } from "@lamstep/terms";
import { expect, test } from "vitest";
import { paper } from "../src/moreau/index.js";
import { translateDB, translateSB } from "../src/moreau/maps/index.js";
import { verify } from "../src/verify.js";

const read = (text) => parse(text, { syntax: "paper", open: true });
const statement = (id) => paper.statements.find((each) => each.id === `moreau/${id}`);

const folder = new URL("../../../docs/examples/", import.meta.url);
const examples = readdirSync(folder)
  .filter((name) => /\.(scm|lam)$/.test(name))
  .filter((file) => /\.(scm|lam)$/.test(file))
  .map((file) => [file, parse(readFileSync(new URL(file, folder), "utf8"), { file })]);

test("DB moves the bindings around the redex to a list, and SB deals them out", () => {
  const state = translateDB(read("dlet x̂ = 1 in f (dlet ŷ = 2 in dlet x̂ = 3 in x̂)"));
  expect(alphaEqual(state, read("dlet x̂ = 1, ŷ = 2, x̂ = 3 in pop (f (pop (pop x̂)))"))).toBe(true);
  const cells = read("dlet x̂ = [3, 1], ŷ = [2], ẑ = [] in pop‹x̂› (f (pop‹ŷ› (pop‹x̂› x̂)))");
  expect(alphaEqual(translateSB(state, ["x", "y", "z"]), cells)).toBe(true);
});

test("SB has no image for a state whose bindings and pops differ in number", () => {
  expect(translateSB(read("dlet x̂ = 1 in x̂"), ["x"])).toBeUndefined();
  expect(translateSB(read("dlet x̂ = 1 in pop (pop x̂)"), ["x"])).toBeUndefined();
});

test.each(paper.correspondences.map((by) => [by.name, by]))("%s aligns every example that it takes", (_, by) => {
  const taken = [...examples, ["only if", read("if (if #t then #f else 1) then 2 else 3")]].filter(
    ([, program]) => connect([by.source, by.target], [by], program).length === 1,
  );
  expect(taken.length).toBeGreaterThan(10);
  for (const [file, program] of taken) {
    expect(align(by, program, { fuel: 60 }).verdict, file).not.toBe("broken");
    expect(alphaEqual(by.prepare(by.prepare(program)), by.prepare(program)), file).toBe(true);
  }
});

test("the paper's own context tells M₁ from M₂", () => {
  const outcome = statement("theorem-8").check(read("λh.(λx̂.h (λy.x̂) (λt.(λx̂.t 0) 1)) 2"));
  expect([...outcome.covered]).toContain("told apart");
});

test("Theorem 6 compares procedures that were lowered alike", () => {
  const program = read("λy.dlet x̂ = y, ŷ = future y in x̂");
  expect(verify(statement("theorem-6"), { program }).verdict).toBe("holds");
});

test.each([
  ["lemma-8", "+ 1 2"],
  ["lemma-10-repaired", "lookup x̂ ∅"],
  ["lemma-28", "handle (λv.v) (raise 1)"],
  ["figure-11", "monitor (λr v.v) (raise 1)"],
  ["theorem-6", "(λx.(σx.x) 1) 2"],
])("%s says nothing about %s", (id, text) => {
  expect(verify(statement(id), { program: read(text) }).verdict).toBe("not-checked");
});
