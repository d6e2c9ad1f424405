// A machine substitutes in the same function body again and again, and then in the copies that this makes. So the way to
// the variable is found once, as a plan, and the copies that one plan makes share a skeleton, which keeps the next plan.
// Following a plan looks nothing up, and knows the free variables of what it builds.
import { freeOf, type Free } from "./free.js";
import type { App, EnvApp, If, Lambda, Term } from "./generated/term.js";
import { deleteName, getName, setName } from "./name-map.js";
import { blank, originOf, TermNode, type Origin } from "./node.js";
import { shapeOf } from "./shape.js";

/** What is common to terms that differ only in the values that were put into them. */
export interface Skeleton {
  /** The variable that was last substituted for, and how. A null plan stands for a term that is too large for one. */
  name: string | undefined;
  plan: Plan | null;
  /** The binders that the plan goes under. */
  binders: Free;
  /** Where values with free variables were put in, a skeleton of one node holds those variables, and the common one. */
  readonly inserted: Free;
  readonly common: Skeleton | undefined;
  /** A superset of the free variables of one node, where the exact set would cost too much to keep up. */
  readonly atMostFree: Free | undefined;
}

export function skeleton(inserted: Free = null, common?: Skeleton, atMostFree?: Free): Skeleton {
  return { name: undefined, plan: null, binders: null, inserted, common, atMostFree };
}

/** How to rebuild one node. */
interface Plan {
  readonly type: "keep" | "var" | "app" | "lambda" | "if" | "env-app" | "other";
  readonly parts: readonly Plan[];
  readonly origin: Origin | undefined;
  /** The free variables of the result, where all the values are closed. */
  readonly free: Free | undefined;
  /** That of the result, if it may be substituted in: the whole, or what a binder has under it. */
  readonly skeleton: Skeleton | undefined;
}

const step = (
  type: Plan["type"],
  parts: readonly Plan[] = [],
  origin?: Origin,
  free?: Free,
  next?: Skeleton,
): Plan => ({
  type,
  parts,
  origin,
  free,
  skeleton: next,
});
const keep = /* @__PURE__ */ step("keep");
const replace = /* @__PURE__ */ step("var");

/** The limits bound the stack, and the work on a term that shares its parts. */
const mostDepth = 150;
const mostNodes = 2000;

/** The free variables of a node, or some more. */
export function mayBeFree(node: Term): Free {
  const exact = TermNode.free(node);
  return exact === undefined ? (TermNode.skeleton(node)?.atMostFree ?? freeOf(node)) : exact;
}

/** Finds the plan for a variable in a term, and keeps it in the skeleton. `isPure` says that only closed values are in it. */
export function makePlan(term: Term, name: string, hash: number, into: Skeleton, isPure: boolean): void {
  let budget = mostNodes;
  let binders: Free = null;
  function visit(node: Term, depth: number, isRoot: boolean): Plan {
    if (node.type === "var") return node.name === name ? replace : keep;
    if (getName(mayBeFree(node), name, hash) === undefined) return keep;
    if (depth > mostDepth) budget = 0;
    if (--budget < 0) return keep;
    const shape = shapeOf(node);
    const names = shape.binds?.names(node) ?? [];
    const shadow = names.indexOf(name);
    const parts = shape.children(node).map((child, i) => {
      const isShadowed = shadow >= 0 && shadow < (shape.binds?.scope(node, i) ?? 0);
      return isShadowed ? keep : visit(child, depth + 1, shape.binds !== undefined);
    });
    if (parts.every((part) => part === keep)) return keep;
    for (const bound of names) binders = setName(binders, bound, 1);
    const { type } = node;
    const exact = isPure ? TermNode.free(node) : undefined;
    return step(
      type === "app" || type === "lambda" || type === "if" || type === "env-app" ? type : "other",
      parts,
      originOf(node),
      exact && deleteName(exact, name, hash),
      isRoot ? skeleton() : undefined,
    );
  }
  const plan = visit(term, 0, true);
  into.name = name;
  into.plan = budget < 0 ? null : plan;
  into.binders = binders;
}

/** The term with the value wherever the plan says. `inserted` has the free variables of all the values that are then in it. */
export function follow(plan: Plan, node: Term, value: Term, inserted: Free): Term {
  const { type, parts, origin } = plan;
  if (type === "keep") return node;
  if (type === "var") return value;
  const free = inserted === null ? plan.free : undefined;
  const next = inserted === null ? plan.skeleton : plan.skeleton && skeleton(inserted, plan.skeleton);
  const a = parts[0] ?? keep;
  const b = parts[1] ?? keep;
  if (type === "app") {
    const { fn, arg } = node as App;
    const result = blank<"app">(origin, free, next);
    result.type = "app";
    result.fn = a === keep ? fn : follow(a, fn, value, inserted);
    result.arg = b === keep ? arg : follow(b, arg, value, inserted);
    return result;
  }
  if (type === "lambda") {
    const { param, body } = node as Lambda;
    const result = blank<"lambda">(origin, free, next);
    result.type = "lambda";
    result.param = param;
    result.body = follow(a, body, value, inserted);
    return result;
  }
  if (type === "if") {
    const { test, consequent, alternative } = node as If;
    const result = blank<"if">(origin, free, next);
    result.type = "if";
    result.test = follow(a, test, value, inserted);
    result.consequent = follow(b, consequent, value, inserted);
    result.alternative = follow(parts[2] ?? keep, alternative, value, inserted);
    return result;
  }
  if (type === "env-app") {
    const { fn, env, arg } = node as EnvApp;
    const result = blank<"env-app">(origin, free, next);
    result.type = "env-app";
    result.fn = follow(a, fn, value, inserted);
    result.env = follow(b, env, value, inserted);
    result.arg = follow(parts[2] ?? keep, arg, value, inserted);
    return result;
  }
  const shape = shapeOf(node);
  const inner = shape.children(node).map((child, i) => follow(parts[i] ?? keep, child, value, inserted));
  const result = shape.rebuild(node, inner);
  if (free !== undefined) TermNode.setFree(result, free);
  if (next !== undefined) TermNode.setSkeleton(result, next);
  return result;
}
