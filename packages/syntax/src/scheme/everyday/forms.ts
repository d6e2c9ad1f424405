// The forms of everyday Scheme that are calls of the library.
import {
  app,
  at,
  ifThen,
  int,
  lambda,
  make,
  prim,
  variable,
  type Deep,
  type Origin,
  type Term,
} from "@lamstep/terms/internal";
import { invalid } from "../../source.js";
import { body } from "../body.js";
import type { Datum } from "../datum.js";
import { abstraction, applied, call, parameterList, repeatable } from "../functions.js";
import { noted } from "../notes.js";
import { anyName, elements, expand, fromLibrary, operands, temporary, type Form, type Scope } from "../scope.js";
import { quasiquote } from "./quasiquote.js";

function promise(term: Term, keyword: string, scope: Scope, origin: Origin): Term {
  const thunk = lambda(temporary(scope, "_"), term, origin);
  return app(fromLibrary(scope, "%delay", keyword, origin), thunk, noted(origin, { kind: "delay" }));
}

const delayed = (data: readonly Datum[], scope: Scope, origin: Origin): Deep<Term> =>
  body(data, repeatable(scope), origin);

const letCc = (keyword: string): Form =>
  function* (form, scope) {
    const { origin } = form;
    const [name, ...rest] = operands(form, `(${keyword} name body ...)`, 2);
    const receiver = yield abstraction({ names: [anyName(name)] }, scope, (inner) => body(rest, inner, origin), origin);
    return call(fromLibrary(scope, "call/cc", keyword, origin), [receiver], origin);
  };

const stray =
  (mark: string): Form =>
  (form) => {
    throw invalid(`${mark} belongs inside a backquote`, form.origin);
  };

export const everydayForms: Readonly<Record<string, Form>> = {
  quasiquote,
  unquote: stray("a comma"),
  "unquote-splicing": stray(",@"),
  *delay(form, scope) {
    return promise(
      yield delayed(operands(form, "(delay expression)", 1), scope, form.origin),
      "delay",
      scope,
      form.origin,
    );
  },
  *"delay-force"(form, scope) {
    const { origin } = form;
    const inner = yield delayed(operands(form, "(delay-force expression)", 1, 1), scope, origin);
    return promise(
      call(fromLibrary(scope, "force", "delay-force", origin), [inner], origin),
      "delay-force",
      scope,
      origin,
    );
  },
  *"cons-stream"(form, scope) {
    const { origin } = form;
    const [head, ...tail] = operands(form, "(cons-stream first rest)", 2, 2);
    const first = yield expand(head, scope);
    return call(
      prim("cons"),
      [first, promise(yield delayed(tail, scope, origin), "cons-stream", scope, origin)],
      origin,
    );
  },
  "let/cc": letCc("let/cc"),
  "let/ec": letCc("let/ec"),
  *"case-lambda"(form, scope) {
    const { origin } = form;
    const args = variable(temporary(scope, "args"));
    const clauses: (readonly [test: Term, chosen: Term])[] = [];
    for (const clause of elements(form, "(case-lambda (parameters body ...) ...)").slice(1)) {
      const items = elements(clause, "a clause, (parameters body ...)", 2);
      const formals = parameterList(at(items, 0));
      const inside = (inner: Scope): Deep<Term> => body(items.slice(1), inner, clause.origin);
      const fn = yield abstraction(formals, repeatable(scope), inside, clause.origin);
      const given = call(fromLibrary(scope, "length", "case-lambda", origin), [args], origin);
      const least = int(formals.names.length - (formals.rest ? 1 : 0));
      clauses.push([call(prim(formals.rest ? ">=" : "="), [given, least], origin), applied(fn, args, clause.origin)]);
    }
    const complaint = make({ type: "string", value: "this function has no case for that number of arguments" });
    const dispatch = clauses.reduceRight(
      (otherwise, [test, chosen]) => ifThen(test, chosen, otherwise, origin),
      call(prim("%error"), [complaint], origin),
    );
    return lambda(args.name, dispatch, noted(origin, { kind: "function", arity: 0, rest: true }));
  },
};
