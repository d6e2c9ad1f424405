// Small things that the checks of several papers share.
import { Run, type Halt, type Machine } from "@lamstep/core";
import type { Behaviour } from "@lamstep/simulation";
import { print } from "@lamstep/syntax";
import { isProgramError, sameAnswer, writeValue, type Term } from "@lamstep/terms";

/** How a run ended, and what it printed on the way. */
export type End = Halt & { readonly output: string };

/** A whole run: one more state than rules. `halt` is undefined if the fuel ran out. */
export interface History<State> {
  readonly states: readonly State[];
  readonly rules: readonly string[];
  readonly halt: End | undefined;
}

/** The run from a state. */
export function historyFrom<State>(machine: Machine<State>, start: State, fuel: number): History<State> {
  const states = [start];
  const rules: string[] = [];
  for (let next = machine.step(start), output = ""; ; next = machine.step(next.state)) {
    if (next.kind !== "step" || rules.length === fuel)
      return { states, rules, halt: next.kind === "step" ? undefined : { ...next, output } };
    states.push(next.state);
    rules.push(next.rule);
    output += next.output ?? "";
  }
}

/** The run of a program. Throws `ProgramError` if the machine cannot take it, which makes a check inapplicable. */
export const history = <State>(machine: Machine<State>, program: Term, fuel: number): History<State> =>
  historyFrom(machine, machine.load(program), fuel);

/** How a run ends, and after how many steps. Undefined if the fuel runs out. */
export function finish(machine: Machine, program: Term, fuel: number): { halt: End; steps: number } | undefined {
  const running = new Run(machine, program);
  running.advance(Math.ceil(fuel));
  const { next, steps, output } = running;
  return next.kind === "step" ? undefined : { halt: { ...next, output }, steps };
}

/** The most steps by which a case is gauged. */
const gaugeFuel = 1000;

/** What a program does on the first of some machines that takes it. */
export function behaviourOn(machines: readonly Machine[], program: Term): Behaviour | undefined {
  for (const machine of machines) {
    try {
      const run = finish(machine, program, gaugeFuel);
      return { steps: run?.steps ?? gaugeFuel, ending: run?.halt.kind ?? "running" };
    } catch (error) {
      if (!isProgramError(error)) throw error;
    }
  }
  return undefined;
}

/** Whether two runs ended alike: having printed the same, both stuck or with the same data. */
export const sameEnding = (a: End, b: End): boolean =>
  a.output === b.output && a.kind === b.kind && (a.kind === "stuck" || sameAnswer(a.term, b.term));

/** A term, for a message. */
export const show = (term: Term): string => print(term, { budget: 60 });

/** How a run ended, for a message. */
export const showEnding = (halt: End): string =>
  (halt.kind === "value" ? writeValue(halt.term, 100) : `stuck (${halt.reason})`) + showOutput(halt.output);

/** What a run printed, to follow how it ended in a message. */
export const showOutput = (output: string): string =>
  output && ` after printing ${JSON.stringify(output.slice(0, 100))}`;

/** Names for `covers`, as `simulates` reports them: `rulesOf(cs, "beta deref")`. */
export const rulesOf = (machine: Machine, ids: string): string[] => ids.split(" ").map((id) => `${machine.id}:${id}`);

/** A value that is made when it is first wanted, and then kept. */
export function once<T extends object>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

/** The gauge of a statement about terms that are not run. */
export const bySize = (): undefined => undefined;
