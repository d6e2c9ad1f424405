// A state is one term, whose top-level `rec` serves as its heap. The definitions there are evaluated in order, and stay
// for good. A call makes a new `rec` for its argument, which is lifted out to the top and merged. A variable is a
// value, and is replaced by its definition only when something needs to look inside it. A call evaluates its operand
// before its operator.
import { refocus, type Context, type Focused, type Grammar } from "@lamstep/core";
import {
  blockSize,
  freeVariables,
  getName,
  isValue,
  renameBinders,
  setName,
  type NameMap,
  type RecBinding,
  type Term,
} from "@lamstep/terms";

/** A list of definitions. */
export type Definitions = { readonly first: RecBinding; readonly rest: Definitions } | null;

/** The top-level `rec bᵥ, x ⋄ □, b in e`, or `rec bᵥ in □`. */
export interface Top {
  /** bᵥ, newest first. */
  readonly evaluated: Definitions;
  /** x ⋄ □, b. The term in the first is stale. Null once the hole is in the body. */
  readonly pending: Definitions;
  /** e. Stale once the hole is in the body. */
  readonly body: Term;
}

/** Each name in use at top level: its value, or else that it has none yet, or that it is free in the program. */
export type Names = NameMap<Term | "pending" | "free">;

/** The whole term is F[M] inside `top`, or alone while there is no top-level `rec`. */
export interface State extends Focused {
  readonly top: Top | null;
  readonly names: Names;
  /** The next number for a new name. */
  readonly fresh: number;
}

/** The contexts F of grammar.ts. */
const contexts: Grammar = (term) => {
  if (term.type === "app") return !isValue(term.arg) ? 1 : !isValue(term.fn) ? 0 : "redex";
  if (term.type === "select" || term.type === "if")
    return isValue(term.type === "if" ? term.test : term.record) ? "redex" : 0;
  return isValue(term) ? "value" : "redex";
};

/** Renames what a `rec` or a λ binds away from every top-level name, which meets all the side conditions at once. */
export function apart<T extends Term>(
  node: T,
  { names, fresh }: Pick<State, "names" | "fresh">,
): { node: T; fresh: number } {
  const isTaken = (name: string): boolean => getName(names, name) !== undefined;
  const isSibling = (name: string): boolean =>
    node.type === "rec" && node.bindings.length > 1 && node.bindings.some((b) => b.name === name);
  const renamed = renameBinders(node, isTaken, (old) => {
    const stem = old.replace(/_\d+$/, "");
    let name: string;
    do name = `${stem}_${fresh++}`;
    while (isTaken(name) || isSibling(name));
    return name;
  });
  return { node: renamed as T, fresh };
}

/** The same definition with another right side. */
const defining = ({ name, size }: RecBinding, value: Term): RecBinding =>
  size === undefined ? { name, value } : { name, size, value };

/** Puts definitions, whose names are not in use, before the pending ones. */
function prepend(
  bindings: readonly RecBinding[],
  pending: Definitions,
  names: Names,
): { pending: Definitions; names: Names } {
  for (const first of bindings.toReversed())
    [pending, names] = [{ first, rest: pending }, setName(names, first.name, "pending")];
  return { pending, names };
}

/** Finds the next redex from F[M], passing over definitions that are evaluated and respect their size. */
export function state(top: Top | null, names: Names, fresh: number, F: Context, M: Term): State {
  for (;;) {
    const { context, focus } = refocus(contexts, F, M);
    if (context === null && top === null && focus.type === "rec") {
      const added = prepend(focus.bindings, null, names);
      [top, names] = [{ evaluated: null, pending: added.pending, body: focus.body }, added.names];
    } else if (
      context === null &&
      top?.pending &&
      isValue(focus) &&
      (top.pending.first.size ?? blockSize(focus)) === blockSize(focus)
    ) {
      const { first, rest } = top.pending;
      names = setName(names, first.name, focus);
      top = { evaluated: { first: defining(first, focus), rest: top.evaluated }, pending: rest, body: top.body };
    } else return { context, focus, top, names, fresh };
    [F, M] = [null, top.pending?.first.value ?? top.body];
  }
}

/** The same state with M in place of its focus. */
export function inPlace({ top, names, fresh, context }: State, M: Term, next = fresh): State {
  return state(top, names, next, context, M);
}

/** `rec bᵥ, b, x ⋄ e, b₂ in e′`, where `top` is `rec bᵥ, x ⋄ □, b₂ in e′`. */
export function mergeBefore(top: Top, names: Names, fresh: number, b: readonly RecBinding[], e: Term): State {
  const later = top.pending && { first: defining(top.pending.first, e), rest: top.pending.rest };
  const added = prepend(b, later, names);
  const merged = { evaluated: top.evaluated, pending: added.pending, body: top.body };
  return state(merged, added.names, fresh, null, added.pending?.first.value ?? e);
}

/** `rec bᵥ, b in e`, where `top` is `rec bᵥ in □`. */
export function mergeInBody(top: Top | null, names: Names, fresh: number, b: readonly RecBinding[], e: Term): State {
  return mergeBefore({ evaluated: top?.evaluated ?? null, pending: null, body: e }, names, fresh, b, e);
}

export function initial(program: Term): State {
  return state(
    null,
    freeVariables(program).reduce<Names>((names, name) => setName(names, name, "free"), null),
    1,
    null,
    program,
  );
}
