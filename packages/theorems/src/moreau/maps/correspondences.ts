// How the machines follow one another. Every match is an exact count, so aligning compares no states.
import { callByValue, nearestDelimiter, refocus, stateAsTerm, wholeTerm, type Context } from "@lamstep/core/internal";
import { deep, type State as DeepState } from "@lamstep/deep";
import { deps, requireExplicit, type State as DepsState } from "@lamstep/deps";
import { dlet, type State as DletState } from "@lamstep/dlet";
import { futures, type State as FuturesState } from "@lamstep/futures";
import { shallow, type State as ShallowState } from "@lamstep/shallow";
import type { Correspondence, Transition } from "@lamstep/simulation";
import { dynamicVariables, hole, isTrue, isValue, list, type Term } from "@lamstep/terms/internal";
import { has, packPairs, toUser, under } from "./language.js";
import { translateDB, translatePsi, translateSB } from "./index.js";

const prepare = (program: Term): Term => toUser(program);

/** Lemma 28. */
export const dletToDeep: Correspondence<DletState, DeepState> = {
  name: "DB",
  description: "Each dlet around the redex moves its binding to the list δ, and leaves a pop behind.",
  source: dlet,
  target: deep,
  prepare,
  map: (state) => translateDB(wholeTerm(state)),
};

/** A state of `shallow` as SB writes it. */
function shallowAsTerm(state: ShallowState): Term {
  const cells = Array.from(state.cells.places, ([name, place]) => {
    const values: Term[] = [];
    for (let stack = state.cells.stacks.get(place); stack; stack = stack.below) values.push(stack.top);
    return { name, value: list(values) };
  });
  return under(cells, wholeTerm(state));
}

/** Lemma 31. Its memory is the dynamic variables of the program. */
export const deepToShallow: Correspondence<DeepState, ShallowState, ReadonlySet<string>> = {
  name: "SB",
  description: "The list of bindings is dealt out into a stack for each variable, and each pop names its variable.",
  source: deep,
  target: shallow,
  prepare,
  memory: { start: (state) => dynamicVariables(wholeTerm(state)), update: (variables) => variables },
  // A state with no image must break the correspondence, and no state of `shallow` is a hole.
  map: (state, variables) => translateSB(stateAsTerm(deep, state), variables) ?? hole,
  observe: shallowAsTerm,
};

/** How many βv steps `deps` takes to pass a value to the image of a context. */
function stepsToReturn(E: Context): number {
  if (E === null || E.node.type === "dlet") return 0;
  return E.node.type === "app" && E.index === 0 && isValue(E.node.arg) ? 2 : 1;
}

/** How many bindings a lookup examines: lk2 for each that it passes, and lk1 for the last. */
function stepsToFind(E: Context, name: string): number {
  let steps = 1;
  for (let frame = nearestDelimiter(E); frame !== null; frame = frame.delimiter, steps++)
    if (frame.node.type === "dlet" && frame.node.bindings[0]?.name === name) break;
  return steps;
}

function stepsOfDeps({ from: { context: E, focus } }: Transition<DletState>): number {
  const after = (result: Term): number => 1 + (isValue(result) ? stepsToReturn(E) : 0);
  if (focus.type === "dvar") return stepsToFind(E, focus.name) + stepsToReturn(E);
  if (focus.type === "if") return after(isTrue(focus.test) ? focus.consequent : focus.alternative);
  if (focus.type !== "app") return stepsToReturn(E);
  if (focus.fn.type === "lambda") return after(focus.fn.body);
  return focus.fn.type === "dlambda" ? 1 : 1 + stepsToReturn(E);
}

/** The state of `deps` for a term that is translated already. */
export const explicitState = (P: Term): DepsState => refocus(callByValue, null, P);

/** Lemma 22. */
export const dletToDeps: Correspondence<DletState, DepsState> = {
  name: "Ψ",
  description: "The dlets around each subterm become an environment, which is passed to every call and lookup.",
  source: dlet,
  // The image of a program made of `if` and constants shows no environment, and `deps.load` would translate it again.
  target: { ...deps, load: (P) => explicitState(requireExplicit(P)) },
  prepare,
  translate: (program) => translatePsi(program),
  map: (state) => translatePsi(wholeTerm(state)),
  match: stepsOfDeps,
  // A lookup that fails passes every binding first.
  trailing: 1_000_000,
};

/** With no `future` there is one task, and it is a deep-binding machine. */
export const deepToFutures: Correspondence<DeepState, FuturesState> = {
  name: "one task",
  description: "With no future, the only task is the deep-binding state, but it builds pairs without a step.",
  source: deep,
  target: futures,
  applies: (program) => !has(program, "future"),
  prepare,
  map: (state) => packPairs(stateAsTerm(deep, state)),
  match: ({ from: { focus } }) =>
    focus.type === "app" && focus.fn.type === "prim" && focus.fn.name === "cons" && !("host" in focus.fn) ? 0 : 1,
  // One step to (𝒜 error), and one to the state `error`.
  trailing: 2,
};
