// The forms that the user declared, in Scheme syntax.
import { at, buildForm, type Deep, type Form, type Term } from "@lamstep/terms/internal";
import { declaredForm } from "../options.js";
import { invalid } from "../source.js";
import type { List } from "./datum.js";
import { anyName, bindAll, elements, expand, formTable, lexicalName, operands, type Scope } from "./scope.js";

export function* expandDeclared(form: Form, list: List, scope: Scope): Deep<Term> {
  const { usage, parts } = form;
  const items = elements(list, usage, parts.length + 1, parts.length + 1).slice(1);
  const values: (Term | string)[] = [];
  for (const [i, { kind, under }] of parts.entries()) {
    const datum = at(items, i);
    const bound = under.map((binder) => lexicalName(at(items, binder)));
    if (kind === "term") values.push(yield expand(datum, bindAll(scope, bound)));
    else values.push(kind === "binder" ? lexicalName(datum) : anyName(datum).name);
  }
  return buildForm(form, values, list.origin);
}

export const declaredForms = formTable({
  /** For where a variable hides the form's name. */
  "#%form"(list, scope) {
    const items = operands(list, "(#%form name part ...)", 1);
    const { name, origin } = anyName(items[0]);
    const form = declaredForm(name, scope.program.options);
    if (form === undefined) throw invalid(`the form ${name} is not declared`, origin);
    return expandDeclared(form, { ...list, items }, scope);
  },
});
