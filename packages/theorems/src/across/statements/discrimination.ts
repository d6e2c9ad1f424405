// A check of the checks: a map that forgot part of a state, such as the store, would still hold at every step.
import { plug, positions, stateAsTerm } from "@lamstep/core/internal";
import {
  align,
  fail,
  inapplicable,
  pass,
  programs,
  type Correspondence,
  type Outcome,
  type Row,
} from "@lamstep/simulation";
import { checkCell, columnsOf } from "@lamstep/simulation/internal";
import { at, int, sizeOf, writeValue, type Term } from "@lamstep/terms/internal";
import { hasFormsOf } from "../../reference/agreement.js";
import type { Property } from "../../statement.js";
import { finish, sameEnding, show } from "../../support.js";
import { buildSourceProgram } from "../generators/source.js";

const fuel = 150;

/** A program that differs in one integer and, after as many steps, gives another value. */
function sibling({ source }: Correspondence, program: Term): Term | undefined {
  const run = finish(source, program, fuel);
  if (run?.halt.kind !== "value") return undefined;
  const literals = [...positions(program)].filter(({ focus }) => focus.type === "int");
  const turn = sizeOf(program) % Math.max(1, literals.length);
  return [...literals.slice(turn), ...literals.slice(0, turn)]
    .slice(0, 4)
    .map(({ context }) => plug(context, int(9973)))
    .find((other) => {
      const its = finish(source, other, fuel);
      return (
        its?.steps === run.steps && its.halt.kind === "value" && writeValue(its.halt.term) !== writeValue(run.halt.term)
      );
    });
}

/** What goes unnoticed when the source runs one program, and the target the other. */
function oversight(by: Correspondence, program: Term, other: Term): string | undefined {
  const [mine, theirs] = [program, other].map((each) => finish(by.source, each, fuel)?.halt);
  if (mine && theirs && sameEnding(mine, theirs)) return "the two are said to end alike";
  // The maps are not needed to get the rows, and they are most of the cost.
  const rowsOf = (each: Term): readonly Row[] =>
    align({ ...by, map: undefined, related: undefined }, each, { fuel: 2 * fuel }).rows;
  const [rows, others] = [rowsOf(program), rowsOf(other)];
  const gap = Math.ceil(rows.length / 8);
  for (let i = Math.min(rows.length, others.length) - 1; i >= 0; i -= gap) {
    const [source, own, target] = [at(at(rows, i), 0), at(at(rows, i), 1), at(at(others, i), 1)];
    if (checkCell(columnsOf(by), [source, { ...own, state: target.state }], 1) === true)
      return `${by.name} relates ${show(stateAsTerm(by.source, source.state))} to ${show(stateAsTerm(by.target, target.state))}`;
  }
  return undefined;
}

/** The statement that some correspondences tell different states apart. */
export const discrimination = (correspondences: readonly Correspondence[]): Property => ({
  kind: "property",
  id: "across/maps-discriminate",
  says: "No correspondence relates two states that go on to give different values.",
  method:
    "Changes one integer of the program so that its value changes. At up to eight places, the state of the source on the one program must not be related to that of the target on the other.",
  machines: [...new Set(correspondences.flatMap(({ source, target }) => [source.id, target.id]))],
  corpus: { generated: programs((dice) => buildSourceProgram(dice, ["pure", "assignment", "binding", "control"])) },
  covers: correspondences.map(({ target }) => target.id),
  check(program): Outcome {
    const fitting = correspondences.filter(
      (by) => hasFormsOf(by.source, program) && hasFormsOf(by.target, program) && by.applies?.(program) !== false,
    );
    // One correspondence a case is enough, and its size picks which.
    const by = fitting[sizeOf(program) % Math.max(1, fitting.length)];
    const other = by && sibling(by, program);
    if (other === undefined || by === undefined)
      return inapplicable("changing an integer in it does not change its value alone");
    const reason = oversight(by, program, other);
    return reason === undefined ? pass([by.target.id]) : fail(`against ${show(other)}, ${reason}`);
  },
});
