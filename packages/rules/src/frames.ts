// Which nonterminals are contexts, and where the hole of each alternative is.
import { at } from "@lamstep/terms/internal";
import type { Pattern } from "./grammar.js";
import type { Head } from "./heads.js";
import type { Line } from "./notation.js";
import { atomsOf, classes, isWithin, node, type Shape, type Sort } from "./shapes.js";

/** The head and the slot at each step of the way to a part. */
export type Route = readonly (readonly [Head, number])[];

/** An alternative of a plain context. */
export interface Frame {
  /** With anything at all in its hole. */
  readonly shape: Shape;
  readonly route: Route;
  /** The same way by `children`. Frames with one route share this array, so it tells them apart at run time. */
  readonly path: readonly number[];
}

/** A context is plain if it has [], and each other alternative is a frame round the context itself. */
export interface Contexts {
  readonly frames: readonly Frame[];
  /** A nonterminal M such that E[M] is an M, if there is one. */
  readonly terms: Shape | undefined;
}

/** An alternative of a nonterminal. */
export interface Row {
  readonly line: Line;
  readonly pattern: Pattern;
}

export const isHole = (each: Pattern | Shape): boolean => each.kind === "node" && each.head.type === "hole";

export const hasPlug = (pattern: Pattern): boolean =>
  pattern.kind === "plug" || (pattern.kind === "node" && pattern.parts.some(hasPlug));

export const pathOf = (route: Route): number[] => route.flatMap(([head, i]) => at(head.slots, i).path);

/** The outermost parts of a pattern that pass a test. */
export function placesOf(pattern: Pattern, test: (part: Pattern) => boolean): { route: Route; part: Pattern }[] {
  if (test(pattern)) return [{ route: [], part: pattern }];
  if (pattern.kind !== "node") return [];
  return pattern.parts.flatMap((each, i) =>
    placesOf(each, test).map(({ route, part }) => ({ route: [[pattern.head, i] as const, ...route], part })),
  );
}

function filled(shape: Shape, sort: Sort, by: Shape): Shape {
  if (shape.kind !== "node") return shape === sort ? by : shape;
  return node(
    shape.head,
    shape.parts.map((part) => filled(part, sort, by)),
  );
}

/** Whether some frames, one inside another, reach all that a frame does: (E M) and (V E) make (+ E M) needless. */
function isCovered(shape: Shape, route: Route, frames: readonly Frame[]): boolean {
  const leadsOn = (frame: Frame): boolean =>
    frame.route.every(([head, i], n) => route[n]?.[0].key === head.key && route[n][1] === i) &&
    isWithin(shape, frame.shape) &&
    isCovered(
      frame.route.reduce((part, [, i]) => (part.kind === "node" ? at(part.parts, i) : part), shape),
      route.slice(frame.route.length),
      frames,
    );
  return route.length === 0 || frames.some(leadsOn);
}

/** Undefined if the context is not plain. `paths` is shared by all the contexts of a grammar. */
export function plainContext(
  sort: Sort,
  rows: readonly Row[],
  candidates: readonly Sort[],
  paths: Map<string, readonly number[]>,
): Contexts | undefined {
  let frames: Frame[] = [];
  for (const [i, { pattern }] of rows.entries()) {
    if (isHole(pattern)) continue;
    const [place, second] = placesOf(pattern, (part) => part.kind === "meta" && part.sort === sort);
    if (!place?.route.length || second || hasPlug(pattern)) return undefined;
    const key = place.route.map(([head, slot]) => `${head.key} ${slot}`).join();
    const path = paths.get(key) ?? pathOf(place.route);
    paths.set(key, path);
    frames.push({ shape: filled(at(sort.alternatives, i), sort, classes.any), route: place.route, path });
  }
  if (frames.length === rows.length) return undefined;
  // Two ways to one place would double the search at each level.
  for (const frame of frames) {
    const others = frames.filter((other) => other !== frame);
    if (isCovered(frame.shape, frame.route, others)) frames = others;
  }
  const layers = sort.alternatives.filter((shape) => !isHole(shape));
  const terms = candidates.find(
    (each) => !atomsOf(each).some(isHole) && layers.every((shape) => isWithin(filled(shape, sort, each), each)),
  );
  return { frames, terms };
}
