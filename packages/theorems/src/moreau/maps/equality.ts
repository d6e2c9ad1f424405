// Provable equality, bounded: both sides are rewritten by the axioms, innermost first, and the normal forms compared.
// Equal normal forms are a proof. Different ones are a disproof on the assumption that the rewriting is confluent.
import { axiomAt } from "@lamstep/deps";
import { axioms } from "@lamstep/lambda-d";
import { fail, outOfFuel, pass, type Outcome } from "@lamstep/simulation";
import { alphaEqual, children, isValue, withChildren, type Term } from "@lamstep/terms";
import { show } from "../../support.js";

/** A calculus, with η for any value, as §3 has it. */
export interface Calculus {
  /** Undefined if the bound was reached first. */
  normalForm(term: Term): Term | undefined;
  /** Whether two terms have the same normal form. A pass covers `part`. */
  proves(part: string, left: Term, right: Term): Outcome;
}

const mostVisits = 2000;
const deepest = 200;

function calculus(name: string, contract: (term: Term) => Term | undefined): Calculus {
  function normalForm(term: Term): Term | undefined {
    const known = new Map<Term, Term>();
    let visits = 0;
    function visit(node: Term, depth: number): Term {
      const inner = children(node);
      const earlier = inner.length === 0 ? node : known.get(node);
      if (earlier) return earlier;
      if (depth > deepest) visits = Infinity;
      if (++visits > mostVisits) return node;
      const rebuilt = withChildren(
        node,
        inner.map((child) => visit(child, depth + 1)),
      );
      const next = contract(rebuilt);
      const result = next ? visit(next, depth + 1) : rebuilt;
      if (visits <= mostVisits) known.set(node, result).set(result, result);
      return result;
    }
    const result = visit(term, 0);
    return visits <= mostVisits ? result : undefined;
  }
  return {
    normalForm,
    proves(part, left, right) {
      const a = normalForm(left);
      const b = a && normalForm(right);
      if (!a || !b) return outOfFuel;
      return alphaEqual(a, b) ? pass([part]) : fail(`${part}: in ${name} the sides come to ${show(a)} and ${show(b)}`);
    },
  };
}

const axiomsFor: Partial<Record<Term["type"], readonly string[]>> = {
  app: ["beta", "beta-omega"],
  lambda: ["eta"],
  dlambda: ["dlet-intro"],
  dlet: ["dlet-elim-1", "dlet-elim-2", "dlet-merge", "lookup-1", "lookup-2", "dlet-propagate"],
};

/** λd. The derived (dlet propagate′) is used only where an operator or operand is no value, so that it ends. */
export const inLambdaD: Calculus = calculus("λd", (M) => {
  for (const id of axiomsFor[M.type] ?? []) {
    const result = axioms[id]?.(M, true);
    if (result) return result;
  }
  return M.type === "dlet" && !children(M.body).every(isValue) ? axioms["dlet-propagate-derived"]?.(M) : undefined;
});

/** deps(λd). */
export const inDeps: Calculus = calculus("deps(λd)", (P) =>
  P.type === "extend" ? undefined : axiomAt(P, { asPrinted: true })?.term,
);
