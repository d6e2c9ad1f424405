import { freeVariables } from "../free.js";
import type { Binding } from "../generated/term.js";

/** For each definition of a group, the positions of the definitions that it mentions, in ascending order. */
export function references(bindings: readonly Binding[]): number[][] {
  const position = new Map(bindings.map(({ name }, i) => [name, i]));
  return bindings.map(({ value }) =>
    freeVariables(value)
      .flatMap((name) => position.get(name) ?? [])
      .sort((a, b) => a - b),
  );
}
