// Compares a user's machine with a reference at every step of one program.
import { stateAsTerm, type Machine } from "@lamstep/core/internal";
import { alignedRows, columnsOf, holdsAt, type Correspondence, type Row } from "@lamstep/simulation/internal";
import { at, type Term } from "@lamstep/terms/internal";
import { show } from "../support.js";
import { allowance, fuel } from "./comparison.js";
import type { Coverage } from "./report.js";

/** A function that does not work out again what it was last asked. An alignment asks about each state several times. */
function lastRemembered<Args extends unknown[], T>(compute: (...args: Args) => T): (...args: Args) => T {
  let last: { readonly args: Args; readonly result: T } | undefined;
  return (...args) => {
    if (!last?.args.every((arg, i) => Object.is(arg, args[i]))) last = { args, result: compute(...args) };
    return last.result;
  };
}

/** The user's map as a correspondence. Its image is a term, or else a state of the reference. */
export function correspondenceOf<State>(
  source: Machine<State>,
  target: Machine,
  map: (state: State) => unknown,
  match: Correspondence<State>["match"],
): Correspondence<State, unknown, number> {
  const isTerm = (image: unknown): image is Term => typeof image === "object" && image !== null && "type" in image;
  const imageOf = lastRemembered((state: State) => {
    const image = map(state);
    return image === undefined || isTerm(image) ? image : stateAsTerm(target, image);
  });
  return {
    name: "map",
    description: `Reads a state of ${source.id} as one of ${target.id}.`,
    source,
    target,
    map: (state) => imageOf(state),
    // The reference waits while nothing is claimed, so count the steps that it has to make up.
    memory: { start: () => 0, update: (behind, { to }) => (imageOf(to) === undefined ? behind + 1 : 0) },
    match: match ?? ((_, behind) => ({ atLeast: 0, atMost: 20 * (behind + 1) })),
    trailing: allowance(fuel),
  };
}

/**
 * The correspondences between a machine and its reference, whichever is the source, each with `guarded` in place of the
 * machine. A side that is not one of those very objects goes by its id.
 */
export function between(
  all: readonly Correspondence[],
  machine: Machine,
  guarded: Machine,
  reference: Machine,
): Correspondence[] {
  const pair = [reference, machine];
  const placeOf = (side: Machine): number =>
    pair.includes(side) ? pair.indexOf(side) : pair.findIndex(({ id }) => id === side.id);
  return all.flatMap((by) => {
    const [source, target] = [by.source, by.target].map((side) => [reference, guarded][placeOf(side)]);
    return source && target && source !== target ? { ...by, source, target } : [];
  });
}

/** What an alignment came to. */
export interface Aligned extends Coverage {
  /** Whether the correspondence claimed anything, be it only of the first state. */
  readonly hasClaims: boolean;
  /** Where and why it broke, if it did. */
  readonly failure?: string;
}

/** Checks a correspondence over the source's first `steps` steps, and counts those of which it claimed something. */
export function stepsAlike(given: Correspondence, program: Term, steps: number): Aligned {
  const mapped = { ...given, map: lastRemembered((state: unknown, memory: unknown) => given.map?.(state, memory)) };
  const related = lastRemembered((a: unknown, b: unknown, memory: unknown) => holdsAt(mapped, a, b, memory));
  const rows = alignedRows(columnsOf({ ...given, related }), program, { fuel: steps });
  const seen = { steps: 0, compared: 0, hasClaims: false };
  let row: Row = [];
  let next = rows.next();
  for (; !next.done; next = rows.next()) {
    const isFirst = row.length === 0;
    row = next.value;
    const [source, target] = [at(row, 0), at(row, 1)];
    if (!isFirst && source.step === null) continue;
    const isClaimed = related(source.state, target.state, target.memory) !== undefined;
    seen.hasClaims ||= isClaimed;
    seen.steps = source.index;
    seen.compared += Number(isClaimed && !isFirst);
  }
  if (next.value.verdict !== "broken") return seen;
  const [{ index, step, state }, other] = [at(row, 0), at(row, 1)];
  const image = given.related ? undefined : mapped.map(state, other.memory);
  const when = index === 0 ? "at the start" : `after step ${index}${step ? ` (${step.rule})` : ""}`;
  const states = image
    ? `: the map gives ${show(image)}, and ${given.target.id} is at ${show(given.observe?.(other.state) ?? stateAsTerm(given.target, other.state))}`
    : "";
  return { ...seen, failure: `${when}, ${next.value.reason}${states}` };
}
