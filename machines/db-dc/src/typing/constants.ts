// The paper leaves the constants open. Here pairs are typed as lists, and each use of a primitive has its own instance.
import { arrow, base, listOf, unknown, type Guess } from "./types.js";

const [int, bool] = [base("int"), base("bool")];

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
  ["null? pair? number? symbol? string? boolean? procedure? void?", (a) => arrow(a, bool)],
  ["void", (a) => arrow(a, base("void"))],
  ["touch", (a) => arrow(a, a)],
  ["error undefined-error", (a) => arrow(a, unknown())],
];

const byName = new Map(schemes.flatMap(([names, type]) => names.split(" ").map((name) => [name, type] as const)));

export const primitiveType = (name: string): Guess | undefined => byName.get(name)?.(unknown());
