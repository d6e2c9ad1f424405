import { callByValue, contractConstant, pathOf, plug, positions, type Reduction } from "@lamstep/core";
import { isFree, type Term } from "@lamstep/terms";
import { contract, withoutEnvironment, type Contracted } from "./rules.js";

/** Which version of Figure 4 to use. */
export interface AxiomOptions {
  /** Allow η for any value, as the paper does. With constants that is unsound. Default: false, for abstractions only. */
  readonly asPrinted?: boolean;
}

/** (λ⟨e, y⟩.W ⟨e, y⟩) = W, if e and y are not free in W. */
function eta(P: Term, asPrinted: boolean): Term | undefined {
  if (P.type !== "env-lambda" || P.body.type !== "env-app") return undefined;
  const { fn: W, env, arg } = P.body;
  const passesOn = env.type === "var" && env.name === P.env && arg.type === "var" && arg.name === P.param;
  return passesOn && !isFree(P.env, W) && !isFree(P.param, W) && (asPrinted || W.type === "env-lambda") ? W : undefined;
}

/** The use of an axiom of Figure 4, from left to right, at the root of a term. Undefined if none matches. */
export function axiomAt(P: Term, { asPrinted = false }: AxiomOptions = {}): Contracted | undefined {
  const shorter = eta(P, asPrinted);
  if (shorter) return { rule: "eta", term: shorter };
  if (callByValue(P) !== "redex") return undefined;
  const next = contract(P);
  if (next) return next;
  const constant = contractConstant(withoutEnvironment(P));
  return constant.kind === "contraction" && constant.output === undefined ? constant : undefined;
}

/** Every use of an axiom of Figure 4, from left to right, at any position of a term, outermost first. */
export function* reductions(term: Term, options?: AxiomOptions): Generator<Reduction, void> {
  for (const { context, focus } of positions(term)) {
    const done = axiomAt(focus, options);
    if (done) yield { rule: done.rule, path: pathOf(context), term: plug(context, done.term) };
  }
}
