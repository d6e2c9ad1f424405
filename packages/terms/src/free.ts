import { at } from "./arrays.js";
import type { Term } from "./generated/term.js";
import { deleteName, getName, nameEntries, setName, unionFlags, type NameMap } from "./name-map.js";
import { TermNode } from "./node.js";
import { shapeOf } from "./shape.js";
import { isConstant } from "./values.js";
import { fold, type Memo } from "./walk.js";

/** Each free variable, with flags that say how it occurs. */
export type Free = NameMap<number>;
const occurs = 1;
const target = 2;

const cache: Memo<Free> = { get: (term) => TermNode.free(term), set: (term, free) => TermNode.setFree(term, free) };

export function freeOf(term: Term): Free {
  const known = TermNode.free(term);
  if (known !== undefined) return known;
  // Machines make these at every step, and they are not worth a traversal.
  const { type } = term;
  if (type === "int" || type === "location" || type === "bool" || type === "nil") return null;
  if (type === "var") return setName(null, term.name, occurs);
  let free: Free | undefined;
  if (type === "labelled") free = shallow(term.value);
  else if (type === "pair" && shallow(term.car) === null) free = shallow(term.cdr);
  if (free === undefined) return fold(term, combine, cache);
  TermNode.setFree(term, free);
  return free;
}

const shallow = (term: Term): Free | undefined => (isConstant(term) ? null : TermNode.free(term));

function combine(node: Term, inner: readonly Free[]): Free {
  if (node.type === "var") return setName(null, node.name, occurs);
  const binds = shapeOf(node).binds;
  const names = binds?.names(node) ?? [];
  let free: Free = null;
  let bound = names.length;
  // From the last child to the first, leaving the scope of each binder on the way.
  for (let i = inner.length - 1; i >= -1; i--) {
    const scope = i < 0 ? 0 : (binds?.scope(node, i) ?? 0);
    while (bound > scope) free = deleteName(free, at(names, --bound));
    free = unionFlags(free, inner[i] ?? null);
  }
  if ((node.type === "sigma" || node.type === "delabel") && node.target.type === "var") {
    free = setName(free, node.target.name, occurs | target);
  }
  return free;
}

/** The free lexical variables, in no particular order. Dynamic variables and prompts are not among them. */
export function freeVariables(term: Term): string[] {
  return nameEntries(freeOf(term)).map(([name]) => name);
}

/** Whether a variable occurs free in a term. */
export function isFree(name: string, term: Term): boolean {
  return getName(freeOf(term), name) !== undefined;
}

/** Whether a term has no free variable. */
export function isClosed(term: Term): boolean {
  return freeOf(term) === null;
}

/** Whether a free occurrence of a variable is the target of a σ or a 𝒟, which makes it assignable. */
export function isAssignable(name: string, term: Term): boolean {
  return ((getName(freeOf(term), name) ?? 0) & target) !== 0;
}

/** The first of `base`, `base_1`, `base_2`, … that is not taken. */
export function freshName(base: string, taken: (name: string) => boolean): string {
  if (!taken(base)) return base;
  const stem = base.replace(/_\d+$/, "");
  let n = 1;
  while (taken(`${stem}_${n}`)) n++;
  return `${stem}_${n}`;
}

/** A name like `base` that is free in none of the terms. */
export function freshFor(base: string, terms: readonly Term[]): string {
  return freshName(base, (name) => terms.some((term) => isFree(name, term)));
}
