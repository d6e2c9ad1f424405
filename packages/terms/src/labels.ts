import { labelled, variable } from "./build.js";
import { freshName, isClosed } from "./free.js";
import type { Term } from "./generated/term.js";
import { lexicalNames } from "./names.js";
import { TermNode } from "./node.js";
import { withChildren } from "./shape.js";
import { substitute } from "./substitute.js";
import { fold, type Memo } from "./walk.js";

const cache: Memo<number> = {
  get: (term) => TermNode.topLabel(term),
  set: (term, label) => TermNode.setTopLabel(term, label),
};

const highest = (node: Term, inner: readonly number[]): number =>
  inner.reduce((top, label) => Math.max(top, label), node.type === "labelled" ? node.label : -1);

/** The greatest label in a term, or -1. One more than this is fresh. */
export function topLabel(term: Term): number {
  return TermNode.topLabel(term) ?? fold(term, highest, cache);
}

/**
 * The function L ↦ L[n := V] of Felleisen and Friedman's Table 3: each value labelled n becomes Vⁿ, and V itself
 * is left as it is. A subterm shared within or between the function's arguments is rewritten once.
 */
export function relabel(n: number, V: Term): (L: Term) => Term {
  if (isClosed(V)) return replacing(n, V);
  // A binder of L could capture a free variable of V, which substitution knows how to avoid.
  return (L) => {
    const taken = lexicalNames(L);
    const v = freshName("v", (name) => taken.has(name));
    return substitute(replacing(n, variable(v))(L), v, V);
  };
}

function replacing(n: number, V: Term): (L: Term) => Term {
  const replacement = labelled(n, V);
  const done = new Map<Term, Term>();
  const memo: Memo<Term> = {
    get(node) {
      // Labels count up, so a subterm whose labels are all older cannot hold n.
      if (topLabel(node) < n) return node;
      if (node.type === "labelled" && node.label === n) return node.value === V ? node : replacement;
      return done.get(node);
    },
    set: (node, result) => done.set(node, result),
  };
  return (L) => fold(L, withChildren, memo);
}
