// Felleisen and Friedman, Table 1.
import { answer, by, rule, stuck, type Halt, type Rule, type Step } from "@lamstep/core";
import { app, applyPrimitive, isTrue, originOf, printedBy, reasons, type Term } from "@lamstep/terms";
import { evaluate, lookup, ret, type Continuation, type State, type Value } from "./state.js";
import { partial, realizeValue, showValue, values, withArgument } from "./values.js";

export const rules: readonly Rule[] = [
  rule(
    "var",
    "(1)",
    "⟨x, ρ, θ, κ⟩ ↦ ⟨†, ∅, θ, (κ ret θ(ρ(x)))⟩",
    "Find the variable's location, and return what the store holds there.",
  ),
  rule(
    "lam",
    "(2)",
    "⟨λx.M, ρ, θ, κ⟩ ↦ ⟨†, ∅, θ, (κ ret ⟨λx.M, ρ⟩)⟩",
    "Pair a function with its environment, and return that closure.",
    { bookkeeping: true },
  ),
  rule(
    "app",
    "(3)",
    "⟨M N, ρ, θ, κ⟩ ↦ ⟨M, ρ, θ, (κ arg N ρ)⟩",
    "Start on the operator, and save the operand for later.",
    { bookkeeping: true },
  ),
  rule(
    "arg",
    "(4)",
    "⟨†, ∅, θ, ((κ arg N ρ) ret F)⟩ ↦ ⟨N, ρ, θ, (κ fun F)⟩",
    "The operator has its value: save it, and start on the operand.",
    { bookkeeping: true },
  ),
  rule(
    "beta",
    "(5)",
    "⟨†, ∅, θ, ((κ fun ⟨λx.M, ρ⟩) ret V)⟩ ↦ ⟨M, ρ[x := n], θ[n := V], κ⟩, n fresh",
    "Put the argument in a new location, and enter the function's body.",
  ),
  rule(
    "sigma",
    "(6)",
    "⟨σx.M, ρ, θ, κ⟩ ↦ ⟨†, ∅, θ, (κ ret ⟨σx.M, ρ⟩)⟩",
    "Pair a σ-abstraction with its environment, and return that closure.",
    { bookkeeping: true },
  ),
  rule(
    "assign",
    "(7)",
    "⟨†, ∅, θ, ((κ fun ⟨σx.M, ρ⟩) ret V)⟩ ↦ ⟨M, ρ, θ[ρ(x) := V], κ⟩",
    "Overwrite the variable's location with the argument, and enter the body.",
  ),
  rule("const", "extension", "⟨c, ρ, θ, κ⟩ ↦ ⟨†, ∅, θ, (κ ret c)⟩", "Return a literal or a primitive.", {
    bookkeeping: true,
  }),
  rule(
    "delta",
    "extension",
    "⟨†, ∅, θ, ((κ fun f) ret V)⟩ ↦ ⟨†, ∅, θ, (κ ret delta(f, V))⟩",
    "Give a primitive one more argument, and run it if it now has them all.",
  ),
  rule(
    "if-test",
    "extension",
    "⟨if L then M else N, ρ, θ, κ⟩ ↦ ⟨L, ρ, θ, (κ if M N ρ)⟩",
    "Start on the test, and save the branches for later.",
    { bookkeeping: true },
  ),
  rule(
    "if",
    "extension",
    "⟨†, ∅, θ, ((κ if M N ρ) ret V)⟩ ↦ ⟨M, ρ, θ, κ⟩, or ⟨N, ρ, θ, κ⟩ when V = #f",
    "Choose a branch. Every value but #f counts as true.",
  ),
];

export function step(state: State): Step<State> | Halt {
  const { control, env: ρ, store: θ, kont: κ } = state;
  if (control === null) return resume(κ, state.returned, θ);
  switch (control.type) {
    case "var": {
      // (1)
      const V = θ.get(lookup(ρ, control.name));
      if (V === undefined) return stuck(control, reasons.unbound(control.name));
      if (V.type === "undefined") return stuck(control, reasons.premature(V.name));
      return by("var", ret(θ, κ, V));
    }
    case "lambda": // (2)
      return by("lam", ret(θ, κ, { type: "closure", code: control, env: ρ }));
    case "app": // (3)
      return by("app", evaluate(control.fn, ρ, θ, { kind: "arg", site: control, env: ρ, outer: κ }));
    case "sigma": // (6)
      return by("sigma", ret(θ, κ, { type: "closure", code: control, env: ρ }));
    case "if":
      return by("if-test", evaluate(control.test, ρ, θ, { kind: "if", site: control, env: ρ, outer: κ }));
    default: // After lowering, anything else is data with no variable in it, and so already a value.
      return by("const", ret(θ, κ, control as Value));
  }
}

/** The rules for ⟨†, ∅, θ, (κ ret V)⟩. */
function resume(κ: Continuation, V: Value, θ: State["store"]): Step<State> | Halt {
  if (κ === null) return answer(realizeValue(V));
  switch (κ.kind) {
    case "arg": // (4)
      return by("arg", evaluate(κ.site.arg, κ.env, θ, { kind: "fun", site: κ.site, fn: V, outer: κ.outer }));
    case "if":
      return by("if", evaluate(isTrue(V) ? κ.site.consequent : κ.site.alternative, κ.env, θ, κ.outer));
    case "fun": {
      const F = κ.fn;
      if (F.type === "closure") {
        const { code, env: ρ } = F;
        if (code.type === "lambda") {
          // (5)
          return by(
            "beta",
            evaluate(code.body, { name: code.param, location: θ.size, outer: ρ }, θ.allocate(V), κ.outer),
          );
        }
        const x = code.target.type === "var" ? code.target.name : "";
        const n = lookup(ρ, x); // (7)
        return n < 0 ? stuck(code, reasons.unbound(x)) : by("assign", evaluate(code.body, ρ, θ.set(n, V), κ.outer));
      }
      if (F.type !== "prim") return stuck(call(κ.site, F, V), reasons.notProcedure(F));
      const args = withArgument(F.args, V);
      const result = applyPrimitive(F, args, values) ?? partial(F, args);
      if (result.type === "fault") return stuck(call(κ.site, F, V), result.reason);
      return by(
        "delta",
        ret(θ, κ.outer, result),
        result.type === "void" ? printedBy(F, args, (v) => values.look(v)) : undefined,
      );
    }
  }
}

const call = (site: Term, F: Value, V: Value): Term => app(showValue(F), showValue(V), originOf(site));
