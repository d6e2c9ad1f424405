// Figure 9 is a relation. `successors` gives all of it, and `step` chooses by the state's schedule.
import { answer, stuck, type Halt, type Step } from "@lamstep/core";
import { reasons, isValue } from "@lamstep/terms";
import { resolver } from "./placeholders.js";
import { forkAt, proceed } from "./rules.js";
import { chain, linkOf, type Scheduler, type State } from "./state.js";
import { settle, type Move } from "./turn.js";

/** A move, the task that makes it, and the scheduler afterwards. */
interface Choice {
  readonly move: Move;
  readonly n: number;
  readonly cursor: number;
  readonly seed: number;
}

/** How many speculative tasks a turn may try, so that many waiting ones do not make a step slow. */
const patience = 3;

/** The most speculative steps in a row that `random` takes. */
const longestWait = 8;

function take(state: State, { move, n, cursor, seed }: Choice): Step<State> {
  const { rule, slots, first, clock, output } = move;
  const speculative = n !== state.first || rule === "fork";
  const { mandatory, speculative: others, work, span } = state.tally;
  const scheduler: Scheduler = {
    schedule: state.scheduler.schedule,
    cursor,
    seed,
    waited: speculative ? state.scheduler.waited + 1 : 0,
  };
  const tally = {
    mandatory: mandatory + Number(!speculative),
    speculative: others + Number(speculative),
    work: work + Number(rule !== "fork" && rule !== "join"),
    span: Math.max(span, clock),
  };
  const next: State = { slots, first, prefix: state.prefix, scheduler, tally };
  return output === undefined
    ? { kind: "step", rule, state: next, speculative }
    : { kind: "step", rule, state: next, speculative, output };
}

/** The speculative task after the cursor, going round, or -1 if there is none. */
function following({ slots, first }: State, cursor: number): number {
  const slot = cursor < 0 ? undefined : slots.get(cursor);
  return slot?.kind === "link" && slot.next >= 0 ? slot.next : linkOf(slots, first).next;
}

/** The next number of a 32-bit generator with full period, and 32 well-mixed bits from it. */
function random(seed: number): [seed: number, bits: number] {
  const next = (seed + 0x9e3779b9) | 0;
  const mixed = Math.imul(next ^ (next >>> 16), 0x21f0aaad);
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
  return [next, (again ^ (again >>> 15)) >>> 0];
}

/**
 * - `sequential` never forks.
 * - `eager` forks each future at once, and gives every other turn to the speculative tasks, in rotation.
 * - `random` tosses coins for both, but never leaves the mandatory task waiting for long.
 */
export function choose(state: State): Choice | undefined {
  const { first } = state;
  const { schedule, waited } = state.scheduler;
  let { cursor, seed } = state.scheduler;
  let forks = schedule === "eager";
  let speculates = forks && waited === 0;
  if (schedule === "random") {
    let bits: number;
    [seed, bits] = random(seed);
    forks = waited < longestWait && bits % 3 === 0;
    speculates = waited < longestWait && (bits & 0x100) !== 0;
    for (let skip = (bits >>> 16) % 3; skip > 0; skip--) cursor = following(state, cursor);
  }
  const turn = (n: number): Move | undefined => (forks ? forkAt(state, n, 0) : undefined) ?? proceed(state, n);
  for (let tries = 0; speculates && tries < patience && (cursor = following(state, cursor)) >= 0; tries++) {
    const move = turn(cursor);
    // A join takes the task out of the chain, so the rotation then goes on from its neighbour.
    if (move)
      return { move, n: cursor, cursor: move.rule === "join" ? linkOf(state.slots, cursor).previous : cursor, seed };
  }
  const move = turn(first);
  return move && { move, n: first, cursor: move.rule === "error" ? -1 : cursor, seed };
}

export function step(state: State): Step<State> | Halt {
  const choice = choose(state);
  if (choice) return take(state, choice);
  const { member } = linkOf(state.slots, state.first);
  const resolve = resolver(state);
  if (member.kind === "error") return stuck(resolve(member.fault.term), member.fault.reason);
  const { focus } = settle(state, member);
  return isValue(focus) ? answer(resolve(focus)) : stuck(focus, reasons.noRule(focus.type));
}

export function successors(state: State): Step<State>[] {
  const { seed } = state.scheduler;
  return [...chain(state)].flatMap(([n]) => {
    const moves = [proceed(state, n)].filter((move) => move !== undefined);
    for (let depth = 0, move; (move = forkAt(state, n, depth)); depth++) moves.push(move);
    return moves.map((move) => take(state, { move, n, cursor: -1, seed }));
  });
}
