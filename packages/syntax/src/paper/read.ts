// A source in paper notation as a program: its free names become primitives and functions of the library.
import {
  deep,
  freeVariables,
  isAssignable,
  substituteAll,
  type Origin,
  type Source,
  type Term,
} from "@lamstep/terms/internal";
import { formNames, primitiveNames, type ParseOptions } from "../options.js";
import { withNumbers } from "../scheme/everyday/numbers.js";
import { aliasNames, globalValue, isLaterName, takenAsVariable } from "../scheme/globals.js";
import { inLibrary, isCurried, libraryNames, partOf } from "../scheme/library/index.js";
import { Linker } from "../scheme/library/link.js";
import { noted } from "../scheme/notes.js";
import { invalid } from "../source.js";
import { occurrence, requireClosed } from "../unbound.js";
import type { Warn } from "../warnings.js";
import { Reader } from "./grammar.js";

const isFunction = (name: string): boolean => inLibrary(name) && isCurried(partOf(name));

export function readPaper(source: Source, options: ParseOptions, warn: Warn): Term {
  const start = { source, offset: 0 };
  const reader = new Reader(source, options, warn);
  if (reader.tokens.next.kind === "end") throw invalid("there is no program here", start);
  const parsed = deep(reader.term());
  reader.requireEnd();
  const placeOf = (name: string): Origin => occurrence(parsed, name).origin ?? start;

  const free = freeVariables(parsed);
  const isKnown = (name: string): boolean =>
    !reader.quoted.has(name) && (globalValue(name, options) !== undefined || isFunction(name));
  const isOpen = options.open && !free.every(isKnown);
  const known = free.filter((name) => isKnown(name) && !(isOpen && isLaterName(name, options)));
  if (isOpen)
    for (const name of free) if (isKnown(name) && !known.includes(name)) warn(takenAsVariable(name), placeOf(name));
  const assigned = known.find((name) => isAssignable(name, parsed));
  if (assigned) throw invalid(`${assigned} is built in, and cannot be assigned`, placeOf(assigned));
  for (const name of options.open ? [] : free.filter((one) => !isKnown(one))) {
    if (reader.defined.has(name))
      throw invalid(`${name} is not bound: a definition is written let ${name} = … in …`, placeOf(name));
    if (inLibrary(name) && !reader.quoted.has(name))
      throw invalid(`${name} is only for programs in Scheme`, placeOf(name));
  }

  const library = new Linker(new Set());
  const globals = known.flatMap((name) => {
    const value = globalValue(
      name,
      options,
      name === "integer?" ? noted(placeOf(name), { kind: "built-in", name }) : undefined,
    );
    if (value === undefined) library.named(name, placeOf(name));
    return value ? [[name, value] as const] : [];
  });
  const term = library.link(withNumbers(substituteAll(parsed, globals), library, false), "outer");
  if (!options.open)
    requireClosed(term, [
      ...formNames(options),
      ...primitiveNames(options),
      ...aliasNames,
      ...libraryNames().filter(isFunction),
    ]);
  return term;
}
