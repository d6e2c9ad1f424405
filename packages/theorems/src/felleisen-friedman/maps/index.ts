// The maps between the states of the five machines.
import { realize, realizeValue, type State as CeskState } from "@lamstep/cesk";
import {
  app,
  children,
  deep,
  hole,
  labelled,
  overline,
  rewrite,
  withChild,
  withChildren,
  type Deep,
  type Term,
} from "@lamstep/terms/internal";

export { overline };

/** A term with locations in it, and the store that they refer to, by address. */
export interface TermAndStore {
  readonly term: Term;
  readonly store: readonly Term[];
}

/** R of §2, on a whole CESK state: environments are substituted away, and the continuation becomes the context. */
export function R({ control, env, store, kont, returned }: CeskState): TermAndStore {
  let term = control === null ? realizeValue(returned) : realize(control, env);
  for (let frame = kont; frame !== null; frame = frame.outer) {
    term =
      frame.kind === "fun"
        ? app(realizeValue(frame.fn), term)
        : withChild(realize(withChild(frame.site, 0, hole), frame.env), 0, term);
  }
  return { term, store: Array.from(store.entries(), ([, value]) => realizeValue(value)).reverse() };
}

/** What a location has held, newest first. */
export type History = { readonly value: Term; readonly earlier: History } | null;

/**
 * S of §3, as printed: each location becomes its labelled value, and a location inside its own value becomes the
 * value before. Undefined if that runs off the end of a history. The result is a tree, which can be very large.
 */
export function S(term: Term, store: readonly History[]): Term | undefined {
  function* convert(node: Term, θ: readonly History[]): Deep<Term | undefined> {
    if (node.type === "location") {
      const entry = θ[node.index];
      const value = entry && (yield convert(entry.value, θ.with(node.index, entry.earlier)));
      return value ? labelled(node.index, value) : undefined;
    }
    const parts: Term[] = [];
    for (const child of children(node)) {
      const part = yield convert(child, θ);
      if (part === undefined) return undefined;
      parts.push(part);
    }
    return withChildren(node, parts);
  }
  return deep(convert(term, store));
}

/** A rewritten subterm, and as a bit set the labels on which that depended. */
interface Unrolled {
  readonly term: Term;
  readonly labels: bigint;
}

/** Gives each label its content, but a hole where it is already inside that label. Sharing is kept where it can be. */
function unroll(term: Term, open: (node: Term) => readonly [label: number, content: Term] | undefined): Term {
  const known = new Map<Term, (Unrolled & { readonly inside: bigint })[]>();
  function* visit(node: Term, inside: bigint): Deep<Unrolled> {
    const earlier = known.get(node) ?? [];
    const same = earlier.find((result) => (inside & result.labels) === result.inside);
    if (same) return same;
    const opened = open(node);
    let labels = opened ? 1n << BigInt(opened[0]) : 0n;
    const parts: Term[] = [];
    const within = inside | labels;
    for (const child of !opened ? children(node) : inside & labels ? [hole] : [opened[1]]) {
      const part = yield visit(child, within);
      parts.push(part.term);
      labels |= part.labels;
    }
    const result = {
      term: opened ? labelled(opened[0], parts[0] ?? hole) : withChildren(node, parts),
      labels,
      inside: inside & labels,
    };
    known.set(node, [...earlier, result]);
    return result;
  }
  return deep(visit(term, 0n)).term;
}

/** S°, the repair of S: it needs no history, since a location inside its own value becomes a labelled hole. */
export function unfold({ term, store }: TermAndStore): Term {
  return unroll(term, (node) => (node.type === "location" ? [node.index, store[node.index] ?? hole] : undefined));
}

/** Blanks each labelled value that is inside one with the same label, at any depth. M ≈ N when their cuts are equal. */
export function cut(term: Term): Term {
  return unroll(term, (node) => (node.type === "labelled" ? [node.label, node.value] : undefined));
}

/** The overline translation of a term of C, given which labels came from assignable variables. The others vanish. */
export function overlineTagged(term: Term, isAssignable: (label: number) => boolean): Term {
  return overline(rewrite(term, (node) => (node.type === "labelled" && !isAssignable(node.label) ? node.value : node)));
}
