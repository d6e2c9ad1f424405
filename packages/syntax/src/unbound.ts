import {
  binders,
  children,
  freeVariables,
  isFree,
  originOf,
  type Origin,
  type ProgramError,
  type Term,
} from "@lamstep/terms/internal";
import { distance } from "fastest-levenshtein";
import { invalid } from "./source.js";

/** The candidate that a word is most likely a slip for, if one is near enough. Earlier ones win a tie. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 100) return undefined;
  const letters = (text: string): string => Array.from(text).sort().join("");
  let best: string | undefined;
  let bestDistance = word.length < 2 ? 1 : word.length < 5 ? 2 : 3;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > 2) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    // Two letters swapped are one slip.
    const slips = edits === 2 && letters(word) === letters(candidate) ? 1 : edits;
    if (slips < bestDistance) [best, bestDistance] = [candidate, slips];
  }
  return best;
}

export function unbound(name: string, origin: Origin | undefined, candidates: Iterable<string>): ProgramError {
  const near = nearest(name, candidates);
  return invalid(`${name} is not bound${near === undefined ? "" : `; did you mean ${near}?`}`, origin);
}

/** Refuses a term with a free variable, pointing at the first. */
export function requireClosed(term: Term, globals: readonly string[]): void {
  const free = freeVariables(term);
  if (free.length === 0) return;
  const found = free.slice(0, 20).map((name) => occurrence(term, name));
  const first = found.reduce((a, b) => ((b.origin?.offset ?? 0) < (a.origin?.offset ?? 0) ? b : a));
  throw unbound(first.name, first.origin, [...first.scope.reverse(), ...globals]);
}

/** The first free occurrence of a name, and the names in scope there. */
export function occurrence(term: Term, name: string): { name: string; origin: Origin | undefined; scope: string[] } {
  const scope: string[] = [];
  for (;;) {
    // Scopes only grow from one child to the next, so the first child that has the name has it unbound.
    const inner = children(term).find((child) => isFree(name, child));
    if (inner === undefined) return { name, origin: originOf(term), scope };
    for (const binder of binders(term)) if (binder !== name) scope.push(binder);
    term = inner;
  }
}
