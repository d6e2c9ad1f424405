import { pathOf, positions } from "@lamstep/core/internal";
import { alphaEqual } from "@lamstep/terms";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { terms } from "../../terms/test/arbitrary.js";
import { parse, print } from "../src/index.js";

const awkward = [
  ..."x y x_1 _ lambda λ σ if quote void let in as Rec ε pop + - = <= car cons map list first alloc define begin require display select record".split(
    " ",
  ),
  ...'__proto__ constructor default 1 1+ -5 1.5 . a.b ^ ^x x̂ ŷ ê1 être #t #%x #:k \'a `b a|b a\\b "q" ( ⟦ x³ @1 𝜆 − e\u0301 \u0301 ℓ1 %map-2'.split(
    " ",
  ),
  "two words",
  "\n",
  "\r\n",
  "\x1b[2J",
  "\u200b",
  "\u00a0",
  "\ufeff",
];
const name = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(...awkward) },
  fc.string({ unit: "binary", minLength: 1, maxLength: 3 }),
);
const term = terms(name, fc.oneof(name, fc.constant("")));

describe.each(["scheme", "paper", "json"])("%s", (syntax) => {
  const readsBack = (original, options) => {
    const text = print(original, { syntax, ...options });
    expect(alphaEqual(parse(text, { syntax, open: true }), original), text).toBe(true);
    return text;
  };

  test("each printed term reads back α-equal", () => {
    fc.assert(
      fc.property(term, fc.constantFrom(Infinity, 20), (t, width) => void readsBack(t, { width })),
      { seed: 1, numRuns: 1500 },
    );
  });

  test("and so it does with any subterm marked", () => {
    const property = fc.property(term, fc.nat(), (t, n) => {
      const all = [...positions(t)];
      const text = readsBack(t, { redex: pathOf(all[n % all.length].context) });
      if (syntax !== "json") expect(text).toMatch(/⟦[^]*⟧/);
    });
    fc.assert(property, { seed: 2, numRuns: 1500 });
  });
});
