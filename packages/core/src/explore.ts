import { fingerprinter, list, pair, symbol, type Term } from "@lamstep/terms/internal";
import { successorsOf, type Halt, type Machine } from "./machine.js";

/** How far to explore. */
export interface ExploreOptions {
  /** The most states to keep. Default: 1,000. */
  readonly limit?: number;
}

/** A state of a reduction graph. */
export interface GraphNode<State> {
  readonly state: State;
  /** Set if the state has no step. */
  readonly halt?: Halt;
  /** True if the limit cut off some of its steps. */
  readonly truncated: boolean;
}

/** A step of a reduction graph, between two positions in `nodes`. */
export interface GraphEdge {
  readonly from: number;
  readonly to: number;
  readonly rule: string;
  readonly speculative: boolean;
}

/** The states reachable from a program, which is node 0, in breadth-first order. */
export interface Graph<State> {
  readonly nodes: readonly GraphNode<State>[];
  readonly edges: readonly GraphEdge[];
  /** True if the limit was hit, so that some states are missing. */
  readonly truncated: boolean;
}

/** A state as one term: the machine's own, or else the list of what its view shows. */
export function stateAsTerm<State>(machine: Machine<State>, state: State): Term {
  if (machine.toTerm) return machine.toTerm(state);
  const parts = machine
    .view(state)
    .map((part) =>
      part.kind === "term" ? part.term : list(Array.from(part.entries, ({ key, term }) => pair(symbol(key), term))),
    );
  return list(parts);
}

/**
 * Follows every step from a program, merging states that are the same up to renaming.
 * @throws `ProgramError` if the machine cannot take the program.
 */
export function explore<State>(
  machine: Machine<State>,
  program: Term,
  { limit = 1000 }: ExploreOptions = {},
): Graph<State> {
  const fingerprint = fingerprinter();
  const positions = new Map<number, number>();
  const states: State[] = [];
  const place = (state: State): number | undefined => {
    const key = fingerprint(stateAsTerm(machine, state));
    if (!positions.has(key) && states.length < Math.max(limit, 1)) positions.set(key, states.push(state) - 1);
    return positions.get(key);
  };
  place(machine.load(program));
  const nodes: GraphNode<State>[] = [];
  const edges: GraphEdge[] = [];
  for (const [from, state] of states.entries()) {
    const steps = successorsOf(machine, state);
    const drawn = new Set<string>();
    let truncated = false;
    for (const { rule, state: next, speculative = false } of steps) {
      const to = place(next);
      if (to === undefined) truncated = true;
      else if (drawn.size < drawn.add(`${to} ${rule}`).size) edges.push({ from, to, rule, speculative });
    }
    const halt = steps.length === 0 ? machine.step(state) : undefined;
    nodes.push({ state, truncated, ...(halt && halt.kind !== "step" && { halt }) });
  }
  return { nodes, edges, truncated: nodes.some((node) => node.truncated) };
}
