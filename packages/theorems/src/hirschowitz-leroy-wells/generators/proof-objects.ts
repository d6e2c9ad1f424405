// The objects that the proof of §5 ranges over: substitutions, contexts, bindings and open configurations.
import type { Dice } from "@lamstep/simulation";
import {
  app,
  apps,
  at,
  hole,
  int,
  lambda,
  make,
  variable,
  type Binding,
  type RecBinding,
  type Term,
} from "@lamstep/terms/internal";
import type { Configuration } from "../maps/configurations.js";
import { dom, knownSized, mentionedBy, unknownSized, type Generalized } from "../maps/generalized-contexts.js";
import { substitutionOf, type Substitution } from "../maps/substitutions.js";
import { record, select } from "./source-programs.js";

export const variables: readonly string[] = ["a", "b", "c", "d", "e", "f", "g", "h"];

export const some = <T>(dice: Dice, items: readonly T[], least: number, most: number): T[] =>
  dice.shuffled(items).slice(0, dice.between(least, most));

const anyOf = (dice: Dice, names: readonly string[]): Term =>
  names.length > 0 ? variable(dice.pick(names)) : record([]);

/** A substitution that moves some of `from`, each to one of `to`. */
export const substitution = (dice: Dice, from = variables, to = [...variables, "ℓ0", "ℓ1"], least = 2): Substitution =>
  substitutionOf(to.length === 0 ? [] : some(dice, from, least, 4).map((x) => [x, dice.pick(to)]));

/** A variable allocation that moves some of `from`. */
export const allocation = (
  dice: Dice,
  from = variables,
  locations: readonly string[] = ["ℓ0", "ℓ1", "ℓ2"],
  least = 2,
): Substitution =>
  substitutionOf(
    some(dice, from, least, 3)
      .slice(0, locations.length)
      .map((x, i) => [x, at(locations, i)]),
  );

/** A function, or a record with two fields or fewer. */
function block(dice: Dice, names: readonly string[], inside: (names: readonly string[]) => Term): Term {
  const x = dice.pick([...variables, "x"]);
  return dice.chance(0.5) || names.length === 0
    ? lambda(x, inside([...names, x]))
    : record(some(dice, names, 0, 2).map((name) => variable(name)));
}

/** An expression of λa whose free variables are among some names. */
export function expression(dice: Dice, names: readonly string[], depth = 2): Term {
  const part = (inner = names): Term => expression(dice, inner, depth - 1);
  if (depth <= 0) return anyOf(dice, names);
  const x = dice.pick(variables);
  return dice.weighted<Term>(
    [3, () => block(dice, names, part)],
    [3, () => app(part(), part())],
    [1, () => select(part(), "X")],
    [
      2,
      () =>
        make({
          type: "let",
          bindings: dice.chance(0.8)
            ? [{ name: x, value: part() }]
            : [{ name: x, value: part() }, { value: part([...names, x]) }],
          body: part([...names, x]),
        }),
    ],
  );
}

/** An allocation context that mentions some names, and binds only `binders` around its hole. */
export function allocationContext(
  dice: Dice,
  names: readonly string[],
  binders: readonly string[],
  depth = dice.between(0, 2),
): Term {
  if (depth === 0) return hole;
  const [α, E] = [allocationContext(dice, names, binders, depth - 1), expression(dice, names, 1)];
  const named = binders.length > 0 ? { name: dice.pick(binders) } : {};
  return dice.pick<Term>([
    app(α, E),
    app(E, α),
    select(α, "X"),
    make({ type: "let", bindings: [{ ...named, value: E }], body: α }),
    make({ type: "let", bindings: [{ ...named, value: E }, { value: α }], body: E }),
    make({ type: "let", bindings: [{ ...named, value: α }], body: E }),
  ]);
}

/** A heap whose locations begin with `prefix`. */
const heap = (dice: Dice, prefix: string, names: readonly string[], least: number): Binding[] =>
  Array.from({ length: dice.between(least, 2) }, (_, i) => ({
    name: `ℓ${prefix}${i}`,
    value: dice.chance(0.15)
      ? app(make({ type: "alloc" }), int(2))
      : block(dice, names, (inner) => expression(dice, inner, 1)),
  }));

/** An open configuration, often with a step by each kind of rule that needs the heap. */
export function configuration(dice: Dice): Configuration {
  const bindings = heap(dice, "9", variables, 0);
  const names = [...variables, ...dom(bindings)];
  const [ℓ, other] = [anyOf(dice, dom(bindings)), anyOf(dice, dom(bindings))];
  const E = dice.weighted(
    [5, () => expression(dice, names, 3)],
    [2, () => app(ℓ, anyOf(dice, names))],
    [3, () => select(ℓ, "X")],
    [
      2,
      () =>
        make({
          type: "let",
          bindings: [{ name: dice.pick(variables), value: anyOf(dice, names) }],
          body: expression(dice, names),
        }),
    ],
    [2, () => apps(make({ type: "update" }), [ℓ, other])],
    [1, () => make({ type: "let", bindings: [], body: expression(dice, names) })],
    [
      1,
      () =>
        make({
          type: "let",
          bindings: [{ name: "a", value: make({ type: "let", bindings: [{ name: "b", value: ℓ }], body: other }) }],
          body: expression(dice, names),
        }),
    ],
  );
  return make({ type: "heap", bindings, body: E });
}

/** What a generalized context may move by σ and by ζ, mention, and bind around its hole. */
interface Vocabulary {
  readonly unknown: readonly string[];
  readonly known: readonly string[];
  readonly mentioned: readonly string[];
  readonly binders: readonly string[];
}

/** The `n`th generalized context of a case, which has locations of its own. */
export function generalized(dice: Dice, n: number, { unknown, known, mentioned, binders }: Vocabulary): Generalized {
  const H = heap(dice, String(n), mentioned, 1);
  const ζ = allocation(dice, known, dom(H), dice.between(0, 1));
  const moved = some(
    dice,
    unknown.filter((x) => !ζ.has(x)),
    0,
    2,
  );
  const σ = substitution(dice, moved, [...mentioned.filter((x) => !moved.includes(x)), ...dom(H)], 2);
  return { H, α: allocationContext(dice, dice.chance(0.8) ? mentioned : [...mentioned, ...dom(H)], binders), σ, ζ };
}

/** Any generalized context. */
export const anyGeneralized = (dice: Dice): Generalized =>
  generalized(dice, 1, { unknown: variables, known: variables, mentioned: variables, binders: variables });

/** Two that mostly compose, and otherwise miss by one condition or two. */
export function neighbours(dice: Dice): { first: Generalized; second: Generalized } {
  const names = dice.shuffled(variables);
  const part = (from: number, to: number): string[] =>
    [...names.slice(from, to), ...(dice.chance(0.25) ? [dice.pick(names)] : [])].filter(
      (x, i, all) => all.indexOf(x) === i,
    );
  return {
    first: generalized(dice, 1, {
      unknown: part(0, 2),
      known: part(2, 3),
      mentioned: part(0, 5),
      binders: dice.chance(0.6) ? part(5, 6) : part(0, 2),
    }),
    second: generalized(dice, 2, {
      unknown: part(6, 8),
      known: part(3, 5),
      mentioned: [...part(0, 2), ...part(0, 5), ...part(6, 8)],
      binders: variables,
    }),
  };
}

/** A generalized context that a binding justifies. */
export const justified = (dice: Dice, n: number, b: readonly RecBinding[], captures: boolean): Generalized =>
  generalized(dice, n, {
    unknown: unknownSized(b),
    known: knownSized(b),
    mentioned: mentionedBy(b),
    binders: captures ? mentionedBy(b) : [],
  });

/** An expression of λ∘ that is no value. */
function computation(dice: Dice, names: readonly string[], depth: number): Term {
  const part = (inner = names): Term =>
    depth > 0 && dice.chance(0.4)
      ? computation(dice, inner, depth - 1)
      : dice.chance(0.5)
        ? anyOf(dice, inner)
        : block(dice, inner, (all) => anyOf(dice, all));
  return dice.weighted<Term>(
    [3, () => app(part(), part())],
    [1, () => select(part(), "X")],
    [
      1,
      () =>
        make({
          type: "rec",
          bindings: [{ name: "x", value: part(names.filter((name) => name !== "x")) }],
          body: part([...names, "x"]),
        }),
    ],
  );
}

/**
 * A binding of λ∘ that is rich in aliases, and may mention u and w. Its first `evaluated` definitions respect their
 * sizes. Each mention breaks the rule on forward references with the chance `slip`.
 */
export function binding(dice: Dice, count: number, evaluated: number, slip = 0): RecBinding[] {
  const entries = dice
    .shuffled(variables)
    .slice(0, count)
    .map((name) => ({ name, isSized: dice.chance(0.4) }));
  return entries.map(({ name, isSized }, i) => {
    const own = entries.filter((entry, j) => j < i || entry.isSized || dice.chance(slip)).map((entry) => entry.name);
    const names = [...own, ...own, dice.pick(["u", "w"])];
    const stored = block(dice, names, (inner) => (dice.chance(0.5) ? anyOf(dice, inner) : computation(dice, inner, 0)));
    const size = stored.type === "record" ? stored.fields.length : 2;
    if (i < evaluated)
      return isSized ? { name, size, value: stored } : { name, value: dice.chance(0.7) ? anyOf(dice, names) : stored };
    return {
      name,
      ...(isSized && { size }),
      value: dice.chance(0.6) ? computation(dice, names, 1) : dice.pick([stored, anyOf(dice, names)]),
    };
  });
}
