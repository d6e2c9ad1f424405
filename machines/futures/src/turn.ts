// What the rules leave to the machine: keeping the chain of tasks linked, and the clocks that measure its span.
import { stuck, type Rule, type Stuck } from "@lamstep/core";
import { delta, make, type BindingList, type Term } from "@lamstep/terms";
import type { Marked } from "./marks.js";
import { isWaiting, joinedAt, placeholder, readThrough } from "./placeholders.js";
import {
  link,
  linkOf,
  task,
  withNext,
  withPrevious,
  type Failed,
  type Link,
  type Marks,
  type State,
  type Task,
} from "./state.js";

/** One transition: its rule, the chain afterwards, and the clock of the task that took it. */
export interface Move {
  readonly rule: string;
  readonly slots: State["slots"];
  readonly first: number;
  readonly clock: number;
  readonly output?: string;
}

const abortError = make({ type: "abort", body: make({ type: "error" }) });

/** One task of a state, about to take a step. Its methods build the right sides of the rules. */
export class Turn {
  readonly #state: State;
  readonly #n: number;
  readonly #link: Link;
  readonly #task: Task;
  /** When the step can start: once the task has got here, and every value that it reads is ready. */
  #clock: number;

  constructor(state: State, n: number, link: Link, task: Task) {
    this.#state = state;
    this.#n = n;
    this.#link = link;
    this.#task = task;
    this.#clock = task.clock;
  }

  get δ(): BindingList {
    return this.#task.bindings;
  }

  get marks(): Marks {
    return this.#task.marks;
  }

  get focus(): Term {
    return this.#task.focus;
  }

  get fault(): Stuck | undefined {
    return this.#task.fault;
  }

  /** Whether no task follows, so that this one is in no `f-let`. */
  get isLast(): boolean {
    return this.#link.next < 0;
  }

  /** A value, or what a join has substituted for it. */
  read(V: Term): Term {
    for (let joined; (joined = joinedAt(this.#state, V)); V = joined.value)
      this.#clock = Math.max(this.#clock, joined.clock);
    return V;
  }

  /** Whether a value that has been read is still a placeholder. */
  isPlaceholder(V: Term): boolean {
    return isWaiting(this.#state, V);
  }

  /** The placeholder for the task that `insertBefore` adds. */
  newPlaceholder(): Term {
    return placeholder(this.#state, this.#state.slots.size);
  }

  /** (dlet δ E[M]). `marks` are given where the rule adds or drops an `fmark`. */
  to(rule: Rule, δ: BindingList, M: Term, marks = this.#task.marks): Move {
    return this.#become(rule, task(δ, this.#task.context, M, marks, this.#clock + 1), undefined);
  }

  /** (dlet δ E[(𝒜 error)]), which remembers the reason. */
  toError(rule: Rule, reason: string, redex = this.focus): Move {
    const { bindings, context, marks } = this.#task;
    const failed = task(bindings, context, abortError, marks, this.#clock + 1, stuck(redex, reason));
    return this.#become(rule, failed, undefined);
  }

  /** (dlet δ E[M]), by a step that may print. That cannot be taken back, so a speculative task waits with it. */
  printing(output: string | undefined, rule: Rule, M: Term): Move | undefined {
    if (output !== undefined && this.#n !== this.#state.first) return undefined;
    const { bindings, context, marks } = this.#task;
    return this.#become(rule, task(bindings, context, M, marks, this.#clock + 1), output);
  }

  #become({ id }: Rule, next: Task, output: string | undefined): Move {
    const { slots, first } = this.#state;
    const moved = link(next, this.#link.previous, this.#link.next);
    const after = this.#n === first ? slots.hold(first, moved) : slots.set(this.#n, moved);
    return { rule: id, slots: after, first, clock: next.clock, output };
  }

  /** Puts `error` in place of this task and of all that follow. */
  endChain({ id }: Rule, error: Failed): Move {
    const { slots, first } = this.#state;
    const ended = slots.set(this.#n, link(error, this.#link.previous, -1));
    return { rule: id, slots: ended, first, clock: this.#clock + 1, output: undefined };
  }

  /** Takes this task out of the chain, and leaves V for its placeholder to be read as. */
  leaveChain({ id }: Rule, V: Term): Move {
    const { previous, next } = this.#link;
    const joined = this.#state.slots.set(this.#n, { kind: "joined", value: V, clock: this.#clock });
    const slots = withNext(withPrevious(joined, next, previous), previous, next);
    const first = previous < 0 ? next : this.#state.first;
    return { rule: id, slots, first, clock: this.#task.clock, output: undefined };
  }

  /** The task (dlet δ E[M]), as one part of this one. The part that keeps (𝒜 error) keeps the reason. */
  fill(δ: BindingList, E: Marked, M: Term): Task {
    return task(δ, E.context, M, E.marks, this.#clock, M === abortError ? this.fault : undefined);
  }

  /** Adds a task before this one, which goes on as `rest`. */
  insertBefore({ id }: Rule, added: Task, rest: Task): Move {
    const { previous, next } = this.#link;
    const p = this.#state.slots.size;
    const split = this.#state.slots.allocate(link(added, previous, this.#n)).set(this.#n, link(rest, p, next));
    const first = previous < 0 ? p : this.#state.first;
    return { rule: id, slots: withNext(split, previous, p), first, clock: this.#clock, output: undefined };
  }
}

/** (cons V) and (cons V V) are values, which no rule builds: this packs them, and finds the real redex. */
export function settle(state: State, current: Task): Task {
  for (;;) {
    const { focus } = current;
    if (focus.type !== "app") return current;
    const fn = readThrough(state, focus.fn);
    if (fn.type !== "prim" || fn.name !== "cons" || "host" in fn) return current;
    const packed = delta(fn, focus.arg);
    if (packed.type === "fault") return current;
    current = task(current.bindings, current.context, packed, current.marks, current.clock);
  }
}

/** The turn of task n at its real redex, unless it has ended in `error`. */
export function settledTurn(state: State, n: number): Turn | undefined {
  const place = linkOf(state.slots, n);
  return place.member.kind === "task" ? new Turn(state, n, place, settle(state, place.member)) : undefined;
}
