import { ProgramError } from "../errors.js";
import type { Term } from "../generated/term.js";
import { originOf } from "../node.js";
import { isConstant } from "../values.js";
import { subterms } from "../walk.js";
import { flawOf } from "../well-formed.js";

/** One stage of lowering. It is given the machine's id for its errors. */
export type Pass = (program: Term, machine: string) => Term;

/** What a machine takes, and how that becomes the language of its figure. */
export interface Language {
  readonly machine: string;
  /** The forms that it takes besides the pure ones, which every machine takes. */
  readonly forms: readonly Term["type"][];
  readonly passes: readonly Pass[];
}

const pure = new Set<Term["type"]>([
  "var",
  "lambda",
  "app",
  "if",
  "let",
  "letrec",
  "rec",
  "pair",
  "prim",
  "record",
  "select",
  "future",
]);

const features: readonly (readonly [string, ...Term["type"][]])[] = [
  ["assignment (set! or sigma)", "sigma", "delabel"],
  ["dynamic binding", "dvar", "dlambda", "dlet"],
  ["assignment to a dynamic variable (dset!)", "dset"],
  ["stack inspection (dupp)", "dupp"],
  ["exceptions", "abort", "handle", "raise", "monitor", "signal"],
  ["delimited control (shift and reset)", "shift", "reset"],
  ["explicit heap (alloc and update)", "alloc", "update", "heap"],
  ["explicit dynamic environments", "env-lambda", "env-app", "lookup", "extend", "empty-env"],
];

/**
 * Turns a program into the language of one machine.
 * @throws {@link ProgramError} at the first form that the machine lacks.
 */
export function lower(program: Term, { machine, forms, passes }: Language): Term {
  if (typeof (program as Partial<Term> | undefined)?.type !== "string")
    throw new TypeError("a program must be a term, such as parse gives");
  for (const node of subterms(program)) {
    const flaw = flawOf(node);
    if (flaw) throw new ProgramError("invalid", flaw, originOf(node));
    const { type } = node;
    if (pure.has(type) || forms.includes(type) || isConstant(node)) continue;
    const feature = features.find((row) => row.includes(type))?.[0] ?? `run-time form ${type}`;
    throw new ProgramError("unsupported", `${machine} has no ${feature}`, originOf(node), type);
  }
  return passes.reduce((term, pass) => pass(term, machine), program);
}
