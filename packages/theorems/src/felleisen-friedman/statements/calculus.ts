// Section 4: the λσ calculus.
import { framesOf, pathOf, positions } from "@lamstep/core/internal";
import { computation, lambdaSigma } from "@lamstep/lambda-sigma";
import { fail, inapplicable, outOfFuel, pass, simulates, type Outcome } from "@lamstep/simulation";
import {
  alphaEqual,
  binders,
  isAssignable,
  isClosed,
  isValue,
  labelled,
  substitute,
  subterms,
  topLabel,
  type Term,
} from "@lamstep/terms/internal";
import type { Statement } from "../../statement.js";
import { history, rulesOf, show } from "../../support.js";
import { mcToLambdaSigma } from "../maps/correspondences.js";
import { contexts, indistinguishable, skContexts } from "./observation.js";
import { reducing, running } from "../generators/programs.js";
import { inLambdaS, reachable, stepsFrom, unjoinable } from "../maps/reduction-graph.js";
import { StandardSearch } from "./standardization.js";

const equal = (a: Term, b: Term): boolean => alphaEqual(a, b, { upToLabels: true });
const notions = ["beta-v", "beta-sigma", "sigma-l", "sigma-r", "d-l", "d-r"];

/** For V → U, reduces each copy of V in M[x := V] in the same way, which must give M[x := U]. */
function substitution(program: Term): Outcome {
  const abstractions = [...subterms(inLambdaS(program))].filter((node) => node.type === "lambda");
  const changes = abstractions.filter(isClosed).flatMap((V) =>
    stepsFrom(V, false)
      .slice(0, 1)
      .map((step) => ({ V, step })),
  );
  const covered: string[] = [];
  for (const { param: x, body: M } of abstractions.slice(0, 4)) {
    const places = [...positions(M)].filter(
      ({ context, focus }) =>
        focus.type === "var" && focus.name === x && !framesOf(context).some(({ node }) => binders(node).includes(x)),
    );
    const isLabelled = isAssignable(x, M);
    const fillIn = (V: Term): Term => substitute(M, x, isLabelled ? labelled(topLabel(M) + 1, V) : V);
    for (const { V, step } of places.length > 0 ? changes.slice(0, 2) : []) {
      let term: Term | undefined = fillIn(V);
      for (const { context } of places) {
        const where = [...pathOf(context), ...(isLabelled ? [0] : []), ...step.path].join();
        term = term && stepsFrom(term, false).find(({ path }) => path.join() === where)?.term;
      }
      if (!term || !alphaEqual(term, fillIn(step.term)))
        return fail(`${show(fillIn(V))} does not reduce, copy by copy, to ${show(fillIn(step.term))}`);
      covered.push(isLabelled ? "(ii)" : "(i)");
    }
  }
  return covered.length > 0 ? pass(covered) : inapplicable("no closed value in the program has a redex in it");
}

const confluence =
  (asPrinted: boolean) =>
  (program: Term): Outcome => {
    const start = inLambdaS(program);
    const graphs = [false, true].map((computing) =>
      reachable(start, (term) => stepsFrom(term, computing, asPrinted), asPrinted ? 5000 : 60),
    );
    for (const graph of graphs.toReversed()) {
      const pair = graph.complete ? unjoinable(graph) : undefined;
      if (pair)
        return fail(`the program equals both ${show(pair[0])} and ${show(pair[1])}, which have no common reduct`);
    }
    if (!graphs.every(({ complete }) => complete)) return outOfFuel;
    // (ii): where M ▷ N at the root and M → L, the same ▷ takes L to an M-reduct of N.
    for (const M of graphs[1]?.terms ?? []) {
      const N = computation(M);
      const steps = N ? stepsFrom(M, false, asPrinted) : [];
      const after =
        N && steps.length > 0 ? reachable(N.term, (term) => stepsFrom(term, false, asPrinted), 200) : undefined;
      for (const { term: L } of steps) {
        const K = computation(L);
        if (!K || !after?.terms.some((term) => equal(term, K.term)))
          return after?.complete ? fail(`the diamond from ${show(M)} does not close`) : outOfFuel;
      }
    }
    return pass(graphs.flatMap(({ rules }) => [...rules]));
  };

function standardization(program: Term): Outcome {
  const M = inLambdaS(program);
  const covered: string[] = [];
  for (const computing of [false, true]) {
    const { terms, rules } = reachable(M, (term) => stepsFrom(term, computing), 12);
    for (const N of terms.slice(1).filter((_, i) => (terms.length - i) % 4 === 2)) {
      const search = new StandardSearch();
      const end = search.find(M, N, computing);
      if (!end || !equal(end, N))
        return search.cutShort ? outOfFuel : fail(`the program reduces to ${show(N)}, but by no standard sequence`);
    }
    covered.push(...rules);
  }
  return covered.length > 0 ? pass(covered) : inapplicable("the program has no redex");
}

function valueIsStandard(program: Term): Outcome {
  const graph = reachable(inLambdaS(program), (term) => stepsFrom(term, true), 40);
  const { halt } = history(lambdaSigma, program, 300);
  const hasValue = graph.terms.some(isValue);
  if (!halt || (!hasValue && !graph.complete)) return outOfFuel;
  return hasValue === (halt.kind === "value")
    ? pass([halt.kind])
    : fail(`${hasValue ? "some" : "no"} order of reduction gives a value, unlike the standard one`);
}

const operational =
  (asPrinted: boolean) =>
  (program: Term): Outcome => {
    const M = inLambdaS(program);
    // The innermost few, since the outermost is the machine's own next step.
    const steps = stepsFrom(M, false, asPrinted).slice(asPrinted ? 0 : -2);
    if (steps.length === 0) return inapplicable("the program has no redex");
    const pairs = steps.map(
      ({ rule, term }) => [M, term, rule === "beta-sigma" && !asPrinted ? skContexts() : contexts()] as const,
    );
    return indistinguishable(
      pairs,
      steps.map(({ rule }) => rule),
    );
  };

const machines = ["lambda-sigma"];

export const calculusStatements: readonly Statement[] = [
  {
    kind: "property",
    id: "felleisen-friedman/theorem-4.1",
    says: "Substituting equal values, plain or labelled, gives equal terms.",
    method:
      "For abstractions λx.M of the program, and its closed values V with a step to U: reducing each copy of V in M[x := V] gives M[x := U]. It uses the repaired calculus of Theorem 4.2.",
    machines,
    corpus: { generated: running.generated },
    check: substitution,
    covers: ["(i)", "(ii)"],
  },
  {
    kind: "refutation",
    id: "felleisen-friedman/theorem-4.2",
    says: "The calculus is Church-Rosser.",
    method: "Follows every reduction of Definition 3, and looks for two terms with no common reduct.",
    machines,
    witness: "(λf.f (f 2)) (λy.(λx.(λz.(σx.z) y) x) 1)",
    check: confluence(true),
    fault:
      "Definition 3 lets βσ fire under a λ. Every later call then shares one label, where each should make its own, and the calculus proves 1 = 2. The repair allows βσ only in an sk-context of the whole term. Standard reduction is not affected.",
  },
  {
    kind: "property",
    id: "felleisen-friedman/theorem-4.2-repaired",
    says: "With βσ only in an sk-context of the whole term, the calculus is Church-Rosser.",
    method:
      "For programs with at most 60 reducts: the whole graph is confluent, with and without ▷σ and ▷𝒟, and each of those two commutes with each single M-reduction.",
    machines,
    corpus: reducing,
    check: confluence(false),
    covers: [...notions, "assign", "deref"],
  },
  {
    kind: "property",
    id: "felleisen-friedman/theorem-4.3",
    says: "Whatever a term reduces to, it reaches by a standard reduction sequence.",
    method:
      "For every fourth of a program's first dozen or so reducts in the repaired calculus, searches for a sequence by Definition 4, of type M and of type S. The converse is the definition, and is not checked.",
    machines,
    corpus: reducing,
    check: standardization,
    covers: [...notions, "assign", "deref"],
  },
  {
    kind: "property",
    id: "felleisen-friedman/corollary-4.4",
    says: "A program reduces to a value just when standard reduction gives one.",
    method: "Compares standard reduction with a search of up to 40 reducts in the repaired calculus.",
    machines,
    corpus: reducing,
    check: valueIsStandard,
    covers: ["value", "stuck"],
  },
  {
    kind: "property",
    id: "felleisen-friedman/theorem-4.5",
    says: "Standard reduction gives the same value as mC.",
    method:
      "After every step of mC, λσ has exactly the same term, having taken a step for each layer of context that an assignment crosses, and two for each that a read crosses.",
    machines: ["mc", "lambda-sigma"],
    corpus: running,
    correspondence: mcToLambdaSigma,
    check: simulates(mcToLambdaSigma, { fuel: 80 }),
    covers: rulesOf(lambdaSigma, `${notions.join(" ")} assign deref sigma-if d-if`),
  },
  {
    kind: "refutation",
    id: "felleisen-friedman/theorem-4.6",
    says: "Terms that are equal by M-reductions behave alike in every context.",
    method: "Runs the program and each of its one-step reducts by Definition 3 in seven contexts.",
    machines: ["mc", "lambda-sigma"],
    witness: "λy.(λx.(λz.(σx.z) y) x) 1",
    check: operational(true),
    fault:
      "This follows from the fault in Theorem 4.2: after βσ under the λ, two calls share a variable. The repair claims equivalence in every context for the other reductions, and for βσ in sk-contexts alone.",
  },
  {
    kind: "property",
    id: "felleisen-friedman/theorem-4.6-repaired",
    says: "A reduction other than βσ preserves behaviour in every context, and βσ does in every sk-context.",
    method:
      "Runs the program and its two innermost reducts on mC in seven contexts, five of them sk-contexts, and compares the results.",
    machines: ["mc", "lambda-sigma"],
    corpus: { generated: reducing.generated },
    check: operational(false),
    covers: notions,
  },
];
