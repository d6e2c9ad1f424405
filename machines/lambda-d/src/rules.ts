// Moreau, Figure 5, read from left to right. Each function gives the right side, or undefined if it does not match.
import { callByValue, constantRules, contractConstant, rule, type Rule } from "@lamstep/core";
import {
  app,
  dynamicLet,
  freshFor,
  ifThen,
  isFree,
  isValue,
  lambda,
  letIn,
  make,
  originOf,
  substitute,
  variable,
  type Binding,
  type Term,
} from "@lamstep/terms";

export const rules: readonly Rule[] = [
  rule("beta", "βv", "(λx.M) V = M[x ↦ V]", "Substitute the argument for the parameter."),
  rule(
    "dlet-intro",
    "dlet intro",
    "λx̂.M = λy.(dlet ((x̂ y)) M), y ∉ FV(M)",
    "A dynamic abstraction is a function that binds its argument dynamically.",
  ),
  rule(
    "dlet-propagate",
    "dlet propagate",
    "(dlet δ ((λy.M₁) M₂)) = (λy.(dlet δ M₁)) (dlet δ M₂), y ∉ FV(δ)",
    "Copy the bindings into both parts of a let.",
    { bookkeeping: true },
  ),
  rule("dlet-merge", "dlet merge", "(dlet δ₁ (dlet δ₂ M)) = (dlet (δ₁ § δ₂) M)", "Join two lists of bindings."),
  rule("dlet-elim-1", "dlet elim 1", "(dlet δ V) = V", "A value needs no bindings.", { bookkeeping: true }),
  rule("dlet-elim-2", "dlet elim 2", "(dlet () M) = M", "An empty list binds nothing.", { bookkeeping: true }),
  rule(
    "lookup-1",
    "lookup 1",
    "(dlet (δ § ((x̂ V))) x̂) = (dlet (δ § ((x̂ V))) V)",
    "The newest binding is for this variable: take its value.",
  ),
  rule(
    "lookup-2",
    "lookup 2",
    "(dlet (δ § ((ŷ V))) x̂) = (dlet δ x̂), ŷ ≠ x̂",
    "The newest binding is for another variable: drop it.",
  ),
  rule(
    "beta-omega",
    "β′Ω",
    "(λx.x M₂) M₁ = (M₁ M₂), x ∉ FV(M₂)",
    "A let that only names the operator of a call is that call.",
  ),
  rule(
    "eta",
    "ηv",
    "(λx.V x) = V, x ∉ FV(V), V = λy.M or V = λŷ.M",
    "A function that only calls an abstraction on its argument is that abstraction.",
  ),
  rule(
    "dlet-intro-derived",
    "dlet intro′",
    "(λx̂.M) V = (dlet ((x̂ V)) M)",
    "Start a dynamic binding around the function's body.",
  ),
  rule(
    "dlet-propagate-derived",
    "dlet propagate′",
    "(dlet δ (M₁ M₂)) = (λy₁.(λy₂.(dlet δ (y₁ y₂))) (dlet δ M₂)) (dlet δ M₁), y₁ and y₂ fresh",
    "Copy the bindings to the operator, the operand and the call.",
    { bookkeeping: true },
  ),
  ...constantRules("C"),
  rule(
    "dlet-if",
    "extension",
    "(dlet δ (if L M N)) = (if (dlet δ L) (dlet δ M) (dlet δ N))",
    "Copy the bindings into the test and both branches.",
    { bookkeeping: true },
  ),
];

/** `asPrinted` lifts the restriction of η to abstractions. */
export type Axiom = (term: Term, asPrinted?: boolean) => Term | undefined;

const dlet = (bindings: readonly Binding[], body: Term): Term => make({ type: "dlet", bindings, body }, originOf(body));

const constant =
  (id: string): Axiom =>
  (term) => {
    const next = callByValue(term) === "redex" ? contractConstant(term) : undefined;
    return next?.kind === "contraction" && next.rule === id && next.output === undefined ? next.term : undefined;
  };

/** Each axiom by its rule id, as a function that uses it from left to right at the root of a term. */
export const axioms: Readonly<Record<string, Axiom>> = {
  beta: (t) =>
    t.type === "app" && t.fn.type === "lambda" && isValue(t.arg) ? substitute(t.fn.body, t.fn.param, t.arg) : undefined,

  "dlet-intro"(t) {
    if (t.type !== "dlambda") return undefined;
    const y = freshFor("y", [t.body]);
    return lambda(y, dynamicLet(t.param, variable(y), t.body));
  },

  "dlet-propagate"(t) {
    if (t.type !== "dlet" || t.body.type !== "app" || t.body.fn.type !== "lambda") return undefined;
    const { param, body: M1 } = t.body.fn;
    const y = freshFor(param, [t]);
    return letIn(
      y,
      dlet(t.bindings, t.body.arg),
      dlet(t.bindings, y === param ? M1 : substitute(M1, param, variable(y))),
      originOf(t.body.fn),
    );
  },

  "dlet-merge": (t) =>
    t.type === "dlet" && t.body.type === "dlet" ? dlet([...t.bindings, ...t.body.bindings], t.body.body) : undefined,

  "dlet-elim-1": (t) => (t.type === "dlet" && isValue(t.body) ? t.body : undefined),

  "dlet-elim-2": (t) => (t.type === "dlet" && t.bindings.length === 0 ? t.body : undefined),

  "lookup-1"(t) {
    if (t.type !== "dlet" || t.body.type !== "dvar") return undefined;
    const newest = t.bindings.at(-1);
    return newest?.name === t.body.name ? dlet(t.bindings, newest.value) : undefined;
  },

  "lookup-2"(t) {
    if (t.type !== "dlet" || t.body.type !== "dvar") return undefined;
    const newest = t.bindings.at(-1);
    return newest && newest.name !== t.body.name ? dlet(t.bindings.slice(0, -1), t.body) : undefined;
  },

  "beta-omega"(t) {
    if (t.type !== "app" || t.fn.type !== "lambda" || t.fn.body.type !== "app") return undefined;
    const { fn: x, arg: M2 } = t.fn.body;
    return x.type === "var" && x.name === t.fn.param && !isFree(x.name, M2) ? app(t.arg, M2) : undefined;
  },

  eta(t, asPrinted = false) {
    if (t.type !== "lambda" || t.body.type !== "app") return undefined;
    const { fn: V, arg: x } = t.body;
    const allowed = asPrinted ? isValue(V) : V.type === "lambda" || V.type === "dlambda";
    return allowed && x.type === "var" && x.name === t.param && !isFree(x.name, V) ? V : undefined;
  },

  "dlet-intro-derived": (t) =>
    t.type === "app" && t.fn.type === "dlambda" && isValue(t.arg)
      ? dynamicLet(t.fn.param, t.arg, t.fn.body)
      : undefined,

  "dlet-propagate-derived"(t) {
    if (t.type !== "dlet" || t.body.type !== "app") return undefined;
    const δ = t.bindings;
    const [y1, y2] = [freshFor("y1", [t]), freshFor("y2", [t])];
    return letIn(
      y1,
      dlet(δ, t.body.fn),
      letIn(y2, dlet(δ, t.body.arg), dlet(δ, app(variable(y1), variable(y2), originOf(t.body)))),
    );
  },

  delta: constant("delta"),

  if: constant("if"),

  "dlet-if"(t) {
    if (t.type !== "dlet" || t.body.type !== "if") return undefined;
    return ifThen(
      dlet(t.bindings, t.body.test),
      dlet(t.bindings, t.body.consequent),
      dlet(t.bindings, t.body.alternative),
      originOf(t.body),
    );
  },
};
