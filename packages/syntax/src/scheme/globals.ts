// The names that mean something before a program binds them, apart from keywords.
import { bool, make, prim, type Origin, type Term } from "@lamstep/terms";
import { primitiveNode, type ParseOptions } from "../options.js";
import { readData, type List } from "./datum.js";
import { librarySource } from "./library-source.js";

const aliases = new Map<string, (origin: Origin | undefined) => Term>([
  ["null", (origin) => make({ type: "nil" }, origin)],
  ["empty", (origin) => make({ type: "nil" }, origin)],
  ["true", (origin) => bool(true, origin)],
  ["false", (origin) => bool(false, origin)],
  ["alloc", (origin) => make({ type: "alloc" }, origin)],
  ["update", (origin) => make({ type: "update" }, origin)],
  ...Object.entries({
    first: "car",
    rest: "cdr",
    "empty?": "null?",
    "cons?": "pair?",
    "integer?": "number?",
    "1+": "add1",
    "1-": "sub1",
  }).map(([alias, name]) => [alias, (origin: Origin | undefined) => prim(name, [], origin)] as const),
]);

export const aliasNames: readonly string[] = [...aliases.keys()];

/** The primitive or constant of a name. */
export function globalValue(name: string, options: ParseOptions, origin?: Origin): Term | undefined {
  return primitiveNode(name, options, origin) ?? aliases.get(name)?.(origin);
}

export interface LibraryEntry {
  readonly form: List;
  readonly arity: number;
}

let entries: Map<string, LibraryEntry> | undefined;

/** The library's definitions in order, the hidden ones too. They are read on first use, and expanded only if linked. */
export function library(): ReadonlyMap<string, LibraryEntry> {
  entries ??= new Map(
    readData({ file: "<library>", text: librarySource }).flatMap((form) => {
      const head = form.kind === "list" ? form.items[1] : undefined;
      if (form.kind !== "list" || head?.kind !== "list" || head.items[0]?.kind !== "name") return [];
      return [[head.items[0].name, { form, arity: head.items.length - 1 }] as const];
    }),
  );
  return entries;
}

export const libraryNames = (): string[] => [...library().keys()].filter((name) => !name.startsWith("%"));

export const inLibrary = (name: string): boolean => !name.startsWith("%") && library().has(name);

const elsewhere: Readonly<Record<string, string>> = {
  "input and output":
    "display displayln newline write writeln print println printf fprintf format read read-line write-string pretty-print open-input-file open-output-file current-output-port time",
  macros:
    "define-syntax define-syntax-rule let-syntax letrec-syntax syntax-rules syntax-case define-macro defmacro match match-define match-lambda quasiquote unquote eval",
  "undelimited continuations":
    "call/cc call-with-current-continuation call/ec call-with-escape-continuation let/cc let/ec dynamic-wind",
  "fractions and floats":
    "/ sqrt exp log sin cos tan atan floor ceiling round truncate exact->inexact inexact->exact exact inexact random",
  "mutable data":
    "set-car! set-cdr! mcons box unbox set-box! vector make-vector vector-ref vector-set! vector-length list->vector hash make-hash make-hash-table hash-ref hash-set hash-set!",
  "string operations":
    "string string-append string-length string-ref substring string=? string<? number->string string->number symbol->string string->symbol string->list list->string gensym",
  "multiple values and argument lists":
    "apply values call-with-values let-values let*-values define-values receive case-lambda define*",
  "structures and modules":
    "struct define-struct define-record-type module module+ module* define-module define-library",
  "Racket's loops": "for for* for/list for/fold for/sum",
  "Scheme's exceptions": "with-handlers guard with-exception-handler catch throw",
};

/** For a well-known name that the subset lacks, the kind of thing that it is. */
export function missingFeature(name: string): string | undefined {
  return Object.entries(elsewhere).find(([, names]) => names.split(" ").includes(name))?.[0];
}
