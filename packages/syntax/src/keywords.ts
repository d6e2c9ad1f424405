// The keyword of each form that the table of simple forms does not cover. The readers must have a rule for each keyword,
// so a form that the schema gains is missing first from here, and then from them.
import type { Term } from "@lamstep/terms";
import type { SimpleInScheme, SimpleOnPaper } from "./simple-forms.js";

/** What both notations write as one token, or by putting terms side by side. */
type Bare =
  ("var" | "dvar" | "app" | "alloc" | "update" | "scope") | ("int" | "ratio" | "float" | "char" | "bool" | "string");

export const schemeKeywords = {
  lambda: "lambda",
  dlambda: "lambda",
  if: "if",
  let: "#%sequential-let",
  letrec: "letrec",
  rec: "rec",
  heap: "#%heap",
  symbol: "quote",
  nil: "quote",
  pair: "#%pairs",
  prim: "#%partial",
  sigma: "sigma",
  dlet: "dlet",
  fmark: "#%fmark",
  reset: "reset-at",
  shift: "shift-at",
  record: "record",
  closure: "#%closure",
  pop: "#%pop",
  "f-let": "#%f-let",
  "env-lambda": "#%env-lambda",
  form: "#%form",
} as const satisfies Record<Exclude<Term["type"], Bare | SimpleInScheme>, string>;

export type SchemeKeyword = (typeof schemeKeywords)[keyof typeof schemeKeywords];

/** What paper notation writes with brackets, or with a mark before or after an operand. */
type Punctuated =
  | ("symbol" | "nil" | "void" | "pair" | "prim" | "record" | "select")
  | ("location" | "labelled" | "closure" | "pop" | "env-app" | "form");

/** The forms of paper notation whose body extends as far right as it can. */
export const paperBinders = {
  lambda: "λ",
  dlambda: "λ",
  "env-lambda": "λ",
  sigma: "σ",
  if: "if",
  let: "let",
  letrec: "letrec",
  rec: "rec",
  heap: "Rec",
  dlet: "dlet",
  fmark: "fmark",
  dset: "set",
  reset: "reset",
  shift: "shift",
  "f-let": "f-let",
} as const satisfies Record<Exclude<Term["type"], Bare | Punctuated | SimpleOnPaper>, string>;

export type PaperBinder = (typeof paperBinders)[keyof typeof paperBinders];
