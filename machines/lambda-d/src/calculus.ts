// Equational reasoning: any axiom, at any position.
import { pathOf, plug, positions, type Reduction } from "@lamstep/core";
import { alphaEqual, type Term } from "@lamstep/terms";
import { axioms } from "./rules.js";

/** Which version of Figure 5 to use. */
export interface AxiomOptions {
  /** Allow η for any value, as the paper does. With constants that is unsound. Default: false, for abstractions only. */
  readonly asPrinted?: boolean;
}

/** Every use of an axiom, from left to right, at any position of a term, outermost first. */
export function* reductions(term: Term, { asPrinted = false }: AxiomOptions = {}): Generator<Reduction, void> {
  for (const { context, focus } of positions(term)) {
    for (const [rule, axiom] of Object.entries(axioms)) {
      const result = axiom(focus, asPrinted);
      if (result) yield { rule, path: pathOf(context), term: plug(context, result) };
    }
  }
}

/** Why two terms are equal: one use of an axiom, which is read from right to left if `reversed`. */
export interface Justification {
  readonly rule: string;
  readonly reversed: boolean;
}

/** Checks one line of a derivation: every axiom that makes the two terms equal by one use, in either direction. */
export function justify(left: Term, right: Term, options?: AxiomOptions): Justification[] {
  const uses = (from: Term, to: Term, reversed: boolean): Justification[] => {
    const rules = [...reductions(from, options)].filter(({ term }) => alphaEqual(term, to)).map(({ rule }) => rule);
    return [...new Set(rules)].map((rule) => ({ rule, reversed }));
  };
  return [...uses(left, right, false), ...uses(right, left, true)];
}
