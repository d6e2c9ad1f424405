// Hirschowitz, Leroy and Wells, Figure 9. The reasons for being stuck are the cases of Proposition 7.
// `apart` renames binders away from every name in the state, which meets the side conditions on free variables.
import { answer, by, constantRules, rule, stuck, type Frame, type Halt, type Rule, type Step } from "@lamstep/core";
import {
  blockSize,
  childAt,
  delta,
  isTrue,
  layerOf,
  make,
  originOf,
  outputOf,
  reasons,
  withChild,
  type Layer,
  type Term,
  type TermOf,
} from "@lamstep/terms";
import { dereferenced, look, valueOf } from "./dereference.js";
import { apart, inPlace, mergeBefore, mergeInBody, state, type State, type Top } from "./state.js";
import { toTerm } from "./view.js";

type Next = Step<State> | Halt;

const PROJECT = rule("project", "PROJECT", "E[{r}.X] → E[r(X)]", "Take a field out of a record.");
function project(from: State, redex: TermOf<"select">): Next {
  const { record: r, field: X } = redex;
  if (r.type !== "record") return stuck(redex, reasons.notRecord(X, layerOf(r)));
  const field = r.fields.find(({ name }) => name === X);
  return field ? by(PROJECT.id, inPlace(from, field.value)) : stuck(redex, reasons.noField(X));
}

const BETA = rule(
  "beta",
  "BETA",
  "E[(λx.e) v] → E[rec x =[?] v in e], x ∉ FV(v)",
  "Make the argument a definition around the function's body.",
);
function beta(from: State, fn: TermOf<"lambda">, v: Term): Next {
  const { node, fresh } = apart(fn, from);
  const { param: x, body: e } = node;
  return by(BETA.id, inPlace(from, make({ type: "rec", bindings: [{ name: x, value: v }], body: e }), fresh));
}

const LIFT = rule(
  "lift",
  "LIFT",
  "E[L[rec b in e]] → E[rec b in L[e]], dom(b) # FV(L)",
  "Move a rec one level outwards.",
  { bookkeeping: true },
);
function lift(from: State, L: Frame, inner: TermOf<"rec">): Next {
  const { node, fresh } = apart(inner, from);
  const { bindings: b, body: e } = node;
  const lifted = make({ type: "rec", bindings: b, body: withChild(L.node, L.index, e) }, originOf(inner));
  return by(LIFT.id, state(from.top, from.names, fresh, L.outer, lifted));
}

const IM = rule(
  "im",
  "IM",
  "rec bᵥ, x ⋄ (rec b₁ in e), b₂ in e′ → rec bᵥ, b₁, x ⋄ e, b₂ in e′, dom(b₁) # ({x} ∪ FV(bᵥ, b₂) ∪ FV(e′))",
  "Merge a rec at the head of a definition into the top-level one.",
  { bookkeeping: true },
);
function im(from: State, top: Top, inner: TermOf<"rec">): Next {
  const { node, fresh } = apart(inner, from);
  const { bindings: b1, body: e } = node;
  return by(IM.id, mergeBefore(top, from.names, fresh, b1, e));
}

const EM = rule(
  "em",
  "EM",
  "rec bᵥ in rec b in e → rec bᵥ, b in e, dom(b) # FV(bᵥ)",
  "Merge a rec in the body into the top-level one.",
  { bookkeeping: true },
);
function em(from: State, inner: TermOf<"rec">): Next {
  const { node, fresh } = apart(inner, from);
  const { bindings: b, body: e } = node;
  return by(EM.id, mergeInBody(from.top, from.names, fresh, b, e));
}

const SUBST = rule(
  "subst",
  "SUBST",
  "D[x] → D[D(x)]",
  "Copy a variable's value to a place that needs to look inside it.",
);
function subst(from: State, x: TermOf<"var">, place: number | "focus"): Next {
  const v = valueOf(from, x.name);
  if (v === "free") return stuck(x, reasons.unbound(x.name));
  if (v === "pending") return stuck(x, reasons.premature(x.name));
  return by(SUBST.id, inPlace(from, place === "focus" ? v : withChild(from.focus, place, v)));
}

const [constant, choice] = constantRules("E");

const DELTA = rule("delta", constant.label, "E[f v] → E[delta(f, v)]", constant.description);
function primitive(from: State, f: TermOf<"prim">, v: Term): Next {
  const inside = (part: Term): Layer<Term> => look(from, part);
  const result = delta(f, v, inside);
  if (result.type === "fault") return stuck(from.focus, result.reason);
  return by(DELTA.id, inPlace(from, result), outputOf(f, v, inside));
}

const IF = rule("if", choice.label, "E[if v then e₁ else e₂] → E[e₁], or E[e₂] when v = #f", choice.description);
function conditional(from: State, { test: v, consequent: e1, alternative: e2 }: TermOf<"if">): Next {
  return by(IF.id, inPlace(from, isTrue(v) ? e1 : e2));
}

export const rules: readonly Rule[] = [PROJECT, BETA, LIFT, IM, EM, SUBST, DELTA, IF];

/** Finds the rule whose left side the state matches. */
export function step(from: State): Next {
  const { top, context, focus } = from;
  const place = dereferenced(from);
  if (place !== undefined) {
    const x = place === "focus" ? focus : childAt(focus, place);
    if (x.type === "var") return subst(from, x, place);
  }
  switch (focus.type) {
    case "select":
      return project(from, focus);
    case "app":
      if (focus.fn.type === "lambda") return beta(from, focus.fn, focus.arg);
      if (focus.fn.type === "prim") return primitive(from, focus.fn, focus.arg);
      return stuck(focus, reasons.notProcedure(layerOf(focus.fn)));
    case "rec":
      if (context !== null) return lift(from, context, focus);
      return top?.pending ? im(from, top, focus) : em(from, focus);
    case "if":
      return conditional(from, focus);
    default: {
      // A value: the answer, or else a definition that evaluation could not pass.
      const definition = top?.pending?.first;
      if (definition === undefined) return answer(toTerm(from));
      return stuck(focus, reasons.wrongSize(definition.name, definition.size ?? 0, layerOf(focus), blockSize(focus)));
    }
  }
}
