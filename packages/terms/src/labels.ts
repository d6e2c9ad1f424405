import { labelled, pair, variable } from "./build.js";
import { freshName, isClosed } from "./free.js";
import type { Term } from "./generated/term.js";
import { lexicalNames } from "./names.js";
import { originOf, TermNode } from "./node.js";
import { children, withChildren } from "./shape.js";
import { substitute } from "./substitute.js";
import { fold, type Memo } from "./walk.js";

/** The least and the greatest label in a term. */
export interface Labels {
  readonly low: number;
  readonly top: number;
  /** V[n := V], where these are the labels of V. A recursive function is read at every call, with the same result. */
  readonly unrolled?: { readonly V: Term; readonly n: number; readonly term: Term };
}

const none: Labels = { low: Infinity, top: -1 };

const cache: Memo<Labels> = {
  get: (term) => TermNode.labels(term),
  set: (term, labels) => TermNode.setLabels(term, labels),
};

function both(a: Labels, b: Labels): Labels {
  if (b === none || (a.low <= b.low && a.top >= b.top)) return a;
  return a === none || (b.low <= a.low && b.top >= a.top)
    ? b
    : { low: Math.min(a.low, b.low), top: Math.max(a.top, b.top) };
}

const own = (node: Term): Labels => (node.type === "labelled" ? { low: node.label, top: node.label } : none);

/** Recursion is several times quicker than `fold`, and is safe this deep. */
const mostDepth = 500;

function labelsOf(term: Term, depth = 0): Labels {
  let labels = TermNode.labels(term);
  if (labels !== undefined) return labels;
  if (depth > mostDepth) return fold(term, (node, inner) => inner.reduce(both, own(node)), cache);
  if (term.type === "app") labels = both(labelsOf(term.fn, depth + 1), labelsOf(term.arg, depth + 1));
  else if (term.type === "pair") labels = both(labelsOf(term.car, depth + 1), labelsOf(term.cdr, depth + 1));
  else {
    labels = own(term);
    for (const child of children(term)) labels = both(labels, labelsOf(child, depth + 1));
  }
  TermNode.setLabels(term, labels);
  return labels;
}

/** The greatest label in a term, or -1. One more than this is fresh. */
export function topLabel(term: Term): number {
  return labelsOf(term).top;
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
  let replacement: Term | undefined;
  // While one closed value takes the place of another, what is known of a node's variables holds for its copy.
  let isAlike = isClosed(V);
  let done: Map<Term, Term> | undefined;
  const memo: Memo<Term> = {
    get(node) {
      // Labels count up, so few subterms have n between their oldest and their newest.
      const { low, top } = labelsOf(node);
      if (top < n || low > n) return node;
      if (node.type === "labelled" && node.label === n) {
        isAlike &&= isClosed(node.value);
        return node.value === V ? node : (replacement ??= labelled(n, V));
      }
      return done?.get(node);
    },
    set: (node, result) => (done ??= new Map()).set(node, result),
  };
  function visit(node: Term, depth: number): Term {
    const known = memo.get(node);
    if (known !== undefined) return known;
    if (depth > mostDepth) return fold(node, withChildren, memo);
    let result: Term;
    if (node.type === "pair") {
      const [car, cdr] = [visit(node.car, depth + 1), visit(node.cdr, depth + 1)];
      result = car === node.car && cdr === node.cdr ? node : pair(car, cdr, originOf(node));
    } else
      result = withChildren(
        node,
        children(node).map((child) => visit(child, depth + 1)),
      );
    const [free, skeleton] = isAlike && result !== node ? [TermNode.free(node), TermNode.skeleton(node)] : [];
    if (free !== undefined) TermNode.setFree(result, free);
    if (skeleton) TermNode.setSkeleton(result, skeleton);
    memo.set(node, result);
    return result;
  }
  return (L) => {
    const { low, top, unrolled } = labelsOf(L);
    if (unrolled?.V === L && L === V && unrolled.n === n) return unrolled.term;
    const term = visit(L, 0);
    if (L === V && term !== V) TermNode.setLabels(V, { low, top, unrolled: { V, n, term } });
    return term;
  };
}
