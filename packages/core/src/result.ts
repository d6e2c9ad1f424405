import { isProgramError, originOf, positionOf, writeValue, type Position, type Term } from "@lamstep/terms/internal";
import type { ResultDocument } from "./generated/result.js";
import type { Halt } from "./machine.js";

/** How a run ended. */
export type Status = ResultDocument["status"];

/** What a machine made of a program. */
export interface Result {
  readonly machine: string;
  readonly status: Status;
  /** The value as Scheme's `write` prints it, or null if there is none. */
  readonly value: string | null;
  /** Why there is no value, or null if there is one. */
  readonly reason: string | null;
  readonly steps: number;
  /** How often each rule fired. Rules that never fired are absent. */
  readonly rules: Readonly<Record<string, number>>;
  /** The answer, or the subterm at which the run is stuck. */
  readonly term?: Term;
  /** The place in the source that `reason` speaks of. */
  readonly position?: Position;
  readonly metrics?: Readonly<Record<string, number>>;
}

type Ending = Pick<Result, "status" | "value" | "reason" | "term" | "position">;

export function ending(halt: Halt): Ending {
  const { term } = halt;
  if (halt.kind === "value") return { status: "value", value: writeValue(term), reason: null, term };
  const origin = originOf(term);
  return { status: "stuck", value: null, reason: halt.reason, term, position: origin && positionOf(origin) };
}

/** The result for a program that a reader or `load` refused. Any error but a `ProgramError` is thrown again. */
export function refusal(machine: string, error: unknown): Result {
  if (!isProgramError(error)) throw error;
  return {
    machine,
    status: error.status,
    value: null,
    reason: error.reason,
    steps: 0,
    rules: {},
    position: error.position,
  };
}
