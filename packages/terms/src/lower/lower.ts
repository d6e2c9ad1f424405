import { codeIn } from "../code.js";
import { ProgramError } from "../errors.js";
import type { DeclaredForm, FormTable, PureForm } from "../forms.js";
import type { Term } from "../generated/term.js";
import { originOf, type Origin } from "../node.js";
import { flawOf } from "../well-formed.js";

/** One stage of lowering. It is given the machine's id for its errors. */
export type Pass = (program: Term, machine: string) => Term;

/** What a machine takes, and how that becomes the language of its figure. */
export interface Language {
  readonly machine: string;
  /** The forms that it takes besides the pure ones, which every machine takes. */
  readonly forms: readonly Term["type"][];
  /** The declared forms that it takes. */
  readonly declared?: readonly { readonly name: string }[];
  readonly passes: readonly Pass[];
}

const assignment = "assignment (set! or sigma)";
const binding = "dynamic binding";
const control = "delimited control (shift and reset)";
const heap = "explicit heap (alloc and update)";
const environments = "explicit dynamic environments";

/** What a machine must have to take each form that is not pure. Null stands for a run-time form. */
const features: FormTable<string | null, PureForm | DeclaredForm> = {
  sigma: assignment,
  delabel: assignment,
  dvar: binding,
  dlambda: binding,
  dlet: binding,
  dset: "assignment to a dynamic variable (dset!)",
  dupp: "stack inspection (dupp)",
  abort: "exceptions",
  handle: "exceptions",
  raise: "exceptions",
  monitor: "exceptions",
  signal: "exceptions",
  shift: control,
  reset: control,
  alloc: heap,
  update: heap,
  heap,
  "env-lambda": environments,
  "env-app": environments,
  lookup: environments,
  extend: environments,
  "empty-env": environments,
  location: null,
  labelled: null,
  closure: null,
  pop: null,
  fmark: null,
  "f-let": null,
  error: null,
  hole: null,
  elided: null,
};

/**
 * Turns a program into the language of one machine.
 * @throws {@link ProgramError} at the first form that the machine lacks.
 */
export function lower(program: Term, { machine, forms, declared, passes }: Language): Term {
  if (typeof (program as Partial<Term> | undefined)?.type !== "string")
    throw new TypeError("a program must be a term, such as parse gives");
  // The library's definitions follow their `letrec`, whose origin is what the program wanted of them.
  let written: Origin | undefined;
  for (const node of codeIn(program)) {
    const origin = originOf(node);
    if (origin && !origin.source.library) written = origin;
    const flaw = flawOf(node);
    if (flaw) throw new ProgramError("invalid", flaw, origin);
    const { type } = node;
    const isStrange = type === "form" && !declared?.some(({ name }) => name === node.name);
    const feature = isStrange ? `form ${node.name}` : features[type];
    if (feature === undefined || forms.includes(type)) continue;
    const place = origin && written;
    const need = place?.wants === undefined ? "" : `, which ${place.wants} needs`;
    throw new ProgramError(
      "unsupported",
      `${machine} has no ${feature ?? `run-time form ${type}`}${need}`,
      place,
      type,
    );
  }
  return passes.reduce((term, pass) => pass(term, machine), program);
}
