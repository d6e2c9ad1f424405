import { variable, type Term } from "@lamstep/terms";

/** A kind of node, for {@link enumerate}. It counts as one towards the size. */
export interface Production {
  /** For each child, whether the node's new variable is in scope there. */
  readonly children: readonly ("plain" | "binds")[];
  /** The nodes around these children: none, one or several. `name` is the new variable, and `scope` the older ones. */
  build(children: readonly Term[], name: string, scope: readonly string[]): Term | readonly Term[];
}

/** Every closed term of up to `maxSize` nodes, smallest first, each once up to α. Variables are always leaves. */
export function enumerate(leaves: readonly Term[], productions: readonly Production[], maxSize: number): Term[] {
  const known = new Map<string, readonly Term[]>();
  const nameAt = (depth: number): string => "xyzuvw"[depth] ?? `x${depth}`;

  function tuples(kinds: Production["children"], size: number, depth: number): Term[][] {
    const [kind, ...rest] = kinds;
    if (kind === undefined) return size === 0 ? [[]] : [];
    return Array.from({ length: Math.max(0, size - rest.length) }, (_, i) => i + 1).flatMap((first) => {
      const others = tuples(rest, size - first, depth);
      return others.length === 0
        ? []
        : exactly(first, kind === "binds" ? depth + 1 : depth).flatMap((term) =>
            others.map((terms) => [term, ...terms]),
          );
    });
  }

  function exactly(size: number, depth: number): readonly Term[] {
    const key = `${size} ${depth}`;
    const scope = Array.from({ length: depth }, (_, i) => nameAt(i));
    const terms = known.get(key) ?? [
      ...(size === 1 ? [...leaves, ...scope.map((name) => variable(name))] : []),
      ...productions.flatMap((production) =>
        tuples(production.children, size - 1, depth).flatMap((parts) => production.build(parts, nameAt(depth), scope)),
      ),
    ];
    known.set(key, terms);
    return terms;
  }

  return Array.from({ length: maxSize }, (_, i) => exactly(i + 1, 0)).flat();
}
