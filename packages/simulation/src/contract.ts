// The part of the Machine contract that types cannot state: steps repeat, and states stay as they were.
import { snapshot, stateAsTerm, type Halt, type Machine, type Step } from "@lamstep/core/internal";
import { abridge, alphaEqual, at, type Term } from "@lamstep/terms/internal";
import { fail, pass, type Outcome } from "./campaign.js";

/** How many steps of a run are examined. */
const fuel = 60;

/** What an object holds, one level deep. Private fields are its own affair, so a cache may be kept in one. */
function contents(object: object): unknown[] {
  const items = object instanceof Map || object instanceof Set ? [...object.entries()].flat() : [];
  return [...Object.keys(object), ...(Object.values(object) as unknown[]), ...(items as unknown[])];
}

/** Remembers what some objects held, and all that they lead to. */
class Memory {
  readonly #held = new Map<object, unknown[]>();

  add(root: unknown): void {
    for (const todo = [root]; todo.length > 0;) {
      const next = todo.pop();
      if (typeof next !== "object" || next === null || this.#held.has(next)) continue;
      const parts = contents(next);
      this.#held.set(next, parts);
      for (const part of parts) todo.push(part);
    }
  }

  get isIntact(): boolean {
    for (const [object, before] of this.#held) {
      const now = contents(object);
      if (now.length !== before.length || now.some((part, i) => !Object.is(part, before[i]))) return false;
    }
    return true;
  }
}

const text = (data: unknown): string =>
  JSON.stringify(data, (_, value: unknown) => (typeof value === "bigint" ? String(value) : value));

const shown = <State>(machine: Machine<State>, state: State): string => text(snapshot(machine.view(state), 100));

const outcomeText = <State>(machine: Machine<State>, next: Step<State> | Halt): string =>
  next.kind === "step"
    ? text([next.rule, next.output ?? ""]) + shown(machine, next.state)
    : next.kind + text(abridge(next.term, 100).term);

/** Two ways to one state may differ in what the strategy will do next, so the marks of the view do not count. */
const sameStep = <State>(machine: Machine<State>, a: Step<State>, b: Step<State>): boolean =>
  a.rule === b.rule &&
  (a.output ?? "") === (b.output ?? "") &&
  alphaEqual(stateAsTerm(machine, a.state), stateAsTerm(machine, b.state));

const stepName = (next: Step<unknown> | Halt, index: number): string =>
  next.kind === "step" ? `step ${index + 1} (${next.rule})` : "the final step";

/** The first step after which an earlier state is not what it was. */
function mutation<State>(machine: Machine<State>, start: State): string {
  const memory = new Memory();
  for (let index = 0, state = start; index <= fuel; index++) {
    memory.add(state);
    const next = machine.step(state);
    if (!memory.isIntact) return `${stepName(next, index)} changed a state in place, and must make a new one`;
    if (next.kind !== "step") break;
    state = next.state;
  }
  return "a state was changed in place";
}

/**
 * Checks on one program's first steps that a machine changes neither the program nor a state, that loading or stepping
 * again gives and prints the same, that no speculative step prints, and that `step` takes one of the `successors`. It
 * covers the rules that fired.
 * @throws `ProgramError` if the machine cannot take the program.
 */
export function keepsContract<State>(machine: Machine<State>, program: Term): Outcome {
  const memory = new Memory();
  memory.add(program);
  const start = machine.load(program);
  if (!memory.isIntact) return fail("load changed the program");
  const opening = shown(machine, start);
  const steps: { state: State; next: Step<State> | Halt; was: string }[] = [];
  for (let state = start; steps.length < fuel;) {
    memory.add(state);
    const next = machine.step(state);
    steps.push({ state, next, was: outcomeText(machine, next) });
    if (next.kind !== "step") break;
    state = next.state;
  }
  if (!(memory.isIntact as boolean)) return fail(mutation(machine, machine.load(program)));
  for (let index = steps.length - 1; index >= 0; index--) {
    const { state, next, was } = at(steps, index);
    if (outcomeText(machine, machine.step(state)) !== was)
      return fail(`${stepName(next, index)} gives something else when it is taken again from the same state`);
    if (next.kind !== "step") continue;
    const successors = machine.successors?.(state);
    const hasty = [next, ...(successors ?? [])].find(({ speculative, output }) => speculative && output);
    if (hasty) return fail(`${stepName(hasty, index)} is speculative, so it must not print`);
    if (successors?.some((other) => sameStep(machine, next, other)) === false)
      return fail(`${stepName(next, index)} is not among the successors of its state`);
  }
  if (shown(machine, machine.load(program)) !== opening)
    return fail("load gives another state when it is called again");
  return pass(steps.flatMap(({ next }) => (next.kind === "step" ? next.rule : [])));
}
