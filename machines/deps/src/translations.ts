// Between Λd and deps(Λd). Constants translate to themselves, and the test of an `if` is named like an operand.
import {
  app,
  children,
  deep,
  each,
  freshName,
  ifThen,
  isLiteralData,
  isValue,
  lambda,
  letIn,
  lexicalNames,
  make,
  originOf,
  variable,
  withChildren,
  type Binding,
  type Deep,
  type Term,
} from "@lamstep/terms";

const empty = make({ type: "empty-env" });

/** D and Ψ differ only in that Ψ does not name an operator or an operand that is a value already. */
function passEnvironment(program: Term, initial: Term, namesValues: boolean): Term {
  // These names are new to the term and to the environment, which also meets the side conditions that the paper omits.
  const taken = new Set([...lexicalNames(program), ...lexicalNames(initial)]);
  const fresh = (base: string): string => freshName(base, (name) => taken.has(name));
  const [e, y, y1, y2] = [fresh("e"), fresh("y"), fresh("y1"), fresh("y2")];
  const named = (M: Term): boolean => namesValues || !isValue(M);

  function* translate(M: Term, E: Term): Deep<Term> {
    const origin = originOf(M);
    switch (M.type) {
      case "dlambda": {
        const body = yield translate(
          M.body,
          make({ type: "extend", env: variable(e), name: M.param, value: variable(y) }),
        );
        return make({ type: "env-lambda", env: e, param: y, body }, origin);
      }
      case "lambda":
        return make({ type: "env-lambda", env: e, param: M.param, body: yield translate(M.body, variable(e)) }, origin);
      case "app": {
        const [P1, P2] = [yield translate(M.fn, E), yield translate(M.arg, E)];
        const [first, second] = [named(M.fn), named(M.fn) || named(M.arg)];
        const call = make(
          { type: "env-app", fn: first ? variable(y1) : P1, env: E, arg: second ? variable(y2) : P2 },
          origin,
        );
        const rest = second ? letIn(y2, P2, call) : call;
        return first ? letIn(y1, P1, rest) : rest;
      }
      case "dvar":
        return make({ type: "lookup", name: M.name, env: E }, origin);
      case "dlet":
        for (const { name, value } of M.bindings)
          E = make({ type: "extend", env: E, name, value: yield translate(value, variable(e)) });
        return yield translate(M.body, E);
      case "if": {
        const test = yield translate(M.test, E);
        const choice = ifThen(
          named(M.test) ? variable(y1) : test,
          yield translate(M.consequent, E),
          yield translate(M.alternative, E),
          origin,
        );
        return named(M.test) ? letIn(y1, test, choice) : choice;
      }
      default:
        if (isLiteralData(M)) return M;
        return withChildren(M, yield* each(children(M), (part) => translate(part, E)));
    }
  }
  return deep(translate(program, initial));
}

/** D⟦M, E⟧, the dynamic-environment passing translation of Definition 3, on a term of Λd. E is () by default. */
export const translateD = (M: Term, E: Term = empty): Term => passEnvironment(M, E, true);

/** Ψ⟦M, E⟧ of Definition 20, which is D with fewer administrative redexes. E is () by default. */
export const translatePsi = (M: Term, E: Term = empty): Term => passEnvironment(M, E, false);

/** D⁻¹⟦P⟧ of Definition 5, on a term of deps(Λd). */
export function translateDInverse(term: Term): Term {
  /** (dlet B⁻¹⟦E⟧ M) */
  function* under(E: Term, body: Term, site: Term): Deep<Term> {
    const bindings: Binding[] = [];
    for (; E.type === "extend"; E = E.env) bindings.push({ name: E.name, value: yield invert(E.value) });
    return make({ type: "dlet", bindings: bindings.reverse(), body }, originOf(site));
  }
  function* invert(P: Term): Deep<Term> {
    const origin = originOf(P);
    switch (P.type) {
      case "env-app":
        return yield under(P.env, app(yield invert(P.fn), yield invert(P.arg), origin), P);
      case "lookup":
        return yield under(P.env, make({ type: "dvar", name: P.name }, origin), P);
      case "env-lambda":
        return lambda(P.param, yield invert(P.body), origin);
      default:
        return withChildren(P, yield* each(children(P), invert));
    }
  }
  return deep(invert(term));
}
