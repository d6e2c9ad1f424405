// A body: the definitions and expressions of a function or a `let`, and what a file has in common with them.
import {
  app,
  isValue,
  letIn,
  make,
  sigma,
  tick,
  variable,
  voidValue,
  type Binding,
  type Deep,
  type Origin,
  type Term,
} from "@lamstep/terms/internal";
import { nest } from "../nest.js";
import { invalid } from "../source.js";
import type { Datum, List, Name } from "./datum.js";
import { checkImports } from "./everyday/imports.js";
import { abstraction, parameterList, repeatable } from "./functions.js";
import { noteOf, placeOf } from "./notes.js";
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

export interface Item {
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
  return nest(
    terms.slice(0, -1),
    (rest, term) => {
      const origin = placeOf(term);
      if (term.type === "app" && term.fn.type === "sigma" && term.fn.body === voidValue)
        return app(sigma(term.fn.target, rest, origin), term.arg, origin);
      return letIn(temporary(scope, "_"), term, rest, origin);
    },
    terms.at(-1) ?? voidValue,
  );
}

function definition(form: List, scope: Scope, isFile: boolean): Item & { readonly name: Name } {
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
  const parameter = initial && declareParameter(name.name, initial, scope, isFile);
  return { name, parameter, datum: initial ?? datum, value: (inner) => expand(initial ?? datum, inner) };
}

/** Finds the definitions, which are in scope throughout. */
export function scan(data: readonly Datum[], scope: Scope, isFile = false): { items: Item[]; scope: Scope } {
  const items: Item[] = [];
  const todo = data.toReversed();
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    tick();
    const datum = next;
    const head = headOf(datum, scope) ?? "";
    if (head === "begin") for (const inner of elements(datum, "(begin form ...)").slice(1).reverse()) todo.push(inner);
    else if (head === "define" && datum.kind === "list") {
      const item = definition(datum, scope, isFile);
      scope = bind(scope, item.name.name, item.parameter);
      items.push(item);
    } else items.push({ datum, value: (inner) => expand(datum, inner) });
  }
  const defined = items.flatMap(({ name }) => name ?? []);
  const parameters = new Set(items.flatMap(({ name, parameter }) => (parameter ? name?.name : undefined) ?? []));
  const mayRedefine = isFile && !scope.program.dialect.isRacketModule;
  requireDistinct(mayRedefine ? defined.filter(({ name }) => parameters.has(name)) : defined, "defined");
  // Only now is it known whether the program has given one of these names a meaning of its own.
  const isSkipped = ({ name, datum }: Item): boolean => {
    const head = name ? undefined : headOf(datum, scope);
    if (head === undefined || !skipped.has(head)) return false;
    if (head !== "provide" && datum.kind === "list") checkImports(datum, scope.program.warn);
    return true;
  };
  return { items: items.filter((item) => !isSkipped(item)), scope };
}

/** An item with its expression expanded. */
export interface Statement {
  readonly name?: string;
  readonly parameter?: Parameter;
  readonly term: Term;
  readonly origin: Origin;
}

/** Expands an item. A parameter whose binding encloses the whole program leaves nothing in its place. */
export function* statementOf({ name, parameter, datum, value }: Item, scope: Scope): Deep<Statement[], Term> {
  if (parameter?.global) {
    yield* bindGlobally(parameter, datum, scope);
    return [];
  }
  const term = yield value(scope);
  const note = noteOf(term);
  if (note?.kind === "function") note.name ??= name?.name;
  return [{ name: name?.name, parameter, term, origin: name?.origin ?? datum.origin }];
}

/** The statements in order, for the value of the last expression. Definitions may follow it. */
export function assemble(statements: readonly Statement[], scope: Scope, origin: Origin): Term {
  const bindings: Binding[] = [];
  const local: (readonly [string, Parameter])[] = [];
  const withParameters = (term: Term): Term =>
    isValue(term)
      ? term
      : local.reduceRight((inner, [name, parameter]) => bindLocally(name, parameter, inner, origin), term);
  let expressions: Term[] = [];
  let result = voidValue;
  for (const { name, parameter, term } of statements) {
    if (name === undefined) {
      expressions.push(term);
      continue;
    }
    if (expressions.length > 0) {
      const statement = temporary(scope, `_${bindings.length}`);
      bindings.push({ name: statement, value: withParameters(sequence(expressions, scope)) });
      [expressions, result] = [[], variable(statement)];
    }
    bindings.push({ name, value: withParameters(term) });
    if (parameter) local.push([name, parameter]);
  }
  if (expressions.length > 0) result = withParameters(sequence(expressions, scope));
  return bindings.length === 0 ? result : make({ type: "letrec", bindings, body: result }, origin);
}

/** A body's value is that of its last expression. */
export function* body(data: readonly Datum[], outer: Scope, origin: Origin): Deep<Term> {
  const { items, scope } = scan(data, outer);
  const last = items.at(-1);
  if (last === undefined || last.name)
    throw invalid("a body must end with an expression", last?.datum.origin ?? origin);
  const statements: Statement[] = [];
  for (const item of items) statements.push(...(yield* statementOf(item, scope)));
  return assemble(statements, scope, origin);
}
