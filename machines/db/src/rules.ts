// Kiselyov, Shan and Sabry, Figure 1, with rules (26) and (30) of §6.
import {
  by,
  constantRules,
  contractConstant,
  enter,
  findBinding,
  graft,
  plug,
  refocus,
  rule,
  stuck,
  type Focused,
  type Grammar,
  type Halt,
  type Rule,
  type Step,
} from "@lamstep/core";
import { app, freshFor, hole, letIn, reasons, substitute, variable, withChild } from "@lamstep/terms";

export const rules: readonly Rule[] = [
  rule("beta", "Figure 1", "E[(λx.M) V] ↦ E[M{V/x}]", "Substitute the argument for the parameter."),
  rule("dlet-elim", "Figure 1", "E[dlet p = V in V′] ↦ E[V′]", "The body has its value, so the binding ends."),
  rule(
    "lookup",
    "Figure 1",
    "E[dlet p = V in E′[p]] ↦ E[dlet p = V in E′[V]], p ∉ BP(E′)",
    "Take a parameter's value from the innermost binding around it.",
  ),
  rule(
    "set",
    "(26)",
    "E[dlet p = V in E′[set p to V′]] ↦ E[dlet p = V′ in E′[V]], p ∉ BP(E′)",
    "Change the innermost binding, and return its old value.",
  ),
  rule(
    "inspect",
    "(30)",
    "E[dlet p = V′ in E′[dupp p V]] ↦ E[(λz.dlet p = V′ in E′[z]) (V V′)], p ∉ BP(E′), z fresh",
    "Apply a function to the parameter's value, outside the innermost binding.",
  ),
  ...constantRules("E"),
];

/** A step of DB, in a language whose evaluation contexts are `contexts`. */
export function stepIn(contexts: Grammar, { context, focus }: Focused): Step<Focused> | Halt {
  if (focus.type === "app" && focus.fn.type === "lambda") {
    return by("beta", refocus(contexts, context, substitute(focus.fn.body, focus.fn.param, focus.arg)));
  }
  if (focus.type === "dlet") return by("dlet-elim", refocus(contexts, context, focus.body));
  if (focus.type === "dvar" || focus.type === "dset" || focus.type === "dupp") {
    // The context is E[dlet p = V in E′], and `frame` is that dlet.
    const found = findBinding(context, focus.name);
    if (found === undefined) return stuck(focus, reasons.unboundDynamic(focus.name));
    const { frame, value: V } = found;
    const E = frame.outer;
    if (focus.type === "dvar") return by("lookup", refocus(contexts, context, V));
    if (focus.type === "dset") {
      const changed = enter(E, withChild(frame.node, 0, focus.value), frame.index);
      return by("set", refocus(contexts, graft(context, frame, changed), V));
    }
    const z = freshFor("z", [plug(context, hole, E)]);
    return by("inspect", refocus(contexts, E, letIn(z, app(focus.fn, V), plug(context, variable(z), E))));
  }
  const next = contractConstant(focus);
  return next.kind === "contraction" ? by(next.rule, refocus(contexts, context, next.term), next.output) : next;
}
