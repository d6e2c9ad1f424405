// Vectors, boxes, promises and mutable pairs are records whose first field names their kind. In a running program
// their parts are cells, which are closures over assignable variables. What is printed or given as the answer is a copy
// with the values themselves, and a cycle in it is a `graph`: the root, then each `mark` and the value that it stands for.
import type { Layer, Values } from "../values.js";

/** No reader of Scheme gives a field a name that begins so. */
const prefix = "#%";

/** The kind of an object, or undefined for any other value. */
export function kindOf(layer: Layer<unknown>): string | undefined {
  const name = layer.type === "record" ? layer.fields[0]?.name : undefined;
  return name?.startsWith(prefix) ? name.slice(2) : undefined;
}

/** The parts of a pair, a record or an object. */
export function partsOf<V>(layer: Layer<V>): V[] {
  if (layer.type === "pair") return [layer.car, layer.cdr];
  return layer.type === "record" ? layer.fields.slice(kindOf(layer) ? 1 : 0).map(({ value }) => value) : [];
}

export const objectOf = <V>(kind: string, parts: readonly V[], filler: V, values: Values<V>): V =>
  values.record([{ name: prefix + kind, value: filler }, ...parts.map((value, i) => ({ name: String(i), value }))]);

/** A value, and a function that gives the outermost layer of any part of it. */
export interface Opened<V> {
  readonly value: V;
  readonly look: (part: V) => Layer<V>;
}

/** Sees through a graph, if the value is one. */
export function untie<V>({ value, look }: Opened<V>): Opened<V> {
  const layer = look(value);
  if (kindOf(layer) !== "graph") return { value, look };
  const [root = value, ...rest] = partsOf(layer);
  const numberOf = (part: V): number => {
    const mark = look(part);
    const number = kindOf(mark) === "mark" ? partsOf(mark).map(look)[0] : undefined;
    return number?.type === "int" ? Number(number.value) : -1;
  };
  const marked = new Map(rest.flatMap((part, i) => (i % 2 ? [] : [[numberOf(part), rest[i + 1]]])));
  return { value: root, look: (part) => look(marked.get(numberOf(part)) ?? part) };
}
