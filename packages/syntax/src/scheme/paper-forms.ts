// The papers' own forms in Scheme syntax. Those written with #% are the machines' run-time forms.
import {
  at,
  each,
  ifThen,
  letIn,
  list,
  make,
  prim,
  variable,
  type Binding,
  type Deep,
  type LetBinding,
  type Term,
} from "@lamstep/terms/internal";
import { outside } from "../lexical.js";
import { primitiveNode } from "../options.js";
import { buildSimple, checked, simpleForms, type Operand, type SimpleForm } from "../simple-forms.js";
import { unbound } from "../unbound.js";
import { recursive } from "./binding-forms.js";
import { body } from "./body.js";
import type { Datum, List } from "./datum.js";
import { call } from "./functions.js";
import {
  anyName,
  bind,
  bindAll,
  dynamicName,
  elements,
  expand,
  lexicalName,
  malformed,
  natural,
  operands,
  pairs,
  temporary,
  formTable,
  type Form,
  type Scope,
} from "./scope.js";

/** The prompt of a plain `reset` or `shift`. */
export const defaultPrompt = "default";

const simple = (spec: SimpleForm): Form =>
  function* (form, scope) {
    const { scheme, slots } = spec;
    const usage = `(${[scheme, ...slots.map(([field, kind]) => (kind === "dynamic" ? `^${field}` : field))].join(" ")})`;
    const items = elements(form, usage, slots.length + 1, slots.length + 1);
    const values: Operand[] = [];
    for (const [i, [, kind]] of slots.entries()) {
      const datum = at(items, i + 1);
      if (kind === "term") values.push(yield expand(datum, scope));
      else
        values.push(
          kind === "dynamic" ? dynamicName(datum, scope) : kind === "name" ? anyName(datum).name : natural(datum),
        );
    }
    return buildSimple(spec, values, form.origin);
  };

const simpleFuture = simple(
  at(
    simpleForms.filter(({ type }) => type === "future"),
    0,
  ),
);

/** Racket's `future` takes a thunk, and runs it. */
function* futureOfThunk(form: List, scope: Scope): Deep<Term> {
  const { origin } = form;
  const thunk = yield expand(operands(form, "(future thunk)", 1, 1)[0], scope);
  if (thunk.type === "lambda") return make({ type: "future", body: call(thunk, [], origin) }, origin);
  // What turns out to be no procedure is the value, as it is without the header.
  const t = variable(temporary(scope, "t"));
  const body = letIn(
    t.name,
    thunk,
    ifThen(call(prim("procedure?"), [t], origin), call(t, [], origin), t, origin),
    origin,
  );
  return make({ type: "future", body }, origin);
}

function* rows(datum: Datum, scope: Scope, nameOf: (name: Datum) => string): Deep<Binding[], Term> {
  const bindings: Binding[] = [];
  for (const [name, value] of pairs(datum)) bindings.push({ name: nameOf(name), value: yield expand(value, scope) });
  return bindings;
}

const dynamicBlock = (type: "dlet" | "fmark", usage: string): Form =>
  function* (form, scope) {
    const [first, ...rest] = operands(form, usage, 2);
    const bindings = yield* rows(first, scope, (name) => dynamicName(name, scope));
    return make({ type, bindings, body: yield body(rest, scope, form.origin) }, form.origin);
  };

const reset = (named: boolean): Form =>
  function* (form, scope) {
    const data = operands(form, named ? "(reset-at prompt body ...)" : "(reset body ...)", named ? 2 : 1);
    const prompt = named ? anyName(data[0]).name : defaultPrompt;
    return make(
      { type: "reset", prompt, body: yield body(data.slice(named ? 1 : 0), scope, form.origin) },
      form.origin,
    );
  };

const shift = (named: boolean): Form =>
  function* (form, scope) {
    const data = operands(form, named ? "(shift-at prompt k body ...)" : "(shift k body ...)", named ? 3 : 2);
    const prompt = named ? anyName(data[0]).name : defaultPrompt;
    const param = lexicalName(at(data, named ? 1 : 0));
    return make(
      { type: "shift", prompt, param, body: yield body(data.slice(named ? 2 : 1), bind(scope, param), form.origin) },
      form.origin,
    );
  };

export const paperForms = formTable({
  ...Object.fromEntries(simpleForms.map((spec) => [spec.scheme, simple(spec)])),
  future: (form, scope) => (scope.program.dialect.isRacketModule ? futureOfThunk : simpleFuture)(form, scope),
  dlet: dynamicBlock("dlet", "(dlet ((^name value) ...) body ...)"),
  parameterize: dynamicBlock("dlet", "(parameterize ((parameter value) ...) body ...)"),
  "make-parameter"(form) {
    throw outside("make-parameter anywhere but as the value in a define or a let", form.origin);
  },
  reset: reset(false),
  "reset-at": reset(true),
  shift: shift(false),
  "shift-at": shift(true),
  *record(form, scope) {
    const fields = yield* rows({ ...form, items: form.items.slice(1) }, scope, (name) => anyName(name).name);
    return checked(make({ type: "record", fields }, form.origin), form.origin);
  },

  "#%heap": recursive("heap"),
  "#%fmark": dynamicBlock("fmark", "(#%fmark ((^name value) ...) body)"),
  *"#%var"(form, scope) {
    const [datum] = operands(form, "(#%var name)", 1, 1);
    const name = lexicalName(datum);
    return scope.program.options.open ? variable(name, form.origin) : yield expand(datum, scope);
  },
  *"#%sequential-let"(form, outer) {
    const [first, ...rest] = operands(form, "(#%sequential-let ((name value) (value) ...) body)", 2, 2);
    const bindings: LetBinding[] = [];
    let scope = outer;
    for (const row of elements(first, "a list of bindings")) {
      const items = elements(row, "(name value), or (value) for the wildcard", 1, 2);
      const value = yield expand(at(items, items.length - 1), scope);
      const name = items.length === 2 ? lexicalName(at(items, 0)) : undefined;
      bindings.push(name === undefined ? { value } : { name, value });
      if (name !== undefined) scope = bind(scope, name);
    }
    return make({ type: "let", bindings, body: yield expand(at(rest, 0), scope) }, form.origin);
  },
  *"#%pairs"(form, scope) {
    const items = yield* each(operands(form, "(#%pairs element ... tail)", 2), (datum) => expand(datum, scope));
    return list(items.slice(0, -1), items.at(-1), form.origin);
  },
  *"#%partial"(form, scope) {
    const [head, ...rest] = operands(form, "(#%partial primitive argument ...)", 1);
    const { name } = anyName(head);
    const node = primitiveNode(
      name,
      scope.program.options,
      form.origin,
      yield* each(rest, (datum) => expand(datum, scope)),
    );
    if (node === undefined) throw unbound(name, head.origin, []);
    return checked(node, form.origin);
  },
  *"#%closure"(form, scope) {
    const [first, ...rest] = operands(form, "(#%closure ((name location) ...) code)", 2, 2);
    const env = yield* rows(first, scope, lexicalName);
    return make(
      {
        type: "closure",
        env,
        code: yield expand(
          at(rest, 0),
          bindAll(
            scope,
            env.map(({ name }) => name),
          ),
        ),
      },
      form.origin,
    );
  },
  *"#%pop"(form, scope) {
    const [first, second] = operands(form, "(#%pop body) or (#%pop ^name body)", 1, 2);
    const name = second ? { name: dynamicName(first, scope) } : {};
    return make({ type: "pop", ...name, body: yield expand(second ?? first, scope) }, form.origin);
  },
  *"#%f-let"(form, scope) {
    const [first, ...rest] = operands(form, "(#%f-let placeholder task state)", 3, 3);
    const name = lexicalName(first);
    return make(
      {
        type: "f-let",
        name,
        value: yield expand(at(rest, 0), scope),
        body: yield expand(at(rest, 1), bind(scope, name)),
      },
      form.origin,
    );
  },
  *"#%env-lambda"(form, scope) {
    const usage = "(#%env-lambda (environment parameter) body)";
    const [first, ...rest] = operands(form, usage, 2, 2);
    const [env, param] = elements(first, usage, 2, 2).map(lexicalName);
    if (env === undefined || param === undefined) throw malformed(usage, first.origin);
    return make(
      { type: "env-lambda", env, param, body: yield expand(at(rest, 0), bindAll(scope, [env, param])) },
      form.origin,
    );
  },
});
