// What every format of a trace is given: a state, exact or as written, and the step that leads to it or from it.
import type { Machine, Snapshot } from "@lamstep/core";
import { formatVersion, quoteText, type Term } from "@lamstep/terms/internal";
import type { WrittenState } from "@lamstep/written";
import { clip, plural } from "./paint.js";

export type Shown = Snapshot | WrittenState;
export type Component = Shown["components"][number];
export type Table = Extract<Component, { kind: "table" }>;

/** A term with its redex, or code. */
export type Expression = Extract<Component, { kind: "term" }> | Table["entries"][number];

export interface ShownStep {
  readonly rule: string;
  readonly speculative: boolean;
  readonly output?: string;
  /** The steps after it that are not shown. */
  readonly skipped?: number;
}

/** A state, with the number of steps taken before it. */
export interface Pane {
  readonly index: number;
  readonly shown: Shown;
  readonly step: ShownStep | null;
}

export const stepName = ({ rule, speculative, skipped }: ShownStep): string =>
  rule + (speculative ? " (speculative)" : "") + (skipped ? ` +${skipped}` : "");

/** What a step prints, as a string literal, so that a line break or a control character can be seen. */
export const printedText = ({ output }: ShownStep): string | undefined =>
  output === undefined ? undefined : quoteText(clip(output, 2000), '"');

/** What stands after a table's entries, if anything does. */
export function tableEnd(table: Table): "more" | "stop" | "empty" | undefined {
  if (table.more) return "more";
  return table.role === "continuation" ? "stop" : table.entries.length === 0 ? "empty" : undefined;
}

/** The lowest version of the JSON formats that holds every state. An encoding brings primitives of its own. */
export const versionOf = (machine: Machine, program: Term): 1 | 2 =>
  machine.forms || machine.encodings?.(program).length ? 2 : formatVersion(program);

export const elision = (budget: number): string =>
  `Parts shown as … were elided at ${budget} nodes a component; --budget raises that.`;

export const skipping = (steps: number): string =>
  `${plural(steps, "step")} inside an encoding or the library ${steps === 1 ? "is" : "are"} not shown.`;
