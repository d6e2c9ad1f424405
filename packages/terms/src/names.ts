import { codeIn } from "./code.js";
import type { ExceptionForm, Undynamic } from "./forms.js";
import { freeVariables } from "./free.js";
import type { Term } from "./generated/term.js";
import type { TermOf } from "./node.js";
import { binders } from "./shape.js";

/** Every name that is a lexical variable somewhere in a term, bound or free. */
export function lexicalNames(term: Term): Set<string> {
  const names = new Set(freeVariables(term));
  for (const node of codeIn(term)) for (const name of binders(node)) names.add(name);
  return names;
}

const itsName = ({ name }: { readonly name: string }): string[] => [name];

/** The dynamic variables that each form mentions. */
const mentions: {
  readonly [K in Exclude<Term["type"], Undynamic | ExceptionForm | "reset" | "shift">]: (node: TermOf<K>) => string[];
} = {
  dvar: itsName,
  dset: itsName,
  dupp: itsName,
  dlambda: ({ param }) => [param],
  dlet: ({ bindings }) => bindings.map(({ name }) => name),
};

/** The dynamic variables that a program reads, binds or sets, in order of first mention. */
export function dynamicVariables(term: Term): Set<string> {
  const table = mentions as Partial<Record<Term["type"], (node: Term) => string[]>>;
  const names = new Set<string>();
  for (const node of codeIn(term)) for (const name of table[node.type]?.(node) ?? []) names.add(name);
  return names;
}
