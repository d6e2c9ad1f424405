// Values as a JavaScript host sees them, and primitives that it writes.
import { openAnswer } from "./answer.js";
import { bool, int, nil, pair, symbol, voidValue } from "./build.js";
import { float, toFloat } from "./everyday/numbers.js";
import { kindOf, partsOf, untie, type Opened } from "./everyday/objects.js";
import type { Term } from "./generated/term.js";
import { fitsIntegerLimit, limits, withCommas } from "./limits.js";
import { make } from "./node.js";
import { fault, type Primitive } from "./primitive.js";
import { isValue, type Constant, type Layer, type Values } from "./values.js";
import { deep, each, type Deep } from "./walk.js";
import { messageOf } from "./errors.js";

/**
 * Data in JavaScript's terms. An integer is a number, or a bigint past 2^53; a symbol is `Symbol.for(name)`; a list
 * is an array; a record is an object; a pair that begins no list is `{ car, cdr }`; and void is undefined. A number
 * that is not whole is a float. On the way out, a fraction becomes the nearest number, a character a string, and a vector
 * or a box an array.
 */
export type JsValue =
  number | bigint | boolean | string | symbol | undefined | readonly JsValue[] | { readonly [field: string]: JsValue };

/** Thrown at a part of a value that is not there yet. */
class Pending<V> extends TypeError {
  readonly part: V;

  constructor(part: V) {
    super("a part of the value is not there yet");
    this.part = part;
  }
}

/** The items of the list that begins at a pair. Otherwise undefined, and each pair on the way joins `improper`. */
function itemsOf<V>(start: Layer<V>, look: Values<V>["look"], improper: Set<object>): V[] | undefined {
  const spine = new Map<object, V>();
  let layer = start;
  for (; layer.type === "pair" && !spine.has(layer) && !improper.has(layer); layer = look(layer.cdr))
    spine.set(layer, layer.car);
  if (layer.type === "nil") return [...spine.values()];
  for (const link of spine.keys()) improper.add(link);
  return undefined;
}

function read<V>({ value, look }: Opened<V>): JsValue {
  const made = new Map<object, JsValue>();
  const improper = new Set<object>();
  const todo: (readonly [target: object, key: string | number, part: V])[] = [];
  function open(part: V): JsValue {
    const layer = look(part);
    if (layer.type === "pending" || layer.type === "undefined") throw new Pending(part);
    if (layer.type === "procedure") throw new TypeError("a procedure has no JavaScript value");
    if (layer.type === "void") return undefined;
    if (layer.type === "nil") return [];
    if (layer.type === "symbol") return Symbol.for(layer.name);
    if (layer.type === "ratio") return toFloat(layer);
    if (layer.type !== "pair" && layer.type !== "record") return layer.value;
    if (made.has(layer)) return made.get(layer);
    const kind = kindOf(layer);
    if (kind === "promise") throw new TypeError("a promise has no JavaScript value");
    const items = kind === undefined ? itemsOf(layer, look, improper) : partsOf(layer);
    const fields: (readonly [string | number, V])[] = items
      ? [...items.entries()]
      : layer.type === "record"
        ? layer.fields.map((field) => [field.name, field.value])
        : Object.entries({ car: layer.car, cdr: layer.cdr });
    // Each key is made as an own property first, so that a field called __proto__ is an ordinary one.
    const target = items ? items.map(() => undefined) : Object.fromEntries(fields.map(([key]) => [key, undefined]));
    for (const [key, inner] of fields) todo.push([target, key, inner]);
    made.set(layer, target);
    return target;
  }
  const result = open(value);
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) Reflect.set(next[0], next[1], open(next[2]));
  return result;
}

function constant(value: unknown): Constant {
  if (typeof value === "bigint" && !fitsIntegerLimit(value))
    throw new RangeError(`an integer is past the limit of ${withCommas(limits.integerBits)} bits`);
  if (typeof value === "number" && !Number.isInteger(value)) return float(value);
  if (typeof value === "number" || typeof value === "bigint") return int(value);
  if (typeof value === "boolean") return bool(value);
  if (typeof value === "string") return make({ type: "string", value });
  if (typeof value === "symbol") return symbol(value.description ?? "");
  if (value === undefined) return voidValue as Constant;
  throw new TypeError(`${value === null ? "null" : Object.prototype.toString.call(value)} has no value in a program`);
}

/** Every machine holds a constant as its term, so a `Constant` serves as a `V`. */
function build<V>(whole: JsValue, values: Omit<Values<V>, "look">): V {
  const made = new Map<object, V | undefined>();
  function* visit(value: JsValue): Deep<V> {
    if (!Array.isArray(value) && Object.prototype.toString.call(value) !== "[object Object]")
      return constant(value) as V;
    const compound = value as object;
    const known = made.get(compound);
    if (known !== undefined) return known;
    if (made.has(compound)) throw new TypeError("a value that contains itself has no value in a program");
    made.set(compound, undefined);
    const parts = yield* each(Array.isArray(value) ? [...(value as JsValue[])] : Object.values(compound), visit);
    const result = Array.isArray(value)
      ? parts.reduceRight((rest, item) => values.pair(item, rest), nil as V)
      : values.record(Object.keys(compound).map((name, i) => ({ name, value: parts[i] as V })));
    made.set(compound, result);
    return result;
  }
  return deep(visit(whole));
}

/**
 * The `term` of a result as JavaScript data. Sharing and cycles are kept.
 * @throws `TypeError` if it is not a value, or holds a procedure.
 */
export function toJs(answer: Term): JsValue {
  const type = (answer as Partial<Term> | undefined)?.type;
  if (type === undefined || !(type === "rec" || type === "heap" || type === "form" || isValue(answer)))
    throw new TypeError("toJs takes the term of a result whose status is value");
  return read(openAnswer(answer));
}

/**
 * JavaScript data as a term. An object becomes a record.
 * @throws `TypeError` or `RangeError` for what a program cannot hold, such as null, a cycle, or a whole number past 2^53 that is no bigint.
 */
export const fromJs = (value: JsValue | object): Term =>
  build<Term>(value as JsValue, { pair, record: (fields) => make({ type: "record", fields }) });

/** Written as a method so that its parameters may be declared narrower than `JsValue`. Nothing checks that they are. */
type HostFunction = { compute(...args: JsValue[]): JsValue | object }["compute"];

/**
 * A primitive that runs JavaScript, on any machine. Give it to `parse` under `primitives`, or to `prim`. A step may be
 * taken more than once, so `compute` should have no effects. If it throws, the machine is stuck, with that message.
 */
export function definePrimitive(name: string, arity: number, compute: HostFunction): Primitive {
  if (!Number.isInteger(arity) || arity < 1) throw new RangeError(`${name} must take one argument or more`);
  return {
    name,
    arity,
    strict: arity,
    apply<V>(args: readonly V[], values: Values<V>) {
      try {
        return build(
          compute(...args.map((arg) => read(untie({ value: arg, look: (part) => values.look(part) })))) as JsValue,
          values,
        );
      } catch (error) {
        const failure = fault(`${name}: ${messageOf(error)}`);
        const part = error instanceof Pending ? (error as Pending<V>).part : undefined;
        return part !== undefined && values.look(part).type === "pending" ? { ...failure, pending: part } : failure;
      }
    },
  };
}
