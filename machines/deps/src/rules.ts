// Moreau, Definition 18: standard reduction with the axioms of Figure 4.
import { by, constantRules, contractConstant, rule, stuck, type Halt, type Rule, type Step } from "@lamstep/core";
import { app, make, originOf, reasons, substitute, substituteAll, isClosed, type Term } from "@lamstep/terms";
import { state, type State } from "./state.js";

const [delta, conditional] = constantRules("K");

export const rules: readonly Rule[] = [
  rule(
    "beta-pair",
    "βv×",
    "K[(λ⟨e, y⟩.P) ⟨E, W⟩] ↦ K[P[e ↦ E][y ↦ W]]",
    "Call a function with the dynamic environment and the argument.",
  ),
  rule("beta", "βv", "K[(λy.P) W] ↦ K[P[y ↦ W]]", "Substitute an intermediate value for the name that D gave it.", {
    bookkeeping: true,
  }),
  rule("lk1", "lk1", "K[(lookup x̂ (extend E x̂ W))] ↦ K[W]", "The newest binding is for this variable: take its value."),
  rule(
    "lk2",
    "lk2",
    "K[(lookup x̂ (extend E ŷ W))] ↦ K[(lookup x̂ E)], ŷ ≠ x̂",
    "The newest binding is for another variable: look further.",
  ),
  rule("delta", delta.label, "K[f ⟨E, W⟩] ↦ K[delta(f, W)]", delta.description),
  rule("if", conditional.label, "K[if W then P₁ else P₂] ↦ K[P₁], or K[P₂] when W = #f", conditional.description),
];

/** A contractum, and the rule that gave it. */
export interface Contracted {
  readonly rule: string;
  readonly term: Term;
}

/** The axioms of Figure 4 but η, from left to right, on a term whose operands are values. */
export function contract(P: Term): Contracted | undefined {
  if (P.type === "env-app" && P.fn.type === "env-lambda") {
    const { env: e, param: y, body } = P.fn;
    // One after the other is quicker, and the same unless E has y free.
    const term =
      isClosed(P.env) && e !== y
        ? substitute(substitute(body, e, P.env), y, P.arg)
        : substituteAll(body, [
            [e, P.env],
            [y, P.arg],
          ]);
    return { rule: "beta-pair", term };
  }
  if (P.type === "app" && P.fn.type === "lambda")
    return { rule: "beta", term: substitute(P.fn.body, P.fn.param, P.arg) };
  if (P.type === "lookup" && P.env.type === "extend") {
    if (P.env.name === P.name) return { rule: "lk1", term: P.env.value };
    return { rule: "lk2", term: make({ type: "lookup", name: P.name, env: P.env.env }, originOf(P)) };
  }
  return undefined;
}

/** A primitive ignores the environment that it is passed. */
export const withoutEnvironment = (P: Term): Term => (P.type === "env-app" ? app(P.fn, P.arg, originOf(P)) : P);

export function step({ context: K, focus }: State): Step<State> | Halt {
  const done = contract(focus);
  if (done) return by(done.rule, state(K, done.term));
  if (focus.type === "lookup") return stuck(focus, reasons.unboundDynamic(focus.name));
  const next = contractConstant(withoutEnvironment(focus));
  if (next.kind === "contraction") return by(next.rule, state(K, next.term), next.output);
  return next.kind === "stuck" ? stuck(focus, next.reason) : next;
}
