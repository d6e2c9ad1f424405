// How the objects of §5 are written in a case, which is a record with a field for each.
import { positions } from "@lamstep/core/internal";
import { together, type Input } from "@lamstep/simulation";
import {
  findSubterm,
  isConstant,
  isProgramError,
  checkForwardReferences,
  lexicalNames,
  make,
  variable,
  type Binding,
  type LetBinding,
  type RecBinding,
  type Term,
} from "@lamstep/terms/internal";
import type { Configuration } from "../maps/configurations.js";
import { fill, isAllocationContext, isGeneralized, type Generalized } from "../maps/generalized-contexts.js";
import { isAllocation, isLocation, substitutionOf, supp, type Substitution } from "../maps/substitutions.js";
import { storedSize } from "../maps/target-calculus.js";
import { isSourceTerm, isTargetTerm } from "./inputs.js";
import { record } from "./source-programs.js";

/** Those of some inputs that pass a test. */
export const narrowed = <T>(input: Input<T>, description: string, test: (value: T) => boolean): Input<T> => ({
  description,
  write: (value) => input.write(value),
  read: (term) => [input.read(term)].find((value) => value !== undefined && test(value)),
});

const term: Input<Term> = { description: "a term", write: (E) => E, read: (E) => E };

const rows: Input<readonly Binding[]> = {
  description: "a record",
  write: (fields) => make({ type: "record", fields }),
  read: (E) => (E.type === "record" ? E.fields : undefined),
};

export const aVariable: Input<string> = {
  description: "a variable",
  write: (name) => variable(name),
  read: (E) => (E.type === "var" && !isLocation(E.name) ? E.name : undefined),
};

export const someVariables: Input<readonly string[]> = {
  description: "a set of variables, written {x = x, y = y}",
  write: (names) => rows.write(names.map((name) => ({ name, value: variable(name) }))),
  read: (E) => rows.read(E)?.map(({ name }) => name),
};

export const aSubstitution: Input<Substitution> = {
  description: "a substitution, written {x = y}",
  write: (σ) => rows.write([...σ].map(([name, y]) => ({ name, value: variable(y) }))),
  read(E) {
    const fields = rows.read(E);
    const pairs = fields?.flatMap(({ name, value }) => (value.type === "var" ? [[name, value.name] as const] : []));
    return [pairs && pairs.length === fields?.length ? substitutionOf(pairs) : undefined].find(
      (σ) => σ && !supp(σ).some(isLocation),
    );
  },
};

export const anAllocation = narrowed(aSubstitution, "a variable allocation, written {x = ℓ0}", isAllocation);
export const anExpression = narrowed(term, "an expression of λa", (E) => isTargetTerm(E));
export const anAllocationContext = narrowed(
  term,
  "an allocation context",
  (α) => isAllocationContext(α) && isTargetTerm(α, ["hole"]),
);

const aHeap = narrowed(rows, "a heap, written {ℓ0 = S}", (H) =>
  H.every(({ name, value }) => isLocation(name) && storedSize(value) !== undefined && isTargetTerm(value)),
);

/** One input under other names for its parts. */
const renamed = <A, B>(input: Input<A>, description: string, to: (a: A) => B, from: (b: B) => A): Input<B> => ({
  description,
  write: (value) => input.write(from(value)),
  read: (E) => [input.read(E)].flatMap((value) => (value === undefined ? [] : [to(value)]))[0],
});

export const aConfiguration: Input<Configuration> = renamed(
  together({ H: aHeap, E: anExpression }),
  "a configuration, written {H = {ℓ0 = S}, E = E}",
  ({ H, E }): Configuration => make({ type: "heap", bindings: H, body: E }),
  ({ bindings, body }) => ({ H: bindings, E: body }),
);

const generalizedText = "a generalized context, written {H = {ℓ0 = S}, alpha = □, subst = {x = y}, zeta = {z = ℓ0}}";

export const aGeneralized = narrowed(
  renamed(
    together({ H: aHeap, alpha: anAllocationContext, subst: aSubstitution, zeta: anAllocation }),
    generalizedText,
    ({ H, alpha, subst, zeta }): Generalized => ({ H, α: alpha, σ: subst, ζ: zeta }),
    ({ H, α, σ, ζ }) => ({ H, alpha: α, subst: σ, zeta: ζ }),
  ),
  generalizedText,
  isGeneralized,
);

export const aLetBinding: Input<readonly LetBinding[]> = {
  description: "a binding of λa, written let B in {}",
  write: (bindings) => make({ type: "let", bindings, body: record([]) }),
  read: (E) => (E.type === "let" && isTargetTerm(E) ? E.bindings : undefined),
};

/** Any binding, even one with a forward reference that is not allowed. */
export const aRawBinding: Input<readonly RecBinding[]> = {
  description: "a binding of λ∘ with no constant or location, written rec b in {}",
  write: (bindings) => make({ type: "rec", bindings, body: record([]) }),
  read: (e) =>
    e.type === "rec" && isSourceTerm(e) && !findSubterm(e, isConstant) && ![...lexicalNames(e)].some(isLocation)
      ? e.bindings
      : undefined,
};

/** Whether λ∘ takes a binding: it defines nothing twice, and refers forward only to definitions of known size. */
export function isCorrect(b: readonly RecBinding[]): boolean {
  try {
    checkForwardReferences(aRawBinding.write(b), "lambda-rec");
    return new Set(b.map(({ name }) => name)).size === b.length;
  } catch (error) {
    if (isProgramError(error)) return false;
    throw error;
  }
}

export const aBinding = narrowed(aRawBinding, aRawBinding.description, isCorrect);

export const aSourceContext = narrowed(
  term,
  "a term of λ∘ with one hole",
  (D) =>
    [...positions(D)].filter(({ focus }) => focus.type === "hole").length === 1 && isSourceTerm(fill(D, variable("x"))),
);
