// Hirschowitz, Leroy and Wells, Figure 9. The reasons for being stuck are the cases of Proposition 7.
import { answer, by, constantRules, rule, stuck, type Halt, type Rule, type Step } from "@lamstep/core/internal";
import {
  blockSize,
  childAt,
  delta,
  getName,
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
} from "@lamstep/terms/internal";
import { apart, defining, prepend, state, type State } from "./state.js";
import { toTerm } from "./view.js";
import { dereferenced } from "./dereference.js";

export const rules: readonly Rule[] = [
  rule("project", "PROJECT", "E[{r}.X] → E[r(X)]", "Take a field out of a record."),
  rule(
    "beta",
    "BETA",
    "E[(λx.e) v] → E[rec x =[?] v in e], x ∉ FV(v)",
    "Make the argument a definition around the function's body.",
  ),
  rule("lift", "LIFT", "E[L[rec b in e]] → E[rec b in L[e]], dom(b) # FV(L)", "Move a rec one level outwards.", true),
  rule(
    "im",
    "IM",
    "rec bᵥ, x ⋄ (rec b₁ in e), b₂ in e′ → rec bᵥ, b₁, x ⋄ e, b₂ in e′",
    "Merge a rec at the head of a definition into the top-level one.",
    true,
  ),
  rule("em", "EM", "rec bᵥ in rec b in e → rec bᵥ, b in e", "Merge a rec in the body into the top-level one.", true),
  rule("subst", "SUBST", "D[x] → D[D(x)]", "Copy a variable's value to a place that needs to look inside it."),
  ...constantRules("E"),
];

export function step(from: State): Step<State> | Halt {
  const { top, names, fresh, context: F, focus } = from;
  const to = (id: string, M: Term): Step<State> => by(id, state(top, names, fresh, F, M));
  const position = dereferenced(from);
  const x = position === "focus" ? focus : position === undefined ? undefined : childAt(focus, position);
  if (x?.type === "var") {
    // SUBST
    const v = getName(names, x.name) ?? "free";
    if (typeof v === "string") return stuck(x, v === "free" ? reasons.unbound(x.name) : reasons.premature(x.name));
    return to("subst", typeof position === "number" ? withChild(focus, position, v) : v);
  }
  switch (focus.type) {
    case "select": {
      // PROJECT
      if (focus.record.type !== "record") return stuck(focus, reasons.notRecord(focus.field, layerOf(focus.record)));
      const field = focus.record.fields.find(({ name }) => name === focus.field);
      return field ? to("project", field.value) : stuck(focus, reasons.noField(focus.field));
    }
    case "app": {
      if (focus.fn.type === "lambda") {
        // BETA
        const { node: fn, fresh: next } = apart(focus.fn, from);
        return by(
          "beta",
          state(
            top,
            names,
            next,
            F,
            make({ type: "rec", bindings: [{ name: fn.param, value: focus.arg }], body: fn.body }),
          ),
        );
      }
      if (focus.fn.type !== "prim") return stuck(focus, reasons.notProcedure(layerOf(focus.fn)));
      const inside = (v: Term): Layer<Term> => look(from, v);
      const result = delta(focus.fn, focus.arg, inside);
      if (result.type === "fault") return stuck(focus, result.reason);
      return by("delta", state(top, names, fresh, F, result), outputOf(focus.fn, focus.arg, inside));
    }
    case "rec":
      return moveOut(from, focus);
    case "if":
      return to("if", isTrue(focus.test) ? focus.consequent : focus.alternative);
    default: {
      const definition = top?.pending?.first;
      if (definition === undefined) return answer(toTerm(from));
      return stuck(focus, reasons.wrongSize(definition.name, definition.size ?? 0, layerOf(focus), blockSize(focus)));
    }
  }
}

/** LIFT, IM and EM. */
function moveOut(from: State, inner: TermOf<"rec">): Step<State> {
  const { top, context: L } = from;
  const {
    node: { bindings: b, body: e },
    fresh,
  } = apart(inner, from);
  if (L !== null) {
    // LIFT
    return by(
      "lift",
      state(
        top,
        from.names,
        fresh,
        L.outer,
        make({ type: "rec", bindings: b, body: withChild(L.node, L.index, e) }, originOf(inner)),
      ),
    );
  }
  const current = top?.pending ?? null;
  const { pending, names } = prepend(
    b,
    current && { first: defining(current.first, e), rest: current.rest },
    from.names,
  );
  const merged = { evaluated: top?.evaluated ?? null, pending, body: top && current ? top.body : e };
  return by(current ? "im" : "em", state(merged, names, fresh, null, pending?.first.value ?? e));
}

/** `equal?` looks through the variables inside data. */
function look({ names }: State, v: Term): Layer<Term> {
  for (let next; v.type === "var" && typeof (next = getName(names, v.name)) === "object";) v = next;
  return layerOf(v);
}
