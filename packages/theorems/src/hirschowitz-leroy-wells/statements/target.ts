// §3 and Lemma 59: the target calculus.
import { stateAsTerm, successorsOf } from "@lamstep/core/internal";
import { lambdaA, type State } from "@lamstep/lambda-a";
import { fail, inapplicable, outOfFuel, pass, type Outcome } from "@lamstep/simulation";
import { at, binders, childAt, isClosed, isFree, isValue } from "@lamstep/terms/internal";
import { because, type Statement } from "../../statement.js";
import { history, show, type History } from "../../support.js";
import { asConfiguration, sameConfiguration, type Configuration } from "../maps/configurations.js";
import { targetShapes, targetShapesOf } from "../maps/faulty-shapes.js";
import { follow, fuel, idOf, onTarget, someSubterms, type Path } from "../generators/inputs.js";
import { administrativeNormalForm, administrativeRules, properStep } from "../maps/normal-form.js";
import {
  allocations,
  collections,
  computations,
  evaluationPositions,
  isAtom,
  type Move,
  type Reading,
} from "../maps/target-calculus.js";
import { targetCorpus } from "../generators/target-programs.js";
import { causes, targetRepairs } from "./causes.js";

const allRules = ["beta", "project", "update", "lift", "im", "let", "empty-let", "weak-gc", "alloc"];
const onLambdaA = { machines: ["lambda-a"] };

const configurationAt = (state: State): Configuration => asConfiguration(stateAsTerm(lambdaA, state));

/** The state before the first step by each rule of a run, and its last state. */
function landmarks({ states, rules }: History<State>): State[] {
  return states.filter((_, i) => i === rules.length || rules.indexOf(at(rules, i)) === i);
}

function first<T>(items: Iterable<T>): T | undefined {
  const [item] = items;
  return item;
}

/** Reduction by Figure 19 in two opposite orders: WEAKGC and ALLOC as early as they can go, and as late. */
function bothOrders(C: Configuration, reading: Reading): [Path<Configuration>, Path<Configuration>] {
  const early = (D: Configuration): Move<Configuration> | undefined =>
    first(collections(D, reading)) ?? first(allocations(D, reading)) ?? first(computations(D));
  const late = (D: Configuration): Move<Configuration> | undefined =>
    first(computations(D)) ?? first(allocations(D, reading)) ?? first(collections(D, reading));
  return [follow(C, early, fuel.target), follow(C, late, fuel.target)];
}

function hasOneNormalForm(C: Configuration, reading: Reading, covered: readonly string[] = []): Outcome {
  const [early, late] = bothOrders(C, reading);
  if (!early.ended || !late.ended) return outOfFuel;
  return sameConfiguration(early.last, late.last)
    ? pass([...early.rules, ...covered])
    : fail(`it has two normal forms, ${show(late.last)} and ${show(early.last)}`);
}

/** Whether a `let` at the top reads a block whose name it binds, which is where the two readings of FV differ. */
const hidesBlock = ({ bindings, body }: Configuration): boolean =>
  body.type === "let" &&
  bindings.some(({ name }) => isFree(name, body) && body.bindings.some((definition) => definition.name === name));

function hasRepairedSteps(C: Configuration): Outcome {
  const { states } = history(lambdaA, C, fuel.target);
  for (const state of new Set([0, states.length >> 1, states.length - 1].map((i) => at(states, i)))) {
    const D = configurationAt(state);
    const expected = [...computations(D), ...allocations(D), ...collections(D)];
    for (const step of successorsOf(lambdaA, state)) {
      const next = configurationAt(step.state);
      const i = expected.findIndex(({ rule, term }) => rule === step.rule && sameConfiguration(term, next));
      if (i < 0) return fail(`Figure 19 has no step by ${step.rule} from ${show(D)} to ${show(next)}`);
      expected.splice(i, 1);
    }
    if (expected[0]) return fail(`the machine lacks the step by ${expected[0].rule} to ${show(expected[0].term)}`);
  }
  const blind = [...allocations(C, "printed Capt")].length > [...allocations(C)].length;
  return hasOneNormalForm(C, "repaired", blind ? ["inner binder"] : []);
}

/** A step of the machine, whose configuration and further steps are worked out at most once. */
class Branch {
  readonly rule: string;
  readonly #state: State;
  #term: Configuration | undefined;
  #next: Branch[] | undefined;

  constructor({ rule, state }: { rule: string; state: State }) {
    this.rule = rule;
    this.#state = state;
  }

  get term(): Configuration {
    return (this.#term ??= configurationAt(this.#state));
  }

  by(rule: string): Branch[] {
    this.#next ??= successorsOf(lambdaA, this.#state).map((step) => new Branch(step));
    return this.#next.filter((branch) => branch.rule === rule);
  }
}

function commutes(C: Configuration, pairs: "all" | "distinct"): Outcome {
  const covered: string[] = [];
  for (const state of landmarks(history(lambdaA, C, fuel.target))) {
    const steps = successorsOf(lambdaA, state).map((step) => new Branch(step));
    const chosen = steps.filter((step, i) => steps.slice(0, i).filter(({ rule }) => rule === step.rule).length < 2);
    for (const [i, one] of chosen.entries()) {
      for (const two of chosen.slice(pairs === "all" ? i : i + 1)) {
        if (one.by(two.rule).some((a) => two.by(one.rule).some((b) => sameConfiguration(a.term, b.term))))
          covered.push(`${one.rule} with ${two.rule}`);
        else if (pairs === "all" || !sameConfiguration(one.term, two.term))
          return fail(
            `${one.rule} gives ${show(one.term)} and ${two.rule} gives ${show(two.term)}, and no step from each joins them`,
          );
      }
    }
  }
  return covered.length > 0 ? pass(covered) : inapplicable("no state that is tried has two different steps");
}

function hasFaultyShapes(C: Configuration): Outcome {
  const covered: string[] = [];
  const parts = someSubterms(C.body, 3, (node) => node !== C.body && !isValue(node)).map(asConfiguration);
  for (const start of [C, ...parts]) {
    const { states, halt } = history(lambdaA, start, fuel.target);
    if (halt === undefined && start === C) return outOfFuel;
    if (halt === undefined) continue;
    const last = administrativeNormalForm(configurationAt(at(states, states.length - 1)));
    const [missed] = computations(last);
    if (missed) return fail(`the machine halts, but ${show(last)} has a step by ${missed.rule}`);
    const shapes = targetShapesOf(last);
    const isStuck = halt.kind === "stuck";
    if (shapes.length !== Number(isStuck) || isAtom(last.body) === isStuck)
      return fail(`the normal form ${show(last)} is ${isStuck ? "" : "not "}stuck, and has ${shapes.length} shapes`);
    covered.push(...shapes);
  }
  return pass(covered);
}

const mustRename = ({ body }: Configuration): boolean =>
  evaluationPositions(body).some(
    ({ context, focus }) =>
      context?.node.type === "app" &&
      focus.type === "let" &&
      binders(focus).some((name) => isFree(name, childAt(context.node, 1 - context.index))),
  );

function followsQuotient(C: Configuration): Outcome {
  const { states, rules, halt } = history(lambdaA, C, fuel.target);
  const covered = [...rules];
  let current = administrativeNormalForm(C);
  for (const [i, state] of states.entries()) {
    const rule = rules[i - 1];
    if (rule !== undefined && !administrativeRules.includes(rule)) {
      const move = properStep(current);
      if (move?.rule !== rule) return fail(`λa does ${rule}, and the quotient ${move?.rule ?? "nothing"}`);
      if (rule === "lift" && mustRename(current)) covered.push("lift with renaming");
      current = move.term;
    }
    const reached = administrativeNormalForm(configurationAt(state));
    if (!sameConfiguration(current, reached))
      return fail(`after ${rule ?? "loading"}, λa is at ${show(reached)} and the quotient at ${show(current)}`);
  }
  if (halt === undefined) return outOfFuel;
  return properStep(current) === undefined && isAtom(current.body) === (halt.kind === "value")
    ? pass([...covered, halt.kind])
    : fail(`λa halts, and the quotient does not end alike at ${show(current)}`);
}

/** Without its heap the expression is open, and only then can a name be free around a `let` that LIFT moves. */
function followsQuotientWhenOpen(C: Configuration): Outcome {
  const whole = followsQuotient(C);
  if (whole.kind !== "pass" || isClosed(C.body)) return whole;
  const open = followsQuotient(asConfiguration(C.body));
  return open.kind === "pass" ? pass([...whole.covered, ...open.covered]) : open;
}

const twoOrders = `Reduces by Figure 19 for up to ${fuel.target} steps, with WEAKGC and ALLOC as early as possible and as late as possible. The two normal forms must be the same configuration.`;
const somePairs =
  "Takes the last state of a run and the state where each rule first fires. There, of the first two steps by each rule, every pair must join with the rules swapped";

/** The faults of Figures 16 and 18, which come before Lemma 12, with their repairs. */
export const figureStatements: readonly Statement[] = [
  {
    kind: "refutation",
    id: idOf("figure-16"),
    says: "With the free variables of Figure 16, reduction in λa is confluent.",
    method: `${twoOrders} WEAKGC uses FV as printed.`,
    ...because(causes.freeVariables),
    witness: "Rec x = {X = 1} in let x = x in x.X",
    ...onLambdaA,
    check: onTarget((C) => hasOneNormalForm(C, "printed FV")),
  },
  {
    kind: "property",
    id: idOf("figure-16-repaired"),
    says: "When a let binds each name only after its definition, the order of steps does not change the normal form.",
    method: `${twoOrders} Blocks and lets draw on the same names.`,
    ...onLambdaA,
    corpus: targetCorpus,
    covers: [...allRules, "hidden block"],
    check: onTarget((C) => hasOneNormalForm(C, "repaired", hidesBlock(C) ? ["hidden block"] : [])),
  },
  {
    kind: "refutation",
    id: idOf("figure-18"),
    says: "With the captured variables of Figure 18, reduction in λa is confluent.",
    method: `${twoOrders} ALLOC uses Capt as printed.`,
    ...because(causes.captured),
    witness: "let ε in let y = 1 in (λx.y) 2",
    ...onLambdaA,
    check: onTarget((C) => hasOneNormalForm(C, "printed Capt")),
  },
  {
    kind: "property",
    id: idOf("figure-18-repaired"),
    says: "When Capt counts every binder above the hole, the order of steps does not change the normal form.",
    method: `${twoOrders} At the first, the middle and the last state of its run, the machine must also offer exactly the steps of the repaired figures.`,
    ...onLambdaA,
    corpus: targetCorpus,
    covers: [...allRules, "inner binder"],
    check: onTarget(hasRepairedSteps),
  },
];

export const targetStatements: readonly Statement[] = [
  {
    kind: "refutation",
    id: idOf("lemma-12"),
    says: "Any two steps from a configuration of λa join again in one step each, by each other's rule.",
    method: `${somePairs}, a step paired with itself included.`,
    ...because(causes.sameStep),
    witness: "Rec ε in {}",
    ...onLambdaA,
    check: onTarget((C) => commutes(C, "all")),
  },
  {
    kind: "property",
    id: idOf("lemma-12-repaired"),
    says: "With Figures 16 and 18 repaired, two steps to different configurations join again in one step each, by each other's rule.",
    method: `${somePairs}, unless the two give the same configuration.`,
    ...onLambdaA,
    corpus: targetCorpus,
    covers: allRules
      .flatMap((rule) => [`${rule} with alloc`, `${rule} with weak-gc`])
      .filter((pair) => pair !== "weak-gc with alloc"),
    check: onTarget((C) => commutes(C, "distinct")),
  },
  {
    kind: "property",
    id: idOf("proposition-13"),
    assumes: targetRepairs,
    says: "A configuration of λa is faulty exactly when its normal form has a bad call, a bad selection, a bad update, or a stray alloc or update.",
    method:
      "Runs the program, and three subterms in the empty heap. Each normal form must have one of the listed shapes if the machine is stuck, and otherwise be an answer with none.",
    ...onLambdaA,
    corpus: targetCorpus,
    covers: targetShapes,
    check: onTarget(hasFaultyShapes),
  },
  {
    kind: "property",
    id: idOf("lemma-59"),
    assumes: targetRepairs,
    says: "A configuration gives an answer, loops or is faulty in λa exactly when it does so modulo the administrative rules.",
    method: `For up to ${fuel.target} steps of the program, and of its expression without the heap, an administrative step must keep the administrative normal form, any other must be the quotient's step, and both must end alike. A longer run is checked that far and counted as out of fuel.`,
    ...onLambdaA,
    corpus: targetCorpus,
    covers: [...allRules, "lift with renaming", "value", "stuck"],
    check: onTarget(followsQuotientWhenOpen),
  },
];
