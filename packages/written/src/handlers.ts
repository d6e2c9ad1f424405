// Moreau's Figures 11 and 12 turn `handle` and `monitor` into bindings of one dynamic variable. This turns them back.
import { children, isFree, make, originOf, type Term } from "@lamstep/terms/internal";
import type { Outline } from "./outline.js";
import { stemOf } from "./text.js";

const isMade = (term: Term): term is Extract<Term, { type: "lambda" }> => term.type === "lambda" && !originOf(term);

/** if r then x else 𝒜 E[x], or the functions round it: what a monitor does with its handler's value. */
export function isResumption(term: Term): boolean {
  while (isMade(term)) term = term.body.type === "app" ? term.body.fn : term.body;
  return term.type === "if" && !originOf(term) && term.alternative.type === "abort";
}

/** What the value of x̂ₑ stands for: the user's handler and its kind, or null for the one that a program starts under. */
function handlerOf(value: Term): { type: "handle" | "monitor"; handler: Term } | null | undefined {
  if (value.type === "app" && isMade(value.fn)) value = value.fn.body;
  if (!isMade(value)) return undefined;
  const { param, body } = value;
  if (body.type === "abort") {
    let call: Term | undefined = body;
    while (call && !(call.type === "app" && call.arg.type === "var" && call.arg.name === param))
      call = children(call).find((child) => isFree(param, child));
    return call ? { type: "handle", handler: call.fn } : null;
  }
  const call = isResumption(value) && isMade(body) && body.body.type === "app" ? body.body.arg : undefined;
  const inner = call?.type === "app" && call.fn.type === "dlambda" ? call.fn.body : undefined;
  return inner?.type === "app" && inner.fn.type === "app" ? { type: "monitor", handler: inner.fn.fn } : undefined;
}

/** The form that a term stands for, if a rule for exceptions made it. */
export function asException(term: Term, outline: Outline): Term | undefined {
  const isHandlers = (name: string): boolean => stemOf(name) === "xe" && !outline.names.has(`^${name}`);
  const bound = (value: Term, body: Term): Term | undefined => {
    const found = handlerOf(value);
    return found === null ? body : found && make<Term["type"]>({ ...found, body });
  };
  const [first] = term.type === "dlet" ? term.bindings : [];
  if (term.type === "dlet") return first && isHandlers(first.name) ? bound(first.value, term.body) : undefined;
  if (term.type !== "app") return undefined;
  const { fn, arg } = term;
  if (fn.type === "dlambda" && isHandlers(fn.param)) return bound(arg, fn.body);
  const isCurrent = (operator: Term): boolean =>
    operator.type === "dvar"
      ? isHandlers(operator.name)
      : isMade(operator) && (operator.body.type === "abort" || (isMade(operator.body) && isResumption(operator)));
  if (fn.type === "app" && isCurrent(fn.fn))
    return make({ type: "signal", resumable: fn.arg, value: arg }, originOf(term));
  return isCurrent(fn) ? make({ type: "raise", value: arg }, originOf(term)) : undefined;
}
