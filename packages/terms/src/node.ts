import type { Term } from "./generated/term.js";
import type { Labels } from "./labels.js";
import type { NameMap } from "./name-map.js";
import type { Skeleton } from "./plan.js";

/** A text that was read, with the name that errors give it. */
export interface Source {
  readonly file: string;
  readonly text: string;
  /**
   * Set on the source of the library. It gives a program's twin in which each use of the library has a copy of its own,
   * with the origin of that use, or undefined if the program must not run twice.
   */
  readonly library?: (program: Term) => Term | undefined;
}

/** Where in a source a term was written, as an offset in UTF-16 code units. */
export interface Origin {
  readonly source: Source;
  readonly offset: number;
  /** What was written there, if the term is an encoding of it in forms that some machines lack. */
  readonly wants?: string;
}

/** The node of one `type`: `TermOf<"app">`. */
export type TermOf<K extends Term["type"]> = Extract<Term, { type: K }>;

type Draft<T> = { -readonly [K in keyof T]: T[K] };

/** Terms written as plain literals, or made by another copy of this package, keep their caches here. */
const foreign = /* @__PURE__ */ new WeakMap<object, TermNode>();

/**
 * A term is plain data to its users. What we know about it besides (its origin, and the caches that let
 * substitution skip subterms) is in private fields, which JSON, spreading, freezing and equality tests do not see.
 */
export class TermNode {
  readonly #origin: Origin | undefined;
  #free: NameMap<number> | undefined;
  #skeleton: Skeleton | undefined;
  #labels: Labels | undefined;

  constructor(origin: Origin | undefined, free?: NameMap<number>, skeleton?: Skeleton) {
    this.#origin = origin;
    this.#free = free;
    this.#skeleton = skeleton;
  }

  static origin(term: object): Origin | undefined {
    return term instanceof TermNode ? term.#origin : undefined;
  }

  static free(term: object): NameMap<number> | undefined {
    return (term instanceof TermNode ? term : standIn(term)).#free;
  }

  static setFree(term: object, free: NameMap<number>): void {
    (term instanceof TermNode ? term : standIn(term)).#free = free;
  }

  static skeleton(term: object): Skeleton | undefined {
    return (term instanceof TermNode ? term : standIn(term)).#skeleton;
  }

  static setSkeleton(term: object, skeleton: Skeleton): void {
    (term instanceof TermNode ? term : standIn(term)).#skeleton = skeleton;
  }

  static labels(term: object): Labels | undefined {
    return (term instanceof TermNode ? term : standIn(term)).#labels;
  }

  static setLabels(term: object, labels: Labels): void {
    (term instanceof TermNode ? term : standIn(term)).#labels = labels;
  }
}

function standIn(term: object): TermNode {
  let node = foreign.get(term);
  if (node === undefined) foreign.set(term, (node = new TermNode(undefined)));
  return node;
}

/** A node for a constructor to fill in. */
export function blank<K extends Term["type"]>(
  origin: Origin | undefined,
  free?: NameMap<number>,
  skeleton?: Skeleton,
): Draft<TermOf<K>> {
  return new TermNode(origin, free, skeleton) as unknown as Draft<TermOf<K>>;
}

/** Builds a node of any type from its fields: `make({ type: "abort", body })`. */
export function make<K extends Term["type"]>(fields: { readonly type: K } & TermOf<K>, origin?: Origin): TermOf<K> {
  return Object.assign(new TermNode(origin), fields);
}

/** Where a term was written, if it was read from a text. Substitution and lowering keep this. */
export function originOf(term: Term): Origin | undefined {
  return TermNode.origin(term);
}
