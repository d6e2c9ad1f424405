import { at } from "./arrays.js";
import { variable } from "./build.js";
import { freeOf, freshName, isFree, type Free } from "./free.js";
import type { Term } from "./generated/term.js";
import { deleteName, getName, hashName, overlap, setName, unionFlags, type NameMap } from "./name-map.js";
import { TermNode } from "./node.js";
import { follow, makePlan, mayBeFree, skeleton } from "./plan.js";
import { shapeOf, wildcard } from "./shape.js";
import { deep, fold, type Deep } from "./walk.js";

interface Substitution {
  readonly values: NameMap<Term>;
  /** The free variables of the values: a binder of one of these would capture. */
  readonly avoid: Free;
  readonly done: Map<Term, Term>;
}

/** Replaces several free variables at once, renaming binders that would capture. */
export function substituteAll(term: Term, replacements: Iterable<readonly [string, Term]>): Term {
  let values: NameMap<Term> = null;
  let avoid: Free = null;
  for (const [name, value] of replacements) {
    if (!isFree(name, term)) continue;
    values = setName(values, name, value);
    avoid = unionFlags(avoid, freeOf(value));
  }
  return values === null ? term : deep(replace(term, { values, avoid, done: new Map() }));
}

function* replace(node: Term, outer: Substitution): Deep<Term> {
  if (node.type === "var") return getName(outer.values, node.name) ?? node;
  const known = outer.done.get(node);
  if (known !== undefined) return known;
  const shape = shapeOf(node);
  const inner = shape.children(node);
  const old = shape.binds?.names(node) ?? [];
  const names: string[] = [];
  const next: Term[] = [];
  let substitution = outer;
  for (let i = 0; i < inner.length; i++) {
    const scope = shape.binds?.scope(node, i) ?? 0;
    while (names.length < scope) {
      const name = at(old, names.length);
      const { values, avoid } = substitution;
      if (name !== wildcard && getName(avoid, name) !== undefined) {
        const fresh = freshName(
          name,
          (n) => getName(avoid, n) !== undefined || old.includes(n) || inner.some((c) => isFree(n, c)),
        );
        const renamed = variable(fresh);
        substitution = {
          values: setName(values, name, renamed),
          avoid: unionFlags(avoid, freeOf(renamed)),
          done: new Map(),
        };
        names.push(fresh);
      } else {
        if (getName(values, name) !== undefined)
          substitution = { values: deleteName(values, name), avoid, done: new Map() };
        names.push(name);
      }
    }
    const child = at(inner, i);
    next.push(overlap(freeOf(child), substitution.values) ? yield replace(child, substitution) : child);
  }
  let result = shape.rebuild(node, next);
  if (shape.binds && names.some((name, i) => name !== old[i])) result = shape.binds.rename(result, names);
  outer.done.set(node, result);
  return result;
}

/**
 * M[x := V]: replaces the free occurrences of a variable, renaming binders that would capture. Subterms that lack
 * the variable are not visited, and the result shares them.
 */
export function substitute(term: Term, name: string, value: Term): Term {
  if (term.type === "var") return term.name === name ? value : term;
  const avoid = freeOf(value);
  let own = TermNode.skeleton(term);
  if (own === undefined) TermNode.setSkeleton(term, (own = skeleton()));
  const { inserted } = own;
  const common = own.common ?? own;
  // A plan is for all the copies, so it does not go into the values that were put into this one.
  if (inserted === null || getName(inserted, name) === undefined) {
    if (common.name !== name) {
      // A variable that is not there must not push out the plan for one that is.
      if (getName(mayBeFree(term), name) === undefined) return term;
      makePlan(term, name, hashName(name), common, inserted === null);
    }
    if (common.plan !== null && !overlap(avoid, common.binders))
      return follow(common.plan, term, value, unionFlags(inserted, avoid));
  }
  return patiently(term, name, hashName(name), value, avoid);
}

/** Whether a node binds neither the variable nor anything that the value has free. */
function isHarmless(node: Term, name: string, avoid: Free): boolean {
  return (
    shapeOf(node)
      .binds?.names(node)
      .every((n) => n !== name && getName(avoid, n) === undefined) ?? true
  );
}

/** Notes the free variables of a result. Under hundreds of binders, taking one out of each node's set is the main cost. */
function noted(result: Term, source: Term, free: Free, name: string, hash: number, avoid: Free): Term {
  if (free !== null && (free.size > 24 || TermNode.free(source) === undefined))
    TermNode.setSkeleton(result, skeleton(null, undefined, unionFlags(free, avoid)));
  else if (avoid === null) TermNode.setFree(result, deleteName(free, name, hash));
  return result;
}

/** Substitution with no plan and no recursion, for a term that is large or shared, or where a binder would capture. */
function patiently(term: Term, name: string, hash: number, value: Term, avoid: Free): Term {
  const done = new Map<Term, Term>();
  let visits = 0;
  return fold<Term>(
    term,
    (node, next) => noted(shapeOf(node).rebuild(node, next), node, mayBeFree(node), name, hash, avoid),
    {
      get(node) {
        if (node.type === "var") return node.name === name ? value : node;
        if (getName(mayBeFree(node), name, hash) === undefined) return node;
        const known = done.size > 0 ? done.get(node) : undefined;
        return known ?? (isHarmless(node, name, avoid) ? undefined : substituteAll(node, [[name, value]]));
      },
      // A table of results is slow, and only pays where there is a great deal of sharing.
      set: (node, result) => ++visits > 20_000 && done.set(node, result),
    },
  );
}

/** The same node, up to α, with each binder that is taken given the name that `choose` picks for it. */
export function renameBinders(node: Term, isTaken: (name: string) => boolean, choose: (name: string) => string): Term {
  const shape = shapeOf(node);
  const old = shape.binds?.names(node) ?? [];
  const names = old.map((name) => (name !== wildcard && isTaken(name) ? choose(name) : name));
  const { binds } = shape;
  if (binds === undefined || names.every((name, i) => name === old[i])) return node;
  const renamed = new Map<string, Term>();
  let bound = 0;
  const next = shape.children(node).map((child, i) => {
    for (const scope = binds.scope(node, i); bound < scope; bound++) {
      if (names[bound] === old[bound]) renamed.delete(at(old, bound));
      else renamed.set(at(old, bound), variable(at(names, bound)));
    }
    const [only] = renamed;
    return only && renamed.size === 1 ? substitute(child, ...only) : substituteAll(child, renamed);
  });
  return binds.rename(shape.rebuild(node, next), names);
}
