// Felleisen and Friedman, Table 2.
import { by, constantRules, contractConstant, rule, stuck, type Halt, type Rule, type Step } from "@lamstep/core";
import { location, reasons, substitute } from "@lamstep/terms";
import { state, type State } from "./state.js";

export const rules: readonly Rule[] = [
  rule("deref", "(1)", "⟨C[n], θ⟩ ↦ ⟨C[θ(n)], θ⟩", "Replace a location by what the store holds there."),
  rule(
    "beta",
    "(2)",
    "⟨C[(λx.M) V], θ⟩ ↦ ⟨C[M[x := n]], θ[n := V]⟩, n fresh",
    "Put the argument in a new location, and substitute that location for the parameter.",
  ),
  rule(
    "assign",
    "(3)",
    "⟨C[(σn.M) V], θ⟩ ↦ ⟨C[M], θ[n := V]⟩",
    "Overwrite the location with the argument, and go on with the body.",
  ),
  ...constantRules("⟨C[], θ⟩"),
];

export function step({ context: C, focus, store: θ }: State): Step<State> | Halt {
  if (focus.type === "location") {
    // (1)
    const V = θ.get(focus.index);
    if (V === undefined) return stuck(focus, `location ${focus.index} is not allocated`);
    return V.type === "undefined" ? stuck(focus, reasons.premature(V.name)) : by("deref", state(C, V, θ));
  }
  if (focus.type === "app") {
    const { fn, arg: V } = focus;
    if (fn.type === "lambda") {
      // (2)
      return by("beta", state(C, substitute(fn.body, fn.param, location(θ.size)), θ.allocate(V)));
    }
    if (fn.type === "sigma" && fn.target.type === "location") {
      // (3)
      return by("assign", state(C, fn.body, θ.set(fn.target.index, V)));
    }
  }
  const next = contractConstant(focus);
  return next.kind === "contraction" ? by(next.rule, state(C, next.term, θ), next.output) : next;
}
