import { delta, isTrue, isValue, layerOf, outputOf, reasons, type Term } from "@lamstep/terms/internal";
import { answer, stuck, type Halt } from "./machine.js";

/** A redex contracted by one of the two rules for constants. */
export interface Contraction {
  readonly kind: "contraction";
  readonly rule: "delta" | "if";
  readonly term: Term;
  /** What the primitive printed. Such a contraction is a step of a machine, and no equation of a calculus. */
  readonly output?: string;
}

/**
 * What a rewriting machine does with a focus that no rule of its figure matches: `delta` or `if` where they apply,
 * and otherwise it halts, with the answer or the reason.
 */
export function contractConstant(focus: Term): Contraction | Halt {
  if (focus.type === "app") {
    if (focus.fn.type === "var") return stuck(focus, reasons.unbound(focus.fn.name));
    if (focus.fn.type === "sigma" && focus.fn.target.type === "var")
      return stuck(focus, reasons.unbound(focus.fn.target.name));
    if (focus.fn.type !== "prim") return stuck(focus, reasons.notProcedure(layerOf(focus.fn)));
    const term = delta(focus.fn, focus.arg);
    if (term.type === "fault") return stuck(focus, term.reason);
    const output = term.type === "void" ? outputOf(focus.fn, focus.arg) : undefined;
    return { kind: "contraction", rule: "delta", term, output };
  }
  if (focus.type === "if") {
    if (focus.test.type === "var") return stuck(focus, reasons.unbound(focus.test.name));
    const term = isTrue(focus.test) ? focus.consequent : focus.alternative;
    return { kind: "contraction", rule: "if", term, output: undefined };
  }
  return isValue(focus) ? answer(focus) : stuck(focus, reasons.noRule(focus.type));
}
