// The constants' extension that all the machines share: the primitives, apart from how a machine holds values.
import { add, modulo, multiply, quotient, remainder, subtract, type Integer } from "./arithmetic.js";
import { at } from "./arrays.js";
import { bool, int } from "./build.js";
import { fitsIntegerLimit, limits, withCommas } from "./limits.js";
import { make } from "./node.js";
import { describe, reasons } from "./reasons.js";
import { equalValues, isConstant, isTrue, type Constant, type Layer, type Values } from "./values.js";

/** Why a primitive has no result. If `pending` is set, it would have one once that value had arrived. */
export interface Fault<V = never> {
  readonly type: "fault";
  readonly reason: string;
  readonly pending?: V;
}

/** The meaning of a primitive. */
export interface Primitive {
  readonly name: string;
  readonly arity: number;
  /** How many of the arguments, from the first, it looks at. It only stores the others, so they may be pending. */
  readonly strict: number;
  apply<V>(args: readonly V[], values: Values<V>): V | Constant | Fault<V>;
  /** What it prints, given all its arguments. A primitive that prints gives void. */
  print?<V>(args: readonly V[], look: Values<V>["look"]): string;
}

export const fault = (reason: string): Fault => ({ type: "fault", reason });
const wants = (name: string, what: string, got: Layer<unknown>): Fault =>
  fault(`${name} needs ${what}, but got ${describe(got)}`);
const yes = /* @__PURE__ */ bool(true);
const no = /* @__PURE__ */ bool(false);
const strict = (name: string, arity: number, apply: Primitive["apply"]): Primitive => ({
  name,
  arity,
  strict: arity,
  apply,
});

/** A primitive on one integer or two. */
function numeric(
  name: string,
  arity: 1 | 2,
  compute: (a: Integer, b: Integer) => Integer | boolean | Fault,
): Primitive {
  return strict(name, arity, (args, values) => {
    const a = values.look(at(args, 0));
    const b = arity === 1 ? a : values.look(at(args, 1));
    if (a.type !== "int" || b.type !== "int") return wants(name, "an integer", a.type === "int" ? b : a);
    const result = compute(a.value, b.value);
    if (typeof result === "boolean") return result ? yes : no;
    if (typeof result === "object") return result;
    if (typeof result === "number" || fitsIntegerLimit(result)) return int(result);
    return fault(`the result of ${name} is past the limit of ${withCommas(limits.integerBits)} bits for an integer`);
  });
}

const division = (name: string, divide: (a: Integer, b: Integer) => Integer): Primitive =>
  numeric(name, 2, (a, b) => (b === 0 ? fault(`${name} by zero`) : divide(a, b)));

const predicate = (name: string, test: (layer: Layer<unknown>) => boolean): Primitive =>
  strict(name, 1, (args, values) => (test(values.look(at(args, 0))) ? yes : no));

const isType = (name: string, type: Layer<unknown>["type"]): Primitive =>
  predicate(name, (layer) => layer.type === type);

const half = (name: "car" | "cdr"): Primitive =>
  strict(name, 1, (args, values) => {
    const layer = values.look(at(args, 0));
    return layer.type === "pair" ? layer[name] : wants(name, "a pair", layer);
  });

const noIdentity = (name: string, kind: string): Fault =>
  fault(`${name} on two ${kind}s is outside the subset: values here have no identity`);

/** Rewriting machines copy values, so whatever depends on where a value is stored has no answer. */
function identical(name: "eq?" | "eqv?"): Primitive {
  return strict(name, 2, (args, values) => {
    const a = values.look(at(args, 0));
    if (a.type !== values.look(at(args, 1)).type) return no;
    if (!isConstant(a)) return noIdentity(name, a.type);
    if (
      !equalValues(
        at(args, 0),
        at(args, 1),
        (v) => values.look(v),
        () => false,
      )
    )
      return no;
    if (a.type === "string") return noIdentity(name, "equal string");
    const boxed = name === "eq?" && a.type === "int" && (a.value >= 2n ** 60n || a.value < -(2n ** 60n));
    return boxed ? noIdentity(name, "equal large integer") : yes;
  });
}

function equal<V>(args: readonly V[], values: Values<V>): Constant | Fault<V> {
  const open: Fault<V>[] = [];
  const same = equalValues(
    at(args, 0),
    at(args, 1),
    (v) => values.look(v),
    (a, b) => {
      const pending = [a, b].find((v) => values.look(v).type === "pending");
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

const table: readonly Primitive[] = [
  numeric("+", 2, add),
  numeric("-", 2, subtract),
  numeric("*", 2, multiply),
  division("quotient", quotient),
  division("remainder", remainder),
  division("modulo", modulo),
  numeric("=", 2, (a, b) => a === b),
  numeric("<", 2, (a, b) => a < b),
  numeric(">", 2, (a, b) => a > b),
  numeric("<=", 2, (a, b) => a <= b),
  numeric(">=", 2, (a, b) => a >= b),
  numeric("zero?", 1, (a) => a === 0),
  numeric("add1", 1, (a) => add(a, 1)),
  numeric("sub1", 1, (a) => subtract(a, 1)),
  numeric("abs", 1, (a) => (a < 0 ? -a : a)),
  predicate("not", (layer) => !isTrue(layer)),
  identical("eq?"),
  identical("eqv?"),
  strict("equal?", 2, equal),
  { name: "cons", arity: 2, strict: 0, apply: (args, values) => values.pair(at(args, 0), at(args, 1)) },
  half("car"),
  half("cdr"),
  isType("null?", "nil"),
  isType("pair?", "pair"),
  isType("number?", "int"),
  isType("symbol?", "symbol"),
  isType("string?", "string"),
  isType("boolean?", "bool"),
  isType("procedure?", "procedure"),
  isType("void?", "void"),
  { name: "void", arity: 1, strict: 0, apply: () => make({ type: "void" }) },
  { ...strict("display", 1, () => make({ type: "void" })), print: (args, look) => describe(look(at(args, 0))) },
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
  table.map((primitive) => [primitive.name, primitive]),
);
