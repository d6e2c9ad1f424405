// The constants' extension that all the machines share: the primitives, apart from how a machine holds values.
import { add, modulo, multiply, quotient, remainder, subtract, type Integer } from "./arithmetic.js";
import { at } from "./arrays.js";
import { int } from "./build.js";
import {
  absolute,
  difference,
  numberPrimitives,
  ofWholes,
  onNumbers,
  ordered,
  product,
  sum,
  tooLarge,
  type OnNumbers,
} from "./everyday/number-primitives.js";
import { isNumeric } from "./everyday/numbers.js";
import { objectPrimitives } from "./everyday/object-primitives.js";
import { kindOf, untie, type Opened } from "./everyday/objects.js";
import { textPrimitives } from "./everyday/text-primitives.js";
import { fitsIntegerLimit } from "./limits.js";
import { fault, isType, no, nothing, predicate, strict, wants, yes, type Fault, type Primitive } from "./primitive.js";
import { describe, reasons } from "./reasons.js";
import { equalValues, isConstant, isTrue, type Constant, type Values } from "./values.js";

export type { Fault, Primitive } from "./primitive.js";

/** Results from 0 on, which are shared because a store would otherwise keep each one for ever. */
const small = Array<Constant | undefined>(1024).fill(undefined);

/** A primitive on one integer or two, and what it does with other numbers. */
function numeric(
  name: string,
  arity: 1 | 2,
  compute: (a: Integer, b: Integer) => Integer | boolean | Fault,
  otherwise: OnNumbers,
): Primitive {
  return strict(name, arity, (args, values) => {
    const a = values.look(at(args, 0));
    const b = arity === 1 ? a : values.look(at(args, 1));
    if (a.type !== "int" || b.type !== "int") return onNumbers(name, otherwise, a, b);
    const result = compute(a.value, b.value);
    if (typeof result === "boolean") return result ? yes : no;
    if (typeof result === "object") return result;
    if (typeof result === "number")
      return result >= 0 && result < small.length ? (small[result] ??= int(result)) : int(result);
    return fitsIntegerLimit(result) ? int(result) : tooLarge(name);
  });
}

const division = (name: string, divide: (a: Integer, b: Integer) => Integer): Primitive =>
  numeric(name, 2, (a, b) => (b === 0 ? fault(`${name} by zero`) : divide(a, b)), ofWholes(divide));

const comparison = (name: string, test: (a: Integer, b: Integer) => boolean): Primitive =>
  numeric(
    name,
    2,
    test,
    ordered((sign) => test(sign, 0)),
  );

/** A primitive of one argument, which on other numbers is `general` with a fixed second one. */
const unary = (
  name: string,
  compute: (a: Integer) => Integer | boolean,
  general: OnNumbers,
  second: number,
): Primitive => numeric(name, 1, compute, (a) => general(a, int(second), name));

const half = (name: "car" | "cdr"): Primitive =>
  strict(name, 1, (args, values) => {
    const layer = values.look(at(args, 0));
    return layer.type === "pair" ? layer[name] : wants(name, "a pair", layer);
  });

const noIdentity = (name: string, kind: string): Fault =>
  fault(
    `${name} on two ${kind}s is outside the subset: values here have no identity${/^(pair|procedure)$/.test(kind) ? " (see --identity)" : ""}`,
  );

/** Whether two values are the same data, or why that cannot be told. */
function equal<V>(args: readonly V[], values: Values<V>): Constant | Fault<V> {
  const open: Fault<V>[] = [];
  const [a, b] = args.map((value) => untie({ value, look: (v) => values.look(v) })) as [Opened<V>, Opened<V>];
  const same = equalValues(
    a.value,
    b.value,
    (v, side) => (side ? b : a).look(v),
    (...both) => {
      const pending = both.find((v) => values.look(v).type === "pending");
      open.push(
        pending === undefined
          ? noIdentity("equal?", "procedure")
          : { ...fault("equal? needs a value that is not there yet"), pending },
      );
      return true;
    },
  );
  return same ? (open.find((f) => f.pending !== undefined) ?? open[0] ?? yes) : no;
}

/** Rewriting machines copy values, so data that are equal may or may not be one object, and have no answer. */
function identical(name: "eq?" | "eqv?"): Primitive {
  return strict(name, 2, (args, values) => {
    const a = values.look(at(args, 0));
    const b = values.look(at(args, 1));
    if (a.type !== b.type) return no;
    if (a.type === "symbol" && b.type === "symbol") return a.name === b.name ? yes : no;
    if (a.type === "int" && b.type === "int" && typeof a.value === "number") return a.value === b.value ? yes : no;
    const same = equal(args, values);
    if (same === no || (same.type === "fault" && same.pending !== undefined)) return same;
    if (!isConstant(a)) return noIdentity(name, a.type);
    const isBoxed = a.type === "int" ? a.value >= 2n ** 60n || a.value < -(2n ** 60n) : isNumeric(a);
    return a.type === "string" || (name === "eq?" && isBoxed)
      ? noIdentity(name, `equal ${a.type === "int" ? "large integer" : a.type}`)
      : yes;
  });
}

/** The record and the field name that `record-ref` and `record-set` begin with. */
function field<V>(
  args: readonly V[],
  values: Values<V>,
): { type: "field"; fields: readonly { name: string; value: V }[]; name: string } | Fault {
  const record = values.look(at(args, 0));
  const key = values.look(at(args, 1));
  if (key.type !== "symbol") return wants("a field", "a symbol as its name", key);
  if (record.type !== "record") return fault(reasons.notRecord(key.name, record));
  return { type: "field", fields: record.fields, name: key.name };
}

/** The primitives of version 1 of the term format. */
export const firstPrimitives: readonly Primitive[] = [
  numeric("+", 2, add, sum),
  numeric("-", 2, subtract, difference),
  numeric("*", 2, multiply, product),
  division("quotient", quotient),
  division("remainder", remainder),
  division("modulo", modulo),
  comparison("=", (a, b) => a === b),
  comparison("<", (a, b) => a < b),
  comparison(">", (a, b) => a > b),
  comparison("<=", (a, b) => a <= b),
  comparison(">=", (a, b) => a >= b),
  unary(
    "zero?",
    (a) => a === 0,
    ordered((sign) => sign === 0),
    0,
  ),
  unary("add1", (a) => add(a, 1), sum, 1),
  unary("sub1", (a) => subtract(a, 1), sum, -1),
  unary("abs", (a) => (a < 0 ? -a : a), absolute, 0),
  predicate("not", (layer) => !isTrue(layer)),
  identical("eq?"),
  identical("eqv?"),
  strict("equal?", 2, equal),
  { name: "cons", arity: 2, strict: 0, apply: (args, values) => values.pair(at(args, 0), at(args, 1)) },
  half("car"),
  half("cdr"),
  isType("null?", "nil"),
  predicate("pair?", (layer) => layer.type === "pair" || kindOf(layer) === "pair"),
  predicate("number?", isNumeric),
  isType("symbol?", "symbol"),
  isType("string?", "string"),
  isType("boolean?", "bool"),
  isType("procedure?", "procedure"),
  isType("void?", "void"),
  { name: "void", arity: 1, strict: 0, apply: nothing },
  strict("touch", 1, (args) => at(args, 0)),
  strict("error", 1, (args, values) => fault(`the program called error: ${describe(values.look(at(args, 0)))}`)),
  // Lowering writes the last three: records on machines that lack them, and a definition that is read too early.
  strict("record-ref", 2, (args, values) => {
    const found = field(args, values);
    if (found.type === "fault") return found;
    return found.fields.find(({ name }) => name === found.name)?.value ?? fault(reasons.noField(found.name));
  }),
  {
    name: "record-set",
    arity: 3,
    strict: 2,
    apply(args, values) {
      const found = field(args, values);
      if (found.type === "fault") return found;
      return values.record([
        ...found.fields.filter(({ name }) => name !== found.name),
        { name: found.name, value: at(args, 2) },
      ]);
    },
  },
  strict("undefined-error", 1, (args, values) => fault(reasons.premature(describe(values.look(at(args, 0)))))),
];

/** The built-in primitives, by name. */
export const primitives: ReadonlyMap<string, Primitive> = new Map(
  [...firstPrimitives, ...numberPrimitives, ...textPrimitives, ...objectPrimitives].map((primitive) => [
    primitive.name,
    primitive,
  ]),
);
