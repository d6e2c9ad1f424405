// §4: sequential evaluation implements the calculus.
import { enter, framesOf, plug, positions, wholeTerm, type Context, type Frame } from "@lamstep/core/internal";
import { deps, toDynamic } from "@lamstep/deps";
import { dlet } from "@lamstep/dlet";
import { lambdaD } from "@lamstep/lambda-d";
import { fail, inapplicable, outOfFuel, pass, type Outcome } from "@lamstep/simulation";
import { alphaEqual, at, dynamicLet, freshName, isClosed, isValue, make, type Term } from "@lamstep/terms/internal";
import { because, type Property, type Statement } from "../../statement.js";
import { bySize, history, historyFrom, rulesOf, show } from "../../support.js";
import { commutes } from "./calculus.js";
import {
  allOf,
  endAlike,
  endIdentically,
  endingOn,
  fuel,
  same,
  stepByStep,
  stepsToCheck,
  type Parts,
} from "./checks.js";
import { dletToDeps, explicitState } from "../maps/correspondences.js";
import { inLambdaD } from "../maps/equality.js";
import { bindingsFor, sample, valuesIn } from "../generators/inputs.js";
import { dynamic, e, toOpenCalculus, toUser } from "../maps/language.js";
import { translatePsi as Ψ } from "../maps/index.js";
import { calculusTerms } from "../generators/open-terms.js";
import { sequentialPrograms, shortPrograms } from "../generators/programs.js";
import { definition20 } from "./side-conditions.js";
import { causes } from "./causes.js";

/** The production of the grammar of evaluation contexts that a frame comes from, if any. */
function productionOf({ node, index }: Frame): string | undefined {
  if (node.type === "dlet") return index === node.bindings.length ? "(dlet δ E)" : undefined;
  if (node.type === "if") return index === 0 ? "(if E M N)" : undefined;
  if (node.type !== "app") return undefined;
  return index === 0 ? "(E M)" : isValue(node.fn) ? "(V E)" : undefined;
}

const productions = ["(E M)", "(V E)", "(dlet δ E)"];
const coversContext = (E: Context): Outcome => pass(framesOf(E).flatMap((frame) => productionOf(frame) ?? []));

const lemma16: Property = {
  kind: "property",
  id: "moreau/lemma-16",
  says: "The rule (lookup) of sequential evaluation is provable in λd.",
  method:
    "For up to three evaluation contexts within the term, the axioms rewrite both sides to one normal form, within 2,000 visits to nodes.",
  machines: ["lambda-d"],
  corpus: calculusTerms,
  gauge: bySize,
  covers: productions,
  check: allOf(function* (program) {
    const M = toOpenCalculus(program);
    const { name, value: V } = at(bindingsFor(M), 2);
    const contexts = [...positions(M)].filter(({ context }) => context && framesOf(context).every(productionOf));
    if (contexts.length === 0) yield inapplicable("the term has no evaluation context but the empty one");
    for (const { context: E } of sample(contexts, 3)) {
      const bound = framesOf(E).flatMap(({ node }) => (node.type === "dlet" ? node.bindings : []));
      const x = freshName(name, (other) => bound.some((binding) => binding.name === other));
      yield inLambdaD.proves("lookup", dynamicLet(x, V, plug(E, dynamic(x))), dynamicLet(x, V, plug(E, V)));
      yield coversContext(E);
    }
  }),
};

/** Both parts of Lemma 21 for E[M] and V, in the environment e. */
function* decomposes(E: Context, M: Term, V: Term): Parts {
  let [E1, P] = [e, Ψ(plug(E, M), e)];
  let K: Context = null;
  for (const { node } of framesOf(E).reverse()) {
    if (node.type === "dlet") for (const binding of node.bindings) E1 = extended(E1, binding.name, binding.value);
    else if (P.type === "app" && P.fn.type === "lambda") [K, P] = [enter(K, P, 1), P.arg];
    else return yield fail(`part 1: ${show(P)} is not of the form (λy.P) K`);
  }
  yield same("part 1", P, Ψ(M, E1));
  const goal = Ψ(plug(E, V), e);
  const { states, rules } = historyFrom(deps, explicitState(plug(K, Ψ(V, E1))), 2);
  const steps = states.findIndex((state) => alphaEqual(wholeTerm(state), goal));
  yield steps >= 0 && rules.slice(0, steps).every((rule) => rule === "beta")
    ? coversContext(E)
    : fail(`part 2: βv does not lead to ${show(goal)}`);
}

/** (extend E x̂ Ψ⟦V⟧) */
const extended = (env: Term, name: string, V: Term): Term => make({ type: "extend", env, name, value: Ψ(V) });

const lemma21: Property = {
  kind: "property",
  id: "moreau/lemma-21",
  assumes: [causes.newVariables],
  says: "Ψ maps an evaluation context to one of deps and an environment, and a value in its hole needs only βv to catch up.",
  method:
    "Both parts, for the context and redex of three states spread over the run, with E = e and a value from the program. E₁ extends E by the context's bindings.",
  machines: ["dlet", "deps"],
  corpus: shortPrograms,
  covers: [...productions, "(if E M N)"],
  check: allOf(function* (program) {
    const M = toUser(program);
    const V = at(valuesIn(M).filter(isClosed), 0);
    const states = history(dlet, M, stepsToCheck(M)).states.filter(({ context }) => context !== null);
    if (states.length === 0) yield inapplicable("the run has no evaluation context but the empty one");
    for (const { context, focus } of sample(states, 3)) yield* decomposes(context, focus, V);
  }),
};

const lemma22: Property = {
  kind: "property",
  id: "moreau/lemma-22",
  assumes: [causes.newVariables],
  says: "A sequential step is matched by zero or more standard reductions between the images under Ψ.",
  method: "At every step, deps takes the number of steps that the proof gives, and reaches the image up to α.",
  machines: ["dlet", "deps"],
  correspondence: dletToDeps,
  corpus: shortPrograms,
  covers: [
    ...rulesOf(dlet, "beta dlet-intro lookup dlet-elim delta if"),
    ...rulesOf(deps, "beta-pair beta lk1 lk2 delta if"),
  ],
  check: stepByStep(dletToDeps),
};

const lemma23: Statement[] = [
  {
    kind: "refutation",
    id: "moreau/lemma-23",
    says: "A program evaluates to V exactly if its image under Ψ evaluates to the image of V.",
    method: "Runs both, and tries each closed value in the program as V.",
    machines: ["dlet", "deps"],
    witness: "(λy.λx.1) (λx̂.1)",
    ...because(causes.sameImage),
    check: allOf(function* (program) {
      const M = toUser(program);
      const [left, right] = [endingOn(dlet, M, stepsToCheck(M)), endingOn(dletToDeps.target, Ψ(M), 20 * fuel)];
      if (!left || !right) return yield outOfFuel;
      if (left.output !== right.output) yield endAlike("dlet and deps", left, right);
      for (const V of [...(left.kind === "value" ? [left.term] : []), ...valuesIn(M).filter(isClosed)]) {
        const isResult = left.kind === "value" && alphaEqual(left.term, V);
        yield isResult === (right.kind === "value" && alphaEqual(right.term, Ψ(V)))
          ? pass()
          : fail(`for V = ${show(V)}, only the ${isResult ? "left" : "right"} side is true`);
      }
    }),
  },
  {
    kind: "property",
    id: "moreau/lemma-23-repaired",
    assumes: [causes.newVariables],
    says: "The image of a program under Ψ evaluates to W exactly if the program evaluates to a value whose image is W.",
    method: "Both are stuck, or the result on deps is the image of the result on dlet, up to α.",
    machines: ["dlet", "deps"],
    corpus: sequentialPrograms,
    covers: ["value", "stuck"],
    check(program) {
      const M = toUser(program);
      const left = endingOn(dlet, M, stepsToCheck(M));
      if (!left) return outOfFuel;
      const image = left.kind === "value" ? { ...left, term: Ψ(left.term) } : left;
      return endIdentically("dlet and deps", image, endingOn(dletToDeps.target, Ψ(M), 20 * fuel));
    },
  },
];

const lemma24: Property = {
  kind: "property",
  id: "moreau/lemma-24",
  assumes: [causes.newVariables],
  says: "Ψ commutes with substitution, as D does.",
  method:
    "Both sides are the same up to α, for values and environments made from the term. The variable is not free in E.",
  machines: ["deps"],
  corpus: calculusTerms,
  gauge: bySize,
  covers: ["a value", "an environment"],
  check: allOf((program) => commutes(Ψ, toOpenCalculus(program))),
};

const theorem3: Property = {
  kind: "property",
  id: "moreau/theorem-3",
  says: "A program is provably equal to a value exactly if sequential evaluation gives it one.",
  method:
    "The search for a proof is the strategy of lambda-d, for up to 20,000 axioms. It must find the same data as dlet, or be stuck when dlet is.",
  machines: ["lambda-d", "dlet"],
  corpus: sequentialPrograms,
  covers: [
    ...["value", "stuck", "beta", "dlet-intro-derived", "dlet-propagate", "dlet-propagate-derived", "dlet-merge"],
    ...["dlet-elim-1", "lookup-1", "lookup-2", "dlet-if"],
  ],
  check: allOf(function* (program) {
    const M = toDynamic(program);
    const expected = endingOn(dlet, M);
    if (!expected) return yield outOfFuel;
    const { halt, rules } = history(lambdaD, M, 20 * fuel);
    yield endAlike("dlet and lambda-d", expected, halt);
    yield pass(rules);
  }),
};

/** The statements of §4. */
export const sequentialStatements: readonly Statement[] = [
  lemma16,
  ...definition20,
  lemma21,
  lemma22,
  ...lemma23,
  lemma24,
  theorem3,
];
