// An order of using the axioms that evaluates programs.
import { by, callByValue, contractConstant, stuck, wholeTerm, type Halt, type Step } from "@lamstep/core";
import { isValue, reasons, withChild, type Term } from "@lamstep/terms";
import { reductions } from "./calculus.js";
import { axioms } from "./rules.js";
import { state, type State } from "./state.js";

/** Whether the focus is a `dlet` around a call or a choice that needs no binding, so that the step is inside it. */
export function stepsInside(focus: Term): focus is Term & { type: "dlet" } {
  return (
    focus.type === "dlet" &&
    (focus.body.type === "app" || focus.body.type === "if") &&
    callByValue(focus.body) === "redex"
  );
}

function axiomFor(M: Term): string | undefined {
  if (M.type === "app")
    return M.fn.type === "lambda" ? "beta" : M.fn.type === "dlambda" ? "dlet-intro-derived" : undefined;
  if (M.type !== "dlet") return undefined;
  const { bindings: δ, body } = M;
  if (isValue(body)) return "dlet-elim-1";
  if (δ.length === 0) return "dlet-elim-2";
  if (body.type === "dvar") return δ.at(-1)?.name === body.name ? "lookup-1" : "lookup-2";
  if (body.type === "app") return body.fn.type === "lambda" ? "dlet-propagate" : "dlet-propagate-derived";
  return body.type === "if" ? "dlet-if" : "dlet-merge";
}

/** Every use of an axiom. Printing is no equation, so it happens only where the strategy does it. */
export function successors(from: State): Step<State>[] {
  const next = step(from);
  const uses = Array.from(reductions(wholeTerm(from)), ({ rule, term }) => by(rule, state(null, term)));
  return next.kind === "step" && next.output !== undefined ? [next, ...uses] : uses;
}

export function step({ context: C, focus }: State): Step<State> | Halt {
  const inside = stepsInside(focus);
  const redex = inside ? focus.body : focus;
  const id = axiomFor(redex);
  const term = id === undefined ? undefined : axioms[id]?.(redex);
  if (redex.type === "dvar") return stuck(redex, reasons.unboundDynamic(redex.name));
  const to = (M: Term): State => state(C, inside ? withChild(focus, focus.bindings.length, M) : M);
  if (id && term) return by(id, to(term));
  const next = contractConstant(redex);
  return next.kind === "contraction" ? by(next.rule, to(next.term), next.output) : next;
}
