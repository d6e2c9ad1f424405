// Kiselyov, Shan and Sabry, Figure 2.
import {
  by,
  constantRules,
  contractConstant,
  nearestDelimiter,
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
import { freshFor, hole, lambda, reasons, substitute, variable } from "@lamstep/terms";

export const rules: readonly Rule[] = [
  rule("beta", "Figure 2", "E[(λx.M) V] ↦ E[M{V/x}]", "Substitute the argument for the parameter."),
  rule("reset-elim", "Figure 2", "E[reset q in V] ↦ E[V]", "The body has its value, so the delimiter goes."),
  rule(
    "shift",
    "Figure 2",
    "E[reset q in E′[shift q as f in M]] ↦ E[reset q in M{V/f}], q ∉ CP(E′), V = λy.reset q in E′[y], y fresh",
    "Take away the context up to the prompt's nearest reset, and bind it as a function.",
  ),
  ...constantRules("E"),
];

/** A step of DC, in a language whose evaluation contexts are `contexts`. */
export function stepIn(contexts: Grammar, { context, focus }: Focused): Step<Focused> | Halt {
  if (focus.type === "app" && focus.fn.type === "lambda") {
    return by("beta", refocus(contexts, context, substitute(focus.fn.body, focus.fn.param, focus.arg)));
  }
  if (focus.type === "reset") return by("reset-elim", refocus(contexts, context, focus.body));
  if (focus.type === "shift") {
    const { prompt: q, param: f, body: M } = focus;
    // The context is E[reset q in E′], and `frame` is that reset.
    let frame = nearestDelimiter(context);
    while (frame !== null && !(frame.node.type === "reset" && frame.node.prompt === q)) frame = frame.delimiter;
    if (frame === null)
      return stuck(focus, q.startsWith("^") ? reasons.unboundDynamic(q.slice(1)) : reasons.noPrompt(q));
    const y = freshFor("y", [plug(context, hole, frame.outer)]);
    return by("shift", refocus(contexts, frame, substitute(M, f, lambda(y, plug(context, variable(y), frame.outer)))));
  }
  const next = contractConstant(focus);
  return next.kind === "contraction" ? by(next.rule, refocus(contexts, context, next.term), next.output) : next;
}
