// Sets of terms, and what can be known of them before a machine runs. The compiler leaves out each test that this settles.
import { at } from "@lamstep/terms/internal";
import type { Head, NameKind } from "./heads.js";

/** The terms with one of some types. With no types, all terms. */
export interface Class {
  readonly kind: "class";
  readonly key: string;
  readonly types?: readonly string[];
}

export interface Node {
  readonly kind: "node";
  readonly key: string;
  readonly head: Head;
  readonly parts: readonly Shape[];
}

/** A nonterminal, or all that a function may give. */
export interface Sort {
  readonly kind: "sort";
  readonly key: string;
  alternatives: readonly Shape[];
}

export type Shape = Class | Node | Sort;
export type Atom = Class | Node;

const classOf = (key: string, types?: string): Class => ({ kind: "class", key: `<${key}>`, types: types?.split(" ") });

/** The words that a grammar need not define. */
export const classes = {
  any: classOf("any"),
  variable: classOf("variable", "var"),
  dynamic: classOf("dynamic", "dvar"),
  name: classOf("name", "symbol"),
  integer: classOf("integer", "int"),
  number: classOf("number", "int ratio float"),
  string: classOf("string", "string"),
  boolean: classOf("boolean", "bool"),
  primitive: classOf("primitive", "prim"),
  constant: classOf("constant", "int bool prim pair nil symbol string void ratio float char record"),
} as const;

export const node = (head: Head, parts: readonly Shape[]): Node => ({
  kind: "node",
  key: `(${[head, ...parts].map(({ key }) => key).join(" ")})`,
  head,
  parts,
});

/** The classes and nodes of which some shapes are the union. */
export function atomsOf(...shapes: readonly Shape[]): Atom[] {
  const seen = new Map<string, Shape>();
  function visit(shape: Shape): void {
    if (seen.has(shape.key)) return;
    seen.set(shape.key, shape);
    if (shape.kind === "sort") shape.alternatives.forEach(visit);
  }
  shapes.forEach(visit);
  return [...seen.values()].filter((shape) => shape.kind !== "sort");
}

export const keyOf = (known: readonly Atom[]): string => String(known.map(({ key }) => key).sort());

const covers = ({ types }: Class, type: string): boolean => types?.includes(type) ?? true;

/** Makes a relation on shapes from one on a pair of atoms. A pair that is met again on the way counts as related. */
function relation(
  quantifier: "every" | "some",
  onAtoms: (a: Atom, b: Atom, again: (a: Shape, b: Shape) => boolean) => boolean,
): (a: Shape, b: Shape) => boolean {
  return (left, right) => {
    const assumed: string[] = [];
    const refuted = new Set<string>();
    function holds(a: Shape, b: Shape): boolean {
      const key = `${a.key} ${b.key}`;
      if (a.key === b.key || assumed.includes(key)) return true;
      if (refuted.has(key)) return false;
      const mark = assumed.push(key) - 1;
      const others = atomsOf(b);
      if (atomsOf(a)[quantifier]((x) => others.some((y) => x.key === y.key || onAtoms(x, y, holds)))) return true;
      // What was found on the way may rest on this pair.
      assumed.length = mark;
      refuted.add(key);
      return false;
    }
    return holds(left, right);
  };
}

const partwise = (a: Node, b: Node, holds: (a: Shape, b: Shape) => boolean): boolean =>
  a.head.key === b.head.key && a.parts.every((part, i) => holds(part, at(b.parts, i)));

/** True only if every term of the first is in the second. */
export const isWithin = relation("every", (a, b, again) => {
  if (b.kind === "node") return a.kind === "node" && partwise(a, b, again);
  return a.kind === "node" ? covers(b, a.head.type) : (a.types ?? ["any"]).every((type) => covers(b, type));
});

/** False only if no term is in both. */
export const overlaps = relation("some", (a, b, again) => {
  if (a.kind === "node") return b.kind === "node" ? partwise(a, b, again) : covers(b, a.head.type);
  return b.kind === "node" ? covers(a, b.head.type) : (a.types?.some((type) => covers(b, type)) ?? true);
});

/** What is known of one part of a term, once it is found to have a head. */
export function knownPart(known: readonly Atom[], head: Head, i: number): Atom[] {
  return atomsOf(
    ...known.flatMap((atom): Shape[] => {
      if (atom.kind === "class") return covers(atom, head.type) ? [classes.any] : [];
      return atom.head.key === head.key ? [at(atom.parts, i)] : [];
    }),
  );
}

/** The kind of name that a shape stands for, if it has nothing else. */
export const nameKindOf = (shape: Shape): NameKind | undefined =>
  (["variable", "dynamic", "name"] as const).find((kind) => isWithin(shape, classes[kind]));

/** The shapes of some terms and of all their subterms. */
export function reachable(shape: Shape): Shape[] {
  const found = new Map([[shape.key, shape]]);
  for (const each of found.values())
    for (const atom of atomsOf(each))
      for (const [i, part] of atom.kind === "node" ? atom.parts.entries() : [])
        if (atom.kind === "node" && atom.head.slots[i]?.kind === "term") found.set(part.key, part);
  return [...found.values()];
}
