// Bounded search in the λσ calculus.
import type { Reduction } from "@lamstep/core";
import { computation, lambdaSigma, reductions } from "@lamstep/lambda-sigma";
import { fingerprinter, sizeOf, type Term } from "@lamstep/terms/internal";

/** A program as a term of ΛS. */
export const inLambdaS = (program: Term): Term => lambdaSigma.toTerm?.(lambdaSigma.load(program)) ?? program;

/** The one-step M-reductions, and with `computing` the step by ▷σ or ▷𝒟 as well. */
export function stepsFrom(term: Term, computing: boolean, asPrinted = false): Reduction[] {
  return [...reductions(term, { asPrinted }), ...(computing ? [computation(term) ?? []].flat() : [])];
}

/** The terms reachable from one, merged up to bound names and labels. */
export interface Reachable {
  readonly terms: readonly Term[];
  /** For each term that was expanded, the positions of its reducts. */
  readonly edges: readonly (readonly number[])[];
  readonly rules: ReadonlySet<string>;
  /** False if a bound cut the search short. */
  readonly complete: boolean;
}

export function reachable(start: Term, steps: (term: Term) => readonly Reduction[], limit: number): Reachable {
  const fingerprint = fingerprinter();
  const positions = new Map([[fingerprint(start), 0]]);
  const terms = [start];
  const edges: number[][] = [];
  const rules = new Set<string>();
  for (const term of terms) {
    if (terms.length > limit || sizeOf(term) > 150) return { terms, edges, rules, complete: false };
    edges.push(
      steps(term).map(({ rule, term: next }) => {
        rules.add(rule);
        const key = fingerprint(next);
        if (!positions.has(key)) positions.set(key, terms.push(next) - 1);
        return positions.get(key) ?? 0;
      }),
    );
  }
  return { terms, edges, rules, complete: true };
}

/** In a complete graph, two terms that have no common reduct, if there are any. */
export function unjoinable({ terms, edges }: Reachable): [Term, Term] | undefined {
  const descendants = edges.map((_, start) => {
    const reached = new Set([start]);
    for (const i of reached) for (const j of edges[i] ?? []) reached.add(j);
    return reached;
  });
  // Every term reaches a smallest set of descendants, and the relation is confluent just if they all reach the same.
  const fewest = descendants.reduce((best, set, i) => (set.size < (descendants[best]?.size ?? 0) ? i : best), 0);
  const other = descendants.findLastIndex((set) => !set.has(fewest));
  const [a, b] = [terms[fewest], terms[other]];
  return a && b && [a, b];
}
