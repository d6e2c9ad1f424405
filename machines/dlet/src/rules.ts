// Moreau, Figure 6, with the abort rule of §8 and Figures 11 and 12.
import {
  by,
  constantRules,
  contractConstant,
  findBinding,
  rule,
  stuck,
  type Halt,
  type Rule,
  type Step,
} from "@lamstep/core";
import { apps, dynamicLet, make, originOf, reasons, substitute, type Term } from "@lamstep/terms";
import { handling, monitoring } from "./exceptions.js";
import { state, type State } from "./state.js";

export const rules: readonly Rule[] = [
  rule("beta", "βv", "E[(λx.M) V] ↦ E[M[x ↦ V]]", "Substitute the argument for the parameter."),
  rule(
    "dlet-intro",
    "dlet intro",
    "E[(λx̂.M) V] ↦ E[(dlet (x̂ V) M)]",
    "Start a dynamic binding around the function's body.",
  ),
  rule(
    "lookup",
    "lookup",
    "E[(dlet (x̂ V) E₁[x̂])] ↦ E[(dlet (x̂ V) E₁[V])], x̂ ∉ DBV(E₁)",
    "Take a dynamic variable's value from the innermost binding around it.",
  ),
  rule("dlet-elim", "dlet elim", "E[(dlet (x̂ V) V′)] ↦ E[V′]", "The body has its value, so the binding ends."),
  rule("abort", "abort", "E[𝒜 M] ↦ M", "Throw the whole context away."),
  rule(
    "handle",
    "Figure 11",
    "E[(handle f M)] ↦ E[(λx̂ₑ.M) (λv.𝒜 E[(f v)])], v fresh",
    "Install a handler that escapes to this context and calls f there.",
  ),
  rule("raise", "Figure 11", "E[(raise V)] ↦ E[(x̂ₑ V)]", "Call the current handler."),
  rule(
    "monitor",
    "Figure 12",
    "E[(monitor f M)] ↦ E[(λx̂ₑ.M) (let (old x̂ₑ) (λr v.(let (x ((λx̂ₑ.(f r v)) old)) (if r x (𝒜 E[x])))))], old, r, v and x fresh",
    "Install a handler that calls f where the signal is, and then resumes or escapes.",
  ),
  rule(
    "signal",
    "Figure 12",
    "E[(signal r V)] ↦ E[(x̂ₑ r V)]",
    "Call the current handler, saying whether it may resume.",
  ),
  ...constantRules("E"),
];

export function step({ context: E, focus, handler: xe }: State): Step<State> | Halt {
  switch (focus.type) {
    case "app": {
      const { fn, arg: V } = focus;
      if (fn.type === "lambda") return by("beta", state(E, substitute(fn.body, fn.param, V), xe));
      if (fn.type === "dlambda") return by("dlet-intro", state(E, dynamicLet(fn.param, V, fn.body, originOf(fn)), xe));
      break;
    }
    case "dvar": {
      const V = findBinding(E, focus.name)?.value;
      if (V) return by("lookup", state(E, V, xe));
      return stuck(
        focus,
        focus.name === xe ? "an exception was raised, and nothing handles it" : reasons.unboundDynamic(focus.name),
      );
    }
    case "dlet":
      return by("dlet-elim", state(E, focus.body, xe));
    case "abort":
      return by("abort", state(null, focus.body, xe));
    case "handle":
      return by("handle", state(E, handling(E, focus.handler, focus.body, xe), xe));
    case "raise":
      return by("raise", state(E, callHandler(xe, [focus.value], focus), xe));
    case "monitor":
      return by("monitor", state(E, monitoring(E, focus.handler, focus.body, xe), xe));
    case "signal":
      return by("signal", state(E, callHandler(xe, [focus.resumable, focus.value], focus), xe));
    default:
  }
  const next = contractConstant(focus);
  return next.kind === "contraction" ? by(next.rule, state(E, next.term, xe), next.output) : next;
}

const callHandler = (xe: string, args: readonly Term[], site: Term): Term =>
  apps(make({ type: "dvar", name: xe }, originOf(site)), args, originOf(site));
