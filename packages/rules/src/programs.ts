// From a program as the readers give it to a term of the grammar.
import { print } from "@lamstep/syntax";
import * as terms from "@lamstep/terms";
import { lower, originOf, ProgramError, type Pass, type Term } from "@lamstep/terms";
import type { Grammar } from "./grammar.js";
import { Membership } from "./membership.js";
import { atomsOf, reachable } from "./shapes.js";

/** Makes the function that lowers a program. It throws a `ProgramError` that names what the grammar lacks. */
export function lowering(machine: string, grammar: Grammar): (program: Term) => Term {
  const membership = new Membership(grammar.programs);
  const atoms = atomsOf(...reachable(grammar.programs));
  const types = atoms.flatMap((atom) => (atom.kind === "node" ? atom.head.type : (atom.types ?? []))) as Term["type"][];
  const unless = (type: Term["type"], pass: Pass): Pass[] => (types.includes(type) ? [] : [pass]);
  const passes = [...unless("future", terms.eraseFutures), terms.recursionByFixpoint, terms.lowerPlainForms];
  // These fit the forms of dynamic binding to a grammar that has fewer of them, or that wants values in them.
  const further = [
    ...unless("dlambda", terms.functionAsDlet),
    ...unless("dlet", terms.dletAsFunction),
    terms.nameOperands,
    terms.singleDlets,
  ];
  const binds = types.includes("dlet") || types.includes("dlambda");
  const forms = [
    ...types.filter((type) => type !== "form" && type !== "hole"),
    ...(binds ? (["dlet", "dlambda"] as const) : []),
  ];
  const declared = atoms.flatMap((atom) => (atom.kind === "node" ? (atom.head.form ?? []) : []));

  return (program) => {
    const plain = lower(program, { machine, forms, declared, passes });
    const term = membership.has(plain) ? plain : further.reduce((each, pass) => pass(each, machine), plain);
    if (membership.has(term)) return term;
    const culprit = membership.culprit(term);
    const what = culprit.type === "prim" ? `primitive ${culprit.name}` : culprit.type;
    const reason =
      culprit.type !== "prim" && types.includes(culprit.type)
        ? `${print(culprit, { syntax: "scheme", budget: 12 })} is not in the grammar of ${machine}`
        : `${machine} has no ${what}`;
    throw new ProgramError("unsupported", reason, originOf(culprit), culprit.type);
  };
}
