// The top level of a file, which is a body with more liberties. As in Guile, a name may be defined again, a built-in
// name keeps its meaning until it is defined, and a function may mention a name that has none.
import {
  app,
  children,
  freeVariables,
  isFree,
  isValue,
  lambda,
  letIn,
  make,
  originOf,
  sigma,
  variable,
  voidValue,
  withChildren,
  deep,
  each,
  binders,
  type Deep,
  type Origin,
  type Term,
} from "@lamstep/terms/internal";
import { assemble, scan, statementOf, type Statement } from "./body.js";
import type { Datum } from "./datum.js";
import { call } from "./functions.js";
import { globalValue, isGlobal } from "./globals.js";
import { topPrompt } from "./library/control.js";
import { partOf } from "./library/index.js";
import { noted, noteOf } from "./notes.js";
import { fromLibrary, temporary, type Missing, type Scope } from "./scope.js";

/** The statements that mention one of the first, directly or through others, and those themselves. */
function dependents(statements: readonly Statement[], first: readonly Statement[]): Set<Statement> {
  const users = new Map<string, Statement[]>();
  for (const statement of statements)
    for (const name of freeVariables(statement.term))
      if (!users.get(name)?.push(statement)) users.set(name, [statement]);
  const found = new Set(first);
  for (const { name = "" } of found) for (const user of users.get(name) ?? []) found.add(user);
  return found;
}

const isEvaluated = ({ name, term }: Statement): boolean => name === undefined || !isValue(term) || term.type === "var";

/** Refuses a name with no meaning that every run reaches: one under no test, in a function called under no test. */
function refuseReached(statements: readonly Statement[]): void {
  const definitions = new Map(statements.map(({ name, term }) => [name, term]));
  const todo = statements
    .filter(isEvaluated)
    .map(({ term }) => [term, 0] as [term: Term, operands: number])
    .reverse();
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    const [term, operands] = next;
    const note = noteOf(term);
    const called = term.type === "var" && operands > 0 ? definitions.get(term.name) : undefined;
    if (note?.kind === "missing" && term.type === "app") throw note.error;
    if (term.type === "var" && called && definitions.delete(term.name)) todo.push([called, operands]);
    else if (term.type === "app") todo.push([term.fn, operands + 1], [term.arg, 0]);
    else if (term.type === "lambda" && operands > 0) todo.push([term.body, operands - 1]);
    else if (term.type === "if") todo.push([term.test, 0]);
    else if (term.type === "letrec") todo.push([term.body, operands]);
  }
}

/** A term in which a name has another meaning: everywhere, or only outside functions, where it is read at once. */
function reread(term: Term, name: string, meaning: (use: Origin | undefined) => Term, everywhere: boolean): Term {
  function* visit(node: Term, operands = 0): Deep<Term> {
    if (node.type === "var") return node.name === name ? meaning(originOf(node)) : node;
    const isFunction = node.type === "lambda" || node.type === "dlambda" || node.type === "sigma";
    if ((isFunction && operands <= 0 && !everywhere) || !isFree(name, node) || binders(node).includes(name))
      return node;
    if (node.type === "sigma") return withChildren(node, [node.target, yield visit(node.body, operands - 1)]);
    const given = (child: Term): number =>
      isFunction ? operands - 1 : node.type === "app" && child === node.fn ? operands + 1 : 0;
    return withChildren(node, yield* each(children(node), (child) => visit(child, given(child))));
  }
  return deep(visit(term));
}

/** Up to its definition, and in it, a built-in name that is read at once is still the built-in one. */
function withBuiltIns(statements: readonly Statement[], scope: Scope): Statement[] {
  const { options, warn } = scope.program;
  const waiting = new Set(statements.flatMap(({ name }) => (name !== undefined && isGlobal(name) ? name : [])));
  return statements.map((statement) => {
    let { term } = statement;
    for (const name of waiting) {
      const everywhere = name !== statement.name && (options.usedEarly?.includes(name) ?? false);
      if (!(everywhere || isEvaluated(statement)) || !isFree(name, term)) continue;
      const builtIn = (use = statement.origin): Term => {
        if (everywhere) warn(`${name} is needed before the file defines it, so here it stays the built-in one`, use);
        const value = globalValue(name, options, use);
        if (value?.type !== "prim") return value ?? fromLibrary(scope, name, name, use);
        return make({ ...value }, noted(use, { kind: "built-in", name: value.name }));
      };
      term = reread(term, name, builtIn, everywhere);
    }
    waiting.delete(statement.name ?? "");
    return { ...statement, term };
  });
}

const assignment = (name: string, term: Term, origin: Origin, wants: string): Term =>
  app(sigma(variable(name), voidValue, { ...origin, wants }), term, origin);

/** A second definition of a name is an assignment. It is named too, so that it gives the file no value. */
function withRedefinitions(statements: readonly Statement[], scope: Scope): Statement[] {
  const defined = new Set<string>();
  return statements.map((statement, i) => {
    const { name, term, origin } = statement;
    if (name === undefined || defined.size < defined.add(name).size) return statement;
    return {
      name: temporary(scope, `_again${i}`),
      term: assignment(name, term, origin, `defining ${name} twice`),
      origin,
    };
  });
}

/**
 * A continuation reaches to the end of its own form of the file, as at Scheme's prompt. So a definition that may take
 * one is an assignment inside that form, which a jump back does again.
 */
function withPrompts(statements: readonly Statement[], scope: Scope, wanted: Origin): Statement[] {
  const v = temporary(scope, "v");
  const prompted = (term: Term, origin: Origin): Term => {
    const done = lambda(temporary(scope, "_"), variable(v), noted(origin, { kind: "function", arity: 0, rest: false }));
    return call(make({ type: "reset", prompt: topPrompt, body: letIn(v, term, done) }, wanted), [], origin);
  };
  const jumping = statements.filter(({ term }) =>
    freeVariables(term).some((name) => partOf(name.replace(/_\d+$/, "")) === "control"),
  );
  const mayJump = dependents(statements, jumping);
  return statements.flatMap((statement, i): Statement[] => {
    const { name, parameter, term, origin } = statement;
    if (isValue(term)) return [statement];
    if (name === undefined || parameter || !mayJump.has(statement))
      return [{ ...statement, term: prompted(term, origin) }];
    const again = prompted(assignment(name, term, origin, wanted.wants ?? ""), origin);
    return [
      { name, term: make({ type: "undefined", name }), origin },
      { name: temporary(scope, `_jump${i}`), term: again, origin },
    ];
  });
}

export function* file(data: readonly Datum[], outer: Scope, origin: Origin): Deep<Term> {
  const { items, scope } = scan(data, outer, true);
  const { program } = scope;
  const isLenient = !program.dialect.isRacketModule && !program.isLibrary;
  const missing: Missing[] = [];
  let statements: Statement[] = [];
  for (const item of items) {
    program.missing = isLenient && item.name ? missing : undefined;
    statements.push(...(yield* statementOf(item, scope)));
  }
  if (missing.length > 0) refuseReached(statements);
  for (const { error, origin: place } of missing)
    program.warn(`${error.reason} (an error if the run gets here)`, place);
  if (isLenient) statements = withRedefinitions(withBuiltIns(statements, scope), scope);
  if (program.wants.callCc && !program.isLibrary) statements = withPrompts(statements, scope, program.wants.callCc);
  return assemble(statements, scope, origin);
}
