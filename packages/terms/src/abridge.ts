import { at } from "./arrays.js";
import { app } from "./build.js";
import type { Term } from "./generated/term.js";
import { make } from "./node.js";
import { children, withChildren } from "./shape.js";
import { deep, each, type Deep } from "./walk.js";
import { tick } from "./watch.js";

/** A term cut down to a budget. */
export interface Abridged {
  readonly term: Term;
  /** Where the redex now is. */
  readonly redex?: readonly number[];
  /** True if anything was left out. */
  readonly elided: boolean;
  /** How much of the budget it took. */
  readonly cost: number;
}

/** One occurrence of a node. It has `inner` once it is known to be shown. */
interface Slot {
  readonly node: Term;
  inner?: Slot[];
}

const elided = /* @__PURE__ */ make({ type: "elided" });

/**
 * Keeps about `budget` nodes of a term, those nearest to the redex or else to the root, and puts `elided` nodes for
 * the rest. If the root itself is too far away, the result is an `elided` node applied to the part that is kept. The
 * time is that of the budget and the path, however large the term is when read as a tree.
 */
export function abridge(term: Term, budget: number, redex?: readonly number[]): Abridged {
  const path = redex ?? [];
  const spine = [term];
  for (const index of path) spine.push(at(children(at(spine, spine.length - 1)), index));

  let level = path.length;
  let top: Slot = { node: at(spine, level) };
  let frontier = [top];
  let left = budget;
  let complete = true;
  while (frontier.length > 0 || (level > 0 && left > 0)) {
    const next: Slot[] = [];
    for (const slot of frontier) {
      tick();
      const inner = children(slot.node);
      if (left <= 0 && inner.length > 0) complete = false;
      else {
        left -= inner.length;
        slot.inner = inner.map((node) => ({ node }));
        for (const child of slot.inner) next.push(child);
      }
    }
    if (level > 0 && left > 0) {
      const below = top;
      const node = at(spine, --level);
      const inner = children(node).map((child, i) => (i === path[level] ? below : { node: child }));
      for (const sibling of inner) if (sibling !== below) next.push(sibling);
      left -= inner.length;
      top = { node, inner };
    }
    frontier = next;
  }
  const cost = budget - left + 1;
  if (complete && level === 0) return { term, redex, elided: false, cost };

  function* build({ node, inner }: Slot): Deep<Term> {
    return inner ? withChildren(node, yield* each(inner, build)) : elided;
  }
  const kept = deep(build(top));
  return level === 0
    ? { term: kept, redex, elided: true, cost }
    : { term: app(elided, kept), redex: [1, ...path.slice(level)], elided: true, cost };
}
