// LET substitutes in the whole rest of a `let`, so a run through n definitions would copy n² of them. In a long one the
// substitution is put off, and each definition is given its part when it is reached.
import {
  freeVariables,
  getName,
  make,
  setName,
  substituteAll,
  type NameMap,
  type Term,
  type TermOf,
} from "@lamstep/terms";

/** How far a run has come in a piece. It stands for the piece from definition `index` on, under `values`. */
export interface Progress {
  readonly index: number;
  readonly values: NameMap<Term>;
  /** For each definition of the piece, whether anything after it refers to it. */
  readonly used: readonly boolean[];
}

/** Whether so many definitions are left that it pays to put off substitution. */
export const isLong = (piece: TermOf<"let">, progress: Progress | undefined): boolean =>
  piece.bindings.length - (progress?.index ?? 0) > 32;

function usedDefinitions({ bindings, body }: TermOf<"let">): boolean[] {
  const wanted = new Set(freeVariables(body));
  return bindings
    .toReversed()
    .map(({ name, value }) => {
      const used = name !== undefined && wanted.delete(name);
      for (const free of freeVariables(value)) wanted.add(free);
      return used;
    })
    .reverse();
}

function under(values: NameMap<Term>, E: Term): Term {
  const replacements = freeVariables(E).flatMap((name) => {
    const V = getName(values, name);
    return V ? [[name, V] as const] : [];
  });
  return substituteAll(E, replacements);
}

/** What is left of a piece, with nothing put off. */
export function remainder(piece: TermOf<"let">, progress: Progress | undefined): TermOf<"let"> {
  if (progress === undefined) return piece;
  const rest = make({ type: "let", bindings: piece.bindings.slice(progress.index), body: piece.body });
  return under(progress.values, rest) as TermOf<"let">;
}

/**
 * Binds the current definition to V, which no binder can capture. Gives the next definition, and whether the name
 * occurred. Undefined if there is no next one.
 */
export function pass(
  piece: TermOf<"let">,
  from: Progress | undefined,
  V: Term,
): { progress: Progress; next: Term; used: boolean } | undefined {
  const index = from?.index ?? 0;
  const [current, next] = [piece.bindings[index], piece.bindings[index + 1]];
  if (!current || !next) return undefined;
  const { values: earlier, used } = from ?? { values: null, used: usedDefinitions(piece) };
  const values = current.name === undefined ? earlier : setName(earlier, current.name, V);
  return { progress: { index: index + 1, values, used }, next: under(values, next.value), used: used[index] === true };
}
