// Assignment on the machines of Kiselyov, Shan and Sabry. The store is the value of a mutable parameter that is bound
// outside every delimiter, so no continuation takes it along. An assignable variable holds an address in it.
import { at } from "../arrays.js";
import { app, apps, dynamicLet, int, lambda, letIn, nil, pair, prim, sigma, variable, voidValue } from "../build.js";
import { findInCode, rewriteCode } from "../code.js";
import { freeVariables, freshFor, freshName, isAssignable } from "../free.js";
import type { Binding, Term } from "../generated/term.js";
import { eraseDelabelling } from "../lower/assignment.js";
import { componentFinder, isInert, references } from "../lower/dependencies.js";
import { letAsApplication } from "../lower/plain.js";
import { dynamicVariables } from "../names.js";
import { make, originOf } from "../node.js";
import { withChild } from "../shape.js";
import { substitute } from "../substitute.js";

/** Whether a program has assignment, and also control or parameters, so that no machine's own rules cover it. */
export const mixesAssignment = (program: Term): boolean =>
  findInCode(program, ({ type }) => type === "sigma" || type === "delabel") !== undefined &&
  (dynamicVariables(program).size > 0 ||
    findInCode(program, ({ type }) => type === "shift" || type === "reset") !== undefined);

/**
 * The definitions that are assigned, or that may be read before they have a value, become variables that are bound
 * outside the group and assigned in their turn. A fixed-point combinator can then define the rest, each just once.
 */
function backpatched(bindings: readonly Binding[], body: Term): Term {
  const parts = [...bindings.map(({ value }) => value), body];
  const assigned = new Set(parts.flatMap((part) => freeVariables(part).filter((name) => isAssignable(name, part))));
  const edges = references(bindings);
  const components = componentFinder(edges);
  const cells = new Set<number>();
  for (const [i, { name, value }] of bindings.entries()) {
    if (assigned.has(name)) cells.add(i);
    else if (isInert(value)) continue;
    for (const cycle of components(i))
      for (const j of cycle) if (j > i || (j === i && (cycle.length > 1 || at(edges, i).includes(i)))) cells.add(j);
  }
  const taken = new Set([...bindings.map(({ name }) => name), ...parts.flatMap(freeVariables)]);
  const steps = bindings.map((binding, i) => {
    if (!cells.has(i)) return binding;
    const origin = originOf(binding.value);
    const name = freshName(`_set${i}`, (n) => taken.has(n));
    return { name, value: app(sigma(variable(binding.name), voidValue, origin), binding.value, origin) };
  });
  return [...cells].reduce<Term>(
    (inner, i) => letIn(at(bindings, i).name, make({ type: "undefined", name: at(bindings, i).name }), inner),
    make({ type: "letrec", bindings: steps, body }),
  );
}

/** A pass: in a program for which {@link mixesAssignment} holds, assignment becomes `set` on an outermost parameter. */
export function assignmentAsParameter(program: Term): Term {
  if (!mixesAssignment(program)) return program;
  const taken = dynamicVariables(program);
  const name = freshName("store", (n) => taken.has(n));
  const store = make({ type: "dvar", name });
  const update = (value: Term, next: Term): Term =>
    letIn(freshFor("_", [next]), make({ type: "dset", name, value }), next);
  const [v, s] = [variable("v"), variable("s")];
  const free = app(prim("car"), s);
  const grown = apps(prim("cons"), [app(prim("add1"), free), app(prim("cdr"), apps(prim("%put"), [free, v, s]))]);
  const allocate = lambda("v", letIn("s", store, update(grown, free)));

  const plain = rewriteCode(eraseDelabelling(program), (node) => {
    if (node.type === "letrec" || node.type === "rec") return backpatched(node.bindings, node.body);
    return node.type === "let" ? letAsApplication(node) : node;
  });
  // This puts a fetch in the target of each σ too, where the last rewriting finds the address.
  const boxed = rewriteCode(plain, (node) => {
    if ((node.type !== "lambda" && node.type !== "shift") || !isAssignable(node.param, node.body)) return node;
    const x = variable(node.param);
    const body = substitute(node.body, x.name, apps(prim("%fetch"), [x, store], originOf(node)));
    return withChild(node, 0, letIn(x.name, app(allocate, x), body));
  });
  const assigning = rewriteCode(boxed, (node) => {
    if (node.type !== "sigma") return node;
    const address = node.target.type === "app" && node.target.fn.type === "app" ? node.target.fn.arg : node.target;
    const value = variable(freshFor("v", [node]));
    return lambda(value.name, update(apps(prim("%put"), [address, value, store]), node.body), originOf(node));
  });
  return dynamicLet(name, pair(int(1), nil), assigning);
}
