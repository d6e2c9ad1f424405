// The three equational calculi as relations to explore: any axiom, at any position.
import { by, callByValue, refocus, stateAsTerm, type Focused, type Reduction } from "@lamstep/core/internal";
import type { Machine } from "@lamstep/core";
import { deps, reductions as depsReductions } from "@lamstep/deps";
import { lambdaD, reductions as lambdaDReductions } from "@lamstep/lambda-d";
import { computation, lambdaSigma, reductions as lambdaSigmaReductions } from "@lamstep/lambda-sigma";
import { topLabel, type Term } from "@lamstep/terms/internal";

/** `printed` allows βσ under a λ, and η for any value. `repaired` allows neither. */
export type CalculusVersion = "printed" | "repaired";

/** The machine with every reduction among its successors. `enter` makes the state of a term, with no lowering. */
function relation<State>(
  machine: Machine<State>,
  enter: (term: Term) => State,
  reductions: (term: Term) => Iterable<Reduction>,
): Machine<State> {
  return {
    ...machine,
    successors(state) {
      const steps = Array.from(reductions(stateAsTerm(machine, state)), ({ rule, term }) => by(rule, enter(term)));
      // Printing is no equation, so it happens only where evaluation has got to.
      const next = machine.step(state);
      return next.kind === "step" && next.output !== undefined ? [next, ...steps] : steps;
    },
  };
}

const split = (term: Term): Focused => refocus(callByValue, null, term);

const calculi: Readonly<Record<string, (options: { asPrinted: boolean }) => Machine>> = {
  "lambda-sigma": (options) =>
    relation(
      lambdaSigma,
      (term) => ({ ...split(term), fresh: topLabel(term) + 1 }),
      (term) => [...[computation(term) ?? []].flat(), ...lambdaSigmaReductions(term, options)],
    ),
  "lambda-d": (options) => relation(lambdaD, split, (term) => lambdaDReductions(term, options)),
  deps: (options) => relation(deps, split, (term) => depsReductions(term, options)),
};

/** The ids of the machines that are strategies in a calculus. */
export const calculusIds: readonly string[] = Object.keys(calculi);

/**
 * The machine with that id, whose `successors` are all the steps of its calculus, for `explore`. Undefined for a
 * machine that has no calculus.
 */
export function calculusOf(id: string, version: CalculusVersion): Machine | undefined {
  return calculusIds.includes(id) ? calculi[id]?.({ asPrinted: version === "printed" }) : undefined;
}
