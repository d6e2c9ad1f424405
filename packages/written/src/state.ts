import type { Role } from "@lamstep/core";
import type { Code } from "./code.js";

/** A stretch of the source, in UTF-16 code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A row of a table: a binding, a cell, a frame or a task. */
export interface WrittenEntry {
  readonly key: string;
  /** Its key in the machine's own view, for a cell, a binding or a task. */
  readonly exactKey?: string;
  readonly code: Code;
  readonly note?: string;
}

/** One of a state's components, under the paper's name for it. */
export type WrittenComponent = { readonly name: string; readonly role: Role } & (
  | { readonly kind: "term"; readonly code: Code }
  | {
      readonly kind: "table";
      readonly entries: readonly WrittenEntry[];
      /** True if there are more entries than the budget allows. */
      readonly more?: boolean;
      /** How many entries are left out because they are dead, or only serve an encoding. */
      readonly folded?: number;
    }
);

/** A state as the program was written. */
export interface WrittenState {
  readonly components: readonly WrittenComponent[];
  /** True if the budget made it leave something out. */
  readonly elided: boolean;
  /** True if the machine is in the midst of an encoding or of the library, for which there is only an outline. */
  readonly hidden: boolean;
  /** The expression at work. */
  readonly site?: Span;
}
