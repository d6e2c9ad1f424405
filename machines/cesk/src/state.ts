// A CESK state is ⟨control, environment, store, continuation⟩. The environment maps variables to locations, and the
// store maps locations to values, so an assignment changes the store alone. The machine alternates between
// evaluating a term, and returning a value to the continuation, when its control is † and its environment empty.
import type { Store } from "@lamstep/core";
import type { Constant, PrimitiveRef, Term, TermOf } from "@lamstep/terms";

/** ρ, newest binding first. Null is ∅. */
export type Environment = { readonly name: string; readonly location: number; readonly outer: Environment } | null;

/** ⟨λx.M, ρ⟩ or ⟨σx.M, ρ⟩ */
export interface Closure {
  readonly type: "closure";
  readonly code: TermOf<"lambda" | "sigma">;
  readonly env: Environment;
}

/** What the store holds: the paper's closures, and the constants. */
export type Value =
  | Closure
  | Constant
  | (PrimitiveRef & { readonly type: "prim"; readonly args: readonly Value[] })
  | { readonly type: "pair"; readonly car: Value; readonly cdr: Value }
  | { readonly type: "record"; readonly fields: readonly { readonly name: string; readonly value: Value }[] };

/** κ: null for (stop), (κ arg N ρ), (κ fun V), or the branches of an `if`. `site` is the term that pushed it. */
export type Continuation =
  | null
  | { readonly kind: "arg"; readonly site: TermOf<"app">; readonly env: Environment; readonly outer: Continuation }
  | { readonly kind: "fun"; readonly site: TermOf<"app">; readonly fn: Value; readonly outer: Continuation }
  | { readonly kind: "if"; readonly site: TermOf<"if">; readonly env: Environment; readonly outer: Continuation };

/** The four registers, and the value being returned. */
interface Quadruple<Control, Returned> {
  readonly control: Control;
  readonly env: Environment;
  readonly store: Store<Value>;
  readonly kont: Continuation;
  readonly returned: Returned;
}

/** ⟨M, ρ, θ, κ⟩, or with a null control ⟨†, ∅, θ, (κ ret V)⟩, where V is `returned`. */
export type State = Quadruple<Term, null> | Quadruple<null, Value>;

/** ⟨M, ρ, θ, κ⟩ */
export function evaluate(control: Term, env: Environment, store: Store<Value>, kont: Continuation): State {
  return { control, env, store, kont, returned: null };
}

/** ⟨†, ∅, θ, (κ ret V)⟩ */
export function ret(store: Store<Value>, kont: Continuation, returned: Value): State {
  return { control: null, env: null, store, kont, returned };
}

/** ρ(x), or -1 if x is not bound. */
export function lookup(env: Environment, name: string): number {
  for (; env !== null; env = env.outer) if (env.name === name) return env.location;
  return -1;
}
