// How the definitions of a recursive group depend on each other.
import { at } from "../arrays.js";
import { app, prim, symbol } from "../build.js";
import { findInCode } from "../code.js";
import { freeVariables } from "../free.js";
import type { Binding, Term } from "../generated/term.js";
import { originOf } from "../node.js";
import { substituteAll } from "../substitute.js";
import { isConstant } from "../values.js";
import { deep, type Deep } from "../walk.js";

/** For each definition of a group, the positions of the definitions that it mentions, in ascending order. */
export function references(bindings: readonly Binding[]): number[][] {
  const position = new Map(bindings.map(({ name }, i) => [name, i]));
  return bindings.map(({ value }) =>
    freeVariables(value)
      .flatMap((name) => position.get(name) ?? [])
      .sort((a, b) => a - b),
  );
}

/**
 * Tarjan's algorithm, one root at a time. The function that it returns gives the cycles (strongly connected
 * components) that a definition needs and that no earlier call gave, each after those that it mentions.
 */
export function componentFinder(edges: readonly (readonly number[])[]): (root: number) => number[][] {
  const order = new Map<number, number>();
  const open: number[] = [];
  let found: number[][] = [];
  function* visit(i: number): Deep<number> {
    const mine = order.size;
    const base = open.push(i) - 1;
    order.set(i, mine);
    let lowest = mine;
    for (const j of at(edges, i)) lowest = Math.min(lowest, order.get(j) ?? (yield visit(j)));
    if (lowest < mine) return lowest;
    const component = open.splice(base).sort((a, b) => a - b);
    for (const member of component) order.set(member, Infinity);
    found.push(component);
    return Infinity;
  }
  return (root) => {
    found = [];
    if (!order.has(root)) deep(visit(root));
    return found;
  };
}

/** For each definition, the last position that it reaches through any chain of mentions, or -1. */
export function furthestReach(edges: readonly (readonly number[])[]): number[] {
  const reach = edges.map(() => -1);
  const components = componentFinder(edges);
  for (const component of edges.flatMap((_, i) => components(i))) {
    const furthest = component.flatMap((i) => at(edges, i)).reduce((most, j) => Math.max(most, j, at(reach, j)), -1);
    for (const i of component) reach[i] = furthest;
  }
  return reach;
}

/** Whether evaluating a term reads no variable and has no effect, so that it may be moved among other definitions. */
export function isInert(term: Term): boolean {
  if (term.type === "lambda" || term.type === "dlambda") return true;
  return findInCode(term, (node) => !(isConstant(node) || node.type === "pair" || node.type === "prim")) === undefined;
}

/**
 * A group that evaluates definition `i` as backpatching would at that point, where reading `i` or a later definition
 * is stuck. It holds copies of the earlier definitions that might do so. Sorting by dependency alone would give a
 * value to some programs that read too early; evaluating this first keeps them stuck.
 */
export function rehearsal(
  bindings: readonly Binding[],
  edges: readonly (readonly number[])[],
  reach: readonly number[],
  i: number,
): { bindings: Binding[]; body: Term } {
  const copied = new Set([i]);
  for (const j of copied) for (const k of at(edges, j)) if (k < i && at(reach, k) >= i) copied.add(k);
  const copies = [...copied]
    .sort((a, b) => a - b)
    .map((j) => {
      const missing = at(edges, j)
        .filter((k) => k >= i)
        .map((k) => at(bindings, k).name);
      const { name, value } = at(bindings, j);
      return {
        name,
        value: substituteAll(
          value,
          missing.map((x) => [x, app(prim("undefined-error"), symbol(x), originOf(value))]),
        ),
      };
    });
  return { bindings: copies.slice(0, -1), body: at(copies, copies.length - 1).value };
}
