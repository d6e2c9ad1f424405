// §5.2.2, Lemma 92 and Proposition 95: the translations of the evaluation contexts that a run goes through.
import { framesOf, plug } from "@lamstep/core/internal";
import { translateStandard, translateTopLevel } from "@lamstep/lambda-a";
import { fail, inapplicable, pass, type Claim, type Outcome } from "@lamstep/simulation";
import {
  alphaEqual,
  at,
  hole,
  isConstant,
  isValue,
  lexicalNames,
  rewrite,
  variable,
  type Term,
} from "@lamstep/terms/internal";
import type { Statement } from "../../statement.js";
import { show } from "../../support.js";
import { onSource, sourceRun } from "../generators/inputs.js";
import { aliasCorpus, sourceCorpus } from "../generators/source-programs.js";
import { merged, scraped } from "../maps/big-steps.js";
import { asConfiguration, type Configuration } from "../maps/configurations.js";
import { around, dom, fill, isEvaluationContext, isGeneralized } from "../maps/generalized-contexts.js";
import { decompositions, type Decomposition } from "../maps/source-calculus.js";
import { isLocation } from "../maps/substitutions.js";
import { renamedApart } from "../maps/target-calculus.js";
import { split, Translator, weakly } from "../maps/top-level.js";
import { chainOf, sendsTo } from "./bindings.js";
import { causes } from "./causes.js";
import { convertible, identical, inTarget, refutedAndRepaired, unmet } from "./outcomes.js";

/** Which of the three forms of Figure 28 a context has. */
function formOf({ context, pending }: Decomposition): string {
  if (framesOf(context).at(-1)?.node.type !== "rec") return context === null ? "empty" : "lift context";
  return pending.length > 0 ? "in a definition" : "in the body";
}
const forms = ["lift context", "in a definition", "in the body"];

/** A check of a few ways to write a state as E[e], among those that pass a test. */
function onContexts(
  count: number,
  check: (place: Decomposition) => Outcome,
  test: (place: Decomposition) => boolean = () => true,
  corpus = sourceCorpus,
): Claim {
  const checkRun = onSource((program) => {
    const names = lexicalNames(program);
    if ([...names].some((name) => isLocation(name) || name === "#"))
      return inapplicable("it uses the name of a location");
    // λ∘ itself has no constants, and an unbound variable is as inert.
    const e = rewrite(program, (node) => (isConstant(node) ? variable("#") : node));
    const places = sourceRun(e).terms.flatMap(decompositions).filter(test);
    // The first of each form, and some more that are spread over the run.
    const kinds = places.map(formOf);
    const gap = Math.ceil(places.length / count);
    const covered: string[] = [];
    for (const place of places.filter((_, i) => kinds.indexOf(at(kinds, i)) === i || i % gap === gap - 1)) {
      const outcome = check(place);
      if (outcome.kind === "fail")
        return fail(`for ${show(place.focus)} in ${show(plug(place.context, hole))}, ${outcome.reason}`);
      if (outcome.kind === "pass")
        covered.push(formOf(place), isValue(place.focus) ? "a value" : "no value", ...outcome.covered);
    }
    return covered.length > 0 ? pass(covered) : inapplicable("its run has no context of this kind");
  });
  return { corpus, check: checkRun };
}

const topLevel = (e: Term): Configuration => asConfiguration(translateTopLevel(e));

/** ⌊E[e]⌋TOP and ⌊E⌋TOP[⌊e⌋]. */
function bothSides({ context: E, focus: e }: Decomposition): [Configuration, Configuration] {
  const T = new Translator();
  return [topLevel(plug(E, e)), around(T.context(E), T.allocating(e))];
}

function splits(place: Decomposition): Outcome {
  if (place.context !== null) return (isValue(place.focus) ? convertible : identical)(...bothSides(place));
  const T = new Translator();
  return identical(topLevel(place.focus), around(T.context(null), T.term(place.focus)));
}

const isEvaluatedRec = ({ focus }: Decomposition): boolean =>
  focus.type === "rec" && split(focus.bindings)[1].length === 0;

const merging = (isRepaired: boolean): Claim =>
  onContexts(
    2,
    ({ context: E, focus }) => {
      if (focus.type !== "rec") return unmet;
      const [T, inner] = [new Translator(), renamedApart(focus, lexicalNames(plug(E, hole)))];
      const right = around(weakly(T.context(E), T.binding(inner.bindings)), T.allocating(inner.body));
      return (isRepaired && isValue(inner.body) ? convertible : identical)(topLevel(merged(E, inner)), right, [
        isValue(inner.body) ? "a value as its body" : "another body",
      ]);
    },
    isEvaluatedRec,
  );

const method = (count: number, what: string): string =>
  `For the first context E of each form that the run has, and up to ${count} more ways to write a state as E[e], ${what}.`;
const onRuns = (...parts: Parameters<typeof inTarget>): ReturnType<typeof inTarget> => ({
  ...inTarget(...parts),
  machines: ["lambda-rec", "lambda-a"],
});

export const contextStatements: readonly Statement[] = [
  onRuns(
    "proposition-73",
    "The standard translation of E[e] is that of E around that of e.",
    method(3, "compares the two up to α"),
    onContexts(3, ({ context: E, focus: e }) =>
      alphaEqual(translateStandard(plug(E, e)), fill(translateStandard(plug(E, hole)), translateStandard(e)))
        ? pass()
        : fail("the two sides differ"),
    ),
    forms,
  ),
  onRuns(
    "proposition-74",
    "A nested lift context translates to a generalized evaluation context.",
    method(3, "checks Definition 36 and the grammar of ξ on the lift context that is innermost in E"),
    onContexts(
      3,
      ({ context: E }) => {
        const γ = new Translator().Gen(plug(E, hole, framesOf(E).find(({ node }) => node.type === "rec") ?? null));
        return isGeneralized(γ) && isEvaluationContext(γ.α)
          ? pass(γ.H.length > 0 ? ["a block"] : [])
          : fail(`its translation has the context ${show(γ.α)}`);
      },
      ({ context }) => context !== null && context.node.type !== "rec",
    ),
    ["a block"],
  ),
  onRuns(
    "proposition-75",
    "An evaluation context translates to a generalized evaluation context that allocates no variable.",
    method(3, "checks Definition 36 and the grammar of ξ on the translation of E by Figure 28"),
    onContexts(3, ({ context: E }) => {
      const γ = new Translator().context(E);
      return isGeneralized(γ) && isEvaluationContext(γ.α) && γ.ζ.size === 0
        ? pass()
        : fail(`its translation, with the context ${show(γ.α)}, is not of that kind`);
    }),
    forms,
  ),
  onRuns(
    "lemma-76",
    "The top-level translation of E[e] splits into those of E and e: exactly, or up to administrative steps if e is a value.",
    method(2, "compares the translation that λa exports with the one by Figures 27 and 28"),
    onContexts(2, splits),
    [...forms, "empty", "a value", "no value"],
  ),
  onRuns(
    "corollary-77",
    "Up to administrative steps, the top-level translation of E[e] is that of E around the allocating translation of e.",
    method(2, "compares administrative normal forms"),
    onContexts(2, (place) => convertible(...bothSides(place))),
    [...forms, "empty"],
  ),
  onRuns(
    "lemma-92",
    "The translation of an evaluation context sends a variable to the block of the function or record that its aliases lead to.",
    method(2, "checks each variable that E has evaluated"),
    onContexts(
      2,
      ({ context: E, evaluated: bv }) => {
        const γ = new Translator().context(E);
        const wrong = dom(bv).find((x) =>
          [scraped(bv, variable(x))].some((v) => v && v.type !== "var" && !sendsTo(γ, x, v)),
        );
        return wrong === undefined
          ? pass(dom(bv).map((x) => chainOf(bv, x)))
          : fail(`it sends ${wrong} to something else`);
      },
      ({ evaluated }) => evaluated.length > 0,
      aliasCorpus,
    ),
    ["in a definition", "in the body", "through an alias"],
  ),
  ...refutedAndRepaired(
    causes.mergedValue,
    "(λz.z) (rec x =[?] {} in x)",
    [
      "Merging an evaluated binding into an evaluation context translates to the composition of their translations.",
      merging(false),
    ],
    onRuns(
      "proposition-95",
      "Merging an evaluated binding into an evaluation context translates to the composition of their translations: exactly, or up to administrative steps if its body is a value.",
      method(2, "where e is a rec that is evaluated, compares the two configurations"),
      merging(true),
      [...forms, "a value as its body", "another body"],
    ),
  ),
];
