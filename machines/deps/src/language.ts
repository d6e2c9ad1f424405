import {
  children,
  eraseFutures,
  findInCode,
  isValue,
  lower,
  lowerPlainForms,
  nameOperands,
  originOf,
  ProgramError,
  recursionByFixpoint,
  subterms,
  type Term,
} from "@lamstep/terms";

const explicitForms: readonly Term["type"][] = ["env-lambda", "env-app", "lookup", "extend", "empty-env"];

/** Whether a term is written in deps(Λd) already. */
export const isExplicit = (term: Term): boolean =>
  findInCode(term, ({ type }) => explicitForms.includes(type)) !== undefined;

/** A program as a term of Λd, which is what D and Ψ take. */
export function toDynamic(program: Term): Term {
  return lower(program, {
    machine: "deps",
    forms: ["dvar", "dlambda", "dlet"],
    passes: [eraseFutures, recursionByFixpoint, lowerPlainForms, nameOperands],
  });
}

const isW = (term: Term): boolean => isValue(term) && term.type !== "lambda";
const isE = ({ type }: Term): boolean => type === "var" || type === "extend" || type === "empty-env";
const isP = (term: Term): boolean => term.type !== "lambda" && (term.type === "var" || !isE(term));

function fitsGrammar(node: Term): boolean {
  switch (node.type) {
    case "env-app":
      return isW(node.fn) && isE(node.env) && isW(node.arg);
    case "empty-env":
      return true;
    case "lookup":
      return isE(node.env);
    case "extend":
      return isE(node.env) && isW(node.value);
    case "app":
      return node.fn.type === "lambda" && isP(node.arg);
    case "if":
      return isW(node.test) && children(node).every(isP);
    case "lambda":
    case "env-lambda":
      return isP(node.body);
    default:
      return isW(node) && children(node).every(isW);
  }
}

/** The term itself, if it is in the grammar of Figure 4. */
export function requireExplicit(term: Term): Term {
  for (const node of subterms(term)) {
    if (fitsGrammar(node) && (node !== term || isP(node))) continue;
    throw new ProgramError(
      "unsupported",
      `deps has no such ${node.type} in a term with explicit environments: see the grammar of Moreau's Figure 4`,
      originOf(node),
      node.type,
    );
  }
  return term;
}
