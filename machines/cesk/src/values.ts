import {
  deep,
  each,
  freeVariables,
  location,
  make,
  originOf,
  pair,
  substituteAll,
  type Binding,
  type Deep,
  type PrimitiveRef,
  type Term,
  type Values,
} from "@lamstep/terms";
import { lookup, type Environment, type Value } from "./state.js";

const procedure = { type: "procedure" } as const;

/** Spreading is slow, and nearly every primitive takes one argument or two. */
export function withArgument(args: readonly Value[], V: Value): Value[] {
  const first = args[0];
  return first === undefined ? [V] : args.length === 1 ? [first, V] : [...args, V];
}

/** A primitive that still lacks arguments. */
export const partial = ({ name, host }: PrimitiveRef, args: readonly Value[]): Value =>
  host ? { type: "prim", name, args, host } : { type: "prim", name, args };

/** How the primitives see this machine's values. */
export const values: Values<Value> = {
  look: (value) => (value.type === "closure" || value.type === "prim" ? procedure : value),
  pair: (car, cdr) => ({ type: "pair", car, cdr }),
  record: (fields) => ({ type: "record", fields }),
};

/** The part of an environment that a term can use. */
function used(term: Term, env: Environment): Binding[] {
  return freeVariables(term)
    .sort()
    .flatMap((name) => {
      const index = lookup(env, name);
      return index < 0 ? [] : [{ name, value: location(index) }];
    });
}

/** The paper's R: the term with each free variable replaced by its location. */
export function realize(term: Term, env: Environment): Term {
  return substituteAll(
    term,
    used(term, env).map(({ name, value }) => [name, value]),
  );
}

/** ⟨M, ρ⟩ as a term, with ρ cut down to the free variables of M. */
export function close(code: Term, env: Environment): Term {
  return make({ type: "closure", env: used(code, env), code });
}

/** Makes the function that writes a value as a term, given how to write a closure. */
function asTerm(closure: (code: Term, env: Environment) => Term): (value: Value) => Term {
  const known = new WeakMap<Value, Term>();
  function* convert(value: Value): Deep<Term> {
    let term = known.get(value);
    if (term !== undefined) return term;
    if (value.type === "closure") term = closure(value.code, value.env);
    else if (value.type === "pair") {
      // A pair that has an origin was written in the program, and is a term already.
      if (originOf(value as Term)) return value as Term;
      term = pair(yield convert(value.car), yield convert(value.cdr));
    } else if (value.type === "prim") term = make({ ...value, args: yield* each(value.args, convert) });
    else if (value.type === "record") {
      const fields: Binding[] = [];
      for (const field of value.fields) fields.push({ name: field.name, value: yield convert(field.value) });
      term = make({ type: "record", fields });
    } else return value;
    known.set(value, term);
    return term;
  }
  return (value) => deep(convert(value));
}

/** R on values: each closure becomes an abstraction that mentions locations. */
export const realizeValue: (value: Value) => Term = asTerm(realize);

/** A value as it is shown, with its closures as they are. */
export const showValue: (value: Value) => Term = asTerm(close);
