// §6: parallel evaluation with futures.
import { explore, stateAsTerm, successorsOf, type Graph, type Machine } from "@lamstep/core/internal";
import { deep } from "@lamstep/deep";
import { futures, futuresWith, type State } from "@lamstep/futures";
import { fail, inapplicable, outOfFuel, pass, type Outcome } from "@lamstep/simulation";
import {
  alphaEqual,
  at,
  eraseFutures,
  findSubterm,
  fold,
  identity,
  int,
  isValue,
  pair,
  substitute,
  withChild,
  type Term,
  type TermOf,
} from "@lamstep/terms/internal";
import { recording } from "../../recording.js";
import { because, type Property, type Statement } from "../../statement.js";
import { history, rulesOf, show, type End } from "../../support.js";
import { allOf, endIdentically, endingOn, fuel, same, stepByStep, type Parts } from "./checks.js";
import { deepToFutures } from "../maps/correspondences.js";
import { sample } from "../generators/inputs.js";
import { packPairs, toParallel } from "../maps/language.js";
import { parallelPrograms as corpus, shortPrograms } from "../generators/programs.js";
import { countPops, spine } from "./refinements.js";
import { futuresAsPrinted, joinedWith, speculativePart } from "../maps/tasks.js";
import { causes } from "./causes.js";

const machines = ["futures"];
const limit = 300;
const everyRule = "beta car cdr dlet-extend lookup pop error ltc future-id fork join".split(" ");

const termOf = (state: State): Term => stateAsTerm(futures, state);

/** A pass that covers the rules of a graph, if that is whole. */
const coverage = ({ truncated, edges }: Graph<unknown>): Outcome =>
  truncated ? outOfFuel : pass(edges.map(({ rule }) => rule));

/** What a program has that few do. */
function featuresOf(program: Term): string[] {
  const depth = fold<number>(program, (node, inner) => Math.max(0, ...inner) + Number(node.type === "future"));
  const tested = findSubterm(program, (node) => node.type === "if" && node.test.type === "future");
  return [...(depth >= 3 ? ["three nested futures"] : []), ...(tested ? ["a placeholder as a test"] : [])];
}

/** The states of one eager and one random schedule. Undefined if either runs too long. */
function scheduledStates(program: Term): State[] | undefined {
  const runs = [futures, futuresWith({ schedule: "random" })].map((machine) => history(machine, program, 200));
  return runs.every(({ halt }) => halt) ? runs.flatMap(({ states }) => states) : undefined;
}

const figure9: Property = {
  kind: "property",
  id: "moreau/figure-9",
  ours: true,
  says: "On a program with no future, parallel evaluation is deep binding.",
  method: "Compares the states at every step. Building a pair takes futures no step, and an error takes it two.",
  machines: ["deep", "futures"],
  correspondence: deepToFutures,
  corpus: shortPrograms,
  covers: rulesOf(futures, "beta car cdr dlet-extend lookup pop error delta if"),
  check: stepByStep(deepToFutures),
};

/** For every two steps from a state, paths of at most one step that meet and satisfy the lemma's inequalities. */
const diamonds = (machine: Machine<State>): Property["check"] =>
  allOf(function* (program) {
    const graph = explore(recording(machine), program, { limit });
    // From each state, the paths of n steps, m of them mandatory, the empty one first.
    const paths = graph.nodes.map((_, to) => [{ to, n: 0, m: 0, rule: "reflexive" }]);
    for (const { from, to, rule, speculative } of graph.edges)
      at(paths, from).push({ to, n: 1, m: Number(!speculative), rule });
    for (const [from, all] of paths.entries()) {
      const steps = all.filter(({ to, n }) => n === 1 && !at(graph.nodes, to).truncated);
      for (const [i, one] of steps.entries()) {
        for (const two of steps.slice(0, i)) {
          const meet = at(paths, one.to).some((three) =>
            at(paths, two.to).some(
              (four) => three.to === four.to && one.m + three.n <= four.m + 1 && two.m + four.n <= three.m + 1,
            ),
          );
          yield meet
            ? pass([[one.rule, two.rule].sort().join(" against ")])
            : fail(
                `${two.rule} and ${one.rule} do not meet again from ${show(termOf(at(graph.nodes, from).state.inner))}`,
              );
        }
      }
    }
    yield coverage(graph);
    yield pass(featuresOf(program));
  });

const diamondMethod = `For every two single steps from every reachable state, of at most ${limit}, finds a common state up to the names of placeholders, with the four inequalities.`;

const speculation: Statement[] = [
  {
    kind: "refutation",
    id: "moreau/figure-9-speculative",
    says: "Lemma 35 holds when (speculative) lifts only a mandatory step out of the body of an f-let.",
    method: diamondMethod,
    machines,
    witness: "future (future x̂)",
    ...because(causes.speculation),
    check: diamonds(futuresAsPrinted),
  },
  {
    kind: "property",
    id: "moreau/figure-9-speculative-repaired",
    says: "Any step of the body of an f-let is a speculative step of the whole. Lemma 35 is checked with this rule.",
    method:
      "In up to four states with an f-let, from an eager and a random schedule, each step of the body alone is also a speculative step of the state, with the same result.",
    machines,
    corpus: corpus.plain,
    covers: ["a mandatory step", "a speculative step"],
    check: inSpeculativeStates(function* (state, S, whole) {
      const lifted = successorsOf(futures, state).filter(({ speculative }) => speculative);
      for (const { rule, state: next, speculative } of successorsOf(futures, S)) {
        const expected = withChild(whole, whole.bindings.length, withChild(whole.body, 1, termOf(next)));
        yield lifted.some((step) => step.rule === rule && alphaEqual(termOf(step.state), expected))
          ? pass([speculative ? "a speculative step" : "a mandatory step"])
          : fail(`the step by ${rule} is not lifted out of the body of ${show(whole)}`);
      }
    }),
  },
];

type Forked = TermOf<"dlet"> & { readonly body: TermOf<"f-let"> };

/** A check on a few states of the form (dlet δ (f-let (p M) S)). */
function inSpeculativeStates(parts: (state: State, S: State, whole: Forked) => Parts): Property["check"] {
  return allOf(function* (program) {
    const forked = scheduledStates(program)?.filter(speculativePart);
    if (!forked) return yield outOfFuel;
    if (forked.length === 0) yield inapplicable("the program never forks");
    for (const state of sample(forked, 4)) {
      const [S, whole] = [speculativePart(state), termOf(state)];
      if (S && whole.type === "dlet" && whole.body.type === "f-let") yield* parts(state, S, whole as Forked);
      else yield fail(`${show(whole)} has two tasks, but no f-let`);
    }
  });
}

/** Both inequalities of Lemma 33, in a state and in those nested in it. */
function hasEnoughBindings(S: Term): boolean {
  while (S.type === "dlet") {
    const nodes = spine(S.body.type === "f-let" ? S.body.value : S.body);
    if (S.bindings.length < countPops(nodes)) return false;
    if (nodes.some((node, i) => node.type === "fmark" && node.bindings.length < countPops(nodes.slice(0, i))))
      return false;
    if (S.body.type !== "f-let") break;
    S = S.body.body;
  }
  return true;
}

const lemma33: Property = {
  kind: "property",
  id: "moreau/lemma-33",
  assumes: [causes.speculation],
  says: "Each task has at least as many bindings as pops, and each fmark at least as many as the pops around it.",
  method:
    "Counts them in every task of every state of an eager and a random schedule. The count is 0 for (future M) and (𝒜 error), for which the paper has no clause.",
  machines,
  corpus,
  covers: ["a pop around an fmark", "a pop in a speculative task"],
  check: allOf(function* (program) {
    const states = scheduledStates(program);
    if (!states) return yield outOfFuel;
    for (const S of states.map(termOf)) {
      yield hasEnoughBindings(S) ? pass() : fail(`there are too few bindings in ${show(S)}`);
      const nodes = spine(S);
      const last = nodes.at(-1);
      const mark = nodes.findIndex(({ type }) => type === "fmark");
      if (mark > 0 && countPops(nodes.slice(0, mark)) > 0) yield pass(["a pop around an fmark"]);
      if (last?.type === "f-let" && countPops(spine(last.body)) > 0) yield pass(["a pop in a speculative task"]);
    }
  }),
};

const lemma34: Property = {
  kind: "property",
  id: "moreau/lemma-34",
  assumes: [causes.speculation],
  says: "Putting a value for a placeholder keeps every step, and whether it is mandatory.",
  method:
    "For every single step of the body of an f-let, in up to four states of an eager and a random schedule, with a function and a pair for the placeholder.",
  machines,
  corpus: corpus.plain,
  covers: ["beta", "lookup", "pop", "ltc", "fork", "join"],
  check: inSpeculativeStates(function* (state, S, { body: { name: p, body: before } }) {
    const steps = successorsOf(futures, S).map((step) => ({ ...step, after: termOf(step.state) }));
    for (const V of [identity, pair(int(101), int(102))]) {
      const joined = joinedWith(state, V);
      if (!joined) return yield fail("a task with a value cannot be joined");
      yield same("the substitution", termOf(joined), substitute(before, p, V));
      const theirs = successorsOf(futures, joined);
      for (const { rule, speculative, after } of steps) {
        const expected = substitute(after, p, V);
        const alike = theirs.filter((step) => step.rule === rule && step.speculative === speculative);
        yield alike.some((step) => alphaEqual(termOf(step.state), expected))
          ? pass([rule])
          : fail(`the step by ${rule} from ${show(before)} is lost when ${show(V)} is put for ${p}`);
      }
    }
  }),
};

const lemma35: Property = {
  kind: "property",
  id: "moreau/lemma-35",
  assumes: [causes.speculation],
  says: "Two ways on from a state meet again, and neither loses a mandatory step.",
  method: `${diamondMethod} The rule (speculative) is the repaired one.`,
  machines,
  corpus,
  covers: [
    "fork against fork",
    "fork against join",
    "fork against future-id",
    "fork against pop",
    "error against fork",
    "three nested futures",
  ],
  check: diamonds(futures),
};

/** An ending with no `future` in its value, and every pair built. */
const plain = (halt: End | undefined): End | undefined =>
  halt?.kind === "value" ? { ...halt, term: packPairs(eraseFutures(halt.term)) } : halt;

const theorem6: Property = {
  kind: "property",
  id: "moreau/theorem-6",
  assumes: [causes.speculation],
  says: "Parallel evaluation computes the same function as deep binding, whatever the schedule.",
  method: `Follows every schedule, through at most ${limit} states. Each final state has no bindings and the value and the output that deep gives, or is error if deep is stuck; future is erased from the program for deep, and from the values.`,
  machines: ["futures", "deep"],
  corpus,
  covers: ["value", "stuck", ...everyRule, "three nested futures", "a placeholder as a test"],
  check: allOf(function* (program) {
    // Lowering comes before erasing, since it treats (future V) and V differently, and that shows inside procedures.
    const P = toParallel(program);
    const expected = plain(endingOn(deep, eraseFutures(P)));
    if (!expected) return yield outOfFuel;
    yield endIdentically("deep and the eager schedule", expected, plain(endingOn(futures, P, 10 * fuel)));
    const graph = explore(recording(futures), P, { limit });
    const finals = graph.nodes.filter(({ halt }) => halt);
    if (finals.length === 0 && !graph.truncated) yield fail("deep halts, but no schedule does");
    for (const { state, halt } of finals) {
      yield endIdentically("deep and some schedule", expected, plain(halt && { ...halt, output: state.output }));
      const S = termOf(state.inner);
      const isFinal = S.type === "error" || (S.type === "dlet" && S.bindings.length === 0 && isValue(S.body));
      if (!isFinal) yield fail(`${show(S)} has no step, but is neither (dlet () W) nor error`);
    }
    yield coverage(graph);
    yield pass(featuresOf(P));
  }),
};

/** The statements of §6. */
export const parallelStatements: readonly Statement[] = [figure9, ...speculation, lemma33, lemma34, lemma35, theorem6];
