// Felleisen and Friedman, Table 3.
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
import { labelled, reasons, relabel, substitute } from "@lamstep/terms";
import { state, type State } from "./state.js";

export const rules: readonly Rule[] = [
  rule(
    "deref",
    "(1)",
    "C[Vⁿ] ↦ C[V[n := V]]",
    "Read a variable: drop the label, and bring the value's copies of itself up to date.",
  ),
  rule(
    "beta",
    "(2)",
    "C[(λx.M) V] ↦ C[M[x := Vⁿ]], n fresh",
    "Give the argument a new label, and substitute it for the parameter.",
  ),
  rule(
    "assign",
    "(3)",
    "C[(σUⁿ.M) V] ↦ C[M][n := V]",
    "Replace every value with this label, in the whole term, by the argument.",
  ),
  ...constantRules("C"),
];

export function step({ context: C, focus, fresh }: State): Step<State> | Halt {
  if (focus.type === "labelled") {
    // (1)
    const { label: n, value: V } = focus;
    return V.type === "undefined"
      ? stuck(focus, reasons.premature(V.name))
      : by("deref", state(C, relabel(n, V)(V), fresh));
  }
  if (focus.type === "app") {
    const { fn, arg: V } = focus;
    if (fn.type === "lambda") {
      // (2)
      return by("beta", state(C, substitute(fn.body, fn.param, labelled(fresh, V)), fresh + 1));
    }
    if (fn.type === "sigma" && fn.target.type === "labelled") {
      // (3)
      const assign = relabel(fn.target.label, V);
      return by("assign", state(mapContext(C, assign), assign(fn.body), fresh));
    }
  }
  const next = contractConstant(focus);
  return next.kind === "contraction" ? by(next.rule, state(C, next.term, fresh), next.output) : next;
}
