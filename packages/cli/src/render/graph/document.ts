import { snapshot, type Graph, type Machine } from "@lamstep/core";
import { print } from "@lamstep/syntax";
import { writeValue, type Term } from "@lamstep/terms";
import type { Layout } from "../alignment.js";
import { plural } from "../paint.js";
import { versionOf, type Shown } from "../shown.js";
import { stateLines } from "../state.js";

export type NodeDocument = Shown & {
  readonly id: number;
  readonly status: "running" | "value" | "stuck" | "truncated";
  readonly value: string | null;
  readonly reason: string | null;
  readonly label: string;
};

/** A graph with its states written out. It is what `graph --format json` prints, and what the pictures are made from. */
export interface GraphDocument {
  readonly version: 1 | 2;
  readonly machine: string;
  readonly truncated: boolean;
  readonly nodes: readonly NodeDocument[];
  readonly edges: Graph<unknown>["edges"];
}

/** The columns that a state is fitted to. */
export const labelWidth = 60;

/** The columns past which a picture cuts a line wherever it must. */
export const labelLimit = 80;

export const cutOff = ({ nodes }: GraphDocument): string => `cut off at ${plural(nodes.length, "state")}`;

export function graphDocument(
  machine: Machine,
  program: Term,
  { nodes, edges, truncated }: Graph<unknown>,
  { budget, notation }: Layout,
  show: (state: unknown) => Shown = (state) => snapshot(machine.view(state), budget),
): GraphDocument {
  return {
    version: versionOf(machine, program),
    machine: machine.id,
    truncated,
    nodes: nodes.map((node, id) => {
      const shown = show(node.state);
      const { halt } = node;
      return {
        id,
        status: halt?.kind ?? (node.truncated ? "truncated" : "running"),
        value:
          halt?.kind === "value"
            ? halt.term.type === "var"
              ? print(halt.term, { syntax: "scheme" })
              : writeValue(halt.term, 10_000)
            : null,
        reason: halt?.kind === "stuck" ? halt.reason : null,
        label: stateLines(shown, { width: labelWidth, colour: false, notation }).join("\n"),
        ...("hidden" in shown ? shown : { elided: shown.elided, components: shown.components }),
      };
    }),
    edges,
  };
}
