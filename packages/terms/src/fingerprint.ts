import { at } from "./arrays.js";
import { isClosed } from "./free.js";
import type { Term } from "./generated/term.js";
import { getName, setName, type NameMap } from "./name-map.js";
import { shapeOf } from "./shape.js";
import { deep, type Deep } from "./walk.js";

/**
 * Makes a function that numbers terms. Two terms get the same number from it exactly when they are the same up to
 * bound names and a one-to-one renaming of labels. It keeps a table of every distinct subterm that it has seen.
 */
export function fingerprinter(): (term: Term) => number {
  const numbers = new Map<string, number>();
  const number = (key: string, table: Map<string, number>): number => {
    if (!table.has(key)) table.set(key, table.size);
    return table.get(key) ?? 0;
  };
  return (term) => {
    const closed = new Map<Term, number>();
    const labels = new Map<string, number>();
    function* visit(node: Term, scope: NameMap<number>, depth: number): Deep<number> {
      const level = node.type === "var" ? getName(scope, node.name) : undefined;
      if (level !== undefined) return number(`bound ${depth - level}`, numbers);
      const shape = shapeOf(node);
      const data = node.type === "labelled" ? number(String(node.label), labels) : shape.data?.(node);
      const names = shape.binds?.names(node) ?? [];
      let key: string = node.type;
      let bound = 0;
      for (const [i, child] of shape.children(node).entries()) {
        for (const n = shape.binds?.scope(node, i) ?? 0; bound < n; bound++)
          scope = setName(scope, at(names, bound), depth++);
        key += ` ${closed.get(child) ?? (yield visit(child, scope, depth))}`;
      }
      const result = number(`${key}:${String(data)}`, numbers);
      if (isClosed(node)) closed.set(node, result);
      return result;
    }
    return deep(visit(term, null, 0));
  };
}
