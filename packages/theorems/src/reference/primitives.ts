// The primitives of the definitional interpreter, written from R7RS and not from δ.
import { elementary } from "./elementary.js";
import {
  arithmetic,
  division,
  exact,
  float,
  floatOf,
  floor,
  fractionOf,
  isInteger,
  isNumber,
  order,
} from "./numbers.js";
import { Stuck, Unspecified, write, type Value } from "./values.js";

export interface Primitive {
  readonly arity: number;
  apply(args: readonly Value[], print: (text: string) => void): Value;
}

const nothing: Value = { type: "void" };

/** A primitive whose arity is that of the function. It may give an integer or a boolean bare. */
const of = (compute: (...args: Value[]) => Value | bigint | boolean): Primitive => ({
  arity: compute.length,
  apply(args) {
    const value = compute(...args);
    return typeof value === "bigint" ? exact(value) : typeof value === "boolean" ? { type: "bool", value } : value;
  },
});

function stuck(reason: string): never {
  throw new Stuck(reason);
}

const integer = (a: Value): number => (a.type === "int" ? Number(a.value) : stuck("an exact integer is needed"));
const text = (a: Value, type: "string" | "symbol" | "char" = "string"): string =>
  a.type === type ? a.value : stuck(`a ${type} is needed`);
const characters = (a: Value): string[] => Array.from(text(a));
const string = (value: string): Value => ({ type: "string", value });
const [zero, one] = [exact(0n), exact(1n)];
const plus = arithmetic(
  (x, y) => x + y,
  ([p, q], [r, s]) => [p * s + r * q, q * s],
);
const minus = arithmetic(
  (x, y) => x - y,
  ([p, q], [r, s]) => [p * s - r * q, q * s],
);
const pair = (a: Value): Value & { type: "pair" } => (a.type === "pair" ? a : stuck("a pair is needed"));
const fieldsOf = (a: Value): ReadonlyMap<string, Value> =>
  a.type === "record" ? a.fields : stuck("a record is needed");
const is = (type: Value["type"]): Primitive => of((a) => a.type === type);

/** Undefined where the answer would depend on whether two procedures are the same. */
function equal(a: Value, b: Value): boolean | undefined {
  const all = (parts: (boolean | undefined)[]): boolean | undefined =>
    parts.includes(false) ? false : parts.includes(undefined) ? undefined : true;
  if (a.type === "pair") return b.type === "pair" && all([equal(a.car, b.car), equal(a.cdr, b.cdr)]);
  if (a.type === "procedure") return b.type === "procedure" && undefined;
  if (a.type === "ratio") return b.type === "ratio" && order(a, b) === 0;
  if (a.type !== "record") return a.type === b.type && (!("value" in b) || Object.is(a.value, b.value));
  if (b.type !== "record" || a.fields.size !== b.fields.size) return false;
  return all(
    [...a.fields].map(([name, field]) => {
      const other = b.fields.get(name);
      return other !== undefined && equal(field, other);
    }),
  );
}

/** Values here have no identity, so a question that needs one has no answer. */
function identical(a: Value, b: Value, isBoxed: (x: Value) => boolean): boolean {
  if (a.type !== b.type || equal(a, b) === false) return false;
  return ["pair", "record", "procedure", "string"].includes(a.type) || isBoxed(a) ? stuck("identity is needed") : true;
}

const printing = (style: "write" | "display"): Primitive => ({
  arity: 1,
  apply([value = nothing], print) {
    print(write(value, style));
    return nothing;
  },
});

function character(code: number): Value {
  const isScalar = code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isScalar ? { type: "char", value: String.fromCodePoint(code) } : stuck("no character has that code");
}

/** The Unicode properties behind `char-alphabetic?` and its kin, on ASCII. */
const properties = new Map(
  Object.entries({ Alphabetic: /[a-z]/i, Nd: /\d/, White_Space: /\s/, Uppercase: /[A-Z]/, Lowercase: /[a-z]/ }),
);

function hasProperty(property: string, c: string): boolean {
  if (c > "~") throw new Unspecified("it asks about a character outside ASCII");
  return properties.get(property)?.test(c) ?? false;
}

function show(style: Value, a: Value): string {
  if (style.type === "symbol" && (style.value === "write" || style.value === "display")) return write(a, style.value);
  throw new Unspecified("it writes in a style that the interpreter lacks");
}

function substring(s: Value, start: Value, end: Value): string {
  const [all, from, to] = [characters(s), integer(start), integer(end)];
  return from >= 0 && from <= to && to <= all.length ? all.slice(from, to).join("") : stuck("an index is out of range");
}

export const primitives: ReadonlyMap<string, Primitive> = new Map(
  Object.entries({
    "+": of(plus),
    "-": of(minus),
    "*": of(
      arithmetic(
        (x, y) => x * y,
        ([p, q], [r, s]) => [p * r, q * s],
      ),
    ),
    "/": of(
      arithmetic(
        (x, y) => x / y,
        ([p, q], [r, s]) => [p * s, q * r],
      ),
    ),
    quotient: of(division((n, d) => n / d)),
    remainder: of(division((n, d) => n % d)),
    modulo: of(division((n, d) => ((n % d) + d) % d)),
    "=": of((a, b) => order(a, b) === 0),
    "<": of((a, b) => order(a, b) < 0),
    ">": of((a, b) => order(a, b) > 0),
    "<=": of((a, b) => order(a, b) <= 0),
    ">=": of((a, b) => order(a, b) >= 0),
    "zero?": of((a) => order(a, zero) === 0),
    add1: of((a) => plus(a, one)),
    sub1: of((a) => minus(a, one)),
    abs: of((a) => (a.type === "float" ? float(Math.abs(a.value)) : order(a, zero) < 0 ? minus(zero, a) : a)),
    floor: of(floor),
    "integer?": of(isInteger),
    "exact?": of((a) => (isNumber(a) ? a.type !== "float" : stuck("a number is needed"))),
    "exact->inexact": of((a) => float(floatOf(a))),
    "inexact->exact": of((a) => exact(...fractionOf(a))),
    "%denominator": of((a) => fractionOf(a)[1]),
    ...Object.fromEntries(Object.entries(elementary).map(([name, compute]) => [name, of(compute)])),
    "char?": is("char"),
    "%char-is?": of((property, c) => hasProperty(text(property, "symbol"), text(c, "char"))),
    "%string": of((c) => string(text(c, "char"))),
    "%show": of((style, a) => string(show(style, a))),
    "char->integer": of((c) => BigInt(text(c, "char").codePointAt(0) ?? 0)),
    "integer->char": of((n) => character(integer(n))),
    "string-length": of((s) => BigInt(characters(s).length)),
    "string-ref": of((s, i) => ({
      type: "char",
      value: characters(s)[integer(i)] ?? stuck("an index is out of range"),
    })),
    substring: of((s, start, end) => string(substring(s, start, end))),
    "string-append": of((a, b) => string(text(a) + text(b))),
    "string-upcase": of((s) => string(text(s).toUpperCase())),
    "string-downcase": of((s) => string(text(s).toLowerCase())),
    "string->symbol": of((s) => ({ type: "symbol", value: text(s) })),
    "symbol->string": of((s) => string(text(s, "symbol"))),
    not: of((a) => a.type === "bool" && !a.value),
    "eq?": of((a, b) =>
      identical(a, b, (x) => (x.type === "int" ? x.value !== BigInt.asIntN(61, x.value) : isNumber(x))),
    ),
    "eqv?": of((a, b) => identical(a, b, () => false)),
    "equal?": of((a, b) => equal(a, b) ?? stuck("identity is needed")),
    cons: of((car, cdr) => ({ type: "pair", car, cdr })),
    car: of((a) => pair(a).car),
    cdr: of((a) => pair(a).cdr),
    "null?": is("nil"),
    "pair?": is("pair"),
    "number?": of(isNumber),
    "symbol?": is("symbol"),
    "string?": is("string"),
    "boolean?": is("bool"),
    "procedure?": is("procedure"),
    "void?": is("void"),
    void: { arity: 1, apply: () => nothing },
    touch: of((a) => a),
    error: { arity: 1, apply: () => stuck("the program calls error") },
    "%error": { arity: 1, apply: () => stuck("the library reports an error") },
    "record-ref": of((r, name) => fieldsOf(r).get(text(name, "symbol")) ?? stuck("there is no such field")),
    "record-set": of((r, name, value) => {
      const [fields, key] = [new Map(fieldsOf(r)), text(name, "symbol")];
      fields.delete(key);
      return { type: "record", fields: fields.set(key, value) };
    }),
    "undefined-error": { arity: 1, apply: () => stuck("a definition is read before it has a value") },
    display: printing("display"),
    write: printing("write"),
  }),
);
