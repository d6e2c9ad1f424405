// The top-level translation of a binding, and following aliases through one: Propositions 57 to 69, and 81 to 91.
import { pathOf, plug, positions, stateAsTerm } from "@lamstep/core/internal";
import { translateStandard, translateTopLevel } from "@lamstep/lambda-a";
import { lambdaRec } from "@lamstep/lambda-rec";
import { claimOn, fail, pass, type Claim, type Dice, type Outcome } from "@lamstep/simulation";
import {
  alphaEqual,
  app,
  at,
  children,
  hole,
  make,
  variable,
  type RecBinding,
  type Term,
} from "@lamstep/terms/internal";
import type { Property } from "../../statement.js";
import { history, show } from "../../support.js";
import {
  aBinding,
  aLetBinding,
  anExpression,
  aRawBinding,
  aSourceContext,
  aVariable,
  isCorrect,
  someVariables,
} from "../generators/notation.js";
import { binding, expression, some, variables } from "../generators/proof-objects.js";
import { select } from "../generators/source-programs.js";
import { scrape, scraped } from "../maps/big-steps.js";
import { asConfiguration, sameConfiguration, type Configuration } from "../maps/configurations.js";
import {
  around,
  dom,
  isGeneralized,
  justifies,
  knownSized,
  substitutionIn,
  type Generalized,
} from "../maps/generalized-contexts.js";
import { allocationNormalForm } from "../maps/normal-form.js";
import { decompositions } from "../maps/source-calculus.js";
import { disjoint, image } from "../maps/substitutions.js";
import { coerced, Dummy, split, Translator, Update, weakly } from "../maps/top-level.js";
import { convertible, identical, inTarget, plainly, unmet, when } from "./outcomes.js";

type Definitions = readonly RecBinding[];

function anyBinding(dice: Dice): RecBinding[] {
  const count = dice.between(2, 5);
  return binding(dice, count, dice.between(0, count));
}

const withBody = { b: aBinding, E: anExpression };
const bodied = (dice: Dice): { b: Definitions; E: Term } => ({ b: anyBinding(dice), E: expression(dice, variables) });
const letIn = (bindings: Parameters<typeof coerced>[0], body: Term): Configuration =>
  asConfiguration(make({ type: "let", bindings, body }));
const isEvaluated = (b: Definitions): boolean => split(b)[1].length === 0;
const stagesOf = (b: Definitions): string[] => [
  isEvaluated(b) ? "evaluated" : split(b)[0].length > 0 ? "partly evaluated" : "not evaluated",
];
const stages = ["evaluated", "partly evaluated", "not evaluated"];

function justifiesItsParts({ b }: { b: Definitions }): Outcome {
  const [T, [bv]] = [new Translator(), split(b)];
  const parts: [string, Definitions, Generalized][] = [
    ["TDum", b, T.TDum(b)],
    ["TUp", b, T.TUp(b)],
    ["Top", bv, T.Top(bv)],
    ...bv.map((definition): [string, Definitions, Generalized] => [
      `Top of ${definition.name}`,
      [definition],
      T.Top([definition]),
    ]),
  ];
  const wrong = parts.find(([, own, γ]) => !isGeneralized(γ) || !justifies(own, γ));
  return wrong ? fail(`${wrong[0]} is not a generalized context that its binding justifies`) : pass(stagesOf(b));
}

/** Lemmas 67 and 68 are about bᵥ, the definitions `next` that follow it, and the rest. */
const threeParts = { bv: aRawBinding, next: aRawBinding, b: aRawBinding, E: anExpression };

function inThreeParts(dice: Dice, length: number): Record<"bv" | "next" | "b", Definitions> & { E: Term } {
  const [from, rest] = [dice.between(0, 2), dice.between(0, 2)];
  const whole = binding(dice, from + length + rest, from + length + dice.between(0, 1));
  return {
    bv: whole.slice(0, from),
    next: whole.slice(from, from + length),
    b: whole.slice(from + length),
    E: expression(dice, variables),
  };
}

function absorbs(
  { bv, next, b, E }: ReturnType<typeof inThreeParts>,
  restOf: (T: Translator, b: Definitions) => Generalized,
): Outcome {
  if (!isCorrect([...bv, ...next, ...b]) || !isEvaluated([...bv, ...next])) return unmet;
  const [T, C] = [new Translator(), asConfiguration(E)];
  const left = around(weakly(T.TDum(next), T.Top(bv), T.TUp([...next, ...b])), C);
  return convertible(
    left,
    around(weakly(T.Top([...bv, ...next]), restOf(T, b)), C),
    next.map(({ size }) => (size === undefined ? "unknown size" : "known size")),
  );
}

/** Whether a generalized context sends x to the translation of v. */
export function sendsTo(γ: Generalized, x: string, v: Term): boolean {
  const V = image(substitutionIn(γ), x);
  const S = γ.H.find(({ name }) => name === V)?.value;
  return v.type === "var" ? V === v.name : S !== undefined && alphaEqual(S, translateStandard(v));
}

/** How far the aliases of x go, for `covers`. */
export function chainOf(b: Definitions, x: string): string {
  const next = b.find(({ name }) => name === x)?.value;
  return next?.type === "var" && dom(b).includes(next.name) ? "through an alias" : "directly";
}

const scraping = { b: aRawBinding, P: someVariables, x: aVariable };

/** Any binding at all, so that its aliases may go round. */
function tangle(dice: Dice): { b: Definitions; P: readonly string[]; x: string } {
  const b = binding(dice, dice.between(3, 6), 6, 0.7);
  return { b, P: dice.chance(0.5) ? [] : some(dice, dom(b), 1, 2), x: dice.pick(dom(b)) };
}

/** The measure of the proof, the call that starts in P, and the one that meets a cycle. */
const enoughCalls = (b: Definitions, P: readonly string[]): number => dom(b).filter((x) => !P.includes(x)).length + 2;

/** A dereferencing context under an evaluated binding, and a variable for its hole. */
function dereferencing(dice: Dice): { D: Term; P: readonly string[]; x: string } {
  const bindings = binding(dice, dice.between(3, 6), 6);
  const other = variable(dice.pick(dom(bindings)));
  const use = dice.pick([app(hole, other), select(hole, "X"), app(other, select(hole, "Y"))]);
  const last = dice.pick<RecBinding | null>([
    { name: "z", size: dice.pick([1, 2, 2]), value: hole },
    { name: "z", value: use },
    null,
  ]);
  const D = make({ type: "rec", bindings: last ? [...bindings, last] : bindings, body: last ? other : use });
  return { D, P: dice.chance(0.7) ? [] : some(dice, dom(bindings), 1, 1), x: dice.pick(dom(bindings)) };
}

/** A check of D, Binding(D), and the terms in the hole of D as λ∘ runs D[start]. */
function onLookups(
  check: (input: ReturnType<typeof dereferencing> & { bv: Definitions; inHole: (start: Term) => Term[] }) => Outcome,
): Claim {
  return claimOn({ D: aSourceContext, P: someVariables, x: aVariable }, dereferencing, (input) => {
    const D = [...positions(input.D)].find(({ focus }) => focus.type === "hole")?.context ?? null;
    const path = pathOf(D);
    const whole = (v: Term): Term => plug(D, v);
    const place = decompositions(whole(variable(input.x))).find(
      ({ context }) => String(pathOf(context)) === String(path),
    );
    if (place?.use === undefined || !dom(place.evaluated).includes(input.x)) return unmet;
    const inHole = (start: Term): Term[] =>
      history(lambdaRec, whole(start), 30).states.flatMap((state) => {
        const e = stateAsTerm(lambdaRec, state);
        const part = path.reduce<Term | undefined>((node, i) => node && children(node)[i], e);
        return part && alphaEqual(whole(part), e) ? part : [];
      });
    return check({ ...input, bv: place.evaluated, inHole });
  });
}

const normalForms = "Compares administrative normal forms, for a generated binding and an open expression.";
const chains = ["directly", "through an alias"];

export const bindingStatements: readonly Property[] = [
  inTarget(
    "proposition-57",
    "A binding justifies the generalized contexts that TDum, TUp and Top make of it.",
    "Builds each by Figure 27, for a generated binding and for each of its evaluated definitions, and checks Definitions 36 and 42.",
    claimOn({ b: aBinding }, (dice) => ({ b: anyBinding(dice) }), justifiesItsParts),
    stages,
  ),
  inTarget(
    "proposition-64",
    "As contexts, Update(b) and TUp(b) are convertible by ALLOC.",
    "Compares normal forms by ALLOC, for a generated binding and an open expression.",
    claimOn(withBody, bodied, ({ b, E }) => {
      const [left, right] = [coerced(Update(b)), new Translator().TUp(b)].map((γ) =>
        allocationNormalForm(around(γ, asConfiguration(E))),
      );
      return left && right ? identical(left, right, stagesOf(b)) : unmet;
    }),
    stages,
  ),
  inTarget(
    "proposition-65",
    "Up to administrative steps, starting a let with Dummy(b) is putting it in TDum(b).",
    `${normalForms} B is Update(b), or any other binding.`,
    claimOn(
      { ...withBody, B: aLetBinding },
      (dice) => {
        const { b, E } = bodied(dice);
        return {
          b,
          E,
          B: dice.chance(0.5)
            ? Update(b)
            : some(dice, ["x", "y"], 0, 2).map((name) => ({ name, value: expression(dice, variables) })),
        };
      },
      ({ b, B, E }) =>
        disjoint(knownSized(b), dom(B))
          ? convertible(
              letIn([...Dummy(b), ...B], E),
              around(new Translator().TDum(b), letIn(B, E)),
              when(Dummy(b).length > 1, "several dummies"),
            )
          : unmet,
    ),
    ["several dummies"],
  ),
  inTarget(
    "lemma-67",
    "Up to administrative steps, a dummy and an update for one evaluated definition amount to adding it to Top.",
    normalForms,
    claimOn(
      threeParts,
      (dice) => inThreeParts(dice, 1),
      (parts) => (parts.next.length === 1 ? absorbs(parts, (_, b) => coerced(Update(b))) : unmet),
    ),
    ["known size", "unknown size"],
  ),
  inTarget(
    "lemma-68",
    "Up to administrative steps, dummies and updates for several evaluated definitions amount to adding them to Top.",
    normalForms,
    claimOn(
      threeParts,
      (dice) => inThreeParts(dice, dice.between(0, 3)),
      (parts) => absorbs(parts, (T, b) => T.TUp(b)),
    ),
    ["known size", "unknown size"],
  ),
  inTarget(
    "lemma-69",
    "Up to administrative steps, the standard and the top-level translation of a binding agree around any expression.",
    `${normalForms} With {} for the expression, both sides must also be what the translations of λa give.`,
    claimOn(withBody, bodied, ({ b, E }) => {
      const e = aBinding.write(b);
      const standard = (body: Term): Configuration => letIn([...Dummy(b), ...Update(b)], body);
      if (!sameConfiguration(translateStandard(e), standard(at(children(e), b.length))))
        return fail(`the standard translation gives ${show(translateStandard(e))}, unlike Figure 22`);
      if (!sameConfiguration(translateTopLevel(e), new Translator().term(e)))
        return fail(`the top-level translation gives ${show(translateTopLevel(e))}, unlike Figure 27`);
      return convertible(standard(E), around(new Translator().binding(b), asConfiguration(E)), stagesOf(b));
    }),
    stages,
  ),
  plainly(
    "lemma-81",
    "Following aliases through a binding always ends, with a result or on a cycle.",
    "Runs Definition 79 on any binding, set and variable, allowing two calls more than the proof's measure. With the empty set it must agree with the lookup of the big steps.",
    claimOn(scraping, tangle, ({ b, P, x }) => {
      if (!dom(b).includes(x)) return unmet;
      const result = scrape(b, P, x, enoughCalls(b, P));
      if (result === "no end") return fail(`it goes on for more than ${enoughCalls(b, P)} calls`);
      if (P.length === 0 && (scraped(b, variable(x)) ?? "cycle") !== result)
        return fail("the lookup of the big steps gives something else");
      return pass([result === "cycle" ? result : chainOf(b, x)]);
    }),
    ["cycle", ...chains],
  ),
  plainly(
    "proposition-82",
    "If following aliases ends at a variable, the binding does not define it.",
    "Runs Definition 79 on any binding and set, from each variable that the binding defines.",
    claimOn(scraping, tangle, ({ b, P }) => {
      const ends = dom(b).flatMap((x) =>
        [scrape(b, P, x, enoughCalls(b, P))].flatMap((v) =>
          typeof v === "object" && v.type === "var" ? { x, y: v.name } : [],
        ),
      );
      const wrong = ends.find(({ y }) => dom(b).includes(y));
      return wrong
        ? fail(`${wrong.x} leads to ${wrong.y}, which it defines`)
        : ends.length > 0
          ? pass(ends.map(({ x }) => chainOf(b, x)))
          : unmet;
    }),
    chains,
  ),
  {
    ...plainly(
      "lemma-84",
      "If the aliases of a needed variable lead to a function or a record, reduction puts that in its place.",
      "For a generated dereferencing context D, runs λ∘ from D[D(x)] for up to 30 steps, and looks for D[v].",
      onLookups(({ bv, P, x, inHole }) => {
        const [v, next] = [scrape(bv, P, x, enoughCalls(bv, P)), bv.find(({ name }) => name === x)?.value];
        if (P.includes(x) || typeof v === "string" || v.type === "var" || next === undefined) return unmet;
        return inHole(next).some((part) => alphaEqual(part, v))
          ? pass([chainOf(bv, x)])
          : fail(`${show(v)} never comes into the hole`);
      }),
      chains,
    ),
    machines: ["lambda-rec"],
  },
  {
    ...plainly(
      "lemma-85",
      "If reduction puts a function or a record in place of a needed variable, its aliases lead to that.",
      "For a generated dereferencing context D, runs λ∘ from D[x] for up to 30 steps, and takes each state that is D[v].",
      onLookups(({ bv, x, inHole }) => {
        const [reached, v] = [
          inHole(variable(x)).filter(({ type }) => type === "lambda" || type === "record"),
          scrape(bv, [], x, enoughCalls(bv, [])),
        ];
        const wrong = reached.find((part) => typeof v === "string" || !alphaEqual(part, v));
        return wrong
          ? fail(`${show(wrong)} comes into the hole, but the aliases do not lead to it`)
          : reached.length > 0
            ? pass([chainOf(bv, x)])
            : unmet;
      }),
      chains,
    ),
    machines: ["lambda-rec"],
  },
  inTarget(
    "lemma-91",
    "Top(bᵥ) sends a variable to the translation of the value that its aliases lead to.",
    "For each variable of a generated evaluated binding.",
    claimOn(
      { bv: aBinding },
      (dice) => ({ bv: binding(dice, dice.between(3, 6), 6) }),
      ({ bv }) => {
        if (!isEvaluated(bv)) return unmet;
        const γ = new Translator().Top(bv);
        const wrong = dom(bv).find((x) => [scraped(bv, variable(x))].some((v) => v && !sendsTo(γ, x, v)));
        return wrong === undefined
          ? pass(dom(bv).map((x) => chainOf(bv, x)))
          : fail(`it sends ${wrong} to something else`);
      },
    ),
    chains,
  ),
];
