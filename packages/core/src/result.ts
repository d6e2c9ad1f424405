import type { Warning } from "@lamstep/terms";
import {
  isProgramError,
  originOf,
  positionOf,
  warningsOf,
  writeValue,
  type Position,
  type Term,
} from "@lamstep/terms/internal";
import type { ResultDocument } from "./generated/result.js";
import type { Halt } from "./machine.js";

/** How a run ended. */
export type Status = ResultDocument["status"];

/** How a run ended. Only with the status `value` is `term` sure to be there. */
export type Ending =
  | {
      readonly status: "value";
      /** The value as Scheme's `write` prints it. */
      readonly value: string;
      readonly reason: null;
      /** The answer. */
      readonly term: Term;
      readonly position?: undefined;
    }
  | {
      readonly status: Exclude<Status, "value">;
      readonly value: null;
      /** Why there is no value. */
      readonly reason: string;
      /** The subterm at which the run is stuck. */
      readonly term?: Term;
      /** The place in the source that `reason` speaks of. */
      readonly position?: Position;
    };

/** What a machine made of a program. */
export type Result = Ending & {
  readonly machine: string;
  readonly steps: number;
  /** How often each rule fired. Rules that never fired are absent. */
  readonly rules: Readonly<Record<string, number>>;
  readonly metrics?: Readonly<Record<string, number>>;
  /** What the program printed. Absent if it printed nothing. */
  readonly output?: string;
  /** Where the source may not mean what it does in Scheme. Absent if the reader found no such place. */
  readonly warnings?: readonly Warning[];
};

export function ending(halt: Halt): Ending {
  const { term } = halt;
  if (halt.kind === "value") return { status: "value", value: writeValue(term), reason: null, term };
  const origin = originOf(term);
  return {
    status: "stuck",
    value: null,
    reason: halt.reason,
    term,
    position: origin && !origin.source.library ? positionOf(origin) : undefined,
  };
}

/** The part of a result that gives the reader's warnings. */
export const warned = (parsed: object): Pick<Result, "warnings"> =>
  warningsOf(parsed).length > 0 ? { warnings: warningsOf(parsed) } : {};

/** The result for a program that a reader or `load` refused. Any error but a `ProgramError` is thrown again. */
export function refusal(machine: string, error: unknown, program?: Term): Result {
  if (!isProgramError(error)) throw error;
  return {
    machine,
    status: error.status,
    value: null,
    reason: error.reason,
    steps: 0,
    rules: {},
    position: error.position,
    ...warned(program ?? error),
  };
}
