// Expands Scheme into terms. Hygiene needs no renaming: forms build terms, and so never go through a program's names.
import {
  at,
  deep,
  each,
  getName,
  isClosed,
  isProgramError,
  letIn,
  make,
  voidValue,
  type Deep,
  type Source,
  type Term,
} from "@lamstep/terms/internal";
import type { SchemeKeyword } from "../keywords.js";
import { outside } from "../lexical.js";
import { declaredForm, type ParseOptions } from "../options.js";
import { invalid } from "../source.js";
import type { Warn } from "../warnings.js";
import { bindingForms } from "./binding-forms.js";
import { readData, type Datum, type List } from "./datum.js";
import { declaredForms, expandDeclared } from "./declared-forms.js";
import { encode } from "./everyday/encode.js";
import { everydayForms } from "./everyday/forms.js";
import { missingFeature } from "./everyday/outside.js";
import { file } from "./file.js";
import { flowForms } from "./flow-forms.js";
import { call } from "./functions.js";
import { isGlobal } from "./globals.js";
import type { Dialect } from "./header.js";
import { definitionOf, partOf, variadicOf } from "./library/index.js";
import { Linker } from "./library/link.js";
import { isMissing, noteOf } from "./notes.js";
import { paperForms } from "./paper-forms.js";
import { literal } from "./quote.js";
import { reference } from "./reference.js";
import { builtIn, elements, temporary, type Form, type Parameter, type Program, type Scope } from "./scope.js";
import { unroll } from "./variadic.js";

let table: ReadonlyMap<string, Form> | undefined;

/** The rule for each keyword. The files of forms import this one, so the table is made on first use. */
export function forms(): ReadonlyMap<string, Form> {
  table ??= new Map(
    Object.entries({
      ...bindingForms,
      ...flowForms,
      ...paperForms,
      ...everydayForms,
      ...declaredForms,
    } satisfies Record<SchemeKeyword | (string & {}), Form>),
  );
  return table;
}

/** Whether a name means something to the Scheme reader when no binding of it is in scope. */
export function isSchemeGlobal(name: string): boolean {
  return (
    forms().has(name) ||
    isGlobal(name) ||
    missingFeature(name) !== undefined ||
    /^(require|provide|import|use-modules)$/.test(name)
  );
}

function* expandDatum(datum: Datum, scope: Scope): Deep<Term> {
  if (datum.kind === "literal") return datum.term;
  if (datum.kind === "name") return reference(datum, scope);
  if (datum.kind === "vector") return yield literal(datum, scope);
  const { origin, items } = datum;
  const [head] = items;
  if (head === undefined) throw invalid("() is not an expression: write '() for the empty list", origin);
  const name = builtIn(head, scope);
  const core = head.kind === "name" && head.core !== undefined;
  const own = core ? undefined : declaredForm(name, scope.program.options);
  // A form with no parts is written with brackets or without, so with operands it is called.
  if (own && (own.parts.length > 0 || items.length === 1)) return yield expandDeclared(own, datum, scope);
  const hosted = scope.program.options.primitives?.some((primitive) => primitive.name === name);
  const form =
    name === undefined || own || (hosted && !core)
      ? undefined
      : (forms().get(name) ?? (core ? forms().get(`#%${name}`) : undefined));
  if (form) return yield form(datum, scope);

  const meaning = head.kind === "name" && head.dynamic === undefined ? getName(scope.names, head.name) : undefined;
  if (typeof meaning === "object") return yield parameterCall(meaning, datum, scope);
  const fn = head.kind === "name" ? reference(head, scope, origin) : yield expandDatum(head, scope);
  // What follows a name with no meaning may be a macro's own syntax, and is never evaluated.
  if (isMissing(fn)) return fn;
  const args = yield* each(elements(datum, "a call with no dot in it").slice(1), (arg) => expandDatum(arg, scope));
  const plain = call(fn, args, origin, { name: head.kind === "name" ? head.name : undefined, curried: core || hosted });
  if (name === undefined || noteOf(fn)?.kind !== "built-in") return plain;
  const isFixed = partOf(name) === "first" && !variadicOf(name) && !scope.program.isLibrary;
  const arity = isFixed ? signatureOf(name).arity : Infinity;
  if (args.length > arity) throw outside(`${name} with ${args.length} arguments`, origin, `here it takes ${arity}`);
  return unroll({ name, fn, args, scope, origin }) ?? plain;
}

/** (p) reads a parameter, and (p V) sets it. */
function* parameterCall({ dynamic: name, uses }: Parameter, form: List, scope: Scope): Deep<Term> {
  const [, value] = elements(form, "(parameter) or (parameter value)", 1, 2);
  if (value === undefined) {
    if (scope.repeatable) uses.add("read in a function");
    return make({ type: "dvar", name }, form.origin);
  }
  uses.add("set");
  return letIn(
    temporary(scope, "_"),
    make({ type: "dset", name, value: yield expandDatum(value, scope) }, form.origin),
    voidValue,
  );
}

function topScope(
  data: readonly Datum[],
  settings: Pick<Program, "options" | "dialect" | "warn" | "isLibrary" | "laterNames">,
): Scope {
  const taken = new Set<string>();
  const todo = [...data];
  for (let datum = todo.pop(); datum !== undefined; datum = todo.pop()) {
    if (datum.kind === "name") taken.add(datum.dynamic === undefined ? datum.name : `^${datum.dynamic}`);
    else if (datum.kind !== "literal") for (const item of datum.items) todo.push(item);
    if (datum.kind === "list" && datum.tail) todo.push(datum.tail);
  }
  const program: Program = {
    ...settings,
    taken,
    library: new Linker(taken),
    wants: {},
    declared: [],
    parameters: [],
    temporaries: new Map(),
    expand: expandDatum,
  };
  return { names: null, repeatable: false, program };
}

const expanded = new Map<string, Term>();

/** A function of the library, in which the others are free variables. It is expanded on first use. */
export function libraryFunction(name: string): Term {
  let term = expanded.get(name);
  if (term === undefined) {
    const data = definitionOf(name);
    const laterNames = { areFree: false, used: false };
    const scope = topScope(data, { options: {}, dialect: {}, warn: () => undefined, isLibrary: true, laterNames });
    const defined = deep(file(data, scope, at(data, 0).origin));
    expanded.set(name, (term = defined.type === "letrec" ? at(defined.bindings, 0).value : defined));
  }
  return term;
}

/** How many arguments a function of the library takes. */
export function signatureOf(name: string): { readonly arity: number; readonly rest: boolean } {
  const note = noteOf(libraryFunction(name));
  return note?.kind === "function" ? note : { arity: 1, rest: false };
}

/** The data of a source. If names with primes, such as x', make it unreadable, it is read as Guile would. */
function dataOf(source: Source, warn: Warn): { data: Datum[]; dialect: Dialect } {
  const read = (primes: boolean): ReturnType<typeof dataOf> => {
    const dialect: Dialect = {};
    const held: Parameters<Warn>[] = [];
    const data = readData(source, { dialect, primes, warn: (...warning) => held.push(warning) });
    for (const warning of held) warn(...warning);
    return { data, dialect };
  };
  try {
    return read(false);
  } catch (error) {
    if (!isProgramError(error) || !/[\p{L}\d]'+\s*[)\]]/u.test(source.text)) throw error;
    return read(true);
  }
}

export function readScheme(source: Source, options: ParseOptions, warn: Warn = () => undefined): Term {
  const { data, dialect } = dataOf(source, warn);
  if (data.length === 0) throw invalid("there is no program here", { source, offset: 0 });
  const read = (areFree: boolean): Term => {
    const laterNames = { areFree, used: false };
    const scope = topScope(data, { options, dialect, warn, isLibrary: false, laterNames });
    const { origin } = at(data, 0);
    const term = encode(deep(file(data, scope, origin)), scope, origin);
    return laterNames.used && !areFree && !isClosed(term) ? read(true) : term;
  };
  return read(false);
}
