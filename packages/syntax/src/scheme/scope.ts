// What the expander knows at a point in a program, and the checks on shape that every form makes.
import {
  freshName,
  getName,
  setName,
  tick,
  type Binding,
  type Deep,
  type NameMap,
  type Origin,
  type ProgramError,
  type Term,
} from "@lamstep/terms/internal";
import { intern, outside } from "../lexical.js";
import { declaredForm, type ReaderOptions } from "../options.js";
import { invalid } from "../source.js";
import type { Warn } from "../warnings.js";
import type { Datum, List, Name } from "./datum.js";
import type { Dialect } from "./header.js";
import { partOf } from "./library/index.js";
import type { Linker } from "./library/link.js";

/** A name made by `make-parameter`, which stands for a dynamic variable. */
export interface Parameter {
  readonly name: string;
  readonly dynamic: string;
  /** True if its first binding encloses the whole program. */
  readonly global: boolean;
  /** True if it is defined by a form of the file itself. */
  readonly isTopLevel: boolean;
  readonly origin: Origin;
  /** What the program does with it, so far. */
  readonly uses: Set<"set" | "read in a function">;
}

/** A name with no meaning, in a function that may never be called. */
export interface Missing {
  readonly error: ProgramError;
  readonly origin: Origin;
}

export interface Scope {
  readonly names: NameMap<"variable" | Parameter>;
  /** True inside a function, where an expression may be evaluated many times. */
  readonly repeatable: boolean;
  readonly program: Program;
}

/** What is shared by all the scopes of one program. */
export interface Program {
  readonly options: ReaderOptions;
  /** Every name that the source has, and every one that we have made. */
  readonly taken: Set<string>;
  readonly library: Linker;
  /** True while the library itself is being expanded. */
  readonly isLibrary: boolean;
  readonly dialect: Dialect;
  readonly warn: Warn;
  /** Whether to read as a variable a name that later releases built in, and those that the program has used. */
  readonly laterNames: { readonly areFree: boolean; used: boolean };
  /** Where the program first wants each thing that has an encoding of the whole program. */
  readonly wants: { mutableData?: Origin; callCc?: Origin };
  /** The names with no meaning so far. Absent where such a name is an error at once. */
  missing?: Missing[];
  /** Every parameter that `make-parameter` makes. */
  readonly declared: Parameter[];
  /** The first bindings of parameters, which enclose the whole program. */
  readonly parameters: Binding[];
  readonly temporaries: Map<string, string>;
  /** Expands one expression. It is a field so that the files of forms need not import the expander that lists them. */
  expand(datum: Datum, scope: Scope): Deep<Term>;
}

/** Expands a form whose keyword has been recognised. */
export type Form = (form: List, scope: Scope) => Deep<Term>;

/** Rules by their keywords, which stay part of the type so that the compiler can tell if one is missing. */
export const formTable = <Keyword extends string>(rules: Record<Keyword, Form>): Readonly<Record<Keyword, Form>> =>
  rules;

export const expand = (datum: Datum, scope: Scope): Deep<Term> => scope.program.expand(datum, scope);

export function bind(scope: Scope, name: string, meaning: "variable" | Parameter = "variable"): Scope {
  return { ...scope, names: setName(scope.names, name, meaning) };
}

export const bindAll = (scope: Scope, names: readonly string[]): Scope =>
  names.reduce((inner, name) => {
    tick();
    return bind(inner, name);
  }, scope);

/** A name that the source does not have. One base always gives one name, which is safe for a value used at once. */
export function temporary({ program }: Scope, base: string): string {
  const name = program.temporaries.get(base) ?? intern(freshName(base, (n) => program.taken.has(n)));
  program.temporaries.set(base, name);
  program.taken.add(name);
  return name;
}

/** The built-in name that a datum stands for, unless it is not a name or the program has bound it. */
export function builtIn(datum: Datum | undefined, scope: Scope): string | undefined {
  if (datum?.kind !== "name" || datum.dynamic !== undefined) return undefined;
  return datum.core ?? (getName(scope.names, datum.name) === undefined ? datum.name : undefined);
}

/** The built-in name at the head of a list, unless a declared form has taken it over. */
export function headOf(datum: Datum, scope: Scope): string | undefined {
  const head = datum.kind === "list" ? datum.items[0] : undefined;
  const isOwn = head?.kind === "name" && head.core === undefined && declaredForm(head.name, scope.program.options);
  return isOwn ? undefined : builtIn(head, scope);
}

/** Records what the program wants by using a function of the library. */
export function want({ program }: Scope, name: string, written: string, origin: Origin): void {
  const part = partOf(name);
  if (part === "control") program.wants.callCc ??= { ...origin, wants: written };
  if (part === "mutable" || part === "objects") program.wants.mutableData ??= { ...origin, wants: written };
}

/** A function of the library, for the expansion of the form `written`, whatever the program has bound. */
export function fromLibrary(scope: Scope, name: string, written: string, origin: Origin): Term {
  const { library, isLibrary } = scope.program;
  want(scope, name, written, origin);
  const isVisible = isLibrary || (!name.startsWith("%") && getName(scope.names, name) === undefined);
  return isVisible ? library.named(name, origin, origin) : library.refer(name, origin, origin);
}

export function malformed(usage: string, origin: Origin): Error {
  return invalid(`expected ${usage}`, origin);
}

/** The elements of a proper list of between `min` and `max` elements. */
export function elements(datum: Datum, usage: string, min = 0, max = Infinity): readonly Datum[] {
  if (datum.kind !== "list" || datum.tail || datum.items.length < min || datum.items.length > max)
    throw malformed(usage, datum.origin);
  return datum.items;
}

/** What follows the keyword: one datum, then the others. There are between `min` and `max` in all. */
export function operands(form: List, usage: string, min: number, max = Infinity): [Datum, ...Datum[]] {
  const [, first, ...rest] = elements(form, usage, min + 1, max + 1);
  if (first === undefined) throw malformed(usage, form.origin);
  return [first, ...rest];
}

/** A name that may be bound, lexically or dynamically. */
export function anyName(datum: Datum): Name {
  if (datum.kind !== "name" || datum.core !== undefined || datum.name === "") throw malformed("a name", datum.origin);
  if (datum.name.startsWith("#:") && datum.origin.source.text[datum.origin.offset] === "#")
    throw outside(`the keyword argument ${datum.name}`, datum.origin);
  return datum;
}

export function lexicalName(datum: Datum): string {
  const { name, dynamic } = anyName(datum);
  if (dynamic !== undefined)
    throw invalid(`${name} is a dynamic variable, and this form needs a lexical one`, datum.origin);
  return name;
}

export function dynamicName(datum: Datum, scope: Scope): string {
  const { name, dynamic } = anyName(datum);
  const meaning = getName(scope.names, name);
  if (dynamic === undefined && typeof meaning === "object") return meaning.dynamic;
  if (dynamic === undefined)
    throw invalid(`expected a dynamic variable such as ^${name}, or a name defined by make-parameter`, datum.origin);
  return dynamic;
}

export function natural(datum: Datum): number {
  if (
    datum.kind === "literal" &&
    datum.term.type === "int" &&
    typeof datum.term.value === "number" &&
    datum.term.value >= 0
  )
    return datum.term.value;
  throw malformed("a whole number, 0 or more", datum.origin);
}

/** The rows of `((name value) ...)`. */
export function pairs(datum: Datum): (readonly [Name, Datum])[] {
  return elements(datum, "a list of bindings, ((name value) ...)").map((row) => {
    const [name, value] = elements(row, "a binding, (name value)", 2, 2);
    if (!name || !value) throw malformed("a binding, (name value)", row.origin);
    return [anyName(name), value] as const;
  });
}

export function requireDistinct(names: readonly Name[], verb: string): void {
  const seen = new Set<string>();
  const twice = names.find(({ name }) => seen.size === seen.add(name).size);
  if (twice) throw invalid(`${twice.name} is ${verb} twice`, twice.origin);
}
