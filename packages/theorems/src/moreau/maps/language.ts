// The paper's languages, and how a program gets into each.
import { isExplicit, requireExplicit, toDynamic } from "@lamstep/deps";
import {
  children,
  delta,
  dletAsFunction,
  eraseFutures,
  findSubterm,
  freshName,
  isConstant,
  isFree,
  isValue,
  lexicalNames,
  lower,
  lowerPlainForms,
  make,
  ProgramError,
  recursionByFixpoint,
  renameBinders,
  rewrite,
  sizeOf,
  substitute,
  variable,
  type Binding,
  type Term,
} from "@lamstep/terms/internal";
import { translateD } from "./index.js";

/** (dlet δ M) */
export const under = (δ: readonly Binding[], M: Term): Term => make({ type: "dlet", bindings: δ, body: M });

/** x̂ */
export const dynamic = (name: string): Term => make({ type: "dvar", name });

/** λx̂.M */
export const dynamicLambda = (param: string, body: Term): Term => make({ type: "dlambda", param, body });

/** The environment variable e of deps(Λd). */
export const e: Term = variable("e");

/** The empty environment, (). */
export const empty: Term = make({ type: "empty-env" });

/** Whether a term has a node of one of these types. */
export const has = (term: Term, ...types: Term["type"][]): boolean =>
  findSubterm(term, ({ type }) => types.includes(type)) !== undefined;

/** Ends a check as inapplicable. */
export function refuse(reason: string): never {
  throw new ProgramError("unsupported", reason);
}

/** A program in Λu, with constants and perhaps some more forms: it binds by λx̂ alone, and has no `future`. */
export function toUser(program: Term, more: readonly Term["type"][] = []): Term {
  return lower(program, {
    machine: "Moreau's Λu",
    forms: ["dvar", "dlambda", "dlet", ...more],
    passes: [eraseFutures, recursionByFixpoint, lowerPlainForms, dletAsFunction],
  });
}

/** The same with its futures kept. */
export function toParallel(program: Term): Term {
  return lower(program, {
    machine: "futures",
    forms: ["dvar", "dlambda", "dlet"],
    passes: [recursionByFixpoint, lowerPlainForms, dletAsFunction],
  });
}

/** Figure 9 has (cons V) and (cons V V) as values. This builds each one, as the other machines do by a step. */
export function packPairs(term: Term): Term {
  return rewrite(term, (node) => {
    if (node.type !== "app" || node.fn.type !== "prim" || node.fn.name !== "cons" || !isValue(node.arg)) return node;
    const packed = delta(node.fn, node.arg);
    return packed.type === "fault" ? node : packed;
  });
}

const largest = 400;

function requireSmall(term: Term): Term {
  return sizeOf(term) <= largest ? term : refuse(`the check takes terms of up to ${largest} nodes`);
}

/** A program in the Λd of §3, where literals are inert. No variable is called e. */
export function toCalculus(program: Term): Term {
  const M = requireSmall(toDynamic(program));
  if (has(M, "if", "prim", "pair", "record")) refuse("the calculi of §3 have no primitives, pairs or if");
  if (isFree("e", M)) refuse("e is kept for the environment variable");
  const names = lexicalNames(M);
  if (!names.has("e")) return M;
  const other = freshName("e", (name) => names.has(name));
  return rewrite(M, (node) =>
    renameBinders(
      node,
      (name) => name === "e",
      () => other,
    ),
  );
}

/** The same without its leading λs, so that it has free variables to work with. */
export function toOpenCalculus(program: Term): Term {
  let M = toCalculus(program);
  while (M.type === "lambda") M = M.body;
  return M;
}

/** Whether every environment is built on `env` or (), and no environment variable stands for a value. */
function isSorted(P: Term, env: string, outer: readonly string[]): boolean {
  const isStatic = (name: string): boolean => name !== env && !outer.includes(name);
  const isTerm = (part: Term): boolean => isSorted(part, env, outer);
  const isEnvironment = (E: Term): boolean =>
    E.type === "extend"
      ? isEnvironment(E.env) && isTerm(E.value)
      : E.type === "empty-env" || (E.type === "var" && E.name === env);
  switch (P.type) {
    case "var":
      return isStatic(P.name);
    case "env-lambda":
      return isStatic(P.param) && P.param !== P.env && isSorted(P.body, P.env, [env, ...outer]);
    case "env-app":
      return isTerm(P.fn) && isEnvironment(P.env) && isTerm(P.arg);
    case "lookup":
      return isEnvironment(P.env);
    case "lambda":
      return isStatic(P.param) && isTerm(P.body);
    default:
      return isConstant(P) || (P.type === "app" && children(P).every(isTerm));
  }
}

/** A term of deps(Λd), in which e may be free: the program without its leading λ⟨e, y⟩s, or else D⟦M, e⟧. */
export function toOpenExplicit(program: Term): Term {
  if (!isExplicit(program)) return translateD(toOpenCalculus(program), e);
  let P = requireExplicit(requireSmall(program));
  if (!isSorted(P, "e", [])) refuse("the term is not in the grammar of Figure 4");
  while (P.type === "env-lambda") P = substitute(P.body, P.env, e);
  return P;
}
