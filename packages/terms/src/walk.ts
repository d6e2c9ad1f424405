// Traversals that never overflow the stack, and that visit a shared subterm once.
import type { Term } from "./generated/term.js";
import { children, withChildren } from "./shape.js";
import { tick } from "./watch.js";

/** A recursive function written as a generator: `yield f(x)` stands for the call `f(x)`. Run it with {@link deep}. */
export type Deep<R, Call = R> = Generator<Deep<Call>, R, Call>;

/** Runs a {@link Deep} recursion on the heap, so that its depth has no limit. */
export function deep<R>(call: Deep<R>): R {
  const callers: Deep<R>[] = [];
  let state = call.next();
  for (;;) {
    tick();
    if (!state.done) {
      callers.push(call);
      call = state.value;
      state = call.next();
      continue;
    }
    const caller = callers.pop();
    if (caller === undefined) return state.value;
    call = caller;
    state = call.next(state.value);
  }
}

/** Makes one recursive call for each item, inside a {@link Deep} function: `yield* each(items, f)`. */
export function* each<T, R>(items: Iterable<T>, call: (item: T) => Deep<R>): Deep<R[], R> {
  const results: R[] = [];
  for (const item of items) results.push(yield call(item));
  return results;
}

/** Where {@link fold} keeps the results that it has. A `Map` will do. */
export interface Memo<R> {
  get(term: Term): R | undefined;
  set(term: Term, result: R): unknown;
}

/** Combines results from the leaves up. A subterm for which `memo` has a result is not entered. */
export function fold<R>(term: Term, combine: (node: Term, results: R[]) => R, memo: Memo<R> = new Map()): R {
  // A node whose children are under way lies below them, with the place in `results` where theirs begin.
  const todo: (Term | number)[] = [term];
  const results: R[] = [];
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    tick();
    if (typeof next === "number") {
      const node = todo.pop() as Term;
      const result = combine(node, results.splice(next));
      memo.set(node, result);
      results.push(result);
      continue;
    }
    let result = memo.get(next);
    if (result === undefined) {
      const parts = children(next);
      if (parts.length > 0) {
        todo.push(next, results.length);
        pushReversed(todo, parts);
        continue;
      }
      memo.set(next, (result = combine(next, [])));
    }
    results.push(result);
  }
  return results[0] as R;
}

function pushReversed(stack: unknown[], items: readonly Term[]): void {
  for (let i = items.length - 1; i >= 0; i--) stack.push(items[i]);
}

/** Rewrites from the leaves up: `change` sees each node with its children already rewritten. */
export function rewrite(term: Term, change: (node: Term) => Term): Term {
  return fold<Term>(term, (node, next) => change(withChildren(node, next)));
}

/** Every subterm, parents first and left to right. */
export function subterms(term: Term): Generator<Term, void> {
  return preorder(term, children);
}

export function* preorder(term: Term, partsOf: (node: Term) => readonly Term[]): Generator<Term, void> {
  const seen = new Set<Term>();
  const todo = [term];
  for (let node = todo.pop(); node !== undefined; node = todo.pop()) {
    if (seen.has(node)) continue;
    seen.add(node);
    yield node;
    tick();
    pushReversed(todo, partsOf(node));
  }
}

/** The first subterm that passes a test. */
export function findSubterm(term: Term, test: (node: Term) => boolean): Term | undefined {
  for (const node of subterms(term)) if (test(node)) return node;
  return undefined;
}

/** The number of nodes in a term read as a tree, which sharing can make far more than it has in memory. */
export function sizeOf(term: Term): number {
  return fold<number>(term, (_, sizes) => sizes.reduce((sum, size) => sum + size, 1));
}
