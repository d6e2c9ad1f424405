// Where in the text a term was written. An origin is only a start, so the end is found by matching brackets.
import type { Machine } from "@lamstep/core";
import { childAt, originOf, subterms, type Source, type Term } from "@lamstep/terms/internal";
import type { Span } from "./state.js";

export const isLibrary = (term: Term): boolean => Boolean(originOf(term)?.source.library);

/** The user's text, if the program was read from one. */
export function sourceOf(program: Term): Source | undefined {
  for (const node of subterms(program)) if (originOf(node) && !isLibrary(node)) return originOf(node)?.source;
  return undefined;
}

/** A comment, a prefix, a bracket or an atom, in either notation. */
const token =
  /(;.*|#\|[^]*?\|#)|(#;|,@|['‘’`,]|#(?=\())|([([{⟦⟨])|([)\]}⟧⟩])|["“](?:[^"”\\]|\\[^])*["”]|#\\[^]\w*|(?:\|[^|]*\||[^\s()[\]{}⟦⟧⟨⟩";',])+/gu;

/** The text from `start` to the end of the token at `last`, and on to the brackets that close those opened on the way. */
export function extent(text: string, start: number, last = start): Span {
  let depth = 0;
  token.lastIndex = start;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [, comment, prefix, open, close] = match;
    depth = open ? depth + 1 : close ? Math.max(0, depth - 1) : depth;
    if (depth === 0 && !comment && !prefix && token.lastIndex > last) return { start, end: token.lastIndex };
  }
  return { start, end: text.length };
}

/** The text of a term that is as it was read, but for values put in the place of its variables. */
function spanOf(term: Term, inScheme: boolean): Span | undefined {
  const origin = originOf(term);
  if (origin === undefined || isLibrary(term)) return undefined;
  const { text } = origin.source;
  if (inScheme) return extent(text, origin.offset);
  let last = origin.offset;
  let left = 2000;
  // A value may have been written anywhere, so only what is on the same line or indented under it counts.
  const margin = origin.offset - text.lastIndexOf("\n", origin.offset) - 1;
  const beyond = text.slice(origin.offset).search(new RegExp(`\\n {0,${margin}}\\S|$`)) + origin.offset;
  for (const node of subterms(term)) {
    const offset = isLibrary(node) ? -1 : (originOf(node)?.offset ?? -1);
    if (offset > last && offset < beyond) last = offset;
    if (--left === 0) break;
  }
  return extent(text, origin.offset, last);
}

/** The place in the source at which a state is stuck, or else the innermost one round its redex. In Scheme that is one datum. */
export function siteOf<State>(machine: Machine<State>, state: State, inScheme = false): Span | undefined {
  const next = machine.step(state);
  const around = next.kind === "stuck" ? [next.term] : [];
  for (const component of machine.view(state)) {
    const isSmall = component.kind === "term" || component.role === "tasks";
    for (const { term, redex } of !isSmall ? [] : component.kind === "term" ? [component] : component.entries) {
      const spine = redex ? [term] : [];
      for (const index of redex ?? []) spine.push(childAt(spine.at(-1) ?? term, index));
      for (const node of spine.reverse()) around.push(node);
    }
  }
  const placed = around.find((node) => originOf(node) && !isLibrary(node));
  return placed && spanOf(placed, inScheme);
}

/** Whether two nodes were made from one place of one text. */
export function isSamePlace(a: Term, b: Term): boolean {
  const [x, y] = [originOf(a), originOf(b)];
  return x !== undefined && x.offset === y?.offset && x.source === y.source;
}
