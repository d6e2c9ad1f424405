// Evaluation contexts at run time.
import { childAt, withChild, type Term } from "@lamstep/terms";
import { tick } from "@lamstep/terms/internal";

/** A context from the hole outwards: `node` with the hole at the end of `path`. What `node` holds there is stale. */
export type Context = { readonly node: Term; readonly path: readonly number[]; readonly outer: Context } | null;

/** A term as `context[focus]`. */
export interface Split {
  readonly context: Context;
  readonly focus: Term;
}

/** Adds to `todo` each way to go one frame into a term, the first last. */
export type Descent = (term: Term, context: Context, todo: Split[]) => void;

/** Every way to split `context[focus]` at the focus or inside it, outermost and leftmost first. */
export function splits(descend: Descent, focus: Term, context: Context = null): Split[] {
  const found: Split[] = [];
  const todo: Split[] = [];
  for (let next: Split | undefined = { context, focus }; next !== undefined; next = todo.pop()) {
    found.push(next);
    descend(next.focus, next.context, todo);
  }
  return found;
}

/** A node with another term at the end of a path, which is as short as the pattern that it came from. */
export function withPath(node: Term, path: readonly number[], term: Term, from = 0): Term {
  const index = path[from] ?? 0;
  return withChild(node, index, from + 1 === path.length ? term : withPath(childAt(node, index), path, term, from + 1));
}

/** With `until`, only the frames inside that one are put round the term. */
export function plug(context: Context, term: Term, until: Context = null): Term {
  for (; context !== until && context !== null; context = context.outer)
    term = withPath(context.node, context.path, term);
  return term;
}

/** Among the splits of a term with a hole, the one at the hole. */
export const atHole = (all: readonly Split[]): Split | undefined => all.find(({ focus }) => focus.type === "hole");

/** The way from the root to the hole. */
export function pathTo(context: Context): number[] {
  const paths: (readonly number[])[] = [];
  for (; context !== null; context = context.outer) paths.push(context.path);
  return paths.reverse().flat();
}

/** What is still to be found inside a term, for a context that is not plain. */
type Rest = { readonly stage: Stage; readonly rest: Rest } | null;
type Task = Split & { readonly rest: Rest; idle?: number };
export type Stage = (term: Term, context: Context, rest: Rest, todo: Task[]) => void;

/** Makes the function that gives every split of a term. It remembers them, since a search may hold another search. */
export function searcher(first: Stage, endless: () => Error): (term: Term) => Split[] {
  const known = new WeakMap<Term, Split[]>();
  return (term) => {
    const found = known.get(term) ?? [];
    const todo: Task[] = known.has(term) ? [] : [{ context: null, focus: term, rest: { stage: first, rest: null } }];
    for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
      tick();
      const [{ context, focus, rest, idle = 0 }, mark] = [next, todo.length];
      if (idle > 1000) throw endless();
      if (rest === null) found.push({ context, focus });
      else rest.stage(focus, context, rest.rest, todo);
      for (const task of todo.slice(mark)) if (task.context === context) task.idle = idle + 1;
    }
    known.set(term, found);
    return found;
  };
}
