// Hirschowitz, Leroy and Wells, Figure 19. `usedUp` is no part of it: it tells the strategy what it may collect next.
import {
  by,
  constantRules,
  plug,
  rule,
  stuck,
  type Context,
  type Frame,
  type Rule,
  type Step,
  type Stuck,
} from "@lamstep/core";
import {
  blockSize,
  delta,
  isTrue,
  make,
  outputOf,
  primitiveOf,
  reasons,
  substitute,
  withChild,
  type Layer,
  type Term,
  type TermOf,
} from "@lamstep/terms";
import { missing, misused, notBlock, unfit } from "./faults.js";
import { usedUp } from "./garbage.js";
import { addressOf, allocate, blockOf, heapSize, look, nameOf, replace } from "./heap.js";
import { afterFirst, apart, resume } from "./lets.js";
import {
  dummySize,
  inPlace,
  isStorable,
  isUpdating,
  isValue,
  ownerOf,
  state,
  type Garbage,
  type Lets,
  type State,
} from "./state.js";

type Next = Step<State> | Stuck;

const BETA = rule(
  "beta",
  "BETA",
  "Rec H in ξ[x V] → Rec H in ξ[[y ↦ V](E)], H(x) = λy.E",
  "Fetch a function from the heap, and substitute the argument for its parameter.",
);
function beta(from: State, x: Term, V: Term): Next {
  const S = blockOf(from.heap, x)?.value;
  if (S?.type !== "lambda") return unfit(from, x, reasons.notProcedure);
  const { param: y, body: E } = S;
  return by(BETA.id, inPlace(from, substitute(E, y, V), usedUp(from, x)));
}

const PROJECT = rule(
  "project",
  "PROJECT",
  "Rec H in ξ[x.X] → Rec H in ξ[R(X)], H(x) = {R}",
  "Fetch a record from the heap, and take a field.",
);
function project(from: State, x: Term, X: string): Next {
  const S = look(from.heap, x);
  if (S.type !== "record") return unfit(from, x, (layer) => reasons.notRecord(X, layer));
  const field = S.fields.find(({ name }) => name === X);
  return field ? by(PROJECT.id, inPlace(from, field.value, usedUp(from, x))) : stuck(from.focus, reasons.noField(X));
}

const emptyRecord = make({ type: "record", fields: [] });

const UPDATE = rule(
  "update",
  "UPDATE",
  "Rec H in ξ[update x y] → Rec H⟨x = H(y)⟩ in ξ[{}], H(y) ≠ alloc n, Size(H(y)) = Size(H(x))",
  "Overwrite one block with another of the same size, which is not a dummy.",
);
function update(from: State, x: Term, y: Term): Next {
  const { heap: H, lets, context: φ, focus } = from;
  const [Hx, Hy] = [blockOf(H, x), blockOf(H, y)];
  if (x.type !== "var" || Hx === undefined) return unfit(from, x, notBlock);
  if (look(H, y).type === "pending") return missing(from, y);
  const size = dummySize(Hx.value) ?? blockSize(Hx.value) ?? 0;
  if (Hy === undefined || blockSize(Hy.value) !== size)
    return stuck(focus, reasons.wrongSize(Hx.owner ?? x.name, size, look(H, y), Hy && blockSize(Hy.value)));
  const updated = replace(H, addressOf(H, x.name), { value: Hy.value, updated: true });
  return by(UPDATE.id, state(updated, lets, φ, emptyRecord, usedUp(from, y)));
}

const LIFT = rule(
  "lift",
  "LIFT",
  "Rec H in ξ[η[let B in E]] → Rec H in ξ[let B in η[E]], dom(B) # FV(η)",
  "Move a let one level outwards.",
  { bookkeeping: true },
);
function lift({ heap: H, lets }: State, η: Frame, inner: TermOf<"let">): Next {
  const { bindings: B, body: E } = apart(inner, η);
  return by(LIFT.id, state(H, lets, η.outer, make({ type: "let", bindings: B, body: withChild(η.node, η.index, E) })));
}

const IM = rule(
  "im",
  "IM",
  "Rec H in let t = (let B₁ in E₁), B₂ in E₂ → Rec H in let B₁, t = E₁, B₂ in E₂, dom(B₁) # ({t} ∪ FV(B₂) ∪ FV(E₂))",
  "Merge a let at the head of the first definition into the top-level one.",
  { bookkeeping: true },
);
function im({ heap: H, lets }: State, inner: TermOf<"let">): Next {
  // Each piece keeps its own scope, so no names can clash until `expressionOf` joins the pieces, and renames them.
  return by(IM.id, resume(H, inner, lets));
}

const LET = rule(
  "let",
  "LET",
  "Rec H in let t = V, B in E → Rec H in [t ↦ V](let B in E)",
  "Substitute the first definition's value for its name.",
  { bookkeeping: true },
);
function bind(from: State, lets: NonNullable<Lets>, V: Term): Next {
  return by(LET.id, afterFirst(from.heap, lets, V, usedUp(from, V)));
}

const EMPTYLET = rule(
  "empty-let",
  "EMPTYLET",
  "Rec H in let ε in E → Rec H in E",
  "Drop a let that has no definitions left.",
  { bookkeeping: true },
);
function emptyLet({ heap: H }: State, E: Term): Next {
  return by(EMPTYLET.id, state(H, null, null, E));
}

const WEAKGC = rule(
  "weak-gc",
  "WEAKGC",
  "Rec x = S, H in E → Rec H in E, x ∉ FV(H) ∪ FV(E)",
  "Free a block that nothing else mentions.",
  { bookkeeping: true },
);
/** The strategy finds an x that meets the side condition, and says what it will collect after it. */
export function weakGc(from: State, x: number, later: Garbage): Step<State> {
  const { context, focus, heap: H, lets } = from;
  return by(WEAKGC.id, { context, focus, heap: replace(H, x, null), lets, newest: -1, garbage: later });
}

const ALLOC = rule(
  "alloc",
  "ALLOC",
  "Rec H in α[S] → Rec x = S, H in α[x], x fresh, FV(S) # Capt(α)",
  "Move a function, a record, a pair or a dummy into the heap.",
);
/** S is the focus, where nothing is captured, unless the strategy has found another α that meets the side condition. */
export function alloc(from: State, S: Term, α?: Context): Step<State> {
  const { heap: H, lets, context: φ } = from;
  const address = heapSize(H);
  const x = nameOf(H, address);
  if (α !== undefined) return by(ALLOC.id, state(allocate(H, { value: S }), null, null, plug(α, x)));
  return by(ALLOC.id, state(allocate(H, { value: S, owner: ownerOf(from) }), lets, φ, x, null, address));
}

const [DELTA, choice] = constantRules("Rec H in ξ[]", "→");
function primitive(from: State, f: TermOf<"prim">, V: Term): Next {
  const inside = (part: Term): Layer<Term> => look(from.heap, part);
  if (f.args.length < (primitiveOf(f)?.strict ?? 0) && inside(V).type === "pending") return missing(from, V);
  const result = delta(f, V, inside);
  if (result.type === "fault") return stuck(from.focus, result.reason);
  return by(DELTA.id, inPlace(from, result), outputOf(f, V, inside));
}

const IF = rule(
  "if",
  choice.label,
  "Rec H in ξ[if V then E₁ else E₂] → Rec H in ξ[E₁], or Rec H in ξ[E₂] when V = #f",
  choice.description,
);
function conditional(from: State, { test: V, consequent: E1, alternative: E2 }: TermOf<"if">): Next {
  if (look(from.heap, V).type === "pending") return missing(from, V);
  return by(IF.id, inPlace(from, isTrue(V) ? E1 : E2));
}

export const rules: readonly Rule[] = [BETA, PROJECT, UPDATE, LIFT, IM, LET, EMPTYLET, WEAKGC, ALLOC, DELTA, IF];

/** Finds the rule whose left side matches at the focus. Undefined for an answer. */
export function reduce(from: State): Next | undefined {
  const { heap: H, lets, context: φ, focus } = from;
  if (isStorable(focus)) return alloc(from, focus);
  switch (focus.type) {
    case "app": {
      const { fn, arg: V } = focus;
      if (fn.type === "prim") return primitive(from, fn, V);
      if (isUpdating(fn)) return update(from, fn.arg, V);
      return isValue(fn) ? beta(from, fn, V) : misused(H, focus, fn, V);
    }
    case "select":
      return project(from, focus.record, focus.field);
    case "let":
      if (φ !== null) return lift(from, φ, focus);
      return lets === null ? emptyLet(from, focus.body) : im(from, focus);
    case "if":
      return conditional(from, focus);
    default:
      if (!isValue(focus)) return misused(H, focus, focus);
      return lets === null ? undefined : bind(from, lets, focus);
  }
}
