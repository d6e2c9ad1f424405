// Definition 58: λa modulo its administrative rules, by way of normal forms.
import { enter, pathOf, plug, type Focused } from "@lamstep/core/internal";
import { at, childAt, freeVariables, lexicalNames, make, variable, type Term } from "@lamstep/terms/internal";
import { asConfiguration, sameConfiguration, type Configuration } from "./configurations.js";
import { allocationPositions, computations, evaluationPositions, storedSize, type Move } from "./target-calculus.js";

/** The rules that the quotient of λa does not count as steps. */
export const administrativeRules: readonly string[] = ["update", "let", "empty-let", "weak-gc", "alloc"];

/** Makes a function that does one ALLOC, in the given configuration or in any that it reduces to. */
function allocator(start: Configuration): (C: Configuration, place: Focused) => Configuration {
  let used: Set<string> | undefined;
  let count = 0;
  return ({ bindings }, { context, focus: value }) => {
    used ??= lexicalNames(start);
    let name: string;
    do name = `ℓ${count++}`;
    while (used.has(name));
    return make({ type: "heap", bindings: [...bindings, { name, value }], body: plug(context, variable(name)) });
  };
}

function allocateAll(C: Configuration, allocate: ReturnType<typeof allocator>): Configuration {
  // No stored value lies inside another's position, so each path is still good after the earlier allocations.
  for (const { context } of allocationPositions(C.body)) {
    let place: Focused = { context: null, focus: C.body };
    for (const index of pathOf(context))
      place = { context: enter(place.context, place.focus, index), focus: childAt(place.focus, index) };
    C = allocate(C, place);
  }
  return C;
}

/** The normal form by WEAKGC, which leaves unreachable cycles of two or more blocks. */
function collectAll({ bindings, body }: Configuration): Configuration {
  const mentions = new Map(
    bindings.map(({ name, value }) => [name, freeVariables(value).filter((other) => other !== name)]),
  );
  const counts = new Map<string, number>();
  for (const names of [freeVariables(body), ...mentions.values()])
    for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  const dead = new Set([...mentions.keys()].filter((name) => !counts.has(name)));
  for (const from of dead) {
    for (const name of mentions.get(from) ?? []) {
      counts.set(name, (counts.get(name) ?? 0) - 1);
      if (counts.get(name) === 0) dead.add(name);
    }
  }
  return make({ type: "heap", bindings: bindings.filter(({ name }) => !dead.has(name)), body });
}

/** The normal form of a configuration, or of an expression in the empty heap, by ALLOC alone. */
export function allocationNormalForm(term: Term): Configuration {
  const C = asConfiguration(term);
  return allocateAll(C, allocator(C));
}

/**
 * The paper's repr(C): the normal form of a configuration, or of an expression in the empty heap, by UPDATE, LET,
 * EMPTYLET, WEAKGC and ALLOC. These rules always terminate, and the result is unique up to `sameConfiguration`.
 */
export function administrativeNormalForm(term: Term): Configuration {
  let C = asConfiguration(term);
  const allocate = allocator(C);
  for (;;) {
    const place = evaluationPositions(C.body).find(({ focus }) => storedSize(focus) !== undefined);
    const next = place ? allocate(C, place) : computations(C).find(isAdministrative)?.term;
    if (next === undefined) return collectAll(allocateAll(C, allocate));
    C = next;
  }
}

const isAdministrative = ({ rule }: Move): boolean => administrativeRules.includes(rule);

/** The equality of Definition 58: whether two configurations have the same administrative normal form. */
export const administrativelyEqual = (left: Term, right: Term): boolean =>
  sameConfiguration(administrativeNormalForm(left), administrativeNormalForm(right));

/** The step of the quotient from a normal form, by BETA, PROJECT, LIFT or IM, to the next normal form. */
export function properStep(C: Configuration): Move<Configuration> | undefined {
  const moves = computations(C);
  if (moves.length === 0) return undefined;
  const { rule, term } = at(moves, 0);
  return { rule, term: administrativeNormalForm(term) };
}
