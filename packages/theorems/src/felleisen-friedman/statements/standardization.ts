// Looks for the standard reduction sequence (Definition 4) between two terms.
import { wholeTerm } from "@lamstep/core";
import { lambdaSigma } from "@lamstep/lambda-sigma";
import {
  alphaEqual,
  at,
  children,
  freshFor,
  lambda,
  substitute,
  variable,
  withChildren,
  type Term,
} from "@lamstep/terms/internal";

const longestPrefix = 40;

/** Searches by the definition: some standard steps, and then a standard sequence in each part. */
export class StandardSearch {
  #budget = 3000;
  /** True if a bound stopped some branch, so that finding nothing proves nothing. */
  cutShort = false;

  /**
   * The last term of a standard sequence from M that has the shape of N. The search ignores which label is which,
   * so the caller compares the result with N. ▷σ and ▷𝒟 are allowed only with `computing`, and only at the root.
   */
  find(M: Term, N: Term, computing: boolean): Term | undefined {
    let state = lambdaSigma.load(M);
    for (let steps = 0; steps < longestPrefix && this.#budget-- > 0; steps++) {
      const found = this.#inParts(steps === 0 ? M : wholeTerm(state), N);
      if (found) return found;
      const next = lambdaSigma.step(state);
      if (next.kind !== "step" || (!computing && (next.rule === "assign" || next.rule === "deref"))) return undefined;
      state = next.state;
    }
    this.cutShort = true;
    return undefined;
  }

  #inParts(M: Term, N: Term): Term | undefined {
    if (M.type !== N.type) return undefined;
    const inner = children(M);
    if (inner.length === 0) return alphaEqual(M, N) ? M : undefined;
    if (M.type === "lambda" && N.type === "lambda") {
      // Either parameter may be free in the other body, so both get a name that is free in neither.
      const x = variable(freshFor(M.param, [M, N]));
      const body = this.find(substitute(M.body, M.param, x), substitute(N.body, N.param, x), false);
      return body && lambda(x.name, body);
    }
    const targets = children(N);
    const parts: Term[] = [];
    for (const [i, part] of inner.entries()) {
      const isTarget = i === 0 && (M.type === "sigma" || M.type === "delabel");
      const found =
        targets[i] && (isTarget ? this.#inParts(part, at(targets, i)) : this.find(part, at(targets, i), false));
      if (!found) return undefined;
      parts.push(found);
    }
    return withChildren(M, parts);
  }
}
