// Expands Scheme into terms. Hygiene needs no renaming: forms build terms, and so never go through a program's names.
import {
  at,
  deep,
  each,
  freeVariables,
  getName,
  letIn,
  make,
  nameEntries,
  originOf,
  variable,
  voidValue,
  type Deep,
  type Source,
  type Term,
} from "@lamstep/terms/internal";
import { outside } from "../lexical.js";
import { primitiveNames, type ParseOptions } from "../options.js";
import { invalid } from "../source.js";
import { unbound } from "../unbound.js";
import { bindingForms } from "./binding-forms.js";
import { body } from "./body.js";
import { readData, type Datum, type List, type Name } from "./datum.js";
import { flowForms } from "./flow-forms.js";
import { call } from "./functions.js";
import { aliasNames, globalValue, inLibrary, library, libraryNames, missingFeature } from "./globals.js";
import { paperForms } from "./paper-forms.js";
import { anyName, builtIn, elements, temporary, type Form, type Parameter, type Scope } from "./scope.js";
import { unroll } from "./variadic.js";

const forms = new Map<string, Form>(Object.entries({ ...bindingForms, ...flowForms, ...paperForms }));

/** Whether a name means something to the Scheme reader when no binding of it is in scope. */
export function isSchemeGlobal(name: string): boolean {
  return (
    forms.has(name) ||
    globalValue(name, {}) !== undefined ||
    inLibrary(name) ||
    missingFeature(name) !== undefined ||
    /^(require|provide|import|use-modules)$/.test(name)
  );
}

function* expandDatum(datum: Datum, scope: Scope): Deep<Term> {
  if (datum.kind === "literal") return datum.term;
  if (datum.kind === "name") return reference(datum, scope);
  const [head] = datum.items;
  if (head === undefined) throw invalid("() is not an expression: write '() for the empty list", datum.origin);
  const name = builtIn(head, scope);
  const core = head.kind === "name" && head.core !== undefined;
  const hosted = scope.program.options.primitives?.some((primitive) => primitive.name === name);
  const form =
    name === undefined || (hosted && !core)
      ? undefined
      : (forms.get(name) ?? (core ? forms.get(`#%${name}`) : undefined));
  if (form) return yield form(datum, scope);

  const operands = elements(datum, "a call with no dot in it").slice(1);
  const meaning = head.kind === "name" && head.dynamic === undefined ? getName(scope.names, head.name) : undefined;
  if (typeof meaning === "object") return yield parameterCall(meaning, datum, scope);
  const fn = yield expandDatum(head, scope);
  const args = yield* each(operands, (operand) => expandDatum(operand, scope));
  if (name === undefined || core || hosted) return call(fn, args, datum.origin);
  const unrolled = unroll({
    name,
    fn,
    args,
    scope,
    origin: datum.origin,
    inline: (hidden) => link(variable(hidden), [hidden]),
  });
  const arity = fn.type === "var" && inLibrary(name) ? library().get(name)?.arity : undefined;
  if (!unrolled && arity !== undefined && args.length > arity)
    throw outside(`${name} with ${args.length} arguments`, datum.origin, `here it takes ${arity}`);
  return unrolled ?? call(fn, args, datum.origin);
}

/** (p) reads a parameter, and (p V) sets it. */
function* parameterCall({ dynamic: name, global }: Parameter, form: List, scope: Scope): Deep<Term> {
  const [, value] = elements(form, "(parameter) or (parameter value)", 1, 2);
  if (value === undefined) return make({ type: "dvar", name }, form.origin);
  if (!global) throw outside("setting a parameter whose default is not a literal", form.origin);
  return letIn(
    temporary(scope, "_"),
    make({ type: "dset", name, value: yield expandDatum(value, scope) }, form.origin),
    voidValue,
  );
}

function reference(datum: Name, scope: Scope): Term {
  const { origin, dynamic, core } = datum;
  if (dynamic !== undefined) return make({ type: "dvar", name: dynamic }, origin);
  const name = core ?? anyName(datum).name;
  const meaning = core === undefined ? getName(scope.names, name) : undefined;
  if (meaning === "variable") return variable(name, origin);
  if (meaning) throw outside(`the parameter ${name} as a value`, origin, `read it with (${name})`);
  const { options, linked } = scope.program;
  const value = globalValue(name, options, origin);
  if (value) return value;
  if (forms.has(name)) throw invalid(`${name} is a keyword: it must come first in a list`, origin);
  const feature = missingFeature(name);
  if (feature) throw outside(name, origin, `it has no ${feature}`);
  if (core === undefined && inLibrary(name)) linked.add(name);
  else if (core !== undefined || !options.open) {
    const local = nameEntries(scope.names).map(([bound]) => bound);
    throw unbound(datum.name, origin, [
      ...local.sort(),
      ...forms.keys(),
      ...primitiveNames(options),
      ...aliasNames,
      ...libraryNames(),
    ]);
  }
  return variable(name, origin);
}

function topScope(data: readonly Datum[], options: ParseOptions): Scope {
  const taken = new Set<string>();
  const todo = [...data];
  for (let datum = todo.pop(); datum !== undefined; datum = todo.pop()) {
    if (datum.kind === "name") taken.add(datum.dynamic === undefined ? datum.name : `^${datum.dynamic}`);
    else if (datum.kind === "list") for (const item of datum.items) todo.push(item);
  }
  return {
    names: null,
    repeatable: false,
    program: { options, taken, linked: new Set(), parameters: [], temporaries: new Map(), expand: expandDatum },
  };
}

const expanded = new Map<string, Term>();

function libraryFunction(name: string): Term {
  let term = expanded.get(name);
  if (term === undefined) {
    const forms = [library().get(name)?.form ?? []].flat();
    const defined = deep(body(forms, topScope(forms, { open: true }), at(forms, 0).origin, true));
    expanded.set(name, (term = defined.type === "letrec" ? at(defined.bindings, 0).value : defined));
  }
  return term;
}

/** Puts around a term the library functions among `names` that it uses, and those that they use. */
export function link(term: Term, names: Iterable<string>): Term {
  const free = new Set(freeVariables(term));
  const needed = new Set([...names].filter((name) => free.has(name)));
  if (needed.size === 0) return term;
  for (const name of needed) for (const used of freeVariables(libraryFunction(name))) needed.add(used);
  const bindings = [...library().keys()]
    .filter((name) => needed.has(name))
    .map((name) => ({ name, value: libraryFunction(name) }));
  return make({ type: "letrec", bindings, body: term });
}

export function readScheme(source: Source, options: ParseOptions): Term {
  const data = readData(source);
  if (data.length === 0) throw invalid("there is no program here", { source, offset: 0 });
  const scope = topScope(data, options);
  const term = deep(body(data, scope, at(data, 0).origin, true));
  const { parameters, linked } = scope.program;
  const bound = parameters.reduceRight<Term>(
    (inner, binding) => make({ type: "dlet", bindings: [binding], body: inner }, originOf(binding.value)),
    term,
  );
  return link(bound, linked);
}
