import { at } from "./arrays.js";
import { isClosed } from "./free.js";
import type { Term } from "./generated/term.js";
import { getName, setName, type NameMap } from "./name-map.js";
import { shapeOf } from "./shape.js";

/** What {@link alphaEqual} may rename besides bound variables. */
export interface AlphaOptions {
  /** Accept any one-to-one renaming of labels and locations. Default: false. */
  readonly upToLabels?: boolean;
}

/** Each bound name's binder, as a number that is the same on both sides. */
type Scope = NameMap<number>;

/** The pairs met so far, with their scopes. A node met only once, as most are, is not worth a table: it has null. */
type Compared = Map<Term, Map<Term, [Scope, Scope][]> | null>;

function isNew(compared: Compared, a: Term, b: Term, scopeA: Scope, scopeB: Scope): boolean {
  const known = compared.get(a);
  const partners = known === undefined ? null : (known ?? new Map<Term, [Scope, Scope][]>());
  compared.set(a, partners);
  const scopes = partners?.get(b);
  if (scopes?.some(([x, y]) => x === scopeA && y === scopeB)) return false;
  if (scopes) scopes.push([scopeA, scopeB]);
  else partners?.set(b, [[scopeA, scopeB]]);
  return true;
}

/** Whether two terms are the same up to the names of bound lexical variables. Sharing is not unfolded. */
export function alphaEqual(left: Term, right: Term, { upToLabels = false }: AlphaOptions = {}): boolean {
  const todo: [Term, Term, Scope, Scope][] = [[left, right, null, null]];
  const compared: Compared = new Map();
  const forward = new Map<unknown, unknown>();
  const backward = new Map<unknown, unknown>();
  let binder = 0;
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    const [a, b] = next;
    if (a.type !== b.type) return false;
    let [, , scopeA, scopeB] = next;
    if (a.type === "var" && b.type === "var") {
      if ((getName(scopeA, a.name) ?? a.name) !== (getName(scopeB, b.name) ?? b.name)) return false;
      continue;
    }
    if (isClosed(a) && isClosed(b)) {
      if (a === b && !upToLabels) continue;
      scopeA = scopeB = null;
    }
    const shape = shapeOf(a);
    const dataA = shape.data?.(a);
    const dataB = shape.data?.(b);
    if (upToLabels && (a.type === "labelled" || a.type === "location")) {
      if ((forward.get(dataA) ?? dataB) !== dataB || (backward.get(dataB) ?? dataA) !== dataA) return false;
      forward.set(dataA, dataB);
      backward.set(dataB, dataA);
    } else if (dataA !== dataB) return false;

    const innerA = shape.children(a);
    const innerB = shape.children(b);
    if (innerA.length !== innerB.length) return false;
    if (innerA.length === 0) continue;
    if (!isNew(compared, a, b, scopeA, scopeB)) continue;

    const namesA = shape.binds?.names(a) ?? [];
    const namesB = shape.binds?.names(b) ?? [];
    for (let i = 0, bound = 0; i < innerA.length; i++) {
      for (const scope = shape.binds?.scope(a, i) ?? 0; bound < scope; bound++, binder++) {
        scopeA = setName(scopeA, at(namesA, bound), binder);
        scopeB = setName(scopeB, at(namesB, bound), binder);
      }
      todo.push([at(innerA, i), at(innerB, i), scopeA, scopeB]);
    }
  }
  return true;
}
