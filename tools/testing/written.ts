// States and runs written out so that they can be read against the paper.
import { snapshot, trace } from "@lamstep/core";
import { parse, print } from "@lamstep/syntax";

/** A state's components, between bars. */
export function writtenState(machine, state) {
  return snapshot(machine.view(state), Infinity)
    .components.map((part) =>
      part.kind === "term"
        ? print(part.term, { redex: part.redex })
        : part.entries.map(({ key, term, redex }) => `${key} ${print(term, { redex })}`).join(", ") || "∅",
    )
    .join("  |  ");
}

/** A line for each state, with the rule that fires. */
export function written(machine, program) {
  return Array.from(
    trace(machine, parse(program), { fuel: 200 }),
    ({ state, rule }) => writtenState(machine, state) + (rule === null ? "" : `  ─${rule}→`),
  );
}
