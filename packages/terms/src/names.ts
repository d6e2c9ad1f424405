import { freeVariables } from "./free.js";
import type { Term } from "./generated/term.js";
import { binders } from "./shape.js";
import { subterms } from "./walk.js";

/** Every name that is a lexical variable somewhere in a term, bound or free. */
export function lexicalNames(term: Term): Set<string> {
  const names = new Set(freeVariables(term));
  for (const node of subterms(term)) for (const name of binders(node)) names.add(name);
  return names;
}

/** The dynamic variables that a program reads, binds or sets, in order of first mention. */
export function dynamicVariables(term: Term): Set<string> {
  const names = new Set<string>();
  for (const node of subterms(term)) {
    if (node.type === "dvar" || node.type === "dset" || node.type === "dupp") names.add(node.name);
    else if (node.type === "dlambda") names.add(node.param);
    else if (node.type === "dlet") for (const { name } of node.bindings) names.add(name);
  }
  return names;
}
