// Walks that pass over literal data. A quoted list may be most of a program, and a pass has nothing to do inside one.
import type { Term } from "./generated/term.js";
import { TermNode } from "./node.js";
import { children, withChildren } from "./shape.js";
import { isConstant } from "./values.js";
import { fold, preorder } from "./walk.js";

const literals = /* @__PURE__ */ new WeakSet<Term>();

/** Records that a term is a tree of pairs and constants, in which no pair is shared. */
export function asLiteralData(term: Term): Term {
  literals.add(term);
  TermNode.setFree(term, null);
  return term;
}

/** Whether a term is a list that a reader found to hold nothing but constants and other such lists. */
export const isLiteralData = (term: Term): boolean => term.type === "pair" && literals.has(term);

/** As `subterms`, but without the parts of {@link isLiteralData | literal data}. */
export const codeIn = (term: Term): Generator<Term, void> =>
  preorder(term, (node) => (isLiteralData(node) ? [] : children(node)));

/** As `findSubterm`, but it does not look inside {@link isLiteralData | literal data}. */
export function findInCode(term: Term, test: (node: Term) => boolean): Term | undefined {
  for (const node of codeIn(term)) if (test(node)) return node;
  return undefined;
}

/** As `rewrite`, but {@link isLiteralData | literal data} stays as it is, and `change` does not see it. */
export function rewriteCode(term: Term, change: (node: Term, original: Term) => Term): Term {
  const done = new Map<Term, Term>();
  return fold<Term>(term, (node, next) => change(withChildren(node, next), node), {
    get: (node) => (isLiteralData(node) ? node : done.get(node)),
    set: (node, result) => done.set(node, result),
  });
}

/** As {@link codeIn}, with the constants of literal data too. One that is shared may come more than once. */
export function* codeAndConstants(term: Term): Generator<Term, void> {
  for (const node of codeIn(term)) {
    yield node;
    const todo = isLiteralData(node) ? [node] : [];
    for (let part = todo.pop(); part !== undefined; part = todo.pop()) {
      if (part.type === "pair") todo.push(part.cdr, part.car);
      else if (isConstant(part)) yield part;
    }
  }
}
