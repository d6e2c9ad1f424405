import { snapshot, stateAsTerm, successorsOf, type Machine, type Step } from "@lamstep/core/internal";
import { print } from "@lamstep/syntax";
import { at, fingerprinter, sizeOf, type Term } from "@lamstep/terms/internal";
import { calculusOf, type CalculusVersion } from "@lamstep/theorems";
import { clip, diagram, type Arrow, type Box, type Diagram } from "./diagram.js";
import { showState, type ShownState } from "./shown-state.js";

/** The part of a reduction graph around the state that some choices lead to. */
export interface ShownGraph {
  readonly diagram: Diagram;
  /** For each box that can be clicked, the choices that lead there. */
  readonly choicesTo: Readonly<Record<string, readonly number[]>>;
  /** The choices that were followed, which are fewer than asked for if one was not possible. */
  readonly choices: readonly number[];
  readonly current: ShownState;
  readonly options: readonly { readonly rule: string; readonly speculative: boolean; readonly result: string }[];
  readonly complete: boolean;
  /** Some final states that can be reached from here, each with the choices that lead there from the start. */
  readonly ends: readonly { readonly result: string; readonly choices: readonly number[] }[];
}

const mostStates = 24;
const shownHistory = 4;
/** How many nodes of terms the search for final states may look at. */
const mostNodes = 150_000;
const mostEnds = 6;

function summary(machine: Machine, state: unknown, length: number): string {
  const parts = snapshot(machine.view(state), 40).components;
  const terms = parts.map((part) =>
    part.kind === "term"
      ? [part.term]
      : part.role === "tasks"
        ? part.entries.map(({ term }) => (term.type === "dlet" ? term.body : term))
        : [],
  );
  return clip(terms.flatMap((group) => group.map((term) => print(term)).join(" ∥ ") || []).join(", "), length);
}

/** The nearest final states, found breadth first. The search is brief, since it is made again at every choice. */
function endsFrom(machine: Machine, start: unknown, choices: readonly number[]): ShownGraph["ends"] {
  const fingerprint = fingerprinter();
  const routes = new Map([[fingerprint(stateAsTerm(machine, start)), { state: start, choices }]]);
  const ends: ShownGraph["ends"][number][] = [];
  let nodes = 0;
  for (const route of routes.values()) {
    if (ends.length === mostEnds || nodes > mostNodes) break;
    const steps = successorsOf(machine, route.state);
    if (steps.length === 0) ends.push({ result: summary(machine, route.state, 40), choices: route.choices });
    for (const [choice, { state }] of steps.entries()) {
      if (nodes > mostNodes) break;
      const term = stateAsTerm(machine, state);
      const key = fingerprint(term);
      nodes += sizeOf(term);
      if (!routes.has(key)) routes.set(key, { state, choices: [...route.choices, choice] });
    }
  }
  return ends;
}

/** With `calculus`, a machine that is a strategy in a calculus may use any axiom at any position. */
export function showGraph(
  strategy: Machine,
  program: Term,
  wanted: readonly number[],
  width: number,
  calculus: CalculusVersion = "repaired",
): ShownGraph {
  const machine = calculusOf(strategy.id, calculus) ?? strategy;
  const path: Step<unknown>[] = [{ kind: "step", rule: "", state: machine.load(program) }];
  for (const choice of wanted) {
    const step = successorsOf(machine, at(path, path.length - 1).state)[choice];
    if (step === undefined) break;
    path.push(step);
  }
  const choices = wanted.slice(0, path.length - 1);
  const fingerprint = fingerprinter();
  const states = new Map<string, unknown>();
  const idOf = (state: unknown): string => String(fingerprint(stateAsTerm(machine, state)));
  const choicesTo: Record<string, readonly number[]> = {};
  const arrows = new Map<string, Arrow>();
  const link = (from: string, to: string, { rule, speculative }: Step<unknown>): void =>
    void arrows.set(`${from} ${to} ${rule}`, { from, to, label: rule, dashed: speculative });

  let here = "";
  for (let i = Math.max(0, path.length - 1 - shownHistory); i < path.length; i++) {
    const step = at(path, i);
    const id = idOf(step.state);
    if (here !== "") link(here, id, step);
    states.set((here = id), step.state);
    choicesTo[id] = choices.slice(0, i);
  }

  let complete = true;
  const queue = new Set([here]);
  for (const from of queue) {
    for (const [choice, step] of successorsOf(machine, states.get(from)).entries()) {
      const to = idOf(step.state);
      if (!states.has(to) && states.size >= mostStates) {
        complete = false;
        break;
      }
      if (!states.has(to)) states.set(to, step.state);
      if (from === here) choicesTo[to] ??= [...choices, choice];
      queue.add(to);
      link(from, to, step);
    }
  }

  const boxes = [...states].map(([id, state]): Box => {
    const { kind } = machine.step(state);
    const isFinal = kind !== "step" && successorsOf(machine, state).length === 0;
    const heading = [...(id === here ? ["you are here"] : []), ...(isFinal ? [kind] : [])].join(": ");
    return {
      id,
      lines: [...(heading ? [heading] : []), summary(machine, state, 30)],
      look: id === here ? "active" : isFinal ? "final" : "plain",
    };
  });
  const { state } = at(path, path.length - 1);
  return {
    diagram: diagram("The reduction graph", boxes, [...arrows.values()], "TB"),
    choicesTo,
    choices,
    current: showState(machine, state, width, 200, path.at(-2)?.state),
    options: successorsOf(machine, state)
      .slice(0, 50)
      .map(({ rule, speculative = false, state: next }) => ({ rule, speculative, result: summary(machine, next, 80) })),
    complete,
    ends: endsFrom(machine, state, choices),
  };
}
