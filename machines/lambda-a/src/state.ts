// A state is a heap and an expression, Rec H in E. Functions, records and pairs live only in the heap, and a value is
// a constant or the name of a block. There is no recursive binder: a recursive definition is compiled to `alloc`, which
// makes a dummy block of the right size, and `update`, which later overwrites it in place. A call evaluates its operand
// before its operator.
import { refocus, type Context, type Focused, type Grammar } from "@lamstep/core";
import { isConstant, withChild, type Term, type TermOf } from "@lamstep/terms";
import type { Heap } from "./heap.js";
import type { Progress } from "./long-let.js";

/**
 * The top-level `let`, in the pieces from which IM merged it, innermost first. It stands for `let B, t = E, B′ in E′`
 * where this piece is `let B in E` and the next is `let t = □, B′ in E′`. So IM copies nothing, and LET substitutes
 * only in the piece that binds the variable. The first definition of each piece is stale. A long piece also has its
 * `progress`.
 */
export type Lets = { readonly piece: TermOf<"let">; readonly outer: Lets; readonly progress?: Progress } | null;

/** Blocks that the strategy knows WEAKGC may remove, in this order. */
export type Garbage = { readonly address: number; readonly rest: Garbage } | null;

/** Rec H in ξ[M], where ξ is the context inside the first definition of `lets`, if there is one. */
export interface State extends Focused {
  readonly heap: Heap;
  readonly lets: Lets;
  /** The block that the last step allocated, which therefore has just one reference, or -1. No rule reads this. */
  readonly newest: number;
  readonly garbage: Garbage;
}

/** V ::= x | n, with the other constants and the primitives. */
export const isValue = (term: Term): boolean => term.type === "var" || term.type === "prim" || isConstant(term);

/** The n of `alloc n`. */
export function dummySize(term: Term): number | undefined {
  const n = term.type === "app" && term.fn.type === "alloc" && term.arg.type === "int" ? term.arg.value : undefined;
  return typeof n === "number" && n >= 0 ? n : undefined;
}

/** S ::= λx.E | alloc n | {R}, and a pair. */
export const isStorable = (term: Term): boolean =>
  term.type === "lambda" || term.type === "record" || term.type === "pair" || dummySize(term) !== undefined;

/** Whether a term is `update V`. */
export const isUpdating = (term: Term): term is TermOf<"app"> =>
  term.type === "app" && term.fn.type === "update" && isValue(term.arg);

/** The contexts φ of grammar.ts. */
const contexts: Grammar = (term) => {
  if (term.type === "app") {
    const { fn } = term;
    return !isValue(term.arg)
      ? 1
      : isValue(fn) || fn.type === "alloc" || fn.type === "update" || isUpdating(fn)
        ? "redex"
        : 0;
  }
  if (term.type === "select" || term.type === "if")
    return isValue(term.type === "if" ? term.test : term.record) ? "redex" : 0;
  return isValue(term) ? "value" : "redex";
};

/** Finds the next redex from φ[M]. A `let` that has reached the root is the top-level one. */
export function state(heap: Heap, lets: Lets, φ: Context, M: Term, garbage: Garbage = null, newest = -1): State {
  const { context, focus } = refocus(contexts, φ, M);
  if (isUpdating(focus) && context?.node.type === "app" && context.index === 0) {
    return state(heap, lets, context.outer, withChild(context.node, 0, focus), garbage, newest);
  }
  const first = context === null && lets === null && focus.type === "let" ? focus.bindings[0] : undefined;
  if (first && focus.type === "let")
    return state(heap, { piece: focus, outer: null }, null, first.value, garbage, newest);
  return { context, focus, heap, lets, newest, garbage };
}

/** The same state with M in place of its focus. */
export function inPlace({ heap, lets, context }: State, M: Term, garbage: Garbage = null): State {
  return state(heap, lets, context, M, garbage);
}

/** The name that the focus will be bound to, if it is a dummy and a whole definition. */
export const ownerOf = ({ lets, context, focus }: State): string | undefined =>
  context === null && dummySize(focus) !== undefined
    ? lets?.piece.bindings[lets.progress?.index ?? 0]?.name
    : undefined;
