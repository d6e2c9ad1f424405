// What LIFT, IM and LET do to a `let`. The top-level one is kept in pieces: see `Lets`.
import type { Frame } from "@lamstep/core";
import {
  binders,
  freeVariables,
  freshName,
  hole,
  isFree,
  make,
  renameBinders,
  substitute,
  withChild,
  type Term,
  type TermOf,
} from "@lamstep/terms";
import { addressOf, type Heap } from "./heap.js";
import { isLong, pass, remainder } from "./long-let.js";
import { state, type Garbage, type Lets, type State } from "./state.js";

const mayBeCaptured = (H: Heap, V: Term): boolean => freeVariables(V).some((name) => addressOf(H, name) < 0);

/** [t ↦ V](let B in E), from `let t = □, B in E`, and whether t occurred. */
function bindFirst(H: Heap, piece: TermOf<"let">, V: Term): { rest: TermOf<"let">; used: boolean } {
  const t = piece.bindings[0]?.name;
  const later = piece.bindings.slice(1);
  const whole = make({ type: "let", bindings: later, body: piece.body });
  if (t === undefined) return { rest: whole, used: false };
  if (mayBeCaptured(H, V)) return { rest: substitute(whole, t, V) as TermOf<"let">, used: true };
  // No binder can capture the name of a block, so the parts can be taken one by one, which is much quicker.
  let [used, inScope] = [false, true];
  const within = (E: Term): Term => {
    const result = inScope ? substitute(E, t, V) : E;
    used ||= result !== E;
    return result;
  };
  const bindings = later.map((binding) => {
    const value = within(binding.value);
    inScope &&= binding.name !== t;
    return value === binding.value ? binding : { ...binding, value };
  });
  return { rest: make({ type: "let", bindings, body: within(piece.body) }), used };
}

/** The state once the first definition's value V has been substituted. `unused` is garbage if its name did not occur. */
export function afterFirst(H: Heap, { piece, outer, progress }: NonNullable<Lets>, V: Term, unused: Garbage): State {
  const long = isLong(piece, progress) && !mayBeCaptured(H, V) ? pass(piece, progress, V) : undefined;
  if (long) return state(H, { piece, outer, progress: long.progress }, null, long.next, long.used ? null : unused);
  const { rest, used } = bindFirst(H, remainder(piece, progress), V);
  return resume(H, rest, outer, used ? null : unused);
}

/** Goes on with a piece of the top-level `let`. An inner piece that has no definitions is just its body. */
export function resume(H: Heap, piece: TermOf<"let">, outer: Lets, garbage: Garbage = null): State {
  const [first] = piece.bindings;
  return first
    ? state(H, { piece, outer }, null, first.value, garbage)
    : state(H, outer, null, outer ? piece.body : piece, garbage);
}

/** The same `let`, with the names that it binds moved out of the way of a layer of context. */
export function apart(inner: TermOf<"let">, { node, index }: Frame): TermOf<"let"> {
  const η = withChild(node, index, hole);
  const taken = new Set(binders(inner));
  const choose = (name: string): string => {
    const chosen = freshName(name, (n) => isFree(n, η) || isFree(n, inner) || taken.has(n));
    taken.add(chosen);
    return chosen;
  };
  return renameBinders(inner, (name) => isFree(name, η), choose) as TermOf<"let">;
}
