// Moreau, Figure 9. Each function takes the turn of one task, (dlet δ E[…]), and gives undefined where the rule has to
// wait for a placeholder. The rule (speculative) is the choice of a task other than the first, so it has no function.
import { constantRules, rule, type Rule, type Stuck } from "@lamstep/core";
import {
  app,
  delta,
  isTrue,
  isValue,
  layerOf,
  make,
  originOf,
  outputOf,
  prim,
  reasons,
  searchBindings,
  substitute,
  withChild,
  type Layer,
  type Term,
  type TermOf,
} from "@lamstep/terms";
import { splitAt, type Split } from "./marks.js";
import { linkOf, type State } from "./state.js";
import { settledTurn, Turn, type Move } from "./turn.js";

const BETA = rule(
  "beta",
  "βv",
  "(dlet δ E[V₁ V₂]) ↦ (dlet δ E[M[x ↦ V₂]]) when V₁ = λx.M, or (dlet δ E[(𝒜 error)]) when V₁ ∉ AValue and V₁ ≠ p",
  "Substitute the argument for the parameter. Applying what is not a function is an error.",
);
function beta(turn: Turn, V1: Term, V2: Term): Move | undefined {
  if (V1.type === "lambda") return turn.to(BETA, turn.δ, substitute(V1.body, V1.param, V2));
  if (turn.isPlaceholder(V1)) return undefined;
  const reason = V1.type === "var" ? reasons.unbound(V1.name) : reasons.notProcedure(layerOf(V1));
  return turn.toError(BETA, reason, app(V1, V2, originOf(turn.focus)));
}

const CAR = rule(
  "car",
  "car",
  "(dlet δ E[(car V)]) ↦ (dlet δ E[V₁]) when V = (cons V₁ V₂), or (dlet δ E[(𝒜 error)]) when V ≠ (cons V₁ V₂) and V ≠ p",
  "Take the first part of a pair. Any other proper value is an error.",
);
function car(turn: Turn, V: Term): Move | undefined {
  if (V.type === "pair") return turn.to(CAR, turn.δ, V.car);
  return turn.isPlaceholder(V) ? undefined : turn.toError(CAR, refusal("car", V));
}

const CDR = rule(
  "cdr",
  "cdr",
  "(dlet δ E[(cdr V)]) ↦ (dlet δ E[V₂]) when V = (cons V₁ V₂), or (dlet δ E[(𝒜 error)]) when V ≠ (cons V₁ V₂) and V ≠ p",
  "Take the second part of a pair. Any other proper value is an error.",
);
function cdr(turn: Turn, V: Term): Move | undefined {
  if (V.type === "pair") return turn.to(CDR, turn.δ, V.cdr);
  return turn.isPlaceholder(V) ? undefined : turn.toError(CDR, refusal("cdr", V));
}

const DLET_EXTEND = rule(
  "dlet-extend",
  "dlet extend",
  "(dlet δ E[(λx̂.M) V]) ↦ (dlet δ§((x̂ V)) E[(pop M)])",
  "Push a binding on the task's list, and mark where it ends.",
);
function dletExtend(turn: Turn, { param: x, body: M }: TermOf<"dlambda">, V: Term): Move {
  return turn.to(DLET_EXTEND, { name: x, value: V, older: turn.δ }, make({ type: "pop", body: M }));
}

const LOOKUP = rule(
  "lookup",
  "lookup",
  "(dlet δ E[x̂]) ↦ (dlet δ E[V]) when V = δ(x̂), or (dlet δ E[(𝒜 error)]) when x̂ ∉ dom(δ)",
  "Search the task's list for the variable. It is an error if it is not there.",
);
function lookup(turn: Turn, x: string): Move {
  const V = searchBindings(turn.δ, x).value;
  return V ? turn.to(LOOKUP, turn.δ, V) : turn.toError(LOOKUP, reasons.unboundDynamic(x));
}

const POP = rule(
  "pop",
  "pop",
  "(dlet δ§((x̂ V)) E[(pop V′)]) ↦ (dlet δ E[V′])",
  "The body has its value, so take the newest binding off the list.",
);
function pop(turn: Turn, V: Term): Move {
  return turn.to(POP, turn.δ?.older ?? null, V);
}

const ERROR = rule("error", "error", "(dlet δ E[(𝒜 error)]) ↦ error", "End this task, and all that come after it.");
function error(turn: Turn, fault: Stuck): Move {
  return turn.endChain(ERROR, { kind: "error", fault });
}

const LTC = rule(
  "ltc",
  "ltc",
  "(dlet δ E[(future M)]) ↦ (dlet δ E[(fmark δ M)])",
  "Lazy task creation: mark that a task may be made here, and remember the bindings for it.",
);
function ltc(turn: Turn, M: Term): Move {
  const { δ, marks } = turn;
  const fmark = make({ type: "fmark", bindings: [], body: M }, originOf(turn.focus));
  return turn.to(LTC, δ, fmark, { bindings: δ, outer: marks });
}

const FUTURE_ID = rule(
  "future-id",
  "future id",
  "(dlet δ E[(fmark δ₁ V)]) ↦ (dlet δ₁ E[V])",
  "The future has its value and was never forked: drop the mark.",
);
function futureId(turn: Turn, V: Term): Move {
  const δ1 = turn.marks?.bindings ?? null;
  return turn.to(FUTURE_ID, δ1, V, turn.marks?.outer ?? null);
}

const FORK = rule(
  "fork",
  "fork",
  "(dlet δ E[(fmark δ₁ M)]) ↦ (dlet δ (f-let (p M) (dlet δ₁ E[p]))), p ∉ FP(E) ∪ FP(δ₁)",
  "Split a task in two. The context goes on with a placeholder for the future's value.",
);
function fork(turn: Turn, { E, δ1, M }: Split): Move {
  const p = turn.newPlaceholder();
  return turn.insertBefore(FORK, turn.fill(turn.δ, M.around, M.focus), turn.fill(δ1, E, p));
}

const JOIN = rule(
  "join",
  "join",
  "(dlet δ (f-let (p V) S)) ↦ S[p ↦ V]",
  "A task has its value: substitute it for the placeholder.",
);
function join(turn: Turn, V: Term): Move | undefined {
  return turn.isLast ? undefined : turn.leaveChain(JOIN, V);
}

const [constant, choice] = constantRules("(dlet δ E[])");

const DELTA = rule(
  "delta",
  constant.label,
  constant.text,
  `${constant.description} It waits for a placeholder that it looks at, and gives (𝒜 error) if it fails.`,
);
function primitive(turn: Turn, f: TermOf<"prim">, V: Term): Move | undefined {
  const look = (part: Term): Layer<Term> => layerOf(turn.read(part));
  const result = delta(f, V, look);
  if (result.type !== "fault") return turn.printing(outputOf(f, V, look), DELTA, result);
  if (result.pending && turn.isPlaceholder(turn.read(result.pending))) return undefined;
  return turn.toError(DELTA, result.reason);
}

const IF = rule("if", choice.label, `${choice.text}, V ≠ p`, choice.description);
function conditional(turn: Turn, V: Term, redex: TermOf<"if">): Move | undefined {
  if (turn.isPlaceholder(V)) return undefined;
  if (V.type === "var") return turn.toError(IF, reasons.unbound(V.name), withChild(redex, 0, V));
  return turn.to(IF, turn.δ, isTrue(V) ? redex.consequent : redex.alternative);
}

export const rules: readonly Rule[] = [
  BETA,
  CAR,
  CDR,
  DLET_EXTEND,
  LOOKUP,
  POP,
  ERROR,
  LTC,
  FUTURE_ID,
  FORK,
  JOIN,
  DELTA,
  IF,
];

/** Why `car` or `cdr` refuses a value, in the words that it has on every machine. */
function refusal(name: string, V: Term): string {
  const result = delta(prim(name), V);
  return result.type === "fault" ? result.reason : reasons.noRule(V.type);
}

/** The step of task n other than a fork: the rule whose left side it matches. Undefined if there is none just now. */
export function proceed(state: State, n: number): Move | undefined {
  const turn = settledTurn(state, n);
  if (turn === undefined) return undefined;
  const { focus, fault } = turn;
  if (fault) return error(turn, fault);
  switch (focus.type) {
    case "app": {
      const V1 = turn.read(focus.fn);
      if (V1.type === "dlambda") return dletExtend(turn, V1, focus.arg);
      if (V1.type !== "prim") return beta(turn, V1, focus.arg);
      if (V1.name === "car" && !("host" in V1)) return car(turn, turn.read(focus.arg));
      if (V1.name === "cdr" && !("host" in V1)) return cdr(turn, turn.read(focus.arg));
      return primitive(turn, V1, focus.arg);
    }
    case "dvar":
      return lookup(turn, focus.name);
    case "pop":
      return pop(turn, focus.body);
    case "future":
      return ltc(turn, focus.body);
    case "fmark":
      return futureId(turn, focus.body);
    case "if":
      return conditional(turn, turn.read(focus.test), focus);
    default:
      return isValue(focus) ? join(turn, turn.read(focus)) : undefined;
  }
}

/** (fork), in task n, at the `fmark` that has `depth` others inside it. Undefined if there is none. */
export function forkAt(state: State, n: number, depth: number): Move | undefined {
  const link = linkOf(state.slots, n);
  if (link.member.kind === "error") return undefined;
  const split = splitAt(link.member, depth);
  return split && fork(new Turn(state, n, link, link.member), split);
}
