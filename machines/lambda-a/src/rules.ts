// Hirschowitz, Leroy and Wells, Figure 19. The reasons for being stuck are the cases of Proposition 13.
import { by, constantRules, rule, stuck, type Rule, type Step, type Stuck } from "@lamstep/core/internal";
import {
  blockSize,
  delta,
  describe,
  freeVariables,
  isFree,
  isTrue,
  layerOf,
  make,
  outputOf,
  primitiveOf,
  reasons,
  renameBinders,
  substitute,
  withChild,
  hole,
  binders,
  freshName,
  type Layer,
  type Term,
  type TermOf,
} from "@lamstep/terms/internal";
import { addressOf, allocate, blockOf, nameOf, replace, type Heap } from "./heap.js";
import { dummySize, isStorable, isUpdating, isValue, state, type Garbage, type Lets, type State } from "./state.js";

export const rules: readonly Rule[] = [
  rule(
    "beta",
    "BETA",
    "Rec H in ξ[x V] → Rec H in ξ[[y ↦ V](E)], H(x) = λy.E",
    "Fetch a function from the heap, and write the argument for its parameter.",
  ),
  rule(
    "project",
    "PROJECT",
    "Rec H in ξ[x.X] → Rec H in ξ[R(X)], H(x) = {R}",
    "Fetch a record from the heap, and take a field.",
  ),
  rule(
    "update",
    "UPDATE",
    "Rec H in ξ[update x y] → Rec H⟨x = H(y)⟩ in ξ[{}], Size(H(x)) = Size(H(y))",
    "Overwrite one block with another of the same size, which is not a dummy.",
  ),
  rule("lift", "LIFT", "Rec H in ξ[η[let B in E]] → Rec H in ξ[let B in η[E]]", "Move a let one level outwards.", true),
  rule(
    "im",
    "IM",
    "Rec H in let t = (let B₁ in E₁), B₂ in E₂ → Rec H in let B₁, t = E₁, B₂ in E₂",
    "Merge a let at the head of the first definition into the top-level one.",
    true,
  ),
  rule(
    "let",
    "LET",
    "Rec H in let t = V, B in E → Rec H in [t ↦ V](let B in E)",
    "Write the first definition's value for its name.",
    true,
  ),
  rule("empty-let", "EMPTYLET", "Rec H in let ε in E → Rec H in E", "Drop a let that has no definitions left.", true),
  rule(
    "weak-gc",
    "WEAKGC",
    "Rec x = S, H in E → Rec H in E, x ∉ FV(H) ∪ FV(E)",
    "Free a block that nothing else mentions.",
    true,
  ),
  rule(
    "alloc",
    "ALLOC",
    "Rec H in α[S] → Rec x = S, H in α[x], x fresh, FV(S) # Capt(α)",
    "Move a function, a record, a pair or a dummy into the heap.",
  ),
  ...constantRules("ξ"),
];

const emptyRecord = make({ type: "record", fields: [] });

/** What a value is, looking into the heap. A dummy block is pending. */
const look = (H: Heap, V: Term): Layer<Term> => layerOf(blockOf(H, V)?.value ?? V);

/** Why a pending value cannot be looked at. */
function missing(H: Heap, V: Term): string {
  const block = blockOf(H, V);
  const name = V.type === "var" ? V.name : "";
  return block ? reasons.premature(block.owner ?? `the dummy block ${name}`) : reasons.unbound(name);
}

/** The one step that is neither WEAKGC nor an ALLOC outside the evaluation context. Undefined for an answer. */
export function reduce(from: State): Step<State> | Stuck | undefined {
  const { heap: H, lets, context: φ, focus } = from;
  /** A block that was allocated just now, and that this step uses up, has no reference left. */
  const spent = (V: Term): Garbage =>
    from.newest >= 0 && V.type === "var" && addressOf(H, V.name) === from.newest
      ? { address: from.newest, rest: null }
      : null;
  const fault = (V: Term, reason: (layer: Layer<Term>) => string): Stuck =>
    stuck(focus, look(H, V).type === "pending" ? missing(H, V) : reason(look(H, V)));

  if (isStorable(focus)) {
    // ALLOC
    const owner = φ === null && dummySize(focus) !== undefined ? lets?.piece.bindings[0]?.name : undefined;
    return by(
      "alloc",
      state(allocate(H, { value: focus, owner }), lets, φ, nameOf(H, H.blocks.size), null, H.blocks.size),
    );
  }
  switch (focus.type) {
    case "app": {
      const { fn, arg: V } = focus;
      const S = blockOf(H, fn)?.value;
      if (S?.type === "lambda") return by("beta", state(H, lets, φ, substitute(S.body, S.param, V), spent(fn))); // BETA
      if (isUpdating(fn)) {
        // UPDATE
        const updated = update(H, fn.arg, V);
        return typeof updated === "string"
          ? stuck(focus, updated)
          : by("update", state(updated, lets, φ, emptyRecord, spent(V)));
      }
      if (fn.type === "alloc") return stuck(focus, `alloc needs a size, 0 or more, but got ${describe(look(H, V))}`);
      if (fn.type === "update") return stuck(focus, "update needs two blocks");
      if (fn.type !== "prim") return fault(fn, reasons.notProcedure);
      if (fn.args.length < (primitiveOf(fn)?.strict ?? 0) && look(H, V).type === "pending")
        return stuck(focus, missing(H, V));
      const inside = (part: Term): Layer<Term> => look(H, part);
      const result = delta(fn, V, inside);
      if (result.type === "fault") return stuck(focus, result.reason);
      return by("delta", state(H, lets, φ, result), outputOf(fn, V, inside));
    }
    case "select": {
      // PROJECT
      const S = look(H, focus.record);
      if (S.type !== "record") return fault(focus.record, (layer) => reasons.notRecord(focus.field, layer));
      const field = S.fields.find(({ name }) => name === focus.field);
      return field
        ? by("project", state(H, lets, φ, field.value, spent(focus.record)))
        : stuck(focus, reasons.noField(focus.field));
    }
    case "let":
      if (φ !== null) return by("lift", state(H, lets, φ.outer, lift(focus, φ.node, φ.index))); // LIFT
      if (lets !== null) return by("im", resume(H, focus, lets)); // IM
      return by("empty-let", state(H, null, null, focus.body)); // EMPTYLET
    case "if":
      if (look(H, focus.test).type === "pending") return stuck(focus, missing(H, focus.test));
      return by("if", state(H, lets, φ, isTrue(focus.test) ? focus.consequent : focus.alternative));
    default: {
      if (!isValue(focus))
        return stuck(focus, focus.type === "alloc" ? "alloc needs a size" : "update needs two blocks");
      if (lets === null) return undefined;
      const { rest, used } = bindFirst(H, lets.piece, focus); // LET
      return by("let", resume(H, rest, lets.outer, used ? null : spent(focus)));
    }
  }
}

/** [t ↦ V](let B in E), from `let t = □, B in E`, and whether t occurred. */
function bindFirst(H: Heap, piece: TermOf<"let">, V: Term): { rest: TermOf<"let">; used: boolean } {
  const t = piece.bindings[0]?.name;
  const later = piece.bindings.slice(1);
  const whole = make({ type: "let", bindings: later, body: piece.body });
  if (t === undefined) return { rest: whole, used: false };
  if (freeVariables(V).some((name) => addressOf(H, name) < 0))
    return { rest: substitute(whole, t, V) as TermOf<"let">, used: true };
  // No binder can capture the name of a block, so the parts can be taken one by one, which is much quicker.
  let [used, inScope] = [false, true];
  const within = (E: Term): Term => {
    const result = inScope ? substitute(E, t, V) : E;
    used ||= result !== E;
    return result;
  };
  const bindings = later.map((binding) => {
    const value = within(binding.value);
    inScope &&= binding.name !== t;
    return value === binding.value ? binding : { ...binding, value };
  });
  return { rest: make({ type: "let", bindings, body: within(piece.body) }), used };
}

/** Goes on with a piece of the top-level `let`. An inner piece that has no definitions is just its body. */
function resume(H: Heap, piece: TermOf<"let">, outer: Lets, garbage: Garbage = null): State {
  const [first] = piece.bindings;
  return first
    ? state(H, { piece, outer }, null, first.value, garbage)
    : state(H, outer, null, outer ? piece.body : piece, garbage);
}

/** let B in η[E], with the names of B moved out of the way of η. */
function lift(inner: TermOf<"let">, node: Term, index: number): Term {
  const η = withChild(node, index, hole);
  const choose = (name: string): string =>
    freshName(name, (n) => isFree(n, η) || isFree(n, inner) || binders(inner).includes(n));
  const { bindings, body } = renameBinders(inner, (name) => isFree(name, η), choose) as TermOf<"let">;
  return make({ type: "let", bindings, body: withChild(node, index, body) });
}

/** H⟨x = H(y)⟩, or why not. */
function update(H: Heap, x: Term, y: Term): Heap | string {
  const [target, source] = [blockOf(H, x), blockOf(H, y)];
  if (x.type !== "var" || target === undefined)
    return x.type === "var" ? missing(H, x) : `update needs a block to overwrite, but got ${describe(layerOf(x))}`;
  if (look(H, y).type === "pending") return missing(H, y);
  const size = dummySize(target.value) ?? blockSize(target.value) ?? 0;
  if (source === undefined || blockSize(source.value) !== size)
    return reasons.wrongSize(target.owner ?? x.name, size, look(H, y), source && blockSize(source.value));
  return replace(H, addressOf(H, x.name), { value: source.value, updated: true });
}
