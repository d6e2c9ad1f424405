// For the machines' tests: a run written out so that it can be read against the paper.
import { snapshot, trace, type Machine } from "@lamstep/core";
import { parse, print } from "@lamstep/syntax";

/** A line for each state, with its components between bars, and then the rule that fires. */
export function written<State>(machine: Machine<State>, program: string): string[] {
  return Array.from(trace(machine, parse(program), { fuel: 200 }), ({ state, rule }) => {
    const parts = snapshot(machine.view(state), Infinity).components.map((part) =>
      part.kind === "term"
        ? print(part.term, { redex: part.redex })
        : part.entries.map(({ key, term, redex }) => `${key} ${print(term, { redex })}`).join(", ") || "∅",
    );
    return parts.join("  |  ") + (rule === null ? "" : `  ─${rule}→`);
  });
}
