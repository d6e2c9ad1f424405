import {
  at,
  bool,
  each,
  ifThen,
  letIn,
  prim,
  variable,
  voidValue,
  type Deep,
  type Origin,
  type Term,
} from "@lamstep/terms/internal";
import { nest } from "../nest.js";
import { invalid } from "../source.js";
import { body } from "./body.js";
import type { Datum, List } from "./datum.js";
import { call } from "./functions.js";
import { literal } from "./quote.js";
import { builtIn, elements, expand, operands, temporary, formTable, type Form, type Scope } from "./scope.js";

/** A clause, waiting for the term that the later clauses make. */
type Clause = (otherwise: Term) => Term;

/** The first of the terms that is not #f. */
function either(first: Term, second: Term, scope: Scope, origin: Origin): Term {
  const t = temporary(scope, "t");
  return letIn(t, first, ifThen(variable(t), variable(t), second, origin), origin);
}

/** Reads the clauses of a `cond` or a `case`. The last may be an `else`. */
function* clauses(
  data: readonly Datum[],
  scope: Scope,
  read: (test: Datum, rest: readonly Datum[], origin: Origin) => Deep<Clause, Term>,
  otherwise: (rest: readonly Datum[], origin: Origin) => Deep<Term> = (rest, origin) => body(rest, scope, origin),
): Deep<Term> {
  const made: Clause[] = [];
  let last = voidValue;
  for (const [i, datum] of data.entries()) {
    const items = elements(datum, "a clause, (test expression ...)", 1);
    if (builtIn(items[0], scope) !== "else") made.push(yield* read(at(items, 0), items.slice(1), datum.origin));
    else if (i < data.length - 1) throw invalid("else must be the last clause", datum.origin);
    else last = yield otherwise(items.slice(1), datum.origin);
  }
  return nest(made, (later, clause) => clause(later), last);
}

function condForm(form: List, scope: Scope): Deep<Term> {
  return clauses(elements(form, "(cond clause ...)").slice(1), scope, function* (first, rest, origin) {
    const test = yield expand(first, scope);
    if (rest.length === 0) return (otherwise) => either(test, otherwise, scope, origin);
    if (builtIn(rest[0], scope) === "=>" && rest.length === 2) {
      const receiver = yield expand(at(rest, 1), scope);
      const t = temporary(scope, "t");
      return (otherwise) =>
        letIn(t, test, ifThen(variable(t), call(receiver, [variable(t)], origin), otherwise, origin), origin);
    }
    const consequent = yield body(rest, scope, origin);
    return (otherwise) => ifThen(test, consequent, otherwise, origin);
  });
}

function* caseForm(form: List, scope: Scope): Deep<Term> {
  const [subject, ...data] = operands(form, "(case key ((datum ...) expression ...) ...)", 1);
  const value = yield expand(subject, scope);
  const key = temporary(scope, "key");
  function* chosen(rest: readonly Datum[], origin: Origin): Deep<Term> {
    if (builtIn(rest[0], scope) !== "=>" || rest.length !== 2) return yield body(rest, scope, origin);
    return call(yield expand(at(rest, 1), scope), [variable(key)], origin);
  }
  function* clause(first: Datum, rest: readonly Datum[], origin: Origin): Deep<Clause, Term> {
    const choices = yield* each(elements(first, "a list of data to compare with the key"), (datum) =>
      literal(datum, scope),
    );
    const tests = choices.map((choice) => call(prim("equal?"), [variable(key), choice], origin));
    const test = nest(
      tests.slice(0, -1),
      (others, one) => ifThen(one, bool(true), others, origin),
      tests.at(-1) ?? bool(false),
    );
    const consequent = yield chosen(rest, origin);
    return (otherwise) => ifThen(test, consequent, otherwise, origin);
  }
  return letIn(key, value, yield clauses(data, scope, clause, chosen), form.origin);
}

const guarded = (keyword: "when" | "unless"): Form =>
  function* (form, scope) {
    const [first, ...rest] = operands(form, `(${keyword} test body ...)`, 2);
    const test = yield expand(first, scope);
    const action = yield body(rest, scope, form.origin);
    return keyword === "when"
      ? ifThen(test, action, voidValue, form.origin)
      : ifThen(test, voidValue, action, form.origin);
  };

const connective = (keyword: "and" | "or"): Form =>
  function* (form, scope) {
    const { origin } = form;
    const terms = yield* each(elements(form, `(${keyword} expression ...)`).slice(1), (datum) => expand(datum, scope));
    return nest(
      terms.slice(0, -1),
      (rest, term) => (keyword === "and" ? ifThen(term, rest, bool(false), origin) : either(term, rest, scope, origin)),
      terms.at(-1) ?? bool(keyword === "and", origin),
    );
  };

export const flowForms = formTable({
  *if(form, scope) {
    const parts = yield* each(operands(form, "(if test consequent alternative)", 2, 3), (datum) =>
      expand(datum, scope),
    );
    return ifThen(at(parts, 0), at(parts, 1), parts[2] ?? voidValue, form.origin);
  },
  cond: condForm,
  case: caseForm,
  when: guarded("when"),
  unless: guarded("unless"),
  and: connective("and"),
  or: connective("or"),
  begin: (form, scope) => body(operands(form, "(begin expression ...)", 1), scope, form.origin),
  quote: (form, scope) => literal(operands(form, "(quote datum)", 1, 1)[0], scope),
});
