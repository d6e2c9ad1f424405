// §2.1 and Definitions 26 and 27: substitutions as objects, which take variables to variables.
import { substituteAll, variable, type Term } from "@lamstep/terms";

/** The variables that it moves, each with its image. */
export type Substitution = ReadonlyMap<string, string>;

export const id: Substitution = new Map();

/** The substitution that some pairs describe. */
export const substitutionOf = (pairs: readonly (readonly [string, string])[]): Substitution =>
  new Map(pairs.filter(([x, y]) => x !== y));

/** Locations are the variables that begin with ℓ. */
export const isLocation = (name: string): boolean => name.startsWith("ℓ");

/** A # B */
export const disjoint = (a: readonly string[], b: readonly string[]): boolean => !a.some((x) => b.includes(x));

/** A ⊆ B */
export const within = (a: readonly string[], b: readonly string[]): boolean => a.every((x) => b.includes(x));

export const supp = (σ: Substitution): string[] => [...σ.keys()];
export const cosupp = (σ: Substitution): string[] => [...σ.values()];

/** FV(σ) */
export const mentions = (σ: Substitution): string[] => [...supp(σ), ...cosupp(σ)];

/** σ(x) */
export const image = (σ: Substitution, x: string): string => σ.get(x) ?? x;

/** σ₁ ∘ σ₂ ∘ …, of which the last acts first. */
export const after = (...σs: readonly Substitution[]): Substitution =>
  substitutionOf(σs.flatMap(supp).map((x) => [x, σs.reduceRight((y, σ) => image(σ, y), x)]));

/** σ₁(σ₂), which moves only what σ₂ moves. */
export const over = (σ1: Substitution, σ2: Substitution): Substitution =>
  substitutionOf([...σ2].map(([x, y]) => [x, image(σ1, y)]));

/** σ₁ + σ₂, for disjoint supports. */
export const plus = (σ1: Substitution, σ2: Substitution): Substitution => new Map([...σ1, ...σ2]);

export const sameSubstitution = (σ1: Substitution, σ2: Substitution): boolean =>
  σ1.size === σ2.size && [...σ1].every(([x, y]) => σ2.get(x) === y);

/** Definition 27. */
export const isOneWay = (σ: Substitution): boolean => disjoint(supp(σ), cosupp(σ));

/** Whether it is a variable allocation: one to one, and into the locations. */
export const isAllocation = (ζ: Substitution): boolean =>
  cosupp(ζ).every(isLocation) && new Set(cosupp(ζ)).size === ζ.size;

/** σ(E) */
export const applied = (σ: Substitution, E: Term): Term =>
  substituteAll(
    E,
    [...σ].map(([x, y]) => [x, variable(y)]),
  );

export const showSubstitution = (σ: Substitution): string =>
  σ.size === 0 ? "id" : `[${[...σ].map(([x, y]) => `${x} ↦ ${y}`).join(", ")}]`;
