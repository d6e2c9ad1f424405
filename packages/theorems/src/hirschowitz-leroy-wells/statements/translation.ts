// §4 to §5.2: what the three translations preserve, and how they agree.
import { stateAsTerm, successorsOf } from "@lamstep/core/internal";
import { lambdaA, translateAllocating, translateStandard, translateTopLevel } from "@lamstep/lambda-a";
import { lambdaRec } from "@lamstep/lambda-rec";
import { fail, inapplicable, outOfFuel, pass, simulates, type Outcome } from "@lamstep/simulation";
import { at, blockSize, isValue, make, sameAnswer, type Term } from "@lamstep/terms/internal";
import type { Statement } from "../../statement.js";
import { bySize, history, rulesOf, show } from "../../support.js";
import { asConfiguration, sameConfiguration } from "../maps/configurations.js";
import { topLevel } from "../maps/correspondences.js";
import { sourceShapes, sourceShapesOf } from "../maps/faulty-shapes.js";
import { fuel, idOf, onSource, someSubterms, withParts } from "../generators/inputs.js";
import { administrativelyEqual, administrativeNormalForm, allocationNormalForm } from "../maps/normal-form.js";
import { evaluatedPart, isAnswer } from "../maps/source-calculus.js";
import { extendedCorpus, faultyCorpus, sourceCorpus } from "../generators/source-programs.js";
import { isAtom, lookUp, storedSize } from "../maps/target-calculus.js";
import { targetRepairs } from "./causes.js";

const common = { kind: "property", machines: ["lambda-a"], corpus: sourceCorpus, assumes: targetRepairs } as const;
const both = ["lambda-rec", "lambda-a"];

/** A check of each term that `inputs` finds in a program. `flaw` says what is wrong with one, if anything. */
function forEach(
  inputs: (e: Term) => readonly Term[],
  flaw: (input: Term) => string | undefined,
  kindsOf: (input: Term) => readonly string[] = ({ type }) => [type],
): (program: Term) => Outcome {
  return onSource((e) => {
    const terms = inputs(e);
    for (const term of terms) {
      const reason = flaw(term);
      if (reason !== undefined) return fail(`for ${show(term)}, ${reason}`);
    }
    return terms.length > 0 ? pass(terms.flatMap(kindsOf)) : inapplicable("the program yields no term of this kind");
  });
}

const isBlock = (v: Term): boolean => blockSize(v) !== undefined;

/** The state halfway through the run of a term, and the last one. */
function laterStates(e: Term): Term[] {
  const { states } = history(lambdaRec, e, fuel.source);
  const places = new Set([states.length >> 1, states.length - 1]);
  return [...places].map((i) => stateAsTerm(lambdaRec, at(states, i)));
}

/** How far the top-level binding of a term is evaluated. */
function progressOf(e: Term): string[] {
  if (e.type !== "rec") return ["no binding"];
  const done = evaluatedPart(e).length;
  return [done === e.bindings.length ? "evaluated" : done > 0 ? "partly evaluated" : "not evaluated"];
}
const stages = ["evaluated", "partly evaluated", "not evaluated"];

function allocationFlaw(v: Term): string | undefined {
  const steps = successorsOf(lambdaA, lambdaA.load(asConfiguration(translateStandard(v))));
  const [step] = steps;
  if (step?.rule !== "alloc" || steps.length > 1) return "ALLOC is not the one step of the translation";
  const C = asConfiguration(stateAsTerm(lambdaA, step.state));
  const S = lookUp(C.bindings, C.body);
  return S && storedSize(S) === blockSize(v) ? undefined : `ALLOC gives ${show(C)}`;
}

function answerFlaw(a: Term): string | undefined {
  const C = asConfiguration(translateTopLevel(a));
  if (!isAtom(C.body) || C.bindings.some(({ value }) => !isBlock(value))) return `${show(C)} is not an answer`;
  return sameAnswer(a, C) ? undefined : `${show(C)} is another answer`;
}

const staysFaulty = onSource((e) => {
  const ends = withParts(e).flatMap((part) => laterStates(part).slice(-1));
  const faulty = ends.filter((term) => sourceShapesOf(term).length > 0);
  for (const term of faulty) {
    const { halt } = history(lambdaA, translateTopLevel(term), fuel.target);
    if (halt === undefined) return outOfFuel;
    if (halt.kind === "value") return fail(`${show(term)} is faulty, but its translation gives ${show(halt.term)}`);
  }
  return faulty.length > 0 ? pass(faulty.flatMap(sourceShapesOf)) : inapplicable("no run ends in a faulty shape");
});

const unlessAllocated = (e: Term): string | undefined =>
  sameConfiguration(allocationNormalForm(translateStandard(e)), allocationNormalForm(translateAllocating(e)))
    ? undefined
    : `${show(translateStandard(e))} and ${show(translateAllocating(e))} differ by more than ALLOC`;

/** The top-level translation of the binding of `rec b in e`, around the standard translation of e. */
function aroundStandard(term: Term): Term {
  if (term.type !== "rec" || evaluatedPart(term).length < term.bindings.length) return translateTopLevel(term);
  // An empty `rec` keeps the allocating translation out of the body, and its empty `let` is then taken off.
  const shielded = make({ ...term, body: make({ type: "rec", bindings: [], body: term.body }) });
  const C = asConfiguration(translateTopLevel(shielded));
  return C.body.type === "let" ? make({ ...C, body: C.body.body }) : C;
}

function agreementFlaw(e: Term): string | undefined {
  const standard = administrativeNormalForm(translateStandard(e));
  const other = [translateAllocating(e), translateTopLevel(e)].find(
    (C) => !sameConfiguration(standard, administrativeNormalForm(C)),
  );
  return other && `${show(other)} does not have the normal form of the standard translation, ${show(standard)}`;
}

export const translationStatements: readonly Statement[] = [
  {
    ...common,
    id: idOf("proposition-16"),
    says: "The translation of a function or a record becomes an answer in one ALLOC step.",
    method:
      "For the first four functions and records in the program, ALLOC is the only step of the translation, and gives the name of a block of the value's size, as Hypothesis 17 asks.",
    covers: ["lambda", "record"],
    check: forEach((e) => someSubterms(e, 4, isBlock), allocationFlaw),
  },
  {
    ...common,
    id: idOf("theorem-18"),
    says: "If a term of λ∘ gives an answer, loops or is faulty, its standard translation does the same in λa.",
    method: `Runs both machines for up to ${fuel.source} steps of λ∘: after each big step λa must be at the top-level translation, up to administrative steps (and, once a primitive has run, up to sharing and the building of pairs), and both must end alike. A longer run is checked that far and counted as out of fuel.`,
    machines: both,
    corpus: extendedCorpus,
    correspondence: topLevel,
    covers: [
      ...rulesOf(lambdaRec, "project beta lift im em subst delta if"),
      ...rulesOf(lambdaA, "beta project update lift im let empty-let weak-gc alloc delta if"),
    ],
    check: simulates(topLevel, { fuel: fuel.source }),
  },
  {
    ...common,
    id: idOf("proposition-55"),
    says: "The top-level translation of an answer is an answer.",
    method:
      "Translates the program's answer, and its first four subterms that are answers. Each must give a value in a heap with no dummy, and the same data.",
    machines: both,
    covers: ["rec", "lambda", "record", "var"],
    check: forEach((e) => [...laterStates(e).filter(isAnswer), ...someSubterms(e, 4, isAnswer)], answerFlaw),
  },
  {
    ...common,
    id: idOf("proposition-56"),
    says: "The top-level translation of a term in one of the faulty shapes of Proposition 7 is faulty.",
    method:
      "Runs the program and three subterms, which may be open. Wherever one ends in a faulty shape, λa must get stuck on the translation of that state.",
    machines: both,
    corpus: faultyCorpus,
    gauge: bySize,
    covers: sourceShapes,
    check: staysFaulty,
  },
  {
    ...common,
    id: idOf("proposition-60"),
    says: "On a value, the allocating and the top-level translation are the same.",
    method: "Compares the two configurations, for the first four values in the program.",
    covers: ["var", "lambda", "record"],
    check: forEach(
      (e) => someSubterms(e, 4, isValue),
      (v) => (sameConfiguration(translateAllocating(v), translateTopLevel(v)) ? undefined : "the two differ"),
    ),
  },
  {
    ...common,
    id: idOf("proposition-61"),
    says: "On a value, the standard and the allocating translation are convertible by ALLOC.",
    method: "Compares their normal forms by ALLOC, for the first four values in the program.",
    covers: ["var", "lambda", "record"],
    check: forEach((e) => someSubterms(e, 4, isValue), unlessAllocated),
  },
  {
    ...common,
    id: idOf("proposition-62"),
    says: "On any term, the standard and the allocating translation are convertible by ALLOC.",
    method: "Compares their normal forms by ALLOC, for the program and three subterms that are not values.",
    covers: ["app", "select", "rec"],
    check: forEach(withParts, unlessAllocated),
  },
  {
    ...common,
    id: idOf("corollary-70"),
    says: "Up to administrative steps, the standard translation of a rec is the top-level translation of its binding around the standard translation of its body.",
    method: "Compares administrative normal forms, for the first three recs in the program.",
    covers: stages,
    check: forEach(
      (e) => someSubterms(e, 3, ({ type }) => type === "rec"),
      (e) =>
        administrativelyEqual(translateStandard(e), aroundStandard(e))
          ? undefined
          : `${show(translateStandard(e))} and ${show(aroundStandard(e))} have different normal forms`,
      progressOf,
    ),
  },
  {
    ...common,
    id: idOf("lemma-71"),
    says: "The three translations of a term are equal up to administrative steps.",
    method: "Compares administrative normal forms, for the program and for the middle and the last state of its run.",
    machines: both,
    covers: [...stages, "no binding"],
    check: forEach((e) => [...new Set([e, ...laterStates(e)])], agreementFlaw, progressOf),
  },
];
