// A body: the definitions and expressions of a file, a function or a `let`.
import {
  app,
  isValue,
  letIn,
  make,
  originOf,
  sigma,
  variable,
  voidValue,
  type Binding,
  type Deep,
  type Origin,
  type Term,
} from "@lamstep/terms/internal";
import { invalid } from "../source.js";
import type { Datum, List, Name } from "./datum.js";
import { abstraction, parameterList, repeatable } from "./functions.js";
import { bindGlobally, bindLocally, declareParameter, parameterDefault } from "./parameters.js";
import {
  anyName,
  bind,
  elements,
  expand,
  headOf,
  lexicalName,
  malformed,
  operands,
  requireDistinct,
  temporary,
  type Parameter,
  type Scope,
} from "./scope.js";

interface Item {
  /** Absent for an expression. */
  readonly name?: Name;
  readonly parameter?: Parameter;
  /** The expression, or the whole `define` of a function. */
  readonly datum: Datum;
  readonly value: (scope: Scope) => Deep<Term>;
}

const usage = "(define name value) or (define (name parameter ...) body ...)";
const skipped = new Set(["require", "provide", "import", "use-modules"]);

/** Evaluates the terms in order, for the value of the last. An assignment takes what follows as its body. */
export function sequence(terms: readonly Term[], scope: Scope): Term {
  return terms.slice(0, -1).reduceRight(
    (rest, term) => {
      const origin = originOf(term);
      if (term.type === "app" && term.fn.type === "sigma" && term.fn.body === voidValue)
        return app(sigma(term.fn.target, rest, origin), term.arg, origin);
      return letIn(temporary(scope, "_"), term, rest, origin);
    },
    terms.at(-1) ?? voidValue,
  );
}

function definition(form: List, scope: Scope): Item & { readonly name: Name } {
  const [target, ...rest] = operands(form, usage, 2);
  let value = (inner: Scope): Deep<Term> => body(rest, inner, form.origin);
  let head = target;
  // (define ((f a) b) ...) is curried, so there may be several lists of parameters.
  while (head.kind === "list") {
    const params = parameterList(head, 1);
    const inside = value;
    value = (inner) => abstraction(params, repeatable(inner), inside, form.origin);
    if (head.items[0] === undefined) throw malformed(usage, head.origin);
    head = head.items[0];
  }
  lexicalName(head);
  const name = anyName(head);
  if (head !== target) return { name, datum: form, value };
  const [datum] = rest;
  if (datum === undefined || rest.length > 1) throw malformed(usage, form.origin);
  const initial = parameterDefault(datum, scope);
  const parameter = initial && declareParameter(name.name, initial, scope);
  return { name, parameter, datum: initial ?? datum, value: (inner) => expand(initial ?? datum, inner) };
}

/** Finds the definitions, which are in scope throughout. */
function scan(data: readonly Datum[], scope: Scope): { items: Item[]; scope: Scope } {
  const items: Item[] = [];
  const todo = data.toReversed();
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    const datum = next;
    const head = headOf(datum, scope) ?? "";
    if (head === "begin") for (const inner of elements(datum, "(begin form ...)").slice(1).reverse()) todo.push(inner);
    else if (head === "define" && datum.kind === "list") {
      const item = definition(datum, scope);
      scope = bind(scope, item.name.name, item.parameter);
      items.push(item);
    } else items.push({ datum, value: (inner) => expand(datum, inner) });
  }
  requireDistinct(
    items.flatMap(({ name }) => name ?? []),
    "defined",
  );
  // Only now is it known whether the program has given one of these names a meaning of its own.
  return { items: items.filter(({ name, datum }) => name ?? !skipped.has(headOf(datum, scope) ?? "")), scope };
}

/** A body's value is that of its last expression. A file may go on with definitions after that, or have none. */
export function* body(data: readonly Datum[], outer: Scope, origin: Origin, isFile = false): Deep<Term> {
  const { items, scope } = scan(data, outer);
  const last = items.at(-1);
  if (!isFile && (last === undefined || last.name))
    throw invalid("a body must end with an expression", last?.datum.origin ?? origin);

  const bindings: Binding[] = [];
  const local: (readonly [string, Parameter])[] = [];
  const withParameters = (term: Term): Term =>
    isValue(term)
      ? term
      : local.reduceRight((inner, [name, parameter]) => bindLocally(name, parameter, inner, origin), term);
  let expressions: Term[] = [];
  let result = voidValue;
  for (const { name, parameter, datum, value } of items) {
    if (parameter?.global) yield* bindGlobally(parameter, datum, scope);
    else if (name === undefined) expressions.push(yield value(scope));
    else {
      if (expressions.length > 0) {
        const statement = temporary(scope, `_${bindings.length}`);
        bindings.push({ name: statement, value: withParameters(sequence(expressions, scope)) });
        [expressions, result] = [[], variable(statement)];
      }
      bindings.push({ name: name.name, value: withParameters(yield value(scope)) });
      if (parameter) local.push([name.name, parameter]);
    }
  }
  if (expressions.length > 0) result = withParameters(sequence(expressions, scope));
  return bindings.length === 0 ? result : make({ type: "letrec", bindings, body: result }, origin);
}
