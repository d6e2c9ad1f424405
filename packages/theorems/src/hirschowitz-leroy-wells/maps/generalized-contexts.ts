// §5.1.3 to §5.1.6: generalized contexts, with Figures 18, 25 and 26. A context is a term with one hole.
import { framesOf, positions, type Frame } from "@lamstep/core/internal";
import {
  alphaEqual,
  children,
  freeVariables,
  hole,
  make,
  rewrite,
  type Binding,
  type LetBinding,
  type RecBinding,
  type Term,
} from "@lamstep/terms/internal";
import type { Configuration } from "./configurations.js";
import {
  after,
  applied,
  disjoint,
  id,
  isAllocation,
  isLocation,
  isOneWay,
  mentions,
  plus,
  sameSubstitution,
  supp,
  within,
  type Substitution,
} from "./substitutions.js";
import { evaluationPositions, storedSize } from "./target-calculus.js";

/** ⟨H; α; σ; ζ⟩ */
export interface Generalized {
  readonly H: readonly Binding[];
  readonly α: Term;
  readonly σ: Substitution;
  readonly ζ: Substitution;
}

/** ⟨ε; □; id; id⟩ */
export const neutral: Generalized = { H: [], α: hole, σ: id, ζ: id };

/** dom(b), dom(B) or dom(H). */
export const dom = (rows: readonly LetBinding[]): string[] => rows.flatMap(({ name }) => name ?? []);

/** FV of a binding or a heap, which has the names that it defines too. */
export const mentionedBy = (rows: readonly LetBinding[]): string[] => [
  ...dom(rows),
  ...rows.flatMap(({ value }) => freeVariables(value)),
];

/** UV(b) and KV(b). */
export const unknownSized = (b: readonly RecBinding[]): string[] => dom(b.filter(({ size }) => size === undefined));
export const knownSized = (b: readonly RecBinding[]): string[] => dom(b.filter(({ size }) => size !== undefined));

/** α[E], which may capture. */
export const fill = (α: Term, E: Term): Term => rewrite(α, (node) => (node.type === "hole" ? E : node));

const holesOf = (α: Term): Frame[][] =>
  [...positions(α)].filter(({ focus }) => focus.type === "hole").map(({ context }) => framesOf(context));

export function isAllocationContext(α: Term): boolean {
  const [frames, other] = holesOf(α);
  return other === undefined && frames?.every(({ node }) => ["app", "select", "let"].includes(node.type)) === true;
}

export const isEvaluationContext = (α: Term): boolean =>
  isAllocationContext(α) && evaluationPositions(α).some(({ focus }) => focus.type === "hole");

/** Capt(α), with every binder above the hole. */
export const captured = (α: Term): string[] =>
  holesOf(α)
    .flat()
    .flatMap(({ node, index }) => (node.type === "let" ? dom(node.bindings.slice(0, index)) : []));

/** FV(α) of Figure 18, in which a `let` around the hole counts the names that it defines up to there. */
export const freeInContext = (α: Term): string[] => [
  ...freeVariables(α),
  ...holesOf(α)
    .flat()
    .flatMap(({ node, index }) =>
      node.type === "let"
        ? [...dom(node.bindings.slice(0, index + 1)), ...children(node).slice(0, index).flatMap(freeVariables)]
        : [],
    ),
];

/** FV(γ) of Figure 25. */
export const freeInGeneralized = ({ H, α, σ, ζ }: Generalized): string[] =>
  [...mentionedBy(H), ...freeInContext(α), ...mentions(σ), ...mentions(ζ)].filter((x) => !dom(H).includes(x));

/** Definition 36, where a location is not free if the heap defines it. */
export const isGeneralized = (γ: Generalized): boolean =>
  γ.H.every(({ name, value }) => isLocation(name) && storedSize(value) !== undefined) &&
  isAllocationContext(γ.α) &&
  isOneWay(γ.σ) &&
  isAllocation(γ.ζ) &&
  disjoint(supp(γ.σ), supp(γ.ζ)) &&
  ![...freeInGeneralized(γ), ...supp(γ.σ), ...supp(γ.ζ)].some(isLocation);

/** Subst(γ) */
export const substitutionIn = ({ σ, ζ }: Generalized): Substitution => after(ζ, σ);

/** γ₁ ≻ γ₂ */
export function composable(γ1: Generalized, γ2: Generalized): boolean {
  const supports = [γ1.σ, γ1.ζ, γ2.σ, γ2.ζ].flatMap(supp);
  return (
    new Set(supports).size === supports.length &&
    disjoint(supp(γ2.σ), freeInGeneralized(γ1)) &&
    disjoint(captured(γ1.α), [...mentions(γ2.σ), ...mentions(γ2.ζ)])
  );
}

/** γ₁ ⊗ γ₂ of Definition 38, for heaps with different locations. Undefined unless γ₁ ≻ γ₂. */
export const composed = (γ1: Generalized, γ2: Generalized): Generalized | undefined =>
  composable(γ1, γ2)
    ? { H: [...γ1.H, ...γ2.H], α: fill(γ1.α, γ2.α), σ: after(γ1.σ, γ2.σ), ζ: plus(γ1.ζ, γ2.ζ) }
    : undefined;

/** γ₁ ∘ γ₂ of Definition 48, likewise. */
export const weaklyComposed = (γ1: Generalized, γ2: Generalized): Generalized | undefined =>
  composable(γ1, γ2)
    ? { H: [...γ1.H, ...γ2.H], α: fill(γ1.α, γ2.α), σ: after(γ1.ζ, γ1.σ, γ2.ζ, γ2.σ), ζ: id }
    : undefined;

/** Definition 50. */
export const interferes = (γ1: Generalized, γ2: Generalized): boolean => !disjoint(supp(γ2.ζ), mentions(γ1.σ));

/** b ⊢ γ of Definition 42. */
export const justifies = (b: readonly RecBinding[], γ: Generalized): boolean =>
  within(freeInGeneralized(γ), mentionedBy(b)) &&
  within(supp(γ.σ), unknownSized(b)) &&
  within(supp(γ.ζ), knownSized(b));

/** σ(H) */
export const appliedToHeap = (σ: Substitution, H: readonly Binding[]): Binding[] =>
  H.map(({ name, value }) => ({ name, value: applied(σ, value) }));

/** γ[C] of Definition 45, for heaps with different locations. */
export function around(γ: Generalized, { bindings, body }: Configuration): Configuration {
  const σ = substitutionIn(γ);
  return make({ type: "heap", bindings: appliedToHeap(σ, [...γ.H, ...bindings]), body: applied(σ, fill(γ.α, body)) });
}

/** Whether two that were made from the same parts, so with the same names for locations, have one heap and one α. */
export const sameHeapAndContext = (γ1: Generalized, γ2: Generalized): boolean =>
  alphaEqual(make({ type: "record", fields: γ1.H }), make({ type: "record", fields: γ2.H })) &&
  String(captured(γ1.α)) === String(captured(γ2.α)) &&
  alphaEqual(γ1.α, γ2.α);

export const sameGeneralized = (γ1: Generalized, γ2: Generalized): boolean =>
  sameHeapAndContext(γ1, γ2) && sameSubstitution(γ1.σ, γ2.σ) && sameSubstitution(γ1.ζ, γ2.ζ);
