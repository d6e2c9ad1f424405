import {
  app,
  apps,
  lambda,
  make,
  tick,
  variable,
  voidValue,
  type Binding,
  type Deep,
  type Origin,
  type Term,
} from "@lamstep/terms/internal";
import { outside } from "../lexical.js";
import { nest } from "../nest.js";
import type { Datum, Name } from "./datum.js";
import { noted } from "./notes.js";
import { anyName, bindAll, malformed, requireDistinct, temporary, type Scope } from "./scope.js";

/** A function's parameters. With `rest`, the last of the names takes all the other arguments. */
export interface Formals {
  readonly names: readonly Name[];
  readonly rest?: boolean;
}

/** A list of parameters, after the first `skip` elements, or one name for all the arguments. */
export function parameterList(datum: Datum, skip = 0): Formals {
  if (datum.kind !== "list" && datum.kind !== "name") throw malformed("a list of parameters", datum.origin);
  const [items, tail] = datum.kind === "list" ? [datum.items.slice(skip), datum.tail] : [[], datum];
  const names = items.map((item) => {
    if (item.kind === "list" && item.items.length === 2) throw outside("an optional argument", item.origin);
    return anyName(item);
  });
  return tail ? { names: [...names, anyName(tail)], rest: true } : { names };
}

/** A curried function. With no parameters it takes one that it ignores. */
export function* abstraction(
  { names: params, rest = false }: Formals,
  scope: Scope,
  body: (inner: Scope) => Deep<Term>,
  origin: Origin,
): Deep<Term> {
  requireDistinct(params, "bound");
  const outermost = noted(origin, { kind: "function", arity: params.length - Number(rest), rest });
  const last = params.at(-1);
  let term = yield body(
    bindAll(
      scope,
      params.flatMap(({ name, dynamic }) => (dynamic === undefined ? name : [])),
    ),
  );
  if (last === undefined) return lambda(temporary(scope, "_"), term, outermost);
  // Currying alone would end an earlier parameter's dynamic binding before the body starts, so it is bound there.
  const early: Binding[] = [];
  const names = params.slice(0, -1).map(({ name, dynamic }, i) => {
    if (dynamic === undefined) return name;
    early.push({ name: dynamic, value: variable(temporary(scope, `v${i}`)) });
    return temporary(scope, `v${i}`);
  });
  if (early.length > 0) term = make({ type: "dlet", bindings: early, body: term }, origin);
  const at = (i: number): Origin => (i === 0 ? outermost : origin);
  term =
    last.dynamic === undefined
      ? lambda(last.name, term, at(names.length))
      : make({ type: "dlambda", param: last.dynamic, body: term }, at(names.length));
  return nest(names, (inner, name, i) => lambda(name, inner, at(i)), term);
}

/** A curried call. With no arguments it passes void. */
export function call(
  fn: Term,
  args: readonly Term[],
  origin: Origin,
  how?: { name?: string; curried?: boolean },
): Term {
  tick();
  const outermost = noted(origin, { kind: "call", count: args.length, ...how });
  return app(apps(fn, args.slice(0, -1), origin), args.at(-1) ?? voidValue, outermost);
}

/** The call of a function on the elements of a list. */
export const applied = (fn: Term, list: Term, origin: Origin): Term => app(fn, list, noted(origin, { kind: "apply" }));

/** The scope inside a function. */
export const repeatable = (scope: Scope): Scope => ({ ...scope, repeatable: true });
