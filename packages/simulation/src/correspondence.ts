import { stateAsTerm, type Machine } from "@lamstep/core/internal";
import { alphaEqual, type Term } from "@lamstep/terms";

/** A step of a correspondence's source machine. */
export interface Transition<State> {
  readonly rule: string;
  readonly from: State;
  readonly to: State;
}

/**
 * The steps that the target takes for one step of the source:
 * - a number is exactly that many, so 0 is stuttering;
 * - `until` is every step up to and including the first by that rule, within `atMost`;
 * - otherwise it is the fewest steps, from `atLeast` to `atMost`, after which the states are related again.
 */
export type Match =
  number | { readonly until: string; readonly atMost: number } | { readonly atLeast: number; readonly atMost: number };

/**
 * A claim that one machine simulates another, as data. The states are related either by `related`, or else by `map`:
 * its image of the source's state must be `equivalent` to what `observe` sees in the target's. Both must print the
 * same, in the same order.
 */
export interface Correspondence<A = unknown, B = unknown, Memory = unknown> {
  /** The paper's name for the map, such as "R". */
  readonly name: string;
  /** What the map does, in a sentence. */
  readonly description: string;
  readonly source: Machine<A>;
  readonly target: Machine<B>;
  /** Whether it speaks of this program at all. Default: it does if both machines take it. */
  applies?(program: Term): boolean;
  /** Puts a program into the language that both machines start from. It must leave a prepared program as it is. */
  prepare?(program: Term): Term;
  /** What the target loads in place of the prepared program. */
  translate?(program: Term): Term;
  /** For a map that needs to know something about the source's past, such as the history of its store. */
  readonly memory?: { start(state: A): Memory; update(memory: Memory, step: Transition<A>): Memory };
  /** The image of a state. Undefined means that nothing is claimed at this state. */
  map?(state: A, memory: Memory): Term | undefined;
  /** Default: the target's state as one term. */
  observe?(state: B): Term;
  /** Default: α-equivalence. */
  equivalent?(image: Term, observed: Term): boolean;
  /** Undefined means that nothing is claimed at this state. */
  related?(source: A, target: B, memory: Memory): boolean | undefined;
  /** How steps match, given the memory from before the step. Default: one for one. */
  match?(step: Transition<A>, memory: Memory): Match;
  /** How many more steps the target may take once the source has halted. Default: 0. */
  readonly trailing?: number;
}

/** Whether two states are related. Undefined if the correspondence claims nothing about the source's state. */
export function holdsAt<A, B, Memory>(
  correspondence: Correspondence<A, B, Memory>,
  source: A,
  target: B,
  memory: Memory,
): boolean | undefined {
  if (correspondence.related) return correspondence.related(source, target, memory);
  const image = correspondence.map?.(source, memory);
  if (image === undefined) return undefined;
  const observed = correspondence.observe ? correspondence.observe(target) : stateAsTerm(correspondence.target, target);
  return correspondence.equivalent ? correspondence.equivalent(image, observed) : alphaEqual(image, observed);
}
