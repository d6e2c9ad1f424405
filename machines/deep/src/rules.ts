// Moreau, Figure 7.
import { by, constantRules, contractConstant, rule, stuck, type Halt, type Rule, type Step } from "@lamstep/core";
import { make, reasons, searchBindings, substitute } from "@lamstep/terms";
import { state, type State } from "./state.js";

export const rules: readonly Rule[] = [
  rule("beta", "βv", "(dlet δ E[(λx.M) V]) ↦ (dlet δ E[M[x ↦ V]])", "Substitute the argument for the parameter."),
  rule(
    "dlet-extend",
    "dlet extend",
    "(dlet δ E[(λx̂.M) V]) ↦ (dlet δ§((x̂ V)) E[(pop M)])",
    "Push a binding on the list, and mark where it ends.",
  ),
  rule(
    "lookup",
    "lookup",
    "(dlet δ E[x̂]) ↦ (dlet δ E[V]), V = lookup(x̂, δ)",
    "Search the list for the variable's newest binding.",
  ),
  rule(
    "pop",
    "pop",
    "(dlet δ§((x̂ V)) E[(pop V′)]) ↦ (dlet δ E[V′])",
    "The body has its value, so take the newest binding off the list.",
  ),
  ...constantRules("(dlet δ E[])"),
];

export function step({ bindings: δ, context: E, focus, examined }: State): Step<State> | Halt {
  if (focus.type === "app") {
    const { fn, arg: V } = focus;
    if (fn.type === "lambda") return by("beta", state(δ, E, substitute(fn.body, fn.param, V), examined));
    if (fn.type === "dlambda")
      return by(
        "dlet-extend",
        state({ name: fn.param, value: V, older: δ }, E, make({ type: "pop", body: fn.body }), examined),
      );
  }
  if (focus.type === "dvar") {
    const found = searchBindings(δ, focus.name);
    return found.value
      ? by("lookup", state(δ, E, found.value, examined + found.examined))
      : stuck(focus, reasons.unboundDynamic(focus.name));
  }
  if (focus.type === "pop" && δ !== null) return by("pop", state(δ.older, E, focus.body, examined));
  const next = contractConstant(focus);
  return next.kind === "contraction" ? by(next.rule, state(δ, E, next.term, examined), next.output) : next;
}
