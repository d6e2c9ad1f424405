// A reduction graph as written. States that read alike are one, and an edge passes over those that cannot be shown.
import type { Graph, GraphEdge, Machine } from "@lamstep/core";
import { at, type Term } from "@lamstep/terms/internal";
import type { WrittenState } from "@lamstep/written";
import { loadAsWritten } from "../as-written.js";
import { stepName } from "../shown.js";

/** Undefined for a program that is not in Scheme, which is as written already, and where there are declared forms. */
export async function graphAsWritten(
  machine: Machine,
  program: Term,
  { nodes, edges, truncated }: Graph<unknown>,
  budget: number,
): Promise<{ graph: Graph<unknown>; show: (state: unknown) => WrittenState } | undefined> {
  const { hasWrittenView, Reader } = await loadAsWritten();
  if (!hasWrittenView(machine, program)) return undefined;
  const reader = new Reader(machine, program, true);
  const readings = nodes.map(({ state }) => reader.read(state, budget));
  const leaving = nodes.map((): GraphEdge[] => []);
  for (const edge of edges) at(leaving, edge.from).push(edge);

  const classes = new Map<string, number[]>();
  for (const [i, { hidden, text }] of readings.entries())
    if (!hidden || i === 0 || at(leaving, i).length === 0) classes.set(text, [...(classes.get(text) ?? []), i]);
  const members = [...classes.values()];
  const classOf = new Map(members.flatMap((states, id) => states.map((i) => [i, id] as const)));

  const merged = members.flatMap((states, from) => {
    const found = new Map<number, GraphEdge>();
    // For each state reached: the steps that it took, and the last of them that left a state of this class.
    const reached = new Map<number, { steps: number; by?: GraphEdge }>();
    for (const start of states) {
      if (reached.has(start)) continue;
      const queue = new Map([[start, { steps: 0, by: undefined as GraphEdge | undefined }]]);
      for (const [i, way] of queue) {
        reached.set(i, way);
        for (const edge of at(leaving, i)) {
          const by = classOf.has(i) ? edge : (way.by ?? edge);
          const to = classOf.get(edge.to);
          const isLoop = edge.to === start;
          if (to !== undefined && (to !== from || isLoop)) {
            if (!found.has(to))
              found.set(to, {
                from,
                to,
                speculative: by.speculative,
                rule: stepName({ rule: by.rule, speculative: false, skipped: way.steps }),
              });
          } else if (!queue.has(edge.to) && !reached.has(edge.to)) queue.set(edge.to, { steps: way.steps + 1, by });
        }
      }
    }
    return [...found.values()];
  });

  // The last of a class is the one whose redex makes the change.
  const shown = members.map((states) => states.find((i) => at(nodes, i).halt) ?? at(states, states.length - 1));
  const byState = new Map(shown.map((i) => [at(nodes, i).state, at(readings, i)]));
  return {
    graph: {
      nodes: shown.map((i, id) => ({
        ...at(nodes, i),
        truncated: at(members, id).some((m) => at(nodes, m).truncated),
      })),
      edges: merged,
      truncated,
    },
    show: (state) => byState.get(state) ?? reader.read(state, budget),
  };
}
