// Compares a user's machine with a reference on one program.
import { stateAsTerm, type Machine } from "@lamstep/core/internal";
import { align, fail, outOfFuel, pass, type Correspondence, type Outcome } from "@lamstep/simulation";
import { at, withCommas, type Term } from "@lamstep/terms/internal";
import { finish, sameEnding, show, showEnding } from "../support.js";

/** A run that takes longer than this on both machines is undecided. */
const fuel = 500;

/** How long a machine may take over what the other did in some steps, before it counts as not halting. */
const allowance = (steps: number): number => 2000 + 100 * steps;

export function endsAlike(machine: Machine, reference: Machine, program: Term): Outcome {
  let theirs = finish(reference, program, fuel);
  const ours = finish(machine, program, theirs ? allowance(theirs.steps) : fuel);
  if (ours) theirs ??= finish(reference, program, allowance(ours.steps));
  const halted = ours ?? theirs;
  if (halted === undefined) return outOfFuel;
  if (ours && theirs && sameEnding(ours.halt, theirs.halt)) return pass();
  const says = ({ id }: Machine, run: typeof ours): string =>
    run === undefined
      ? `${id} is still running after ${withCommas(allowance(halted.steps))} steps`
      : `${id} ${run.halt.kind === "value" ? "gives" : "is"} ${showEnding(run.halt)}`;
  return fail(`${says(machine, ours)}, but ${says(reference, theirs)}`);
}

/** The user's map as a correspondence. Its image is a term, or else a state of the reference. */
export function correspondenceOf<State>(
  source: Machine<State>,
  target: Machine,
  map: (state: State) => unknown,
  match: Correspondence<State>["match"],
): Correspondence<State, unknown, number> {
  const isTerm = (image: unknown): image is Term => typeof image === "object" && image !== null && "type" in image;
  return {
    name: "map",
    description: `Reads a state of ${source.id} as one of ${target.id}.`,
    source,
    target,
    map(state) {
      const image = map(state);
      return image === undefined || isTerm(image) ? image : stateAsTerm(target, image);
    },
    // The reference waits while nothing is claimed, so count the steps that it has to make up.
    memory: { start: () => 0, update: (behind, { to }) => (map(to) === undefined ? behind + 1 : 0) },
    match: match ?? ((_, behind) => ({ atLeast: 0, atMost: 20 * (behind + 1) })),
    trailing: allowance(fuel),
  };
}

export function stepsAlike(by: Correspondence, program: Term): Outcome {
  const alignment = align(by, program, { fuel });
  if (alignment.verdict !== "broken") return alignment.verdict === "holds" ? pass() : outOfFuel;
  const row = at(alignment.rows, alignment.rows.length - 1);
  const [{ index, step, state }, other] = [at(row, 0), at(row, 1)];
  const image = by.map?.(state, undefined);
  const when = index === 0 ? "at the start" : `after step ${index}${step ? ` (${step.rule})` : ""}`;
  const states = image
    ? `: the map gives ${show(image)}, and ${by.target.id} is at ${show(stateAsTerm(by.target, other.state))}`
    : "";
  return fail(`${when}, ${alignment.reason}${states}`);
}
