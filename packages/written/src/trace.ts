import { trace, type Machine, type Moment, type Result, type RunOptions } from "@lamstep/core";
import { isProgramError, type Term } from "@lamstep/terms";
import { hasOwnForms } from "./exact.js";
import { Reader, readExactly, type Reading } from "./reader.js";
import type { WrittenState } from "./state.js";
import { isScheme } from "./text.js";

/** How much to show, and how far to run. */
export interface WrittenOptions extends RunOptions {
  /** About how many expressions of each component to write. The rest is elided, and shown as …. Default: 300. */
  readonly budget?: number;
}

/** A state that is worth showing. `output` is all that is printed on the way to the next such state. */
export interface WrittenMoment<State> extends Moment<State> {
  readonly written: WrittenState;
  /** How many steps after the one by `rule` are not shown. */
  readonly skipped: number;
}

function readerFor<State>(machine: Machine<State>, program: Term): Pick<Reader<State>, "read"> {
  if (hasOwnForms(machine, program)) {
    machine.load(program);
    return { read: (state, budget) => readExactly(machine, state, budget) };
  }
  if (!isScheme(program)) throw new TypeError("only a program that parse read from Scheme has a view as written");
  return new Reader(machine, program);
}

const publicPart = ({ components, elided, hidden, site }: Reading): WrittenState => ({
  components,
  elided,
  hidden,
  ...(site && { site }),
});

/**
 * The function that shows a state as the program was written. The states must be those that `step` leads to.
 * Where the program or the machine has declared forms, it shows the exact state.
 * @throws `TypeError` if the program is not from Scheme, and `ProgramError` if the machine cannot take it.
 */
export function asWritten<State>(
  machine: Machine<State>,
  program: Term,
  { budget = 300 }: Pick<WrittenOptions, "budget"> = {},
): (state: State) => WrittenState {
  const reader = readerFor(machine, program);
  return (state) => publicPart(reader.read(state, budget));
}

/**
 * Like `trace`, but it yields only the states that are worth showing as written: of those that read alike, the last,
 * whose step makes the change. The last state of the run is always one of them.
 * @throws `TypeError` if the program is not from Scheme.
 */
export function* traceAsWritten<State>(
  machine: Machine<State>,
  program: Term,
  { budget = 300, fuel }: WrittenOptions = {},
): Generator<WrittenMoment<State>, Result, string | undefined> {
  const moments = trace(machine, program, { fuel });
  let reader: Pick<Reader<State>, "read"> | undefined;
  try {
    reader = readerFor(machine, program);
  } catch (error) {
    if (!isProgramError(error)) throw error;
  }
  type Seen = { readonly moment: Moment<State>; readonly reading: Reading; readonly printed: number };
  /** The state that will be yielded once the next is known, and the one that may be that next. */
  const waiting: Seen[] = [];
  let output = "";
  let stop: string | undefined;
  let next = moments.next();
  for (; !next.done && reader; next = moments.next(stop)) {
    const moment = next.value;
    const reading = reader.read(moment.state, budget);
    const isLast = moment.rule === null;
    if (!reading.hidden || isLast) {
      const latest = waiting.at(-1);
      const isSame =
        latest?.reading.text === reading.text && !latest.reading.decisive && latest.printed === output.length;
      if (isSame) waiting.pop();
      waiting.push({ moment, reading, printed: output.length });
    }
    output += moment.output ?? "";
    for (
      let [first, second] = waiting;
      first && stop === undefined && (isLast || waiting.length > 2);
      [first, second] = waiting
    ) {
      waiting.shift();
      const { index, state, rule, speculative } = first.moment;
      const printed = output.slice(first.printed, second?.printed);
      const skipped = second ? second.moment.index - index - 1 : 0;
      stop = yield {
        index,
        state,
        rule,
        speculative,
        ...(printed && { output: printed }),
        written: publicPart(first.reading),
        skipped,
      };
    }
  }
  return next.value as Result;
}
