// The paper leaves the constants open. Here pairs are typed as lists, and each use of a primitive has its own instance.
import { arrow, base, listOf, unknown, type Guess } from "./types.js";

const [int, bool, char, string] = [base("int"), base("bool"), base("char"), base("string")];

const schemes: readonly (readonly [names: string, type: (a: Guess) => Guess])[] = [
  ["+ - * quotient remainder modulo", () => arrow(int, arrow(int, int))],
  ["= < > <= >=", () => arrow(int, arrow(int, bool))],
  ["add1 sub1 abs", () => arrow(int, int)],
  ["zero?", () => arrow(int, bool)],
  ["not", () => arrow(bool, bool)],
  ["eq? eqv? equal?", (a) => arrow(a, arrow(a, bool))],
  ["cons", (a) => arrow(a, arrow(listOf(a), listOf(a)))],
  ["car", (a) => arrow(listOf(a), a)],
  ["cdr", (a) => arrow(listOf(a), listOf(a))],
  ["null? pair? number? symbol? string? boolean? procedure? void? char? integer?", (a) => arrow(a, bool)],
  ["void display write", (a) => arrow(a, base("void"))],
  ["char->integer", () => arrow(char, int)],
  ["integer->char", () => arrow(int, char)],
  ["string-length", () => arrow(string, int)],
  ["string-ref", () => arrow(string, arrow(int, char))],
  ["substring", () => arrow(string, arrow(int, arrow(int, string)))],
  ["string-append", () => arrow(string, arrow(string, string))],
  ["string-upcase string-downcase", () => arrow(string, string)],
  ["string->symbol", () => arrow(string, base("symbol"))],
  ["symbol->string", () => arrow(base("symbol"), string)],
  ["touch", (a) => arrow(a, a)],
  ["error undefined-error", (a) => arrow(a, unknown())],
];

const byName = new Map(schemes.flatMap(([names, type]) => names.split(" ").map((name) => [name, type] as const)));

export const primitiveType = (name: string): Guess | undefined => byName.get(name)?.(unknown());
