// What a name means where it is used.
import {
  app,
  buildForm,
  getName,
  make,
  nameEntries,
  prim,
  variable,
  type Origin,
  type ProgramError,
  type Term,
} from "@lamstep/terms/internal";
import { outside } from "../lexical.js";
import { isOtherNumeral } from "../literals.js";
import { declaredForm, formNames, primitiveNames } from "../options.js";
import { invalid } from "../source.js";
import { unbound } from "../unbound.js";
import type { Name } from "./datum.js";
import { missingFeature } from "./everyday/outside.js";
import { forms } from "./expand.js";
import { aliasNames, globalValue, isLaterName, takenAsVariable } from "./globals.js";
import { inLibrary, libraryNames, partOf } from "./library/index.js";
import { noted } from "./notes.js";
import { anyName, want, type Scope } from "./scope.js";

/** The later names that the first release refused in Scheme, and so never read as variables. */
const neverFree =
  /^(display(ln)?|newline|write(ln|-string)?|print(ln|f)?|format|current-output-port|call[-/].*|\/|sqrt|exp|log|a?tan|sin|cos|floor|ceiling|round|truncate|(in)?exact(->.*)?|set-(car|cdr|box)!|(un)?box|vector(-ref|-set!|-length)?|make-vector|list->(vector|string)|(sub)?string|string(-append|-length|-ref|[=<]\?|->.*)|(number|symbol)->string|apply)$/;

/** Refuses a name, unless it is in a function that a file defines. There it is an error only if the run reaches it. */
function missing(error: ProgramError, origin: Origin, { repeatable, program }: Scope): Term {
  if (!repeatable || !program.missing) throw error;
  program.missing.push({ error, origin });
  const complaint = make({ type: "string", value: error.reason });
  return app(prim("%error"), complaint, noted(origin, { kind: "missing", error }));
}

/** `call` is the call whose operator the name is, if it is one. */
export function reference(datum: Name, scope: Scope, call?: Origin): Term {
  const { origin, dynamic, core } = datum;
  if (dynamic !== undefined) return make({ type: "dvar", name: dynamic }, origin);
  const name = core ?? anyName(datum).name;
  const meaning = core === undefined ? getName(scope.names, name) : undefined;
  if (meaning === "variable") return variable(name, origin);
  if (meaning) throw outside(`the parameter ${name} as a value`, origin, `read it with (${name})`);
  const { options, library, isLibrary, laterNames, warn } = scope.program;
  const own = core === undefined ? declaredForm(name, options) : undefined;
  if (own?.parts.length === 0) return buildForm(own, [], origin);
  if (own) throw invalid(`${name} is a keyword: it is written ${own.usage}`, origin);
  if (options.open && core === undefined && isLaterName(name, options) && !neverFree.test(name)) {
    laterNames.used = true;
    if (laterNames.areFree) {
      warn(takenAsVariable(name), origin);
      return variable(name, origin);
    }
  }
  const value = globalValue(name, options, origin);
  if (value?.type === "prim" && core === undefined && !("host" in value))
    return prim(value.name, [], noted(origin, { kind: "built-in", name: value.name, call }));
  if (value) return value;
  if (forms().has(name)) throw invalid(`${name} is a keyword: it must come first in a list`, origin);
  if (core === undefined && (isLibrary ? partOf(name) : inLibrary(name))) {
    want(scope, name, name, call ?? origin);
    return library.named(name, origin, call);
  }
  const feature = missingFeature(name);
  if (options.open && core === undefined) {
    if (feature) warn(`${name} is read as a free variable: lamstep's subset of Scheme has no ${feature}`, origin);
    return variable(name, origin);
  }
  if (feature) return missing(outside(name, origin, `it has no ${feature}`), origin, scope);
  if (isOtherNumeral(name)) return missing(outside(`the number ${name}`, origin), origin, scope);
  const local = nameEntries(scope.names).map(([bound]) => bound);
  const candidates = [
    ...local.sort(),
    ...[...forms().keys()].filter((keyword) => !keyword.startsWith("#%")),
    ...formNames(options),
    ...primitiveNames(options),
    ...aliasNames,
    ...libraryNames(),
  ];
  return missing(unbound(datum.name, origin, candidates), origin, scope);
}
