// Moreau, Figure 8.
import { by, constantRules, contractConstant, rule, stuck, type Halt, type Rule, type Step } from "@lamstep/core";
import { make, reasons, substitute } from "@lamstep/terms";
import { content, state, update, type State } from "./state.js";

export const rules: readonly Rule[] = [
  rule("beta", "βv", "(dlet δ E[(λx.M) V]) ↦ (dlet δ E[M[x ↦ V]])", "Substitute the argument for the parameter."),
  rule(
    "dlet-update",
    "dlet update",
    "(dlet δ E[(λx̂.M) V]) ↦ (dlet push(δ, x̂, V) E[(pop x̂ M)])",
    "Push the argument on the variable's own cell, and mark where the binding ends.",
  ),
  rule("lookup", "lookup", "(dlet δ E[x̂]) ↦ (dlet δ E[V]), δ(x̂) = O§⟨V⟩", "Read the top of the variable's cell."),
  rule(
    "pop",
    "pop",
    "(dlet δ E[(pop x̂ V)]) ↦ (dlet pop(δ, x̂) E[V])",
    "The body has its value, so pop the variable's cell.",
  ),
  ...constantRules("(dlet δ E[])"),
];

export function step({ cells: δ, context: E, focus, examined }: State): Step<State> | Halt {
  if (focus.type === "app") {
    const { fn, arg: V } = focus;
    if (fn.type === "lambda") return by("beta", state(δ, E, substitute(fn.body, fn.param, V), examined));
    if (fn.type === "dlambda") {
      const pushed = update(δ, fn.param, { top: V, below: content(δ, fn.param) });
      return by("dlet-update", state(pushed, E, make({ type: "pop", name: fn.param, body: fn.body }), examined));
    }
  }
  if (focus.type === "dvar") {
    const O = content(δ, focus.name);
    return O ? by("lookup", state(δ, E, O.top, examined + 1)) : stuck(focus, reasons.unboundDynamic(focus.name));
  }
  if (focus.type === "pop" && focus.name !== undefined) {
    return by("pop", state(update(δ, focus.name, content(δ, focus.name)?.below ?? null), E, focus.body, examined));
  }
  const next = contractConstant(focus);
  return next.kind === "contraction" ? by(next.rule, state(δ, E, next.term, examined), next.output) : next;
}
