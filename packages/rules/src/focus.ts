// Where the rules of a machine look, which says how little of a state a step has to search.
import { at } from "@lamstep/terms/internal";
import type { Frame } from "./frames.js";
import type { Grammar, Pattern } from "./grammar.js";
import { atomsOf, classes, isWithin, type Atom, type Shape } from "./shapes.js";

export type Plug = Pattern & { readonly kind: "plug" };

/** The component in which most rules begin with one context, if that context keeps it within the grammar. */
export function focusOf(
  grammar: Grammar,
  lefts: readonly (readonly Pattern[])[],
): { index: number; sort: Shape; terms: Shape } | undefined {
  const uses = lefts.flatMap((from) =>
    from.flatMap((part, index) => (part.kind === "plug" ? { index, sort: part.sort } : [])),
  );
  const count = ({ index, sort }: (typeof uses)[number]): number =>
    uses.filter((use) => use.index === index && use.sort === sort).length;
  const [main] = uses.toSorted((a, b) => count(b) - count(a));
  const sort = main && grammar.contexts.get(main.sort)?.terms;
  if (!sort) return undefined;
  const hasIt = (state: Atom): boolean => state.kind === "node" && state.parts[main.index]?.key === sort.key;
  return atomsOf(grammar.states).every(hasIt) ? { ...main, terms: sort } : undefined;
}

export const depthOf = (pattern: Pattern): number =>
  pattern.kind === "node" ? 1 + Math.max(0, ...pattern.parts.map(depthOf)) : 0;

/** What is in the holes of a pattern's innermost contexts. */
export function innermost(pattern: Pattern): Pattern[] {
  if (pattern.kind === "node") return pattern.parts.flatMap(innermost);
  if (pattern.kind !== "plug") return [];
  const deeper = innermost(pattern.inner);
  return deeper.length > 0 ? deeper : [pattern.inner];
}

/** A pattern such as (dlet p V E′[p]), taken apart so that it can be matched from the hole outwards. */
export interface Climb {
  readonly plug: Plug;
  /** The pattern with anything in place of the plug, and the way to that place. */
  readonly around: Pattern;
  readonly path: readonly number[];
  /** The frames that the inner context may have. */
  readonly frames: readonly Frame[];
}

/** It is possible where the pattern is a frame of the outer context, and so is each frame of the inner one. */
export function climbOf(
  grammar: Grammar,
  outer: Shape,
  pattern: Pattern,
  shapeOf: (part: Pattern) => Shape,
): Climb | undefined {
  const own = grammar.contexts.get(outer)?.frames ?? [];
  const isOwn = (shape: Shape, path: readonly number[]): boolean =>
    own.some((frame) => frame.path === path && isWithin(shape, frame.shape));
  function open(part: Pattern, route: Frame["route"]): Pick<Climb, "plug" | "around"> | undefined {
    const [step, ...rest] = route;
    if (step === undefined)
      return part.kind === "plug" ? { plug: part, around: { kind: "meta", name: "_", sort: classes.any } } : undefined;
    if (part.kind !== "node" || part.head.key !== step[0].key) return undefined;
    const found = open(at(part.parts, step[1]), rest);
    return found && { ...found, around: { ...part, parts: part.parts.with(step[1], found.around) } };
  }
  for (const { route, path } of own) {
    const found = open(pattern, route);
    if (!found || innermost(found.around).length > 0 || !isOwn(shapeOf(found.around), path)) continue;
    const frames = grammar.contexts.get(found.plug.sort)?.frames;
    if (frames?.every((frame) => isOwn(frame.shape, frame.path))) return { ...found, path, frames };
  }
  return undefined;
}
