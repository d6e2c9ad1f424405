import type { ConstantForm } from "./forms.js";
import type { Term } from "./generated/term.js";
import type { TermOf } from "./node.js";

/** Data with no parts. */
export type Constant = TermOf<ConstantForm>;

/** Whether a node is a {@link Constant}. */
export function isConstant(node: { readonly type: string }): node is Constant {
  switch (node.type) {
    case "int":
    case "bool":
    case "string":
    case "symbol":
    case "nil":
    case "void":
    case "undefined":
    case "float":
    case "ratio":
    case "char":
      return true;
    default:
      return false;
  }
}

/**
 * Whether a lowered term is a value: a variable, an abstraction or data. It looks at the root alone, since lowering
 * leaves only values inside pairs, records and primitives.
 */
export function isValue(term: Term): boolean {
  const { type } = term;
  switch (type) {
    case "app":
    case "location":
    case "labelled":
    case "if":
      return false;
    case "prim":
    case "int":
    case "lambda":
    case "pair":
    case "var":
    case "bool":
    case "env-lambda":
    case "sigma":
    case "dlambda":
    case "record":
      return true;
    default:
      return isConstant(term);
  }
}

/** Whether `if` takes its first branch on a value: all but #f does. */
export function isTrue(value: { readonly type: string; readonly value?: unknown }): boolean {
  return value.type !== "bool" || value.value === true;
}

/** The outermost layer of a value whose parts are of type `V`. `pending` is a value that is not there yet. */
export type Layer<V> =
  | Constant
  | { readonly type: "pair"; readonly car: V; readonly cdr: V }
  | { readonly type: "record"; readonly fields: readonly { readonly name: string; readonly value: V }[] }
  | { readonly type: "procedure" }
  | { readonly type: "pending" };

/** How a machine represents values, which is all that the primitives need to know about it. */
export interface Values<V> {
  look(value: V): Layer<V>;
  pair(car: V, cdr: V): V;
  record(fields: readonly { readonly name: string; readonly value: V }[]): V;
}

/** The outermost layer of a value written as a term. A variable is pending, and so is a dummy block. */
export function layerOf(term: Term): Layer<Term> {
  const { type } = term;
  if (type === "int" || type === "pair" || type === "record" || isConstant(term)) return term;
  return type === "var" || type === "app" ? { type: "pending" } : { type: "procedure" };
}

/**
 * Compares two values as `equal?` does, following cycles. Where it meets two procedures, or a value that is pending,
 * `undecided` says whether to count them as equal.
 */
export function equalValues<V>(
  left: V,
  right: V,
  look: (value: V, side: 0 | 1) => Layer<V>,
  undecided: (a: V, b: V) => boolean,
): boolean {
  const seen = new Map<object, Set<object>>();
  const todo: [V, V][] = [[left, right]];
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    const a = look(next[0], 0);
    const b = look(next[1], 1);
    if (a.type === "pending" || b.type === "pending" || (a.type === "procedure" && b.type === "procedure")) {
      if (!undecided(...next)) return false;
    } else if (a.type === "pair" && b.type === "pair") {
      if (isNew(seen, a, b)) todo.push([a.cdr, b.cdr], [a.car, b.car]);
    } else if (a.type === "record" && b.type === "record") {
      if (a.fields.length !== b.fields.length) return false;
      if (!isNew(seen, a, b)) continue;
      for (const { name, value } of a.fields) {
        const other = b.fields.find((field) => field.name === name);
        if (other === undefined) return false;
        todo.push([value, other.value]);
      }
    } else if (a.type !== b.type || !Object.is(content(a), content(b))) return false;
  }
  return true;
}

function isNew(seen: Map<object, Set<object>>, a: object, b: object): boolean {
  const partners = seen.get(a) ?? new Set();
  if (partners.has(b)) return false;
  seen.set(a, partners.add(b));
  return true;
}

const content = (layer: Layer<unknown>): unknown =>
  "value" in layer
    ? layer.value
    : "name" in layer
      ? layer.name
      : layer.type === "ratio"
        ? `${layer.numerator}/${layer.denominator}`
        : null;
