// Lowering for the machines of dynamic binding.
import { app, dynamicLet, lambda, letIn, variable } from "../build.js";
import { rewriteCode } from "../code.js";
import type { FormTable, Undynamic } from "../forms.js";
import { freshFor } from "../free.js";
import type { Term } from "../generated/term.js";
import { make, originOf } from "../node.js";
import { children, withChildren } from "../shape.js";
import { isValue } from "../values.js";

/** How many of a node's children, from the first, the papers' grammars require to be values. */
const valueOperands: FormTable<number | "bindings", Undynamic> = {
  dlet: "bindings",
  dset: 1,
  dupp: 1,
  raise: 1,
  handle: 1,
  monitor: 1,
  signal: 2,
  dvar: 0,
  dlambda: 0,
  abort: 0,
  reset: 0,
  shift: 0,
};

/** Evaluates the first `count` children of a node beforehand, in order, unless they are values already. */
function nameChildren(node: Term, count: number, isReady: (child: Term) => boolean = isValue): Term {
  const inner = children(node);
  const named: [string, Term][] = [];
  const next = inner.map((child, i) => {
    if (i >= count || isReady(child)) return child;
    const name = freshFor(`v${named.length + 1}`, [node]);
    named.push([name, child]);
    return variable(name);
  });
  return named.reduceRight((body, [name, value]) => letIn(name, value, body, originOf(node)), withChildren(node, next));
}

/** A pass: where a form needs a value and has something else, a `let` computes it first. */
export function nameOperands(program: Term): Term {
  return rewriteCode(program, (node) => {
    const count = valueOperands[node.type] ?? 0;
    return nameChildren(node, count === "bindings" ? children(node).length - 1 : count);
  });
}

/** A pass: a `dlet` of several values becomes one `dlet` for each. */
export function singleDlets(program: Term): Term {
  return rewriteCode(program, (node) =>
    node.type === "dlet"
      ? node.bindings.reduceRight((body, { name, value }) => dynamicLet(name, value, body, originOf(node)), node.body)
      : node,
  );
}

/** A pass: (dlet ((x̂ M)) N) becomes (λx̂.N) M. */
export function dletAsFunction(program: Term): Term {
  // The later values of several must not see the earlier bindings, so those are computed first.
  const named = rewriteCode(program, (node) =>
    node.type === "dlet" && node.bindings.length > 1 ? nameChildren(node, node.bindings.length) : node,
  );
  return rewriteCode(named, (node) => {
    if (node.type !== "dlet") return node;
    const origin = originOf(node);
    return node.bindings.reduceRight(
      (body, { name, value }) => app(make({ type: "dlambda", param: name, body }, origin), value, origin),
      node.body,
    );
  });
}

/** A pass: λx̂.M becomes λy.dlet x̂ = y in M. */
export function functionAsDlet(program: Term): Term {
  return rewriteCode(program, (node) => {
    if (node.type !== "dlambda") return node;
    const y = freshFor("y", [node.body]);
    return lambda(y, dynamicLet(node.param, variable(y), node.body, originOf(node)), originOf(node));
  });
}
