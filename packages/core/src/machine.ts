// The contract that every machine meets, ours and our users'.
import type { Form, Primitive, Term } from "@lamstep/terms";
import type { View } from "./view.js";

/** One transition rule of a figure. */
export interface Rule {
  readonly id: string;
  /** What the paper calls it, such as "(3)" or "βv". A rule that the paper lacks has the label "extension". */
  readonly label: string;
  /** The rule in Unicode text. */
  readonly text: string;
  /** The rule in LaTeX, for math mode with amsmath. */
  readonly latex: string;
  /** What it does, in one plain sentence. */
  readonly description: string;
  /** True if it only searches or rearranges, so that a reader may want it hidden. */
  readonly bookkeeping?: boolean;
}

/** A line of a figure other than a rule: a production of its grammar, or a function that its rules use. */
export interface Definition {
  /** In Unicode text, such as "V ::= x | λx.M". */
  readonly text: string;
  /** What it defines, in plain words. */
  readonly description: string;
}

/** A transition: the rule that fired, and the state that it leads to. */
export interface Step<State> {
  readonly kind: "step";
  readonly rule: string;
  readonly state: State;
  /** True if the answer is not yet known to need this step. */
  readonly speculative?: boolean;
  /** What the program prints by this step. */
  readonly output?: string;
}

/** A final state. `term` is the answer; on a machine with a heap, it is wrapped in a `rec` or a `heap`. */
export interface Answer {
  readonly kind: "value";
  readonly term: Term;
}

/** A state that is not final and has no step. `term` is the subterm to which no rule applies. */
export interface Stuck {
  readonly kind: "stuck";
  readonly term: Term;
  readonly reason: string;
}

/** What `step` gives for a state that has no transition. */
export type Halt = Answer | Stuck;

/** Where a generator gets its randomness, so that a seed replays it. */
export interface Chooser {
  /** An integer from `min` to `max`, both included. */
  between(min: number, max: number): number;
  /** True with the given probability. */
  chance(probability: number): boolean;
  /** One of some items, of which there must be at least one. */
  pick<T>(items: readonly T[]): T;
  /** Calls one of the options, chosen in proportion to its weight, a whole number that may be 0. */
  weighted<T>(...options: readonly (readonly [weight: number, make: () => T])[]): T;
}

/**
 * An abstract machine. States are immutable values: stepping an old state again gives the same step, and never
 * disturbs another state.
 */
export interface Machine<State = unknown> {
  readonly id: string;
  /** A name for people, such as "CESK". */
  readonly title?: string;
  /** The paper and the figure that define it. */
  readonly source?: string;
  /** Its states, values and contexts, and whatever else the texts of its rules mention. */
  readonly definitions?: readonly Definition[];
  readonly rules: readonly Rule[];
  /** The forms and the primitives that a reader must know to read its programs. */
  readonly forms?: readonly Form[];
  readonly primitives?: readonly Primitive[];
  /** Makes a random program that it takes, for the checks. */
  generate?(dice: Chooser): Term;
  /** The initial state. Throws a `ProgramError` that names the form the machine lacks, and where it is. */
  load(program: Term): State;
  /** In words, what `load` encodes in this program because the figure has no rule for it. */
  encodings?(program: Term): readonly string[];
  step(state: State): Step<State> | Halt;
  /** Every step, where the relation is not a function. `step` takes one of them. */
  successors?(state: State): Step<State>[];
  /** The state's components under the paper's names, with the redex marked. */
  view(state: State): View;
  /** The whole state as one term, where the paper writes it as one. */
  toTerm?(state: State): Term;
  /** Measurements of the run that led to a state, such as the bindings that lookups examined. */
  metrics?(state: State): Readonly<Record<string, number>>;
}

/** The step to `state` by `rule`. */
export function by<State>(rule: string, state: State): Step<State>;
/** The same, for a step that prints `output` unless that is undefined. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- a released signature stays in api.md
export function by<State>(rule: string, state: State, output: string | undefined): Step<State>;
export function by<State>(rule: string, state: State, output?: string): Step<State> {
  return output === undefined ? { kind: "step", rule, state } : { kind: "step", rule, state, output };
}

/** Halts with an answer. */
export function answer(term: Term): Answer {
  return { kind: "value", term };
}

/** Halts because no rule applies to `term`. */
export function stuck(term: Term, reason: string): Stuck {
  return { kind: "stuck", term, reason };
}

/** Every step from a state, on any machine. */
export function successorsOf<State>(machine: Machine<State>, state: State): Step<State>[] {
  if (machine.successors) return machine.successors(state);
  const next = machine.step(state);
  return next.kind === "step" ? [next] : [];
}
