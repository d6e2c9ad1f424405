// The calculus itself (Definition 3), for reasoning: any redex may be contracted, and not just the standard one.
import {
  callByValue,
  contractConstant,
  framesOf,
  pathOf,
  plug,
  positions,
  type Context,
  type Reduction,
} from "@lamstep/core";
import { topLabel, type Term } from "@lamstep/terms";
import { compute, reduce } from "./rules.js";

/** Which version of Definition 3 to use. */
export interface ReductionOptions {
  /**
   * Allow βσ in any position, as the paper does. Under a λ that makes every later call share one label, and the
   * calculus then proves 1 = 2. Default: false, which allows βσ only in an sk-context of the whole term.
   */
  readonly asPrinted?: boolean;
}

const isSkContext = (context: Context): boolean =>
  framesOf(context).every(
    ({ node, index }) => (node.type === "app" || node.type === "if") && callByValue(node) === index,
  );

/** Every one-step M-reduction of a term of ΛS, outermost first. `overline` gives the ΛS term of a program. */
export function* reductions(term: Term, { asPrinted = false }: ReductionOptions = {}): Generator<Reduction, void> {
  const fresh = topLabel(term) + 1;
  for (const { context, focus } of positions(term)) {
    const constant = callByValue(focus) === "redex" ? contractConstant(focus) : undefined;
    const done = constant?.kind === "contraction" && constant.output === undefined ? constant : reduce(focus, fresh);
    if (done === undefined || (done.rule === "beta-sigma" && !asPrinted && !isSkContext(context))) continue;
    yield { rule: done.rule, path: pathOf(context), term: plug(context, done.term) };
  }
}

/** The step by ▷σ or ▷𝒟, if the whole term is such a redex. */
export function computation(term: Term): Reduction | undefined {
  const done = compute(term);
  return done && { ...done, path: [] };
}
