// A state is a chain of tasks, each a deep-binding machine: (dlet δ (f-let (p M) S)) is the task M, whose result the
// placeholder p stands for, followed by the tasks of S. The first is mandatory, and the rest are speculative. A
// `future` first becomes an `fmark`, which may be forked into a task at any time, or simply evaluated where it is.
import { callByValue, refocus, type Context, type Focused, type Grammar, type Stuck } from "@lamstep/core";
import { isValue, lexicalNames, type BindingList, type Term } from "@lamstep/terms";
import { Slots } from "./slots.js";

/**
 * The δ of each `fmark` in a task, innermost first. The `fmark` nodes in its context leave theirs empty, so that a
 * list is shared and not copied.
 */
export type Marks = { readonly bindings: BindingList; readonly outer: Marks } | null;

/** (dlet δ D[M]), split at the redex M. Tasks are numbered, and task n computes the placeholder numbered n. */
export interface Task extends Focused {
  readonly kind: "task";
  readonly bindings: BindingList;
  readonly marks: Marks;
  /** Why the focus is (𝒜 error), if it is. */
  readonly fault: Stuck | undefined;
  /** When it would have got this far with a processor for every task. No rule reads this. */
  readonly clock: number;
}

/** The state `error`, which ends a chain. */
export interface Failed {
  readonly kind: "error";
  readonly fault: Stuck;
}

/** A member of the chain, with the numbers of its neighbours, or -1. */
export interface Link {
  readonly kind: "link";
  readonly member: Task | Failed;
  readonly previous: number;
  readonly next: number;
}

/**
 * What is left of a task after `join`. The rule's S[p ↦ V] is carried out lazily: p stays in the terms, and is
 * read as V wherever it is looked at or shown. So a join does not cost the size of the other tasks.
 */
export interface Joined {
  readonly kind: "joined";
  readonly value: Term;
  readonly clock: number;
}

/** How `step` chooses among the steps that Figure 9 allows. */
export type Schedule = "eager" | "sequential" | "random";

/** What the scheduler remembers. No rule reads this. */
export interface Scheduler {
  readonly schedule: Schedule;
  /** The speculative task that had the last turn. */
  readonly cursor: number;
  /** The number of steps since the last mandatory one. */
  readonly waited: number;
  readonly seed: number;
}

/** Counts of the steps so far. No rule reads this. */
export interface Tally {
  readonly mandatory: number;
  readonly speculative: number;
  readonly work: number;
  readonly span: number;
}

/** The tasks, from the mandatory one outwards, and the scheduler that chooses among them. */
export interface State {
  readonly slots: Slots<Link | Joined>;
  /** The number of the mandatory task. */
  readonly first: number;
  /** A placeholder is a variable, named by this and its number. No name in the program has that form. */
  readonly prefix: string;
  readonly scheduler: Scheduler;
  readonly tally: Tally;
}

/** The contexts D of grammar.ts. */
export const contexts: Grammar = (term) => {
  if (term.type !== "pop" && term.type !== "fmark") return callByValue(term);
  return isValue(term.body) ? "redex" : 0;
};

/** (dlet δ D[M]) */
export function task(bindings: BindingList, D: Context, M: Term, marks: Marks, clock: number, fault?: Stuck): Task {
  const { context, focus } = refocus(contexts, D, M);
  return { kind: "task", context, focus, bindings, marks, fault, clock };
}

export const link = (member: Task | Failed, previous: number, next: number): Link => ({
  kind: "link",
  member,
  previous,
  next,
});

/** The link of a task that is in the chain. */
export function linkOf(slots: State["slots"], n: number): Link {
  const slot = slots.get(n);
  if (slot?.kind !== "link") throw new RangeError(`task ${n} is not in the chain`);
  return slot;
}

/** The slots with another successor for task n, if there is a task n. */
export function withNext(slots: State["slots"], n: number, next: number): State["slots"] {
  return n < 0 ? slots : slots.set(n, link(linkOf(slots, n).member, linkOf(slots, n).previous, next));
}

/** The slots with another predecessor for task n. */
export function withPrevious(slots: State["slots"], n: number, previous: number): State["slots"] {
  return slots.set(n, link(linkOf(slots, n).member, previous, linkOf(slots, n).next));
}

/** The chain, from the mandatory task. */
export function* chain({ slots, first }: State): Generator<[number, Link], void> {
  for (let n = first; n >= 0; n = linkOf(slots, n).next) yield [n, linkOf(slots, n)];
}

export function initial(program: Term, schedule: Schedule, seed: number): State {
  const stems = new Set(Array.from(lexicalNames(program), (name) => /^(p+)\d+$/.exec(name)?.[1]));
  let prefix = "p";
  while (stems.has(prefix)) prefix += "p";
  return {
    slots: Slots.of<Link | Joined>(link(task(null, null, program, null, 0), -1, -1)),
    first: 0,
    prefix,
    scheduler: { schedule, cursor: -1, waited: 0, seed },
    tally: { mandatory: 0, speculative: 0, work: 0, span: 0 },
  };
}
