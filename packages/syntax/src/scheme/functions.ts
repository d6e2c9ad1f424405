import {
  apps,
  lambda,
  make,
  variable,
  voidValue,
  type Binding,
  type Deep,
  type Origin,
  type Term,
} from "@lamstep/terms/internal";
import { outside } from "../lexical.js";
import type { Datum, Name } from "./datum.js";
import { anyName, bindAll, malformed, requireDistinct, temporary, type Scope } from "./scope.js";

/** The names in a list of parameters, after the first `skip` elements. */
export function parameterList(datum: Datum, skip = 0): Name[] {
  if (datum.kind === "literal") throw malformed("a list of parameters", datum.origin);
  if (datum.kind === "name" || datum.tail)
    throw outside("a rest argument", (datum.kind === "list" ? (datum.tail ?? datum) : datum).origin);
  return datum.items.slice(skip).map((item) => {
    if (item.kind === "list" && item.items.length === 2) throw outside("an optional argument", item.origin);
    return anyName(item);
  });
}

/** A curried function. With no parameters it takes one that it ignores. */
export function* abstraction(
  params: readonly Name[],
  scope: Scope,
  body: (inner: Scope) => Deep<Term>,
  origin: Origin,
): Deep<Term> {
  requireDistinct(params, "bound");
  const last = params.at(-1);
  let term = yield body(
    bindAll(
      scope,
      params.flatMap(({ name, dynamic }) => (dynamic === undefined ? name : [])),
    ),
  );
  if (last === undefined) return lambda(temporary(scope, "_"), term, origin);
  // Currying alone would end an earlier parameter's dynamic binding before the body starts, so it is bound there.
  const early: Binding[] = [];
  const names = params.slice(0, -1).map(({ name, dynamic }, i) => {
    if (dynamic === undefined) return name;
    early.push({ name: dynamic, value: variable(temporary(scope, `v${i}`)) });
    return temporary(scope, `v${i}`);
  });
  if (early.length > 0) term = make({ type: "dlet", bindings: early, body: term }, origin);
  term =
    last.dynamic === undefined
      ? lambda(last.name, term, origin)
      : make({ type: "dlambda", param: last.dynamic, body: term }, origin);
  return names.reduceRight((inner, name) => lambda(name, inner, origin), term);
}

/** A curried call. With no arguments it passes void. */
export function call(fn: Term, args: readonly Term[], origin: Origin): Term {
  return apps(fn, args.length === 0 ? [voidValue] : args, origin);
}

/** The scope inside a function. */
export const repeatable = (scope: Scope): Scope => ({ ...scope, repeatable: true });
