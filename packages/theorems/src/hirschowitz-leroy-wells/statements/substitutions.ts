// Lemmas 28 to 35, and Propositions 51 and 66: substitutions as objects.
import { claimOn, fail, pass, type Dice, type Outcome } from "@lamstep/simulation";
import { alphaEqual, type Term } from "@lamstep/terms";
import type { Property } from "../../statement.js";
import { show } from "../../support.js";
import { anAllocation, anAllocationContext, anExpression, aSubstitution, aVariable } from "../generators/notation.js";
import { allocation, allocationContext, expression, substitution, variables } from "../generators/proof-objects.js";
import { captured, fill } from "../maps/generalized-contexts.js";
import {
  after,
  applied,
  cosupp,
  disjoint,
  image,
  isOneWay,
  mentions,
  over,
  sameSubstitution,
  showSubstitution,
  substitutionOf,
  supp,
  within,
  type Substitution,
} from "../maps/substitutions.js";
import { causes } from "./causes.js";
import { plainly, unmet, when } from "./outcomes.js";

const equal = (left: Substitution, right: Substitution, covered: readonly string[] = []): Outcome =>
  sameSubstitution(left, right)
    ? pass(covered)
    : fail(`the left side is ${showSubstitution(left)}, and the right ${showSubstitution(right)}`);

const equalTerms = (left: Term, right: Term, covered: readonly string[]): Outcome =>
  alphaEqual(left, right) ? pass(covered) : fail(`the left side is ${show(left)}, and the right ${show(right)}`);

const except = (names: readonly string[]): string[] => variables.filter((x) => !names.includes(x));

/** A one-way substitution that moves only some of `from`. */
function oneWay(dice: Dice, from = variables): Substitution {
  const moved = dice.shuffled(from).slice(0, dice.between(3, 4));
  return substitution(dice, moved, [...except(moved), "ℓ0"], 3);
}

const two = { first: aSubstitution, second: aSubstitution };
const mixed = { subst: aSubstitution, zeta: anAllocation };

function beside(dice: Dice): { subst: Substitution; zeta: Substitution } {
  const zeta = allocation(dice);
  return { subst: substitution(dice, except(supp(zeta)), undefined, 3), zeta };
}

function inContext(dice: Dice): { alpha: Term; subst: Substitution; E: Term } {
  const subst = dice.chance(0.6) ? oneWay(dice) : substitution(dice);
  return {
    alpha: allocationContext(dice, variables, except(mentions(subst)), dice.between(1, 3)),
    subst,
    E: expression(dice, variables),
  };
}
const contextInputs = { alpha: anAllocationContext, subst: aSubstitution, E: anExpression };

const method = "Compares both sides as functions, for generated substitutions on eight variables.";
const onTerms = "Compares both sides up to α, for a generated context, substitution and expression.";

export const substitutionStatements: readonly Property[] = [
  plainly(
    "lemma-28",
    "Applying a one-way substitution twice is the same as applying it once.",
    method,
    claimOn(
      { subst: aSubstitution },
      (dice) => {
        const names = dice.shuffled([...variables, ...variables.map((x) => `${x}1`)]);
        return {
          subst: substitutionOf(
            names.slice(0, dice.between(5, 10)).map((x) => [x, dice.pick([...names.slice(9), "ℓ0"])]),
          ),
        };
      },
      ({ subst: σ }) => (isOneWay(σ) ? equal(after(σ, σ), σ) : unmet),
    ),
  ),
  plainly(
    "lemma-29",
    "The support and the cosupport of a composition lie within those of its two substitutions.",
    "Checks both inclusions, for generated substitutions on eight variables.",
    claimOn(
      two,
      (dice) => ({
        first: substitution(dice, variables, undefined, 3),
        second: substitution(dice, variables, undefined, 3),
      }),
      ({ first, second }) => {
        const σ = after(first, second);
        const wrong = [supp, cosupp].some((part) => !within(part(σ), [...part(first), ...part(second)]));
        return wrong
          ? fail(`the composition is ${showSubstitution(σ)}`)
          : pass(when(!disjoint(cosupp(second), supp(first)), "one feeds the other"));
      },
    ),
    ["one feeds the other"],
  ),
  plainly(
    "lemma-30",
    "If σ₂ moves no variable that σ₁ mentions, then σ₁ ∘ σ₂ is σ₁(σ₂) ∘ σ₁.",
    method,
    claimOn(
      two,
      (dice) => {
        const first = substitution(dice);
        return { first, second: substitution(dice, [...except(mentions(first)), "i", "j"], undefined, 3) };
      },
      ({ first: σ1, second: σ2 }) =>
        disjoint(mentions(σ1), supp(σ2))
          ? equal(after(σ1, σ2), after(over(σ1, σ2), σ1), when(!disjoint(cosupp(σ2), supp(σ1)), "one feeds the other"))
          : unmet,
    ),
    ["one feeds the other"],
  ),
  plainly(
    "lemma-31",
    "If a substitution σ and a variable allocation ζ have disjoint supports, ζ(σ) ∘ ζ is ζ ∘ σ ∘ ζ.",
    method,
    claimOn(mixed, beside, ({ subst: σ, zeta: ζ }) =>
      disjoint(supp(σ), supp(ζ))
        ? equal(after(over(ζ, σ), ζ), after(ζ, σ, ζ), when(!disjoint(cosupp(σ), supp(ζ)), "one feeds the other"))
        : unmet,
    ),
    ["one feeds the other"],
  ),
  plainly(
    "corollary-32",
    "If a substitution σ and a variable allocation ζ have disjoint supports, ζ ∘ σ is ζ ∘ σ ∘ ζ.",
    method,
    claimOn(mixed, beside, ({ subst: σ, zeta: ζ }) =>
      disjoint(supp(σ), supp(ζ))
        ? equal(after(ζ, σ), after(ζ, σ, ζ), when(!disjoint(cosupp(σ), supp(ζ)), "one feeds the other"))
        : unmet,
    ),
    ["one feeds the other"],
  ),
  {
    ...plainly(
      "proposition-33",
      "A substitution distributes over an allocation context that captures none of its variables.",
      onTerms,
      claimOn(contextInputs, inContext, ({ alpha: α, subst: σ, E }) =>
        disjoint(mentions(σ), captured(α))
          ? equalTerms(
              applied(σ, fill(α, E)),
              fill(applied(σ, α), applied(σ, E)),
              when(captured(α).length > 0, "a binder around the hole"),
            )
          : unmet,
      ),
      ["a binder around the hole"],
    ),
    assumes: [causes.captured],
  },
  {
    ...plainly(
      "corollary-34",
      "Under an idempotent substitution, applying it first inside a context that captures none of its variables changes nothing.",
      onTerms,
      claimOn(contextInputs, inContext, ({ alpha: α, subst: σ, E }) =>
        sameSubstitution(after(σ, σ), σ) && disjoint(mentions(σ), captured(α))
          ? equalTerms(
              applied(σ, fill(α, E)),
              applied(σ, fill(α, applied(σ, E))),
              when(captured(α).length > 0, "a binder around the hole"),
            )
          : unmet,
      ),
      ["a binder around the hole"],
    ),
    assumes: [causes.captured],
  },
  plainly(
    "lemma-35",
    "Two one-way substitutions compose to a one-way one, with both supports and at least the first cosupport, if the second moves nothing that the first mentions.",
    "Checks all three parts, for generated substitutions on eight variables.",
    claimOn(
      two,
      (dice) => {
        const first = oneWay(dice);
        return { first, second: oneWay(dice, [...except(mentions(first)), "i"]) };
      },
      ({ first: σ1, second: σ2 }) => {
        if (!isOneWay(σ1) || !isOneWay(σ2) || !disjoint(mentions(σ1), supp(σ2))) return unmet;
        const [σ, both] = [after(σ1, σ2), [...supp(σ1), ...supp(σ2)]];
        return isOneWay(σ) && within(supp(σ), both) && within(both, supp(σ)) && within(cosupp(σ1), cosupp(σ))
          ? pass(when(!disjoint(cosupp(σ2), supp(σ1)), "one feeds the other"))
          : fail(`the composition is ${showSubstitution(σ)}`);
      },
    ),
    ["one feeds the other"],
  ),
  plainly(
    "proposition-51",
    "A variable allocation commutes with a substitution that mentions nothing it moves.",
    method,
    claimOn(
      mixed,
      (dice) => {
        const zeta = allocation(dice);
        return {
          subst: substitution(dice, except(supp(zeta)), [...except(supp(zeta)), "ℓ0", dice.pick(variables)], 3),
          zeta,
        };
      },
      ({ subst: σ, zeta: ζ }) => (disjoint(supp(ζ), mentions(σ)) ? equal(after(ζ, σ), after(σ, ζ)) : unmet),
    ),
  ),
  plainly(
    "proposition-66",
    "If σ does not mention x, replacing x by V before σ is replacing x by σ(V) after it.",
    `${method} V is a variable; a number acts as one that nothing moves.`,
    claimOn(
      { subst: aSubstitution, x: aVariable, V: aVariable },
      (dice) => {
        const subst = substitution(dice, variables, undefined, 4);
        return { subst, x: dice.pick([...except(mentions(subst)), "x"]), V: dice.pick([...variables, "x"]) };
      },
      ({ subst: σ, x, V }) =>
        mentions(σ).includes(x)
          ? unmet
          : equal(
              after(substitutionOf([[x, image(σ, V)]]), σ),
              after(σ, substitutionOf([[x, V]])),
              when(σ.has(V), "σ moves V"),
            ),
    ),
    ["σ moves V"],
  ),
];
