// The primitives of the definitional interpreter, written from R7RS and not from δ.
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
    if (typeof value === "bigint" && value !== BigInt.asIntN(4096, value))
      throw new Unspecified("its integers grow too large");
    return typeof value === "bigint"
      ? { type: "int", value }
      : typeof value === "boolean"
        ? { type: "bool", value }
        : value;
  },
});

function stuck(reason: string): never {
  throw new Stuck(reason);
}

const integer = (a: Value): bigint => (a.type === "int" ? a.value : stuck("an integer is needed"));
const divisor = (a: Value): bigint => integer(a) || stuck("a division by zero");
const pair = (a: Value): Value & { type: "pair" } => (a.type === "pair" ? a : stuck("a pair is needed"));
const is = (type: Value["type"]): Primitive => of((a) => a.type === type);

/** Undefined where the answer would depend on whether two procedures are the same. */
function equal(a: Value, b: Value): boolean | undefined {
  const all = (parts: (boolean | undefined)[]): boolean | undefined =>
    parts.includes(false) ? false : parts.includes(undefined) ? undefined : true;
  if (a.type === "pair") return b.type === "pair" && all([equal(a.car, b.car), equal(a.cdr, b.cdr)]);
  if (a.type === "procedure") return b.type === "procedure" && undefined;
  if (a.type !== "record") return a.type === b.type && write(a) === write(b);
  if (b.type !== "record" || a.fields.size !== b.fields.size) return false;
  return all(
    [...a.fields].map(([name, field]) => {
      const other = b.fields.get(name);
      return other !== undefined && equal(field, other);
    }),
  );
}

/** Values here have no identity, so a question that needs one has no answer. */
function identical(a: Value, b: Value, isLarge: (n: bigint) => boolean): boolean {
  if (a.type !== b.type) return false;
  if (a.type === "pair" || a.type === "record" || a.type === "procedure")
    throw new Unspecified("it compares identities");
  if (equal(a, b) === false) return false;
  return a.type === "string" || (a.type === "int" && isLarge(a.value)) ? stuck("identity is needed") : true;
}

const printing = (displays: boolean): Primitive => ({
  arity: 1,
  apply([value = nothing], print) {
    if (value.type !== "int") throw new Unspecified("it prints something other than an integer");
print(write(value, displays));
    return nothing;
  },
});

export const primitives: ReadonlyMap<string, Primitive> = new Map(
  Object.entries({
    "+": of((a, b) => integer(a) + integer(b)),
    "-": of((a, b) => integer(a) - integer(b)),
    "*": of((a, b) => integer(a) * integer(b)),
    quotient: of((a, b) => integer(a) / divisor(b)),
    remainder: of((a, b) => integer(a) % divisor(b)),
    modulo: of((a, b) => ((integer(a) % divisor(b)) + integer(b)) % integer(b)),
    "=": of((a, b) => integer(a) === integer(b)),
    "<": of((a, b) => integer(a) < integer(b)),
    ">": of((a, b) => integer(a) > integer(b)),
    "<=": of((a, b) => integer(a) <= integer(b)),
    ">=": of((a, b) => integer(a) >= integer(b)),
    "zero?": of((a) => integer(a) === 0n),
    add1: of((a) => integer(a) + 1n),
    sub1: of((a) => integer(a) - 1n),
    abs: of((a) => (integer(a) < 0n ? -integer(a) : a)),
    not: of((a) => a.type === "bool" && !a.value),
    "eq?": of((a, b) => identical(a, b, (n) => n !== BigInt.asIntN(61, n))),
    "eqv?": of((a, b) => identical(a, b, () => false)),
    "equal?": of((a, b) => equal(a, b) ?? stuck("identity is needed")),
    cons: of((car, cdr) => ({ type: "pair", car, cdr })),
    car: of((a) => pair(a).car),
    cdr: of((a) => pair(a).cdr),
    "null?": is("nil"),
    "pair?": is("pair"),
    "number?": is("int"),
    "symbol?": is("symbol"),
    "string?": is("string"),
    "boolean?": is("bool"),
    "procedure?": is("procedure"),
    "void?": is("void"),
    void: { arity: 1, apply: () => nothing },
    touch: of((a) => a),
    error: { arity: 1, apply: () => stuck("the program calls error") },
    display: printing(true),
  }),
);
