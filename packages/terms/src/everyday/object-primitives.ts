// δ on objects. It only packs and unpacks them: all that changes is in the variables that their cells close over.
import { at } from "../arrays.js";
import { int, nil, symbol } from "../build.js";
import { fault, no, strict, wants, type Fault, type Primitive } from "../primitive.js";
import { describe, reasons } from "../reasons.js";
import type { Layer, Values } from "../values.js";
import { kindOf, objectOf, partsOf } from "./objects.js";

/** Every machine holds a constant as its term. */
const empty = nil as never;

function itemsOf<V>(list: V, values: Values<V>): V[] {
  const items: V[] = [];
  for (let layer = values.look(list); layer.type === "pair"; layer = values.look(layer.cdr)) items.push(layer.car);
  return items;
}

function cell<V>(name: string, kind: string, object: Layer<V>, index: Layer<V>): V | Fault {
  if (object.type !== "record" || kindOf(object) !== kind) return wants(name, `a ${kind}`, object);
  const field = index.type === "int" && index.value >= 0 ? object.fields[Number(index.value) + 1] : undefined;
  return field?.value ?? wants(name, `an index below ${object.fields.length - 1}`, index);
}

const cellOf = (name: string, kind: string, index = int(0)): Primitive =>
  strict(`%${name}-cell`, 1, (args, values) => cell(name, kind, values.look(at(args, 0)), index));

/** The store of `dc` is (size . tree), where a tree is () or (value even . odd), and an address is read from its low bit. */
function access<V>(address: V, store: V, values: Values<V>, value?: V): V | Fault {
  const parts = (part: V): V[] => partsOf(values.look(part));
  const index = values.look(address);
  if (index.type !== "int") return wants("the store", "an address", index);
  const [size = empty, root = empty] = parts(store);
  function descend(tree: V, n: number): V {
    const [here = empty, below = empty] = parts(tree);
    const [even = empty, odd = empty] = parts(below);
    if (n < 2) return value === undefined ? here : values.pair(value, below);
    const inner = descend(n & 1 ? odd : even, n >> 1);
    return value === undefined ? inner : values.pair(here, n & 1 ? values.pair(even, inner) : values.pair(inner, odd));
  }
  const result = descend(root, Number(index.value));
  const layer = values.look(result);
  if (value !== undefined) return values.pair(size, result);
  return layer.type === "undefined" ? fault(reasons.premature(layer.name)) : result;
}

export const objectPrimitives: readonly Primitive[] = [
  strict("%object", 2, (args, values) =>
    objectOf(describe(values.look(at(args, 0))), itemsOf(at(args, 1), values), empty, values),
  ),
  strict("%pair", 2, (args, values) => objectOf("pair", args, empty, values)),
  strict("%kind", 1, (args, values) => {
    const kind = kindOf(values.look(at(args, 0)));
    return kind === undefined ? no : symbol(kind);
  }),
  strict("%parts", 1, (args, values) =>
    partsOf(values.look(at(args, 0))).reduceRight((rest, part) => values.pair(part, rest), empty),
  ),
  // A mutable pair comes back as a plain one.
  strict("%with-parts", 2, (args, values) => {
    const old = values.look(at(args, 0));
    const parts = itemsOf(at(args, 1), values);
    const kind = kindOf(old);
    if (old.type !== "record" || kind === "pair") return values.pair(parts[0] ?? empty, parts[1] ?? empty);
    return kind
      ? objectOf(kind, parts, empty, values)
      : values.record(old.fields.map(({ name }, i) => ({ name, value: parts[i] ?? empty })));
  }),
  cellOf("car", "pair"),
  cellOf("cdr", "pair", int(1)),
  cellOf("unbox", "box"),
  strict("%vector-cell", 2, (args, values) =>
    cell("vector-ref", "vector", values.look(at(args, 0)), values.look(at(args, 1))),
  ),
  strict("vector-length", 1, (args, values) => {
    const vector = values.look(at(args, 0));
    return vector.type === "record" && kindOf(vector) === "vector"
      ? int(vector.fields.length - 1)
      : wants("vector-length", "a vector", vector);
  }),
  strict("%fetch", 2, (args, values) => access(at(args, 0), at(args, 1), values)),
  strict("%put", 3, (args, values) => access(at(args, 0), at(args, 2), values, at(args, 1))),
];
