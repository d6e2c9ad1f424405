// §5.1.4 to §5.1.7: composing and applying generalized contexts.
import { claimOn, fail, pass, type Claim, type Dice, type Outcome } from "@lamstep/simulation";
import { at, freeVariables, hole, make, type RecBinding } from "@lamstep/terms/internal";
import type { Statement } from "../../statement.js";
import { show } from "../../support.js";
import { aConfiguration, aGeneralized, aRawBinding, isCorrect, narrowed } from "../generators/notation.js";
import { anyGeneralized, binding, configuration, justified, neighbours } from "../generators/proof-objects.js";
import { sameConfiguration, type Configuration } from "../maps/configurations.js";
import {
  appliedToHeap,
  around,
  captured,
  composable,
  composed,
  dom,
  fill,
  freeInContext,
  interferes,
  isGeneralized,
  justifies,
  mentionedBy,
  sameGeneralized,
  sameHeapAndContext,
  substitutionIn,
  unknownSized,
  weaklyComposed,
  type Generalized,
} from "../maps/generalized-contexts.js";
import {
  after,
  applied,
  cosupp,
  disjoint,
  mentions,
  over,
  plus,
  sameSubstitution,
  supp,
} from "../maps/substitutions.js";
import { allocations, collections, computations, type Move } from "../maps/target-calculus.js";
import { causes } from "./causes.js";
import { identical, inTarget, plainly, refutedAndRepaired, unmet, when } from "./outcomes.js";

/** The generators keep the locations of the parts of a case apart, as renaming always can. */
function areApart(...parts: readonly (Generalized | Configuration)[]): boolean {
  const locations = parts.flatMap((part) => dom("H" in part ? part.H : part.bindings));
  return new Set(locations).size === locations.length;
}

const pair = { first: aGeneralized, second: aGeneralized };
const aroundConfiguration = (dice: Dice): ReturnType<typeof neighbours> & { C: Configuration } => ({
  ...neighbours(dice),
  C: configuration(dice),
});

function restated({ first: γ1, second: γ2 }: ReturnType<typeof neighbours>): Outcome {
  const conditions = [
    disjoint(mentions(γ1.σ), supp(γ2.σ)),
    disjoint(supp(γ1.ζ), supp(γ2.ζ)),
    disjoint([...supp(γ1.σ), ...supp(γ2.σ)], [...supp(γ1.ζ), ...supp(γ2.ζ)]),
    disjoint(supp(γ2.σ), [...mentionedBy(γ1.H), ...freeInContext(γ1.α)]),
    disjoint(cosupp(γ2.σ), captured(γ1.α)),
    disjoint(supp(γ2.ζ), [...supp(γ1.σ), ...captured(γ1.α)]),
  ];
  const broken = conditions.flatMap((holds, i) => (holds ? [] : `condition ${i + 1} fails`));
  if (composable(γ1, γ2) === (broken.length === 0)) return pass(broken.length === 0 ? ["composable"] : broken);
  return fail(
    broken.length === 0
      ? "all six conditions hold, but they are not composable"
      : `they are composable, but ${broken.join(" and ")}`,
  );
}

/** A correct binding in some parts, and a context that each justifies. Only the last may bind around its hole. */
function justifiedParts(dice: Dice, count: number): { b: RecBinding[]; γ: Generalized }[] {
  const whole = binding(dice, 2 * count, dice.between(0, 2 * count));
  return Array.from({ length: count }, (_, i) => {
    const b = whole.slice(2 * i, 2 * i + 2);
    return { b, γ: justified(dice, i + 1, b, i === count - 1) };
  });
}

const areJustified = (bs: readonly (readonly RecBinding[])[], γs: readonly Generalized[]): boolean =>
  isCorrect(bs.flat()) &&
  areApart(...γs) &&
  γs.every((γ, i) => justifies(at(bs, i), γ) && (i === γs.length - 1 || captured(γ.α).length === 0));

const lemma43 = claimOn(
  { b1: aRawBinding, b2: aRawBinding, ...pair },
  (dice) => {
    const parts = justifiedParts(dice, 2);
    return { b1: at(parts, 0).b, b2: at(parts, 1).b, first: at(parts, 0).γ, second: at(parts, 1).γ };
  },
  ({ b1, b2, first, second }) => {
    if (!areJustified([b1, b2], [first, second])) return unmet;
    const γ = composed(first, second);
    if (γ === undefined) return fail("the two are not composable");
    return isGeneralized(γ) && justifies([...b1, ...b2], γ)
      ? pass(when(interferes(first, second), "interference"))
      : fail("the whole binding does not justify their composition");
  },
);

const lemma44 = claimOn(
  { b1: aRawBinding, b2: aRawBinding, b3: aRawBinding, ...pair, third: aGeneralized },
  (dice) => {
    const parts = justifiedParts(dice, 3);
    const [one, two, three] = [at(parts, 0), at(parts, 1), at(parts, 2)];
    return { b1: one.b, b2: two.b, b3: three.b, first: one.γ, second: two.γ, third: three.γ };
  },
  ({ b1, b2, b3, first, second, third }) => {
    if (!areJustified([b1, b2, b3], [first, second, third])) return unmet;
    const [front, back] = [composed(first, second), composed(second, third)];
    const [left, right] = [front && composed(front, third), back && composed(first, back)];
    if (!left || !right) return fail("one of the compositions is not defined");
    return sameGeneralized(left, right) ? pass() : fail("the two ways to compose them differ");
  },
);

const lemma47 = claimOn({ ...pair, C: aConfiguration }, aroundConfiguration, ({ first: γ1, second: γ2, C }) => {
  const γ = composed(γ1, γ2);
  if (γ === undefined || !areApart(γ1, γ2, C)) return unmet;
  const outer = after(plus(γ1.ζ, γ2.ζ), γ1.σ);
  const bindings = [
    ...appliedToHeap(outer, γ1.H),
    ...appliedToHeap(after(γ1.ζ, over(γ2.ζ, γ1.σ), γ2.ζ, γ2.σ), [...γ2.H, ...C.bindings]),
  ];
  const body = applied(outer, fill(γ1.α, applied(after(γ2.ζ, γ2.σ), fill(γ2.α, C.body))));
  return identical(around(γ, C), make({ type: "heap", bindings, body }), when(interferes(γ1, γ2), "interference"));
});

const proposition49 = (isRepaired: boolean): Claim =>
  claimOn({ ...pair, C: aConfiguration }, aroundConfiguration, ({ first: γ1, second: γ2, C }) => {
    const γ = weaklyComposed(γ1, γ2);
    if (γ === undefined || !areApart(γ1, γ2, C)) return unmet;
    if (isRepaired && !disjoint(supp(γ2.ζ), [...mentionedBy(γ1.H), ...freeInContext(γ1.α)])) return unmet;
    return identical(around(γ, C), around(γ1, around(γ2, C)), when(γ2.ζ.size > 0, "an inner allocation"));
  });

function agreeing({ first: γ1, second: γ2 }: ReturnType<typeof neighbours>): Outcome {
  const [strong, weak] = [composed(γ1, γ2), weaklyComposed(γ1, γ2)];
  if (!strong || !weak) return strong === weak ? unmet : fail("only one of the compositions is defined");
  const isSame = sameHeapAndContext(strong, weak) && sameSubstitution(substitutionIn(strong), substitutionIn(weak));
  if (interferes(γ1, γ2)) return pass(when(!isSame, "they interfere and differ"));
  return isSame
    ? pass(when(γ2.ζ.size > 0 && γ1.σ.size > 0, "they agree"))
    : fail("they do not interfere, but the compositions differ");
}

const stepsOf = (C: Configuration): Move<Configuration>[] => [...computations(C), ...allocations(C), ...collections(C)];

/** Each of some steps from C is a step by the same rule from γ[C]. */
function preserved(
  γ: Generalized,
  C: Configuration,
  steps: readonly Move<Configuration>[],
  covered: readonly string[] = [],
): Outcome {
  if (steps.length === 0 || !areApart(γ, C)) return unmet;
  const whole = around(γ, C);
  const possible = stepsOf(whole);
  const lost = steps.find(
    ({ rule, term }) => !possible.some((move) => move.rule === rule && sameConfiguration(move.term, around(γ, term))),
  );
  return lost
    ? fail(`${show(whole)} has no step by ${lost.rule} to ${show(around(γ, lost.term))}`)
    : pass([...covered, ...steps.map(({ rule }) => rule)]);
}

const proposition53 = claimOn(
  {
    beta: narrowed(aGeneralized, `${aGeneralized.description}, with □ for alpha`, ({ α }) => α.type === "hole"),
    C: aConfiguration,
  },
  (dice) => ({ beta: { ...anyGeneralized(dice), α: hole }, C: configuration(dice) }),
  ({ beta, C }) => preserved(beta, C, stepsOf(C)),
);

const proposition54 = (isRepaired: boolean): Claim =>
  claimOn(
    { gamma: aGeneralized, C: aConfiguration },
    (dice) => ({ gamma: anyGeneralized(dice), C: configuration(dice) }),
    ({ gamma: γ, C }) => {
      const escapes = ({ term }: Move<Configuration>): boolean =>
        disjoint(freeVariables(at(term.bindings, C.bindings.length).value), captured(γ.α));
      return preserved(
        γ,
        C,
        [...allocations(C)].filter((move) => !isRepaired || escapes(move)),
        when(captured(γ.α).length > 0, "a binder around the hole"),
      );
    },
  );

export const generalizedStatements: readonly Statement[] = [
  plainly(
    "proposition-39",
    "The conditions for composing two generalized contexts can be restated as six on their parts.",
    "Evaluates both lists of conditions on a generated pair. Each of the six must fail in some case.",
    claimOn(pair, neighbours, restated),
    ["composable", ...[1, 2, 3, 4, 5, 6].map((n) => `condition ${n} fails`)],
  ),
  {
    ...plainly(
      "proposition-41",
      "The first part of a well-formed binding mentions no later definition of unknown size.",
      "Splits a generated binding at each place, if λ∘ takes it. λ∘ may refuse it only for a forward reference to a definition of unknown size, which some have.",
      claimOn(
        { b: aRawBinding },
        (dice) => ({ b: binding(dice, dice.between(2, 5), dice.between(0, 3), 0.15) }),
        ({ b }) => {
          const refersForward = b.some(({ value }, i) => !disjoint(freeVariables(value), unknownSized(b.slice(i))));
          if (!isCorrect(b))
            return refersForward
              ? unmet
              : fail("λ∘ refuses it, though it has no forward reference to a definition of unknown size");
          const place = b.findIndex((_, i) => !disjoint(mentionedBy(b.slice(0, i)), unknownSized(b.slice(i))));
          return place < 0
            ? pass(
                when(
                  b.some((_, i) => !disjoint(mentionedBy(b.slice(0, i)), dom(b.slice(i)))),
                  "a forward reference",
                ),
              )
            : fail(`the first ${place} definitions mention a later one of unknown size`);
        },
      ),
      ["a forward reference"],
    ),
    machines: ["lambda-rec"],
  },
  plainly(
    "lemma-43",
    "Generalized contexts justified by the two halves of a binding compose, if the first captures nothing, and the whole binding justifies the result.",
    "For a generated binding, and any contexts that its halves justify, not only those of the translation.",
    lemma43,
    ["interference"],
  ),
  plainly(
    "lemma-44",
    "Composition is associative on generalized contexts justified by three parts of a binding, if the first two capture nothing.",
    "Compares all four components, for a generated binding and any contexts that its parts justify.",
    lemma44,
  ),
  inTarget(
    "lemma-47",
    "Applying a composition of generalized contexts can be spelled out in their heaps and substitutions.",
    "Compares the two configurations, for a generated composable pair and an open configuration.",
    lemma47,
    ["interference"],
  ),
  ...refutedAndRepaired(
    causes.weakComposition,
    "{first = {H = {ℓ1 = {X = y}}, alpha = □, subst = {}, zeta = {}}, second = {H = {ℓ2 = {}}, alpha = □, subst = {}, zeta = {y = ℓ2}}, C = {H = {}, E = x}}",
    ["Applying a weak composition of generalized contexts is applying one after the other.", proposition49(false)],
    inTarget(
      "proposition-49",
      "Applying a weak composition is applying one context after the other, if the outer heap and context mention nothing that the inner one allocates.",
      "Compares the two configurations, for a composable pair and an open configuration.",
      proposition49(true),
      ["an inner allocation"],
    ),
  ),
  plainly(
    "proposition-52",
    "The two compositions of generalized contexts are defined together, and agree where the contexts do not interfere.",
    "Compares their heaps, their contexts and their whole substitutions ζ ∘ σ, for a generated pair. Some pair that interferes must differ.",
    claimOn(pair, neighbours, agreeing),
    ["they agree", "they interfere and differ"],
  ),
  inTarget(
    "proposition-53",
    "A step of λa is still a step inside a generalized binding.",
    "For every step of Figure 19 from a generated open configuration, finds a step by the same rule between the two wrapped ones.",
    proposition53,
    ["beta", "project", "update", "lift", "im", "let", "empty-let", "weak-gc", "alloc"],
  ),
  ...refutedAndRepaired(
    causes.capturedBlock,
    "{gamma = {H = {}, alpha = (let x = y in □), subst = {}, zeta = {}}, C = {H = {}, E = {X = x}}}",
    ["An ALLOC step is still one inside any generalized context.", proposition54(false)],
    inTarget(
      "proposition-54",
      "An ALLOC step is still one inside a generalized context that binds no variable of the stored value.",
      "For every ALLOC from an open configuration, finds an ALLOC between the two wrapped ones.",
      proposition54(true),
      ["a binder around the hole"],
    ),
  ),
];
