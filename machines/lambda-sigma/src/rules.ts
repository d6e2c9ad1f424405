// Felleisen and Friedman, §4: the notions of reduction, the computation relations, and standard reduction of type S.
import { by, constantRules, contractConstant, rule, stuck, type Halt, type Rule, type Step } from "@lamstep/core";
import {
  app,
  freshFor,
  isAssignable,
  isValue,
  labelled,
  lambda,
  make,
  originOf,
  reasons,
  relabel,
  sigma,
  substitute,
  variable,
  withChild,
  type Term,
  type TermOf,
} from "@lamstep/terms";
import { state, type State } from "./state.js";

export const rules: readonly Rule[] = [
  rule(
    "beta-v",
    "β0",
    "(λx.M) V → M[x := V], x not assignable",
    "Substitute the argument for a parameter that is never assigned.",
  ),
  rule(
    "beta-sigma",
    "βσ",
    "(λx.M) V → M[x := Vⁿ], x assignable, n fresh",
    "Give the argument a new label, and substitute it for a parameter that is assigned.",
  ),
  rule("assign", "▷σ", "(σUⁿ.M) V ▷ M[n := V]", "At the root, replace every value with this label by the argument."),
  rule(
    "deref",
    "▷𝒟",
    "(𝒟 Vⁿ M) ▷ M V[n := V]",
    "At the root, read a variable: drop the label, and apply M to the value.",
  ),
  rule(
    "sigma-r",
    "σR",
    "U ((σX.M) V) → (σX.(U M)) V",
    "Move an assignment out of an operand, taking the operator into its body.",
    { bookkeeping: true },
  ),
  rule(
    "sigma-l",
    "σL",
    "((σX.M) V) N → (σX.(M N)) V",
    "Move an assignment out of an operator, taking the operand into its body.",
    { bookkeeping: true },
  ),
  rule(
    "d-r",
    "𝒟R",
    "U (𝒟 X M) → (𝒟 X (λv.U (M v))), v fresh",
    "Move a read out of an operand: the operator now waits for the value that is read.",
    { bookkeeping: true },
  ),
  rule(
    "d-l",
    "𝒟L",
    "(𝒟 X M) N → (𝒟 X (λv.M v N)), v fresh",
    "Move a read out of an operator: the call now waits for the value that is read.",
    { bookkeeping: true },
  ),
  ...constantRules("C"),
  rule(
    "sigma-if",
    "extension",
    "if (σX.M) V then N₁ else N₂ → (σX.if M then N₁ else N₂) V",
    "Move an assignment out of a test, taking the branches into its body.",
    { bookkeeping: true },
  ),
  rule(
    "d-if",
    "extension",
    "if (𝒟 X M) then N₁ else N₂ → (𝒟 X (λv.if M v then N₁ else N₂)), v fresh",
    "Move a read out of a test: the choice now waits for the value that is read.",
    { bookkeeping: true },
  ),
];

/** A contractum, and the rule that gave it. */
export interface Contracted {
  readonly rule: string;
  readonly term: Term;
}

type Assignment = TermOf<"app"> & { readonly fn: TermOf<"sigma"> };

const isAssignment = (term: Term): term is Assignment =>
  term.type === "app" && term.fn.type === "sigma" && isValue(term.arg);
const bubbles = (term: Term): term is Assignment | TermOf<"delabel"> => term.type === "delabel" || isAssignment(term);

/** The notions of reduction, which may be used in any context. `n` is a fresh label. */
export function reduce(term: Term, n: number): Contracted | undefined {
  if (term.type === "if") return bubbles(term.test) ? swallow(term.test, term, 0, "if") : undefined;
  if (term.type !== "app") return undefined;
  const { fn, arg } = term;
  if (fn.type === "lambda" && isValue(arg)) {
    const { param: x, body: M } = fn;
    return isAssignable(x, M)
      ? { rule: "beta-sigma", term: substitute(M, x, labelled(n, arg)) } // (βσ)
      : { rule: "beta-v", term: substitute(M, x, arg) }; // (β0)
  }
  if (isValue(fn) && bubbles(arg)) return swallow(arg, term, 1, "r");
  return bubbles(fn) ? swallow(fn, term, 0, "l") : undefined;
}

/** The four bubbling rules, and the two for `if`. `parent` is the layer of context, with the redex as its child `i`. */
function swallow(redex: Assignment | TermOf<"delabel">, parent: Term, i: number, side: "l" | "r" | "if"): Contracted {
  if (redex.type === "app") {
    // (σR), (σL)
    const { target: X, body: M } = redex.fn;
    return { rule: `sigma-${side}`, term: app(sigma(X, withChild(parent, i, M)), redex.arg) };
  }
  const v = freshFor("v", [parent]); // (𝒟R), (𝒟L)
  const consumer = lambda(v, withChild(parent, i, app(redex.consumer, variable(v))));
  return { rule: `d-${side}`, term: make({ type: "delabel", target: redex.target, consumer }, originOf(redex)) };
}

/** The computation relations, which may be used at the root alone. */
export function compute(term: Term): Contracted | undefined {
  if (isAssignment(term) && term.fn.target.type === "labelled") {
    // (▷σ)
    return { rule: "assign", term: relabel(term.fn.target.label, term.arg)(term.fn.body) };
  }
  if (term.type === "delabel" && term.target.type === "labelled" && term.target.value.type !== "undefined") {
    // (▷𝒟)
    const { label: n, value: V } = term.target;
    return { rule: "deref", term: app(term.consumer, relabel(n, V)(V)) };
  }
  return undefined;
}

export function step({ context: C, focus, fresh }: State): Step<State> | Halt {
  // The redex of a bubbling rule is the focus together with the innermost layer of its context.
  const layer = bubbles(focus) ? C : null;
  const outer = layer === null ? C : layer.outer;
  const redex = layer === null ? focus : withChild(layer.node, layer.index, focus);
  const done = reduce(redex, fresh) ?? (C === null ? compute(focus) : undefined);
  if (done) return by(done.rule, state(outer, done.term, done.rule === "beta-sigma" ? fresh + 1 : fresh));
  if (focus.type === "delabel" && focus.target.type === "labelled" && focus.target.value.type === "undefined") {
    return stuck(focus, reasons.premature(focus.target.value.name));
  }
  const next = contractConstant(focus);
  return next.kind === "contraction" ? by(next.rule, state(C, next.term, fresh), next.output) : next;
}

/** The context of the redex: for a bubbling rule, one layer less than the focus has. */
export function redexContext({ context, focus }: State): State["context"] {
  return bubbles(focus) && context !== null ? context.outer : context;
}
