// Generated from schemas/ by `npm run generate`. Do not edit.
import type { Term } from "@lamstep/terms";
import type { ResultDocument } from "./result.js";
/**
 * One line of `lamstep trace --format json`. A trace is JSON Lines: for each file a `start`, a `state` for every state reached, and an `end`. Later versions may add fields.
 */
export type TraceLine = TraceStart | TraceState | TraceEnd;

/**
 * Opens the trace of one file.
 */
export interface TraceStart {
  readonly type: "start";
  /**
   * The version of this format, which is that of the term format that the program needs.
   */
  readonly version: 1 | 2;
  /**
   * As in a result.
   */
  readonly file: string;
  /**
   * The machine's id.
   */
  readonly machine: string;
}
/**
 * A state, and the rule that leads from it to the next.
 */
export interface TraceState {
  readonly type: "state";
  /**
   * The number of steps taken so far.
   */
  readonly index: number;
  /**
   * The id of the rule that fires. Null for the last state.
   */
  readonly rule: string | null;
  /**
   * True if the step is not known to be needed. Only `futures` takes such steps.
   */
  readonly speculative?: boolean;
  /**
   * True if part of the state was left out to stay within the printing budget.
   */
  readonly elided?: boolean;
  readonly components: readonly (TraceTerm | TraceTable)[];
  /**
   * What the rule that fires prints. Present only if it prints something.
   */
  readonly output?: string;
}
/**
 * A component that is one term.
 */
export interface TraceTerm {
  readonly kind: "term";
  /**
   * The paper's name for it, such as "θ".
   */
  readonly name: string;
  /**
   * What the component is for, so that a tool can choose how to draw it.
   */
  readonly role: "control" | "environment" | "store" | "continuation" | "bindings" | "cells" | "heap" | "tasks";
  readonly term: Term;
  /**
   * The path from `term` to the redex. Each number picks a child, counting from 0 over the node's subterms in the order in which term.schema.json lists them.
   */
  readonly redex?: readonly number[];
}
/**
 * A component that is a map or a stack.
 */
export interface TraceTable {
  readonly kind: "table";
  /**
   * The paper's name for it, such as "θ".
   */
  readonly name: string;
  /**
   * What the component is for, so that a tool can choose how to draw it.
   */
  readonly role: "control" | "environment" | "store" | "continuation" | "bindings" | "cells" | "heap" | "tasks";
  /**
   * Newest or innermost first.
   */
  readonly entries: readonly TraceEntry[];
  /**
   * True if further entries were left out.
   */
  readonly more?: boolean;
}
/**
 * A row of a table.
 */
export interface TraceEntry {
  /**
   * A name, an address, or the kind of a frame.
   */
  readonly key: string;
  readonly term: Term;
  /**
   * The path from `term` to the redex. Each number picks a child, counting from 0 over the node's subterms in the order in which term.schema.json lists them.
   */
  readonly redex?: readonly number[];
  /**
   * A remark for people, such as "dummy" or "shared".
   */
  readonly note?: string;
}
/**
 * Closes the trace of one file.
 */
export interface TraceEnd {
  readonly type: "end";
  readonly result: ResultDocument;
}
