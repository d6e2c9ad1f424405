// Scheme's parameter objects, as far as they can be read as the papers' dynamic variables.
import { freshName, make, variable, type Deep, type Origin, type Term } from "@lamstep/terms/internal";
import { outside } from "../lexical.js";
import type { Datum } from "./datum.js";
import { noted } from "./notes.js";
import { elements, expand, headOf, type Parameter, type Scope } from "./scope.js";

/** The M of `(make-parameter M)`, if the datum is that. */
export function parameterDefault(datum: Datum, scope: Scope): Datum | undefined {
  if (headOf(datum, scope) !== "make-parameter") return undefined;
  const [, initial, guard] = elements(datum, "(make-parameter value)", 2);
  if (guard) throw outside("a parameter with a guard", guard.origin);
  if (scope.repeatable)
    throw outside("make-parameter inside a function", datum.origin, "each parameter must be made once");
  return initial;
}

/** Gives a parameter its dynamic variable. If its default is a literal, the binding encloses the whole program. */
export function declareParameter(name: string, initial: Datum, scope: Scope, isTopLevel = false): Parameter {
  const { taken, declared } = scope.program;
  const dynamic = freshName(name, (n) => taken.has(`^${n}`));
  taken.add(`^${dynamic}`);
  const global = initial.kind === "literal" || headOf(initial, scope) === "quote";
  const parameter: Parameter = { name, dynamic, global, isTopLevel, origin: initial.origin, uses: new Set() };
  declared.push(parameter);
  return parameter;
}

/** Records the first binding of a parameter that encloses the whole program. */
export function* bindGlobally({ dynamic }: Parameter, initial: Datum, scope: Scope): Deep<void, Term> {
  scope.program.parameters.push({ name: dynamic, value: yield expand(initial, scope) });
}

/** Binds a parameter around a term, to the default that the lexical variable of its name holds. */
export function bindLocally(name: string, { dynamic }: Parameter, body: Term, origin: Origin): Term {
  return make(
    { type: "dlet", bindings: [{ name: dynamic, value: variable(name, origin) }], body },
    noted(origin, { kind: "default" }),
  );
}
