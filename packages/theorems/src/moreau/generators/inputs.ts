// A case is one term. The values, bindings and environments that a statement also ranges over are made from its parts.
import {
  at,
  children,
  dynamicVariables,
  int,
  isValue,
  subterms,
  type Binding,
  type Term,
} from "@lamstep/terms/internal";
import { e, empty } from "../maps/language.js";
import { translateB } from "../maps/index.js";

/** The values among a term's subterms, outermost first, and then two literals, so that there are always some. */
export const valuesIn = (M: Term): Term[] => [...[...subterms(M)].filter(isValue), int(101), int(102)];

/** A list that binds the first dynamic variable of M twice, around a binding of its last, to values from M. */
export function bindingsFor(M: Term): Binding[] {
  const names = [...dynamicVariables(M)];
  const [first = "x", last = "y"] = [names[0], names.at(-1)];
  const values = valuesIn(M);
  return [
    { name: first, value: at(values, values.length - 1) },
    { name: last, value: at(values, (values.length >> 1) - 1) },
    { name: first, value: at(values, 0) },
  ];
}

/** Two environments for M: one built on e, and one on (). */
export function environmentsFor(M: Term): [Term, Term] {
  const δ = bindingsFor(M);
  return [translateB(δ, e), translateB(δ.slice(0, 1), empty)];
}

/** The parts of a term of deps(Λd) that are outside every λ⟨e, y⟩, and so have the same e. */
export function outerParts(P: Term): Term[] {
  return P.type === "env-lambda" ? [P] : [P, ...children(P).flatMap(outerParts)];
}

/** The environments of the calls and lookups among them. */
export const environmentsIn = (P: Term): Term[] =>
  outerParts(P).flatMap((part) => (part.type === "env-app" || part.type === "lookup" ? [part.env] : []));

/** Up to `count` items, spread evenly from the first to the last. */
export function sample<T>(items: readonly T[], count: number): readonly T[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, i) => at(items, Math.round((i * (items.length - 1)) / (count - 1))));
}
