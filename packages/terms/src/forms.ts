// Groups of forms. A table on forms has a row for each that is outside the groups that it names, so the compiler points
// to every table when the schema gains a form.
import type { Term } from "./generated/term.js";

/** Data with no parts. */
export type ConstantForm =
  "int" | "ratio" | "float" | "char" | "bool" | "string" | "symbol" | "nil" | "void" | "undefined";

/** What every machine takes. */
export type PureForm =
  | ConstantForm
  | ("var" | "lambda" | "app" | "if" | "let" | "letrec" | "rec" | "pair" | "prim" | "record" | "select" | "future");

/** What only states and views hold. */
export type RunTimeForm = "location" | "labelled" | "closure" | "pop" | "fmark" | "f-let" | "error" | "hole" | "elided";

/** Those of Felleisen and Friedman. */
export type AssignmentForm = "sigma" | "delabel";

/** Those of λa. */
export type HeapForm = "alloc" | "update" | "heap";

/** Those of Moreau's environment-passing style. */
export type EnvironmentForm = "env-lambda" | "env-app" | "lookup" | "extend" | "empty-env";

/** Those of Moreau's exceptions. */
export type ExceptionForm = "abort" | "handle" | "raise" | "monitor" | "signal";

/** Those that a user declares. */
export type DeclaredForm = "form" | "scope";

/** A row for each form, but for those that `Except` names. */
export type FormTable<Row, Except extends Term["type"]> = Readonly<
  Record<Exclude<Term["type"], Except>, Row> & Partial<Record<Except, never>>
>;

/** The forms that are never in a program that the machines of dynamic binding lower, or that mean nothing special there. */
export type Undynamic = PureForm | RunTimeForm | AssignmentForm | HeapForm | EnvironmentForm | DeclaredForm;
