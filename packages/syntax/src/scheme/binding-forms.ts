import {
  app,
  at,
  each,
  ifThen,
  make,
  sigma,
  variable,
  voidValue,
  type Binding,
  type Deep,
  type Origin,
  type RecBinding,
  type Term,
} from "@lamstep/terms/internal";
import { invalid } from "../source.js";
import { body, sequence } from "./body.js";
import type { Datum, List, Name } from "./datum.js";
import { abstraction, call, parameterList, repeatable } from "./functions.js";
import { isMissing, noteOf } from "./notes.js";
import { bindGlobally, bindLocally, declareParameter, parameterDefault } from "./parameters.js";
import {
  anyName,
  bind,
  bindAll,
  builtIn,
  elements,
  expand,
  lexicalName,
  malformed,
  natural,
  operands,
  pairs,
  requireDistinct,
  temporary,
  formTable,
  type Form,
  type Parameter,
  type Scope,
} from "./scope.js";

type Inside = (scope: Scope) => Deep<Term>;
type Rows = readonly (readonly [Name, Datum])[];

function lambdaForm(form: List, scope: Scope): Deep<Term> {
  const [params, ...rest] = operands(form, "(lambda (parameter ...) body ...)", 2);
  return abstraction(parameterList(params), repeatable(scope), (inner) => body(rest, inner, form.origin), form.origin);
}

/** ((λx y.body) M N), where a value may also be `(make-parameter M)`. */
function* parallel(rows: Rows, scope: Scope, inside: Inside, origin: Origin): Deep<Term> {
  const parameters: (readonly [string, Parameter])[] = [];
  const names: Name[] = [];
  const values: Term[] = [];
  for (const [name, datum] of rows) {
    const initial = parameterDefault(datum, scope);
    const parameter = initial && declareParameter(lexicalName(name), initial, scope);
    if (parameter) parameters.push([name.name, parameter]);
    if (initial && parameter?.global) yield* bindGlobally(parameter, initial, scope);
    else {
      names.push(name);
      values.push(yield expand(initial ?? datum, scope));
    }
  }
  function* withParameters(inner: Scope): Deep<Term> {
    const term = yield inside(parameters.reduce((s, [name, parameter]) => bind(s, name, parameter), inner));
    return parameters.reduceRight(
      (t, [name, parameter]) => (parameter.global ? t : bindLocally(name, parameter, t, origin)),
      term,
    );
  }
  if (names.length === 0) return yield withParameters(scope);
  return call(yield abstraction({ names }, scope, withParameters, origin), values, origin);
}

/** A function that may call itself by `name`, applied to the values of the rows. */
function* loop(name: string, rows: Rows, scope: Scope, inside: Inside, origin: Origin): Deep<Term> {
  const values = yield* each(rows, ([, value]) => expand(value, scope));
  const value = yield abstraction(
    { names: rows.map(([param]) => param) },
    repeatable(bind(scope, name)),
    inside,
    origin,
  );
  return call(
    make({ type: "letrec", bindings: [{ name, value }], body: variable(name, origin) }, origin),
    values,
    origin,
  );
}

function letForm(form: List, scope: Scope): Deep<Term> {
  const { origin } = form;
  const [first, ...rest] = operands(form, "(let ((name value) ...) body ...)", 2);
  if (first.kind !== "name") return parallel(pairs(first), scope, (inner) => body(rest, inner, origin), origin);
  return loop(lexicalName(first), pairs(at(rest, 0)), scope, (inner) => body(rest.slice(1), inner, origin), origin);
}

function letStarForm(form: List, scope: Scope): Deep<Term> {
  const [first, ...rest] = operands(form, "(let* ((name value) ...) body ...)", 2);
  const nested = pairs(first).reduceRight<Inside>(
    (inside, row) => (outer) => parallel([row], outer, inside, form.origin),
    (inner) => body(rest, inner, form.origin),
  );
  return nested(scope);
}

function doForm(form: List, scope: Scope): Deep<Term> {
  const { origin } = form;
  const [specs, exit, ...commands] = operands(form, "(do ((name start step) ...) (test result ...) command ...)", 2);
  const rows = elements(specs, "((name start step) ...)").map((row) => elements(row, "(name start step)", 2, 3));
  const ending = elements(exit ?? specs, "(test result ...)", 1);
  const name = temporary(scope, "loop");
  function* round(inner: Scope): Deep<Term> {
    const [test = voidValue, ...results] = yield* each(ending, (datum) => expand(datum, inner));
    const effects = yield* each(commands, (datum) => expand(datum, inner));
    const steps = yield* each(rows, (row) => expand(row[2] ?? at(row, 0), inner));
    return ifThen(
      test,
      sequence(results, inner),
      sequence([...effects, call(variable(name), steps, origin)], inner),
      origin,
    );
  }
  return loop(
    name,
    rows.map((row) => [anyName(at(row, 0)), at(row, 1)]),
    scope,
    round,
    origin,
  );
}

/** `letrec`, and the two recursive binders of λ∘ and λa. Only `rec` may give sizes. */
export const recursive = (type: "letrec" | "rec" | "heap"): Form =>
  function* (form, outer) {
    const row = type === "rec" ? "(name value) or (name size value)" : "(name value)";
    const [first, ...rest] = operands(form, `(${type} (binding ...) body ...), where a binding is ${row}`, 2);
    const rows = elements(first, `a list of bindings, each ${row}`).map((datum) =>
      elements(datum, row, 2, type === "rec" ? 3 : 2),
    );
    requireDistinct(
      rows.map((items) => anyName(at(items, 0))),
      "defined",
    );
    const names = rows.map((items) => lexicalName(at(items, 0)));
    const scope = bindAll(outer, names);
    const bindings: (Binding & RecBinding)[] = [];
    for (const [i, items] of rows.entries()) {
      const size = items.length === 3 ? { size: natural(at(items, 1)) } : {};
      bindings.push({ name: at(names, i), ...size, value: yield expand(at(items, items.length - 1), scope) });
    }
    return make({ type, bindings, body: yield body(rest, scope, form.origin) }, form.origin);
  };

function* target(datum: Datum, scope: Scope): Deep<Term> {
  if (datum.kind === "name" && datum.dynamic !== undefined)
    throw invalid(`${datum.name} is a dynamic variable: assign it with dset!`, datum.origin);
  const term = yield expand(datum, scope);
  const name = builtIn(datum, scope);
  if (isMissing(term)) return term;
  if (name !== undefined && (term.type !== "var" || noteOf(term)?.kind === "built-in"))
    throw invalid(`${name} is built in, and cannot be assigned`, datum.origin);
  if (!["var", "location", "labelled", "elided"].includes(term.type))
    throw malformed("a variable to assign", datum.origin);
  return term;
}

function* setForm(form: List, scope: Scope): Deep<Term> {
  const [name, ...rest] = operands(form, "(set! name value)", 2, 2);
  const x = yield target(name, scope);
  return app(isMissing(x) ? x : sigma(x, voidValue, form.origin), yield expand(at(rest, 0), scope), form.origin);
}

function* sigmaForm(form: List, scope: Scope): Deep<Term> {
  const usage = "(sigma (name) body ...)";
  const [names, ...rest] = operands(form, usage, 2);
  const x = yield target(at(elements(names, usage, 1, 1), 0), scope);
  return isMissing(x) ? x : sigma(x, yield body(rest, repeatable(scope), form.origin), form.origin);
}

export const bindingForms = formTable({
  lambda: lambdaForm,
  λ: lambdaForm,
  let: letForm,
  "let*": letStarForm,
  letrec: recursive("letrec"),
  "letrec*": recursive("letrec"),
  rec: recursive("rec"),
  do: doForm,
  "set!": setForm,
  sigma: sigmaForm,
  σ: sigmaForm,
  define(form) {
    throw invalid("a definition is not an expression: it belongs in a file or a body", form.origin);
  },
});
