// Moreau, Figure 9. The rule (speculative) is the choice of a task other than the first, so it has no id of its own.
import {
  constantRules,
  contractConstant,
  graft,
  rule,
  searchBindings,
  stuck,
  type Context,
  type Rule,
  type Stuck,
} from "@lamstep/core/internal";
import {
  app,
  delta,
  isValue,
  layerOf,
  make,
  originOf,
  outputOf,
  reasons,
  substitute,
  withChild,
  type Layer,
  type Term,
} from "@lamstep/terms/internal";
import { isWaiting, placeholder, Reader } from "./placeholders.js";
import { link, linkOf, task, withNext, withPrevious, type Marks, type State, type Task } from "./state.js";

export const rules: readonly Rule[] = [
  rule(
    "beta",
    "βv",
    "(dlet δ E[(λx.M) V]) ↦ (dlet δ E[M[x ↦ V]])",
    "Write the argument for the parameter. Applying what is not a function gives (𝒜 error).",
  ),
  rule(
    "car",
    "car",
    "(dlet δ E[(car (cons V₁ V₂))]) ↦ (dlet δ E[V₁])",
    "Take the first part of a pair. Any other proper value gives (𝒜 error).",
  ),
  rule(
    "cdr",
    "cdr",
    "(dlet δ E[(cdr (cons V₁ V₂))]) ↦ (dlet δ E[V₂])",
    "Take the second part of a pair. Any other proper value gives (𝒜 error).",
  ),
  rule(
    "dlet-extend",
    "dlet extend",
    "(dlet δ E[(λx̂.M) V]) ↦ (dlet δ§((x̂ V)) E[(pop M)])",
    "Push a binding on the task's list, and mark where it ends.",
  ),
  rule(
    "lookup",
    "lookup",
    "(dlet δ E[x̂]) ↦ (dlet δ E[δ(x̂)])",
    "Search the task's list for the variable. If it is not there, give (𝒜 error).",
  ),
  rule(
    "pop",
    "pop",
    "(dlet δ§((x̂ V)) E[(pop V′)]) ↦ (dlet δ E[V′])",
    "The body has its value, so take the newest binding off the list.",
  ),
  rule("error", "error", "(dlet δ E[(𝒜 error)]) ↦ error", "End this task, and all that come after it."),
  rule(
    "ltc",
    "ltc",
    "(dlet δ E[(future M)]) ↦ (dlet δ E[(fmark δ M)])",
    "Mark that a task may be made here, and remember the bindings for it.",
  ),
  rule(
    "future-id",
    "future id",
    "(dlet δ E[(fmark δ₁ V)]) ↦ (dlet δ₁ E[V])",
    "The future has its value and was never forked: drop the mark.",
  ),
  rule(
    "fork",
    "fork",
    "(dlet δ E[(fmark δ₁ M)]) ↦ (dlet δ (f-let (p M) (dlet δ₁ E[p])))",
    "Split a task in two. The context goes on with a placeholder for the future's value.",
  ),
  rule("join", "join", "(dlet δ (f-let (p V) S)) ↦ S[p ↦ V]", "A task has its value: write it for the placeholder."),
  ...constantRules("E"),
];

/** One transition: its rule, the chain afterwards, and the clock of the task that took it. */
export interface Move {
  readonly rule: string;
  readonly slots: State["slots"];
  readonly first: number;
  readonly clock: number;
  readonly output?: string;
}

const abortError = make({ type: "abort", body: make({ type: "error" }) });

/** (cons V) and (cons V V) are values, which no rule builds: this packs them, and finds the real redex. */
export function settle(state: State, current: Task): Task {
  for (;;) {
    const { focus } = current;
    const fn =
      focus.type === "app" ? (focus.fn.type === "var" ? new Reader(state, 0).read(focus.fn) : focus.fn) : undefined;
    if (focus.type !== "app" || fn?.type !== "prim" || fn.name !== "cons" || "host" in fn) return current;
    const packed = delta(fn, focus.arg);
    if (packed.type === "fault") return current;
    current = task(current.bindings, current.context, packed, current.marks, current.clock);
  }
}

/** The rules that stay within one task. Undefined if it is waiting for a placeholder. */
function advance(state: State, current: Task): [rule: string, next: Task, output?: string] | undefined {
  const { bindings: δ, context: E, focus, marks } = current;
  const reader = new Reader(state, current.clock);
  const to = (M: Term, δ1 = δ, marks1 = marks): Task => task(δ1, E, M, marks1, reader.clock + 1);
  const fail = (fault: Stuck): Task => task(δ, E, abortError, marks, reader.clock + 1, fault);
  switch (focus.type) {
    case "app": {
      const V1 = reader.read(focus.fn);
      const V2 = focus.arg;
      if (V1.type === "lambda") return ["beta", to(substitute(V1.body, V1.param, V2))];
      if (V1.type === "dlambda")
        return ["dlet-extend", to(make({ type: "pop", body: V1.body }), { name: V1.param, value: V2, older: δ })];
      if (isWaiting(state, V1)) return undefined;
      if (V1.type === "var") return ["beta", fail(stuck(app(V1, V2, originOf(focus)), reasons.unbound(V1.name)))];
      if (V1.type !== "prim")
        return ["beta", fail(stuck(app(V1, V2, originOf(focus)), reasons.notProcedure(layerOf(V1))))];
      const id = V1.name === "car" || V1.name === "cdr" ? V1.name : "delta";
      const look = (value: Term): Layer<Term> => layerOf(reader.read(value));
      const result = delta(V1, V2, look);
      if (result.type !== "fault") return [id, to(result), outputOf(V1, V2, look)];
      return result.pending && isWaiting(state, reader.read(result.pending))
        ? undefined
        : [id, fail(stuck(focus, result.reason))];
    }
    case "dvar": {
      const V = searchBindings(δ, focus.name).value;
      return ["lookup", V ? to(V) : fail(stuck(focus, reasons.unboundDynamic(focus.name)))];
    }
    case "pop":
      return ["pop", to(focus.body, δ?.older ?? null)];
    case "future":
      return [
        "ltc",
        to(make({ type: "fmark", bindings: [], body: focus.body }, originOf(focus)), δ, { bindings: δ, outer: marks }),
      ];
    case "fmark":
      return ["future-id", to(focus.body, marks?.bindings ?? null, marks?.outer ?? null)];
    case "if": {
      const test = reader.read(focus.test);
      if (isWaiting(state, test)) return undefined;
      const next = contractConstant(withChild(focus, 0, test));
      return ["if", next.kind === "stuck" ? fail(next) : to(next.term)];
    }
    default:
      return undefined;
  }
}

/** The step of task n other than a fork. Undefined if it has none, for now or for good. */
export function proceed(state: State, n: number): Move | undefined {
  const { slots, first } = state;
  const { member, previous, next } = linkOf(slots, n);
  if (member.kind === "error") return undefined;
  const current = settle(state, member);
  const { clock } = current;
  if (current.fault) {
    // (error)
    return {
      rule: "error",
      slots: slots.set(n, link({ kind: "error", fault: current.fault }, previous, -1)),
      first,
      clock: clock + 1,
    };
  }
  if (isValue(current.focus)) {
    // (join)
    if (next < 0) return undefined;
    const reader = new Reader(state, clock);
    const value = reader.read(current.focus);
    let joined = slots.set(n, { kind: "joined", value, clock: reader.clock });
    joined = withPrevious(joined, next, previous);
    joined = withNext(joined, previous, next);
    return { rule: "join", slots: joined, first: previous < 0 ? next : first, clock };
  }
  const done = advance(state, current);
  // Printing cannot be taken back, so a speculative task waits with it until it is the mandatory one.
  if (done === undefined || (done[2] !== undefined && n !== first)) return undefined;
  const moved = link(done[1], previous, next);
  return {
    rule: done[0],
    slots: n === first ? slots.hold(n, moved) : slots.set(n, moved),
    first,
    clock: done[1].clock,
    output: done[2],
  };
}

/** Task n split at an `fmark`, counting from the innermost: the mark's context and δ, and the marks on either side. */
function splitAt(
  { context, focus, marks }: Task,
  depth: number,
): { E: Context; D: Context; M: Term; mark: NonNullable<Marks>; inner: Marks } | undefined {
  const passed: NonNullable<Marks>[] = [];
  for (; marks !== null && passed.length < depth; marks = marks.outer) passed.push(marks);
  if (marks === null) return undefined;
  if (focus.type === "fmark" && depth === 0) return { E: context, D: null, M: focus.body, mark: marks, inner: null };
  const inner = passed.reduceRight<Marks>((outer, { bindings }) => ({ bindings, outer }), null);
  let skip = focus.type === "fmark" ? depth - 1 : depth;
  let frame = context;
  while (frame !== null && (frame.node.type !== "fmark" || skip-- > 0)) frame = frame.outer;
  return frame ? { E: frame.outer, D: graft(context, frame, null), M: focus, mark: marks, inner } : undefined;
}

/** (fork), in task n, at the `fmark` that has `depth` others inside it. Undefined if there is none. */
export function fork(state: State, n: number, depth: number): Move | undefined {
  const { member, previous, next } = linkOf(state.slots, n);
  const split = member.kind === "task" ? splitAt(member, depth) : undefined;
  if (member.kind === "error" || split === undefined) return undefined;
  const { E, D, M, mark, inner } = split;
  const p = state.slots.size;
  let slots = state.slots.allocate(link(task(member.bindings, D, M, inner, member.clock, member.fault), previous, n));
  slots = slots.set(n, link(task(mark.bindings, E, placeholder(state, p), mark.outer, member.clock), p, next));
  slots = withNext(slots, previous, p);
  return { rule: "fork", slots, first: previous < 0 ? p : state.first, clock: member.clock };
}
