import { run, wholeTerm } from "@lamstep/core";
import { cs } from "@lamstep/cs";
import { lambdaRec } from "@lamstep/lambda-rec";
import { programs } from "@lamstep/simulation";
import { parse, print } from "@lamstep/syntax";
import { alphaEqual, int } from "@lamstep/terms";
import fc from "fast-check";
import { expect, test } from "vitest";
import { discrimination } from "../src/across/statements/discrimination.js";
import { R } from "../src/felleisen-friedman/maps/index.js";
import { StandardSearch } from "../src/felleisen-friedman/statements/standardization.js";
import { correspondences, isOfPaper, statements, verify, witnessOf } from "../src/index.js";

const read = (text) => parse(text, { syntax: "paper", open: true });
const statement = (id) => statements.find((each) => each.id === id);
const refutations = statements.filter(({ kind }) => kind === "refutation");

test("only Moreau's Theorem 7 has no check", () => {
  expect(statements.filter(({ kind }) => kind === "not-checked").map(({ id }) => id)).toEqual(["moreau/theorem-7"]);
});

test.each(refutations)(
  "$id is a claim of its paper with a cause, and its repair is not broken by the witness",
  (refutation) => {
    const repair = statement(`${refutation.id}-repaired`);
    expect([isOfPaper(refutation), isOfPaper(repair), refutation.cause.explanation]).toEqual([
      true,
      false,
      refutation.fault,
    ]);
    expect(verify(repair, { program: witnessOf(refutation) }).verdict).not.toBe("failed");
  },
);

test.each([
  ["felleisen-friedman/footnote-2", "(λx.(λy.(σx.y) (λz.y)) (λy.x)) 0", "holds"],
  ["felleisen-friedman/theorem-3.2", "(λx.(λy.(σx.y) (λz.y)) (λy.x)) 0", "holds"],
  ["felleisen-friedman/section-3-tag", "(λx.(σx.x) (λx.x)) 0", "holds"],
  ["moreau/figure-5-eta", "λx.1 x", "not-checked"],
])("%s is not refuted by %s, and its -repaired id is still there", (id, text, verdict) => {
  expect(verify(statement(id), { program: read(text) }).verdict).toBe(verdict);
  expect(verify(statement(`${id}-repaired`), { program: read(text) }).verdict).toBe("holds");
});

test("the search for a standard sequence renames no parameter to a name that is free in the body", () => {
  const [M, N] = [read("λx.(λu.λx.u) x"), read("λy.λx.y")];
  expect(alphaEqual(new StandardSearch().find(M, N, false), N)).toBe(true);
  expect(new StandardSearch().find(read("λx.λy.y"), read("λy.λx.y"), false)).toBeUndefined();
  expect(new StandardSearch().find(read("λx.x"), read("λy.x"), false)).toBeUndefined();
});

test("a statement whose cases are mostly trivial fails, and otherwise their sizes are reported", () => {
  const theorem = statement("moreau/theorem-4");
  const thin = { generated: programs((dice) => (dice.chance(0.7) ? int(1) : dice.draw(theorem.corpus.generated))) };
  expect(verify({ ...theorem, corpus: thin })).toMatchObject({
    verdict: "failed",
    reason: expect.stringMatching(/cases are trivial$/),
  });
  const { nodes, steps, endings } = verify(theorem).profile;
  expect([nodes.median > 8, steps.median > 5, endings.value + endings.stuck + endings.running]).toEqual([
    true,
    true,
    100,
  ]);
});

test("a map that drops the store is noticed", () => {
  const by = correspondences.find(({ target }) => target === cs);
  expect(verify(discrimination([by]), { runs: 20 }).verdict).toBe("holds");
  const weak = { ...by, map: (state) => R(state).term, observe: wholeTerm };
  expect(verify(discrimination([weak]), { runs: 20, shrink: false }).reason).toMatch(/R relates/);
});

test.each(
  statements.filter(({ kind, id }) => kind === "property" && /wells.*-(3.|4.|5[1-47]|6[4-9]|8[1-5]|91)/.test(id)),
)("a case of $id can be printed and given back", (property) => {
  for (const program of fc.sample(property.corpus.generated, { numRuns: 5, seed: 1 }))
    expect(property.check(read(print(program))).kind).toBe(property.check(program).kind);
});

test("a claim about several inputs says what a case must be", () => {
  const lemma = statement("hirschowitz-leroy-wells/lemma-30");
  expect(verify(lemma, { program: read("1") }).reason).toMatch(
    /^a case must be a record in which first is a substitution/,
  );
  expect(verify(lemma, { program: read("{first = {x = y}, second = {z = x}}") }).verdict).toBe("holds");
});

// Each once made a statement fail, or run for minutes, on a correct build.
test.each([
  [
    "felleisen-friedman/section-3-tag",
    "(λf.(λg.(σf.f (if zero? 6 then 0 else 1)) (λx.g (g x))) (λx.f ((σf.x) f))) (λx.x)",
  ],
])("%s does not fail on %s", (id, text) => {
  expect(verify(statement(id), { program: read(text) }).verdict).not.toBe("failed");
});

test("most of Theorem 18's cases use subst", () => {
  const { corpus } = statement("hirschowitz-leroy-wells/theorem-18");
  const runs = fc.sample(corpus.generated, { numRuns: 200, seed: 0 }).map((M) => run(lambdaRec, M, { fuel: 70 }));
  expect(runs.filter(({ rules }) => rules.subst).length).toBeGreaterThan(100);
});
