// The correspondences of a user's module.
import type { ModuleContents } from "@lamstep/core/internal";
import { isProgramError, type Term } from "@lamstep/terms";
import { align, columnsOf } from "./align.js";
import type { Correspondence } from "./correspondence.js";
import { checkCell, firstRow } from "./lockstep.js";

const methods = ["applies", "prepare", "translate", "map", "observe", "equivalent", "related", "match"];

/**
 * A module may leave out a correspondence's name, which is then that of the export, and its description.
 * @throws `TypeError` if one lacks what it needs.
 */
export function correspondencesOf({ correspondences }: ModuleContents): Correspondence[] {
  return correspondences.map(({ name, value }) => {
    const wrong = methods.find((method) => value[method] !== undefined && typeof value[method] !== "function");
    if (wrong) throw new TypeError(`${name}: ${wrong} must be a function`);
    if (!value.map && !value.related) throw new TypeError(`${name}: a correspondence needs map or related`);
    return { name, description: `Relates the states of ${value.source.id} to those of ${value.target.id}.`, ...value };
  });
}

/** How far a correspondence gets on a program: 0 if not even the first states are related, and 2 if it never breaks. */
function fitOf(by: Correspondence, program: Term): number {
  let fit = 0;
  try {
    const columns = columnsOf(by);
    if (checkCell(columns, firstRow(columns, program), 1) === false) return 0;
    fit = 1;
    return align(by, program).verdict === "broken" ? 1 : 2;
  } catch {
    // A machine may throw when it is given the state of another. A later error comes again when this is used.
    return fit;
  }
}

/**
 * A bare `map` does not say which machine it is for. Of its readings, this is the first that gets furthest, if any starts.
 * @throws what `map` does on the first state.
 */
export function bestFitting(
  map: (state: unknown) => unknown,
  readings: readonly Correspondence[],
  program: Term,
): Correspondence | undefined {
  try {
    if (readings[0]) map(readings[0].source.load(program));
  } catch (error) {
    if (!isProgramError(error)) throw error;
  }
  const [best] = readings.map((by) => ({ by, fit: fitOf(by, program) })).sort((a, b) => b.fit - a.fit);
  return best && best.fit > 0 ? best.by : undefined;
}
