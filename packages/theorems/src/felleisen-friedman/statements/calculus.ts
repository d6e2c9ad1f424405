// Section 4: the λσ calculus.
import { framesOf, pathOf, positions, wholeTerm, type Reduction } from "@lamstep/core/internal";
import { computation, lambdaSigma } from "@lamstep/lambda-sigma";
import { fail, inapplicable, outOfFuel, pass, simulates, type Outcome } from "@lamstep/simulation";
import {
  alphaEqual,
  app,
  binders,
  fingerprinter,
  freshFor,
  isAssignable,
  isClosed,
  isValue,
  labelled,
  lambda,
  sizeOf,
  substitute,
  subterms,
  topLabel,
  variable,
  type Term,
} from "@lamstep/terms/internal";
import { because, type Statement } from "../../statement.js";
import { history, rulesOf, show } from "../../support.js";
import { mcToLambdaSigma } from "../maps/correspondences.js";
import { contexts, indistinguishable, skContexts } from "./observation.js";
import { reducing, running } from "../generators/programs.js";
import { inLambdaS, reachable, stepsFrom, unjoinable } from "../maps/reduction-graph.js";
import { StandardSearch } from "./standardization.js";
import { causes } from "./causes.js";

const equal = (a: Term, b: Term): boolean => alphaEqual(a, b, { upToLabels: true });
const notions = ["beta-v", "beta-sigma", "sigma-l", "sigma-r", "d-l", "d-r"];

/** Each copy of V would get a label of its own by βσ, so the step is taken once, in (λy.M[x := y]) V. */
function convertible(fillIn: (V: Term) => Term, V: Term, step: Reduction): boolean {
  const at = (term: Term | undefined, where: readonly number[]): Term | undefined =>
    term && stepsFrom(term, false, true).find(({ path }) => path.join() === where.join())?.term;
  const y = freshFor("y", [fillIn(V)]);
  const expanded = app(lambda(y, fillIn(variable(y))), V);
  const after = at(expanded, [1, ...step.path]);
  const [left, right] = [at(expanded, []), at(after, [])];
  return (
    after?.type === "app" &&
    !!left &&
    !!right &&
    equal(after.arg, step.term) &&
    alphaEqual(left, fillIn(V)) &&
    alphaEqual(right, fillIn(after.arg))
  );
}

/** For V → U, reduces each copy of V in M[x := V] in the same way, which must give M[x := U]. */
function substitution(program: Term): Outcome {
  const abstractions = [...subterms(inLambdaS(program))].filter((node) => node.type === "lambda");
  const changes = abstractions.filter(isClosed).flatMap((V) =>
    stepsFrom(V, false, true)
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
      if (step.rule === "beta-sigma") {
        if (!convertible(fillIn, V, step))
          return fail(`${show(fillIn(V))} is not convertible to ${show(fillIn(step.term))}`);
        covered.push("by βσ");
        continue;
      }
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

/** Some of the reducts of a program: every fourth of the first dozen or, in the printed calculus, the smallest. */
const sampled = (terms: readonly Term[], asPrinted: boolean): Term[] =>
  asPrinted
    ? terms
        .slice(1)
        .sort((a, b) => sizeOf(a) - sizeOf(b))
        .slice(0, 4)
    : terms.slice(1).filter((_, i) => (terms.length - i) % 4 === 2);

const standardization =
  (asPrinted: boolean) =>
  (program: Term): Outcome => {
    const M = inLambdaS(program);
    const covered: string[] = [];
    let undecided = false;
    for (const computing of [true, false]) {
      const { terms, rules } = reachable(M, (term) => stepsFrom(term, computing, asPrinted), asPrinted ? 5000 : 12);
      for (const N of sampled(terms, asPrinted)) {
        const search = new StandardSearch();
        const end = search.find(M, N, computing);
        if (end && equal(end, N)) continue;
        if (!search.cutShort) return fail(`the program reduces to ${show(N)}, but by no standard sequence`);
        undecided = true;
      }
      covered.push(...rules);
    }
    return undecided ? outOfFuel : covered.length > 0 ? pass(covered) : inapplicable("the program has no redex");
  };

/** How standard reduction ends. It loops if it comes back to a term, and undefined means that it does neither. */
function standardFate(program: Term): "value" | "stuck" | "loop" | undefined {
  const { states, halt } = history(lambdaSigma, program, 300);
  if (halt) return halt.kind;
  const fingerprint = fingerprinter();
  return new Set(states.map((state) => fingerprint(wholeTerm(state)))).size < states.length ? "loop" : undefined;
}

const valueIsStandard =
  (asPrinted: boolean) =>
  (program: Term): Outcome => {
    const fate = standardFate(program);
    const graph = reachable(inLambdaS(program), (term) => stepsFrom(term, true, asPrinted), asPrinted ? 5000 : 60);
    const value = graph.terms.find(isValue);
    if (fate === undefined || (!value && !graph.complete)) return outOfFuel;
    if (value && fate !== "value")
      return fail(
        `the program reduces to ${show(value)}, but standard reduction ${fate === "loop" ? "loops" : "is stuck"}`,
      );
    return value || fate !== "value"
      ? pass([fate])
      : fail("no order of reduction gives a value, unlike the standard one");
  };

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
const oneEqualsTwo = "(λf.f (f 2)) (λy.(λx.(λz.(σx.z) y) x) 1)";

export const calculusStatements: readonly Statement[] = [
  {
    kind: "property",
    id: "felleisen-friedman/theorem-4.1",
    says: "Substituting equal values, plain or labelled, gives equal terms.",
    method:
      "For abstractions λx.M of the program, and its closed values V with a step to U: reducing each copy of V in M[x := V] gives M[x := U]. A step by βσ, under a λ as Definition 3 allows, is taken once, before V is substituted.",
    machines,
    corpus: { generated: running.generated },
    check: substitution,
    covers: ["(i)", "(ii)", "by βσ"],
  },
  {
    kind: "refutation",
    id: "felleisen-friedman/theorem-4.2",
    says: "The calculus is Church-Rosser.",
    method: "Follows every reduction of Definition 3, and looks for two terms with no common reduct.",
    machines,
    witness: oneEqualsTwo,
    check: confluence(true),
    ...because(causes.sharedLabel),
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
    kind: "refutation",
    id: "felleisen-friedman/theorem-4.3",
    says: "Whatever a term reduces to, it reaches by a standard reduction sequence.",
    method:
      "Follows every reduction of Definition 3, and searches for a sequence by Definition 4 to each of the four smallest reducts.",
    machines,
    witness: oneEqualsTwo,
    check: standardization(true),
    ...because(causes.sharedLabel),
  },
  {
    kind: "property",
    id: "felleisen-friedman/theorem-4.3-repaired",
    says: "With βσ only in an sk-context of the whole term, whatever a term reduces to, it reaches by a standard reduction sequence.",
    method:
      "For every fourth of a program's first dozen or so reducts, searches for a sequence by Definition 4, of type M and of type S. The converse is the definition, and is not checked.",
    machines,
    corpus: reducing,
    check: standardization(false),
    covers: [...notions, "assign", "deref"],
  },
  {
    kind: "refutation",
    id: "felleisen-friedman/corollary-4.4",
    says: "A program reduces to a value just when standard reduction gives one.",
    method:
      "Compares standard reduction, which loops if it comes back to a term, with a search of up to 5,000 reducts by Definition 3.",
    machines,
    witness: "(λf.f (f (λa.a)) 0) (λy.(λx.(λz.(σx.z) y) x) (λa.(λw.w w) (λw.w w)))",
    check: valueIsStandard(true),
    ...because(causes.sharedLabel),
  },
  {
    kind: "property",
    id: "felleisen-friedman/corollary-4.4-repaired",
    says: "With βσ only in an sk-context of the whole term, a program reduces to a value just when standard reduction gives one.",
    method: "Compares standard reduction with a search of up to 60 reducts.",
    machines,
    corpus: reducing,
    check: valueIsStandard(false),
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
    ...because(causes.sharedLabel),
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
