import { rule } from "@lamstep/core";
import { describe, expect, test } from "vitest";
import { loadMachines } from "../src/registry.js";
import { lamstep } from "./lamstep.js";

const squeezed = (text) => text.replace(/\s+/g, " ");

describe.each(await loadMachines())("machines $id", ({ id, definitions, rules }) => {
  test.each([100, 60])("shows the whole figure in %i columns", async (columns) => {
    const shown = squeezed((await lamstep(["machines", id], { columns })).out);
    for (const { text, description } of [...definitions, ...rules]) {
      expect(shown).toContain(text);
      expect(shown).toContain(description);
    }
  });

  test("has every production in its LaTeX, and no sign that TeX lacks", async () => {
    const { out } = await lamstep(["machines", id, "--format", "latex"]);
    expect(out.match(/::=/g)).toHaveLength(definitions.filter(({ text }) => text.includes("::=")).length);
    expect(out).not.toContain("<U+");
  });
});

test.each([
  ["lambda-rec", "im", "dom(b₁) # ({x} ∪ FV(bᵥ, b₂) ∪ FV(e′))"],
  ["lambda-rec", "em", "dom(b) # FV(bᵥ)"],
  ["lambda-a", "im", "dom(B₁) # ({t} ∪ FV(B₂) ∪ FV(E₂))"],
  ["lambda-a", "lift", "dom(B) # FV(η)"],
  ["lambda-a", "update", "H(y) ≠ alloc n"],
  ["futures", "fork", "p ∉ FP(E) ∪ FP(δ₁)"],
  ["futures", "lookup", "(𝒜 error)]) when x̂ ∉ dom(δ)"],
  ["dc", "shift", "y fresh"],
  ["lambda-d", "eta", "V = λy.M"],
  ["cs", "delta", "⟨C[f V], θ⟩ ↦"],
  ["deep", "if", "(dlet δ E[if V then M else N]) ↦"],
])("on %s, the rule %s says %s", async (machine, id, part) => {
  const [{ rules }] = await loadMachines({ machine });
  expect(rules.find((rule) => rule.id === id).text).toContain(part);
});

test("a rule is bookkeeping by name, or by the bare true of the first release", () => {
  const marks = [{ bookkeeping: true }, true, {}, false, undefined];
  expect(marks.map((mark) => rule("r", "", "", "", mark).bookkeeping)).toEqual([true, true, false, false, false]);
});
