import fc from "fast-check";
import { exact, int, make } from "../src/internal.js";

/** Few names, so that they clash, and among them those that renaming would pick. */
export const clashing = fc.constantFrom("x", "y", "x_1", "x_2", "y_1", "_", "_1", "v");

/** Open terms with every type of node, over the given names. */
export function terms(name = clashing, text = name) {
  const node = (type, fields = {}) => fc.record(fields).map((values) => make({ type, ...values }));
  const index = fc.nat(12);
  const leaf = fc.oneof(
    { weight: 8, arbitrary: node("var", { name }) },
    fc.oneof(fc.integer(), fc.bigInt()).map((value) => int(value)),
    fc.oneof(
      node("float", { value: fc.double() }),
      fc.tuple(fc.bigInt(), fc.bigInt({ min: 1n })).map(([n, d]) => exact(n, d)),
      node("char", {
        value: fc.oneof(fc.constantFrom(...'x( ;|\\"\n7λ'), fc.string({ unit: "binary", minLength: 1, maxLength: 1 })),
      }),
    ),
    node("bool", { value: fc.boolean() }),
    node("string", { value: text }),
    node("symbol", { name: text }),
    node("prim", {
      name: fc.constantFrom(
        "+",
        "-",
        "=",
        "<=",
        "car",
        "cons",
        "void",
        "error",
        "eq?",
        "/",
        "integer?",
        "display",
        "%pair",
      ),
      args: fc.constant([]),
    }),
    node("dvar", { name }),
    node("undefined", { name }),
    node("location", { index }),
    fc
      .constantFrom("nil", "nil", "void", "alloc", "update", "error", "empty-env", "hole", "elided")
      .map((type) => make({ type })),
  );
  return fc.letrec((tie) => {
    const term = tie("term");
    const rows = (extra = {}, requiredKeys = ["name", "value"]) =>
      fc.uniqueArray(fc.record({ name, ...extra, value: term }, { requiredKeys, noNullPrototype: true }), {
        selector: (row) => row.name,
        maxLength: 3,
      });
    const labelled = node("labelled", { label: index, value: term });
    const target = fc.oneof(node("var", { name }), node("location", { index }), labelled);
    const rare = fc.oneof(
      node("if", { test: term, consequent: term, alternative: term }),
      node("let", {
        bindings: fc.array(fc.record({ name, value: term }, { requiredKeys: ["value"], noNullPrototype: true }), {
          maxLength: 3,
        }),
        body: term,
      }),
      ...["letrec", "heap", "dlet", "fmark"].map((type) => node(type, { bindings: rows(), body: term })),
      node("rec", { bindings: rows({ size: index }), body: term }),
      node("pair", { car: term, cdr: term }),
      node("pair", { car: leaf, cdr: node("pair", { car: leaf, cdr: leaf }) }),
      node("prim", { name: fc.constantFrom("+", "=", "cons"), args: fc.tuple(term) }),
      node("sigma", { target, body: term }),
      node("delabel", { target, consumer: term }),
      node("dlambda", { param: name, body: term }),
      node("dset", { name, value: term }),
      node("dupp", { name, fn: term }),
      ...["abort", "future", "pop"].map((type) => node(type, { body: term })),
      ...["handle", "monitor"].map((type) => node(type, { handler: term, body: term })),
      node("raise", { value: term }),
      node("signal", { resumable: term, value: term }),
      node("reset", { prompt: fc.oneof(name, fc.constant("default")), body: term }),
      node("shift", { prompt: fc.oneof(name, fc.constant("default")), param: name, body: term }),
      node("record", { fields: rows() }),
      node("select", { record: term, field: name }),
      labelled,
      node("closure", { env: rows(), code: term }),
      node("pop", { name, body: term }),
      node("f-let", { name, value: term, body: term }),
      node("env-lambda", { env: name, param: name, body: term }),
      node("env-app", { fn: term, env: term, arg: term }),
      node("lookup", { name, env: term }),
      node("extend", { env: term, name, value: term }),
    );
    const common = [node("app", { fn: term, arg: term }), node("lambda", { param: name, body: term })];
    return { term: fc.oneof({ maxDepth: 4, depthSize: "max" }, leaf, ...common, { weight: 3, arbitrary: rare }) };
  }).term;
}
