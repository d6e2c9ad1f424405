import { abridge } from "@lamstep/terms/internal";
import type { TraceEntry, TraceState } from "./generated/trace.js";
import type { View } from "./view.js";

/** A view as plain data of bounded size: the `components` and `elided` of a state in the trace format. */
export interface Snapshot {
  readonly components: TraceState["components"];
  readonly elided: boolean;
}

/** Cuts each component of a view down to about `budget` nodes, keeping the redex and the newest entries. */
export function snapshot(view: View, budget: number): Snapshot {
  let elided = false;
  const components = view.map((component): Snapshot["components"][number] => {
    const { name, role } = component;
    if (component.kind === "term") {
      const kept = abridge(component.term, budget, component.redex);
      elided ||= kept.elided;
      return { kind: "term", name, role, term: kept.term, ...(kept.redex && { redex: kept.redex }) };
    }
    const entries: TraceEntry[] = [];
    let left = budget;
    for (const entry of component.entries) {
      if (left <= 0) {
        elided = true;
        return { kind: "table", name, role, entries, more: true };
      }
      // One large entry must not crowd out the rest, and a row costs about as much room as a few nodes.
      const kept = abridge(entry.term, Math.ceil(budget / 2), entry.redex);
      elided ||= kept.elided;
      left -= kept.cost + 4;
      entries.push({
        key: entry.key,
        term: kept.term,
        ...(entry.note !== undefined && { note: entry.note }),
        ...(kept.redex && { redex: kept.redex }),
      });
    }
    return { kind: "table", name, role, entries };
  });
  return { components, elided };
}
