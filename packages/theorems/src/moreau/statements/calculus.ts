// §3: the calculus λd, and its correspondence with deps(λd).
import type { Reduction } from "@lamstep/core";
import { isExplicit, reductions as depsReductions, toDynamic } from "@lamstep/deps";
import { dlet } from "@lamstep/dlet";
import { axioms, reductions } from "@lamstep/lambda-d";
import { fail, inapplicable, outOfFuel, pass } from "@lamstep/simulation";
import {
  alphaEqual,
  app,
  at,
  childAt,
  children,
  findSubterm,
  freeVariables,
  freshFor,
  hole,
  isConstant,
  isFree,
  isValue,
  letIn,
  substitute,
  subterms,
  variable,
  withChild,
  type Term,
} from "@lamstep/terms/internal";
import { because, type Property, type Refutation, type Statement } from "../../statement.js";
import { bySize, show } from "../../support.js";
import { allOf, endAlike, endingOn, same, type Parts } from "./checks.js";
import { inDeps, inLambdaD, type Calculus } from "../maps/equality.js";
import { bindingsFor, environmentsFor, environmentsIn, outerParts, sample, valuesIn } from "../generators/inputs.js";
import { dynamicLambda, e, has, toOpenCalculus, toOpenExplicit, under } from "../maps/language.js";
import { translateB as B, translateBInverse as Bi, translateD as D, translateDInverse as Di } from "../maps/index.js";
import { calculusTerms, constantFreePrograms, explicitTerms, termsOfBoth } from "../generators/open-terms.js";
import { shortPrograms } from "../generators/programs.js";
import { definition3 } from "./side-conditions.js";
import { causes } from "./causes.js";

const machines = ["lambda-d", "deps"];
const bound =
  "Provably equal means here that the axioms rewrite both sides to one normal form, within 2,000 visits to nodes.";

const primaryAxioms = [
  ...["beta", "dlet-intro", "dlet-propagate", "dlet-merge", "dlet-elim-1", "dlet-elim-2"],
  ...["lookup-1", "lookup-2", "beta-omega", "eta"],
];

/** The outermost use of each axiom. */
function oneOfEach(all: Iterable<Reduction>): Reduction[] {
  const first = new Map<string, Reduction>();
  for (const reduction of all) if (!first.has(reduction.rule)) first.set(reduction.rule, reduction);
  return [...first.values()];
}

/** One use of an axiom at a path. A term that does not match becomes a hole, which equals nothing that is wanted. */
function use(id: string, term: Term, ...[index, ...rest]: number[]): Term {
  if (index === undefined) return axioms[id]?.(term, true) ?? hole;
  return index < children(term).length ? withChild(term, index, use(id, childAt(term, index), ...rest)) : hole;
}

/** Each use of an axiom leaves the program's result as it is. */
const soundness = (asPrinted: boolean): Property["check"] =>
  allOf(function* (program) {
    const M = toDynamic(program);
    const expected = endingOn(dlet, M);
    if (!expected) return yield outOfFuel;
    for (const { rule, term } of oneOfEach(reductions(M, { asPrinted }))) {
      yield endAlike(`before and after ${rule}`, expected, endingOn(dlet, term));
      yield pass([rule]);
    }
  });

const figure5: Statement[] = [
  {
    kind: "property",
    id: "moreau/figure-5-eta",
    says: "The axioms, with ηv for any value, are sound in the language of §3, which has no constants.",
    method:
      "On dlet, the program gives a function both before and after the outermost use of each axiom, or is stuck both times.",
    machines: ["lambda-d", "dlet"],
    corpus: constantFreePrograms,
    covers: [...primaryAxioms, "value", "stuck"],
    check: (program) =>
      findSubterm(toDynamic(program), (node) => isConstant(node) || ["prim", "pair", "record"].includes(node.type))
        ? inapplicable("the language of §3 has no constants")
        : soundness(true)(program),
  },
  {
    kind: "property",
    id: "moreau/figure-5-eta-repaired",
    says: "With constants, as in §6 and §7, the axioms stay sound if ηv is kept to abstractions.",
    method: "On dlet, the program ends alike before and after the outermost use of each axiom.",
    machines: ["lambda-d", "dlet"],
    corpus: shortPrograms,
    covers: ["eta", "beta", "dlet-intro", "delta", "if", "dlet-if"],
    check: soundness(false),
  },
];

const lemma7: Property = {
  kind: "property",
  id: "moreau/lemma-7",
  says: "The axioms (dlet propagate′) and (dlet intro′) follow from the primary ones.",
  method:
    "Replays both derivations, one primary axiom at a time, on bindings and subterms taken from the term. The first uses ηv on a variable.",
  machines: ["lambda-d"],
  corpus: calculusTerms,
  gauge: bySize,
  covers: ["dlet propagate′", "dlet intro′"],
  check: allOf(function* (program) {
    const M = toOpenCalculus(program);
    const δ = bindingsFor(M);
    for (const N of sample(
      [...subterms(M)].filter((part) => part.type === "app"),
      2,
    )) {
      const left = under(δ, N);
      const [y1, y2] = [freshFor("y1", [left]), freshFor("y2", [left])];
      const middle = under(δ, letIn(y1, N.fn, letIn(y2, N.arg, app(variable(y1), variable(y2)))));
      yield same("dlet propagate′", use("beta-omega", use("eta", middle, δ.length, 0, 0, 0), δ.length), left);
      const right = use("dlet-propagate-derived", left);
      yield same("dlet propagate′", use("dlet-propagate", use("dlet-propagate", middle), 0, 0), right);
    }
    const { name, value } = at(δ, 2);
    const call = app(dynamicLambda(name, M), value);
    const result = under([{ name, value }], M);
    yield same("dlet intro′", use("beta", use("dlet-intro", call, 0)), result);
    yield same("dlet intro′", use("dlet-intro-derived", call), result);
  }),
};

const lemma8: Property = {
  kind: "property",
  id: "moreau/lemma-8",
  assumes: [causes.newVariables],
  says: "Translating by D and back gives the term under the bindings of the environment, and likewise for values and lists.",
  method: `All three parts, with environments, a value and a list made from the term. ${bound}`,
  machines,
  corpus: calculusTerms,
  gauge: bySize,
  covers: ["part 1", "part 2", "part 3"],
  check: allOf(function* (program) {
    const M = toOpenCalculus(program);
    const [E, closed] = environmentsFor(M);
    for (const env of [E, closed]) yield inLambdaD.proves("part 1", under(Bi(env), M), Di(D(M, env)));
    const V = at(valuesIn(M), 0);
    yield inLambdaD.proves("part 2", V, Di(D(V, E)));
    // Under a call of an unknown function, a list stays whole in the normal form.
    const call = app(variable("f"), variable("f"));
    const δ1 = bindingsFor(M);
    yield inLambdaD.proves("part 3", under([...Bi(closed), ...δ1], call), under(Bi(B(δ1, closed)), call));
  }),
};

/** Translating and substituting commute, for each free variable of the term that is not free in E. */
export function* commutes(translate: (M: Term, E: Term) => Term, M: Term): Parts {
  const [open, closed] = environmentsFor(M);
  for (const y of freeVariables(M)) {
    const E = isFree(y, open) ? closed : open;
    for (const V of sample(valuesIn(M).slice(0, -1), 2))
      yield same("a value", substitute(translate(M, E), y, translate(V, E)), translate(substitute(M, y, V), E));
  }
  yield same("an environment", substitute(translate(M, e), "e", open), translate(M, open));
}

const lemma9: Property = {
  kind: "property",
  id: "moreau/lemma-9",
  assumes: [causes.newVariables],
  says: "D commutes with substituting a value for a variable, and an environment for e.",
  method:
    "Both sides are the same up to α, for values and environments made from the term. The variable is not free in E.",
  machines: ["deps"],
  corpus: calculusTerms,
  gauge: bySize,
  covers: ["a value", "an environment"],
  check: allOf((program) => commutes(D, toOpenCalculus(program))),
};

/** A statement about deps(Λd) that is false as printed, and its repair, which leaves out terms with (). */
function withoutEmpty(
  {
    id,
    says,
    method,
    witness,
    covers,
  }: Pick<Refutation, "id" | "says" | "method" | "witness"> & Pick<Property, "covers">,
  parts: (P: Term, program: Term) => Parts,
  corpus = explicitTerms,
): Statement[] {
  const check = allOf((program) => parts(toOpenExplicit(program), program));
  return [
    {
      kind: "refutation",
      id,
      says,
      method,
      machines,
      witness,
      ...because(causes.emptyEnvironment),
      check,
    },
    {
      kind: "property",
      id: `${id}-repaired`,
      says: `${says} The terms have no (), though an environment that is put for e may.`,
      method,
      machines,
      corpus,
      gauge: bySize,
      assumes: [causes.newVariables],
      covers,
      check: (program) => (has(program, "empty-env") ? inapplicable("the term has () in it") : check(program)),
    },
  ];
}

const isW = (part: Term): boolean => part.type === "env-lambda";

const lemma10 = withoutEmpty(
  {
    id: "moreau/lemma-10",
    says: "Translating back by D⁻¹ and then by D with E puts E for e, in terms, values and environments.",
    method: `All three parts, on the term and on its values and environments, for two E made from it. ${bound}`,
    witness: "lookup x̂ ∅",
    covers: ["part 1", "part 2", "part 3"],
  },
  function* (P) {
    const M = Di(P);
    const [open, closed] = environmentsFor(M);
    for (const E of [closed, open]) yield inDeps.proves("part 1", D(M, E), substitute(P, "e", E));
    for (const W of outerParts(P).filter(isW).slice(0, 1)) yield inDeps.proves("part 2", D(Di(W), open), W);
    for (const E1 of sample(environmentsIn(P), 2))
      yield inDeps.proves("part 3", B(Bi(E1), closed), substitute(E1, "e", closed));
  },
);

const lemma11: Property = {
  kind: "property",
  id: "moreau/lemma-11",
  assumes: [causes.newVariables],
  says: "Terms that are equal in λd have images under D that are equal in deps(λd).",
  method: `For the outermost use of each axiom in the term, at any depth, with E = e. ${bound}`,
  machines,
  corpus: calculusTerms,
  gauge: bySize,
  covers: [...primaryAxioms, "dlet-intro-derived", "dlet-propagate-derived"],
  check: allOf(function* (program) {
    const M = toOpenCalculus(program);
    const P = D(M, e);
    const uses = oneOfEach(reductions(M, { asPrinted: true }));
    if (uses.length === 0) yield inapplicable("no axiom applies to the term");
    for (const { rule, term } of uses) yield inDeps.proves(rule, P, D(term, e));
  }),
};

const lemma12 = withoutEmpty(
  {
    id: "moreau/lemma-12",
    says: "The bindings of E₁ with E put for e are those of E followed by those of E₁.",
    method: "The two lists are the same up to α, for each environment E₁ of the term and two E made from it.",
    witness: "lookup x̂ ∅",
    covers: ["the lists"],
  },
  function* (P) {
    const inner = environmentsIn(P);
    if (inner.length === 0) return yield inapplicable("the term has no environment outside its functions");
    for (const E of environmentsFor(Di(P)))
      for (const E1 of inner)
        yield same("the lists", under([...Bi(E), ...Bi(E1)], hole), under(Bi(substitute(E1, "e", E)), hole));
  },
);

const lemma13 = withoutEmpty(
  {
    id: "moreau/lemma-13",
    says: "D⁻¹ turns putting E for e into a dlet, and commutes with substituting a value.",
    method: `Both parts, for environments and a value made from the term. ${bound}`,
    witness: "lookup x̂ ∅",
    covers: ["an environment", "a value"],
  },
  function* (P) {
    const M = Di(P);
    for (const E of environmentsFor(M))
      yield inLambdaD.proves("an environment", Di(substitute(P, "e", E)), under(Bi(E), M));
    const W = outerParts(P).find(isW) ?? variable("y");
    for (const y of freeVariables(M)) yield same("a value", substitute(M, y, Di(W)), Di(substitute(P, y, W)));
  },
);

const discardsEnvironment = "(λ⟨e, y⟩.lookup x̂ ∅) ⟨extend ∅ x̂ 1, 2⟩";

const lemma14 = withoutEmpty(
  {
    id: "moreau/lemma-14",
    says: "Terms that are equal in deps(λd) have images under D⁻¹ that are equal in λd.",
    method: `For the outermost use of each axiom in the term, at any depth. ${bound}`,
    witness: discardsEnvironment,
    covers: ["beta-pair", "beta", "lk1", "lk2", "eta"],
  },
  function* (P) {
    const M = Di(P);
    const uses = oneOfEach(depsReductions(P, { asPrinted: true }));
    if (uses.length === 0) yield inapplicable("no axiom applies to the term");
    for (const { rule, term } of uses) yield inLambdaD.proves(rule, M, Di(term));
  },
);

/** Any two of the terms are equal in one calculus exactly if their images are equal in the other. */
function* reflects(terms: readonly Term[], source: Calculus, translate: (term: Term) => Term, target: Calculus): Parts {
  const seen: { term: Term; here: Term; there: Term }[] = [];
  for (const term of terms) {
    const [here, there] = [source.normalForm(term), target.normalForm(translate(term))];
    if (!here || !there) return yield outOfFuel;
    for (const other of seen) {
      const isEqual = alphaEqual(here, other.here);
      yield isEqual === alphaEqual(there, other.there)
        ? pass([isEqual ? "equal" : "different"])
        : fail(
            `${show(other.term)} and ${show(term)} are ${isEqual ? "equal" : "different"}, but their images are not`,
          );
    }
    seen.push({ term, here, there });
  }
}

const theorem1 = withoutEmpty(
  {
    id: "moreau/theorem-1",
    says: "λd and deps(λd) correspond equationally, by D and D⁻¹.",
    method: `The four conditions of Definition 4 with E = e, the last two on all pairs among a term, two of its reducts and a subterm. ${bound}`,
    witness: discardsEnvironment,
    covers: ["condition 1", "condition 2", "equal", "different"],
  },
  function* (P, program) {
    const M = isExplicit(program) ? Di(P) : toOpenCalculus(program);
    const some = (all: Iterable<Reduction>): Term[] => sample([...all], 2).map(({ term }) => term);
    const lookups = outerParts(P).filter(({ type }) => type === "lookup" || type === "env-app");
    yield* reflects([P, ...some(depsReductions(P, { asPrinted: true })), ...lookups.slice(-1)], inDeps, Di, inLambdaD);
    const part = [...subterms(M)].filter((N) => !isValue(N)).slice(1, 2);
    yield* reflects([M, ...some(reductions(M, { asPrinted: true })), ...part], inLambdaD, (N) => D(N, e), inDeps);
    yield inLambdaD.proves("condition 1", M, Di(D(M, e)));
    yield inDeps.proves("condition 2", P, D(Di(P), e));
  },
  termsOfBoth,
);

const theorem2: Property = {
  kind: "property",
  id: "moreau/theorem-2",
  says: "λd is consistent: it does not prove every equation.",
  method:
    "No single use of an axiom, anywhere in the term, changes its normal form, so none joins two different normal forms. A normal form must be found within 2,000 visits to nodes.",
  machines: ["lambda-d"],
  corpus: calculusTerms,
  gauge: bySize,
  covers: primaryAxioms,
  check: allOf(function* (program) {
    const M = toOpenCalculus(program);
    const uses = [...reductions(M, { asPrinted: true })];
    if (uses.length === 0) yield inapplicable("no axiom applies to the term");
    for (const { rule, term } of uses) yield inLambdaD.proves(rule, M, term);
  }),
};

/** The statements of §3. */
export const calculusStatements: readonly Statement[] = [
  ...definition3,
  ...figure5,
  lemma7,
  lemma8,
  lemma9,
  ...lemma10,
  lemma11,
  ...lemma12,
  ...lemma13,
  ...lemma14,
  ...theorem1,
  theorem2,
];
