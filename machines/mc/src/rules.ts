// Felleisen and Friedman, §3: Table 3 with (1) and (2) modified.
import {
  by,
  constantRules,
  contractConstant,
  mapContext,
  rule,
  stuck,
  type Halt,
  type Rule,
  type Step,
} from "@lamstep/core";
import { app, isAssignable, labelled, reasons, relabel, substitute } from "@lamstep/terms";
import { state, type State } from "./state.js";

export const rules: readonly Rule[] = [
  rule(
    "deref",
    "(C1), modified",
    "C[(𝒟 Vⁿ M)] ↦ C[M V[n := V]]",
    "Read a variable: drop the label, and apply M to the value.",
  ),
  rule(
    "beta-v",
    "(C2), for Varλ",
    "C[(λx.M) V] ↦ C[M[x := V]], x not assignable",
    "Substitute the argument for a parameter that is never assigned.",
  ),
  rule(
    "beta-sigma",
    "(C2), for Varσ",
    "C[(λx.M) V] ↦ C[M[x := Vⁿ]], x assignable, n fresh",
    "Give the argument a new label, and substitute it for a parameter that is assigned.",
  ),
  rule(
    "assign",
    "(C3)",
    "C[(σUⁿ.M) V] ↦ C[M][n := V]",
    "Replace every value with this label, in the whole term, by the argument.",
  ),
  ...constantRules("C"),
];

export function step({ context: C, focus, fresh }: State): Step<State> | Halt {
  if (focus.type === "delabel" && focus.target.type === "labelled") {
    // (C1)
    const { label: n, value: V } = focus.target;
    if (V.type === "undefined") return stuck(focus, reasons.premature(V.name));
    return by("deref", state(C, app(focus.consumer, relabel(n, V)(V)), fresh));
  }
  if (focus.type === "app") {
    const { fn, arg: V } = focus;
    if (fn.type === "lambda") {
      // (C2)
      const { param: x, body: M } = fn;
      return isAssignable(x, M)
        ? by("beta-sigma", state(C, substitute(M, x, labelled(fresh, V)), fresh + 1))
        : by("beta-v", state(C, substitute(M, x, V), fresh));
    }
    if (fn.type === "sigma" && fn.target.type === "labelled") {
      // (C3)
      const assign = relabel(fn.target.label, V);
      return by("assign", state(mapContext(C, assign), assign(fn.body), fresh));
    }
  }
  const next = contractConstant(focus);
  return next.kind === "contraction" ? by(next.rule, state(C, next.term, fresh), next.output) : next;
}
