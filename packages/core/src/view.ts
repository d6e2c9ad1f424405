import type { Term } from "@lamstep/terms";
import type { TraceTerm } from "./generated/trace.js";

/** A way down a term: each number picks one of a node's `children`. */
export type Path = readonly number[];

/** What a component is for, so that a front end can choose how to draw it. */
export type Role = TraceTerm["role"];

/** A row of a table: a binding, a cell, a frame or a task. */
export interface Entry {
  readonly key: string;
  readonly term: Term;
  readonly redex?: Path;
  /** A remark, such as "dummy" or "shared". */
  readonly note?: string;
}

/** A component that is one term. */
export interface TermComponent {
  readonly kind: "term";
  readonly name: string;
  readonly role: Role;
  readonly term: Term;
  /** Where the next step happens. Absent if it is not in this component. */
  readonly redex?: Path;
}

/** A component that is a map or a stack. */
export interface TableComponent {
  readonly kind: "table";
  readonly name: string;
  readonly role: Role;
  /** Newest or innermost first. It can be iterated many times, and may be lazy: take only what you will show. */
  readonly entries: Iterable<Entry>;
}

/** One of a state's components. */
export type Component = TermComponent | TableComponent;

/** A state as it is shown: its components, in the paper's order. */
export type View = readonly Component[];

/** The component for the term under evaluation. */
export function control(name: string, term: Term, redex?: Path): TermComponent {
  return { kind: "term", name, role: "control", term, redex };
}

/** A table whose entries are made only as they are read. */
export function table(name: string, role: Role, entries: () => Iterator<Entry>): TableComponent {
  return { kind: "table", name, role, entries: { [Symbol.iterator]: entries } };
}
