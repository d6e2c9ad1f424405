import { at, limits, originOf, voidValue, withCommas, type Term } from "@lamstep/terms/internal";
import { stuck, type Halt, type Machine, type Step } from "./machine.js";
import { ending, refusal, warned, type Ending, type Result } from "./result.js";

/** How far to run. */
export interface RunOptions {
  /** The most steps to take. A program that needs exactly this many still ends. Default: 10,000,000. */
  readonly fuel?: number;
}

const defaultFuel = 10_000_000;

/**
 * A run in progress, for callers that take it in slices. It keeps no history.
 * @throws `ProgramError` from the constructor, if the machine cannot take the program.
 */
export class Run<State> {
  readonly #machine: Machine<State>;
  readonly #program: Term;
  readonly #ids: string[];
  readonly #counts: number[];
  #state: State;
  #next: Step<State> | Halt;
  #steps = 0;
  #output = "";
  #untaken = "";

  constructor(machine: Machine<State>, program: Term) {
    this.#machine = machine;
    this.#program = program;
    this.#ids = machine.rules.map(({ id }) => id);
    this.#counts = this.#ids.map(() => 0);
    this.#state = machine.load(program);
    this.#next = machine.step(this.#state);
  }

  /** The state reached. */
  get state(): State {
    return this.#state;
  }

  /** What the machine does from the state reached. */
  get next(): Step<State> | Halt {
    return this.#next;
  }

  /** The number of steps taken. */
  get steps(): number {
    return this.#steps;
  }

  /** What the steps taken have printed. */
  get output(): string {
    return this.#output;
  }

  /** What they have printed since this was last called, for a caller that shows the output as it comes. */
  takeOutput(): string {
    const text = this.#untaken;
    this.#untaken = "";
    return text;
  }

  /** Takes up to `fuel` more steps, and says whether the machine has halted. */
  advance(fuel: number): boolean {
    checkFuel(fuel);
    const machine = this.#machine;
    const ids = this.#ids;
    const counts = this.#counts;
    let state = this.#state;
    let next = this.#next;
    let taken = 0;
    // An old state keeps alive the undo record of every later write, so let go of it while the loop runs.
    this.#next = { kind: "step", rule: "", state: (this.#state = undefined as State) };
    try {
      for (; next.kind === "step" && taken < fuel; taken++) {
        // For a dozen interned strings, a scan is faster than a hash table.
        const { rule } = next;
        let i = 0;
        while (i < ids.length && ids[i] !== rule) i++;
        if (i === ids.length) ids.push(rule);
        counts[i] = (counts[i] ?? 0) + 1;
        state = next.state;
        next = next.output === undefined ? machine.step(state) : this.#print(next.output, state);
      }
    } finally {
      this.#state = state;
      this.#next = next;
      this.#steps += taken;
    }
    return next.kind !== "step";
  }

  #print(text: string, state: State): Step<State> | Halt {
    this.#untaken += text;
    return (this.#output += text).length > limits.characters * 10
      ? stuck(voidValue, `the output is past the limit of ${withCommas(limits.characters * 10)} characters`)
      : this.#machine.step(state);
  }

  /** How the run ended. If it is stuck in the library, a second run finds the call that led there. */
  #ending(halt: Halt): Ending {
    const end = ending(halt);
    const twin = end.status === "stuck" && originOf(halt.term)?.source.library?.(this.#program);
    const again = twin && begin(this.#machine, twin);
    if (!(again instanceof Run) || end.status === "value") return end;
    again.advance(this.#steps * 20 + 10_000);
    return { ...end, position: again.next.kind === "stuck" ? ending(again.next).position : undefined };
  }

  /** The result so far. If the machine has not halted it is `out-of-fuel`, for the reason given. */
  result(reason = `still running after ${withCommas(this.#steps)} steps`): Result {
    const fired = this.#counts.flatMap((count, i) => (count > 0 ? [[at(this.#ids, i), count] as const] : []));
    const metrics = this.#machine.metrics?.(this.#state);
    return {
      machine: this.#machine.id,
      ...(this.#next.kind === "step" ? { status: "out-of-fuel", value: null, reason } : this.#ending(this.#next)),
      steps: this.#steps,
      rules: Object.fromEntries(fired),
      ...(metrics && { metrics }),
      ...(this.#output !== "" && { output: this.#output }),
      ...warned(this.#program),
    };
  }
}

function checkFuel(fuel: number): void {
  if (!(fuel >= 0 && Math.floor(fuel) === fuel))
    throw new RangeError(`fuel must be a whole number, 0 or more, and not ${fuel}`);
}

function begin<State>(machine: Machine<State>, program: Term): Run<State> | Result {
  try {
    return new Run(machine, program);
  } catch (error) {
    return refusal(machine.id, error, program);
  }
}

/** Runs a program to its end. A program that the machine cannot take gives the status `unsupported`. */
export function run<State>(machine: Machine<State>, program: Term, { fuel = defaultFuel }: RunOptions = {}): Result {
  const running = begin(machine, program);
  if (!(running instanceof Run)) return running;
  running.advance(fuel);
  return running.result();
}

/** A state on the way, and the rule that leads on from it. */
export interface Moment<State> {
  /** The number of steps taken before it. */
  readonly index: number;
  readonly state: State;
  /** Null for the last state. */
  readonly rule: string | null;
  readonly speculative: boolean;
  /** What that rule prints, if anything. */
  readonly output?: string;
}

/**
 * Yields each state of a run, from the initial one, and returns the result. It takes a step only when asked. Passing
 * a reason to `next` ends the run there, as out of fuel for that reason.
 */
export function* trace<State>(
  machine: Machine<State>,
  program: Term,
  { fuel = defaultFuel }: RunOptions = {},
): Generator<Moment<State>, Result, string | undefined> {
  checkFuel(fuel);
  const running = begin(machine, program);
  if (!(running instanceof Run)) return running;
  for (;;) {
    const { state, next, steps } = running;
    const step = next.kind === "step" && steps < fuel ? next : undefined;
    const moment = { index: steps, state, rule: step?.rule ?? null, speculative: step?.speculative ?? false };
    const stop = yield step?.output === undefined ? moment : { ...moment, output: step.output };
    if (step === undefined || stop !== undefined) return running.result(stop);
    running.advance(1);
  }
}
