// Figures 27 and 28, clause by clause, with generalized contexts. The translation that λa exports builds none.
import { framesOf, plug, type Context } from "@lamstep/core/internal";
import { translateAllocating, translateStandard } from "@lamstep/lambda-a";
import {
  app,
  apps,
  hole,
  int,
  make,
  variable,
  type LetBinding,
  type RecBinding,
  type Term,
} from "@lamstep/terms/internal";
import { asConfiguration, type Configuration } from "./configurations.js";
import {
  appliedToHeap,
  around,
  composed,
  dom,
  neutral,
  weaklyComposed,
  type Generalized,
} from "./generalized-contexts.js";
import { evaluatedPart } from "./source-calculus.js";
import { applied, substitutionOf } from "./substitutions.js";

type Definitions = readonly RecBinding[];

/** A composition of the figures that is not defined. The paper proves that there is none. */
export class NotComposable extends Error {}

const chain =
  (compose: typeof composed) =>
  (...γs: readonly Generalized[]): Generalized =>
    γs.reduce((γ1, γ2) => {
      const γ = compose(γ1, γ2);
      if (γ === undefined) throw new NotComposable("two generalized contexts of the translation do not compose");
      return γ;
    });

/** γ₁ ⊗ γ₂ ⊗ … */
const strongly = chain(composed);

/** γ₁ ∘ γ₂ ∘ … */
export const weakly = chain(weaklyComposed);

const dummy = (size: number): Term => app(make({ type: "alloc" }), int(size));

const updating = ({ name, size }: RecBinding, E: Term): LetBinding =>
  size === undefined ? { name, value: E } : { value: apps(make({ type: "update" }), [variable(name), E]) };

/** Dummy(b) and Update(b) of Figure 22. */
export const Dummy = (b: Definitions): LetBinding[] =>
  b.flatMap(({ name, size }) => (size === undefined ? [] : { name, value: dummy(size) }));
export const Update = (b: Definitions): LetBinding[] =>
  b.map((definition) => updating(definition, translateStandard(definition.value)));

/** A binding as a generalized context. */
export const coerced = (B: readonly LetBinding[]): Generalized => ({
  ...neutral,
  α: B.length === 0 ? hole : make({ type: "let", bindings: B, body: hole }),
});

/** bᵥ and b, where b does not begin with a size-respecting definition. */
export function split(b: Definitions): [Definitions, Definitions] {
  const bv = evaluatedPart(make({ type: "rec", bindings: b, body: hole }));
  return [bv, b.slice(bv.length)];
}

/** The functions of the two figures. No two results of one translator have a location in common. */
export class Translator {
  #locations = 0;

  #location(): string {
    return `ℓ${this.#locations++}`;
  }

  /** ⌊e⌋ of Figure 24. */
  allocating(e: Term): Configuration {
    return this.relocated(asConfiguration(translateAllocating(e)));
  }

  /** The same configuration with new locations. */
  relocated({ bindings, body }: Configuration): Configuration {
    const σ = substitutionOf(dom(bindings).map((name) => [name, this.#location()]));
    const H = appliedToHeap(σ, bindings).map(({ name, value }) => ({ name: σ.get(name) ?? name, value }));
    return make({ type: "heap", bindings: H, body: applied(σ, body) });
  }

  Top(bv: Definitions): Generalized {
    const each = bv.map(({ name, size, value }): Generalized => {
      const { bindings: H, body: V } = this.allocating(value);
      const moved = substitutionOf([[name, V.type === "var" ? V.name : name]]);
      return size === undefined ? { ...neutral, H, σ: moved } : { ...neutral, H, ζ: moved };
    });
    return each.reduceRight((rest, γ) => strongly(γ, rest), neutral);
  }

  TDum(b: Definitions): Generalized {
    return Dummy(b).reduceRight<Generalized>((rest, { name = "", value }) => {
      const ℓ = this.#location();
      return strongly({ ...neutral, H: [{ name: ℓ, value }], ζ: substitutionOf([[name, ℓ]]) }, rest);
    }, neutral);
  }

  /** With `body`, this is the TUp of Figure 28, whose hole is in the first definition. */
  TUp([first, ...b]: Definitions, body = hole): Generalized {
    if (first === undefined) return neutral;
    const { bindings: H, body: E } = this.allocating(first.value);
    return { ...neutral, H, α: make({ type: "let", bindings: [updating(first, E), ...Update(b)], body }) };
  }

  /** ⌊b⌋TOP */
  binding(whole: Definitions): Generalized {
    const [bv, b] = split(whole);
    return strongly(this.TDum(b), this.Top(bv), this.TUp(b));
  }

  /** ⌊e⌋TOP */
  term(e: Term): Configuration {
    if (e.type !== "rec") return this.allocating(e);
    const isEvaluated = split(e.bindings)[1].length === 0;
    return around(
      this.binding(e.bindings),
      isEvaluated ? this.allocating(e.body) : asConfiguration(translateStandard(e.body)),
    );
  }

  /** Gen(⌊F⌋), for a nested lift context. */
  Gen(F: Term): Generalized {
    const { bindings: H, body: α } = this.allocating(F);
    return { ...neutral, H, α };
  }

  /** ⌊E⌋TOP, for an evaluation context. */
  context(E: Context): Generalized {
    const [whole, index = 0] = [plug(E, hole), framesOf(E).at(-1)?.index];
    if (whole.type !== "rec") return this.Gen(whole);
    const [bv, b] = [whole.bindings.slice(0, index), whole.bindings.slice(index)];
    return b.length === 0
      ? weakly(this.Top(bv), this.Gen(whole.body))
      : weakly(this.TDum(b), this.Top(bv), this.TUp(b, translateStandard(whole.body)));
  }
}
