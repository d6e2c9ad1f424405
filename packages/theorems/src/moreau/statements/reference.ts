// An interpreter for the behaviour that §8 describes. Unlike Figures 11 and 12, it copies no context and keeps no
// handler in a dynamic variable: the bindings and the handler are arguments, and an escape is a JavaScript exception.
import { answer, stuck, type Halt } from "@lamstep/core";
import { delta, isTrue, isValue, outputOf, substitute, type Term } from "@lamstep/terms";
import type { End } from "../../support.js";

type Bindings = ReadonlyMap<string, Term>;

/** Takes the operands of a `raise` or a `signal`, and the bindings where that is. */
type Handler = (operands: readonly Term[], bindings: Bindings) => Term;

/** Leaves everything up to `target`, which then goes on with `resume`. */
class Escape extends Error {
  readonly target: object;
  readonly resume: () => Term;

  constructor(target: object, resume: () => Term) {
    super("an escape that nothing caught");
    this.target = target;
    this.resume = resume;
  }
}

/** Ends the whole run. */
class Stop extends Error {
  readonly halt: Halt | undefined;

  constructor(halt: Halt | undefined) {
    super("the run has ended");
    this.halt = halt;
  }
}

function catching(target: object, body: () => Term): Term {
  for (;;) {
    try {
      return body();
    } catch (error) {
      if (!(error instanceof Escape) || error.target !== target) throw error;
      body = error.resume;
    }
  }
}

/** How a program of Λu with exceptions ends, if it does within `fuel` compound terms, and the events on the way. */
export function interpret(program: Term, fuel: number): { halt: End | undefined; events: ReadonlySet<string> } {
  const events = new Set<string>();
  const top = {};
  let output = "";
  const stop = (term: Term, reason: string): never => {
    throw new Stop(stuck(term, reason));
  };
  const unhandled: Handler = () => stop(program, "nothing handles an exception");
  const start = (M: Term): Term => evaluate(M, new Map(), unhandled);

  function apply(fn: Term, arg: Term, bindings: Bindings, handler: Handler): Term {
    if (fn.type === "lambda") return evaluate(substitute(fn.body, fn.param, arg), bindings, handler);
    if (fn.type === "dlambda") return evaluate(fn.body, new Map(bindings).set(fn.param, arg), handler);
    if (fn.type !== "prim") return stop(fn, "it is not a procedure");
    const result = delta(fn, arg);
    if (result.type === "fault") return stop(fn, result.reason);
    output += outputOf(fn, arg) ?? "";
    return result;
  }

  function evaluate(M: Term, bindings: Bindings, handler: Handler): Term {
    if (isValue(M)) return M;
    if (fuel-- <= 0) throw new Stop(undefined);
    const here = (N: Term): Term => evaluate(N, bindings, handler);
    /** The handler around M, as the function of a `handle` or `monitor` sees it. */
    const outer: Handler = (operands, there) => {
      if (handler !== unhandled) events.add("from a handler to the one outside");
      return handler(operands, there);
    };
    switch (M.type) {
      case "app":
        return apply(here(M.fn), here(M.arg), bindings, handler);
      case "if":
        return here(isTrue(here(M.test)) ? M.consequent : M.alternative);
      case "dvar":
        return bindings.get(M.name) ?? stop(M, "it has no binding");
      case "abort":
        throw new Escape(top, () => start(M.body));
      case "raise":
        return handler([here(M.value)], bindings);
      case "signal":
        return handler([here(M.resumable), here(M.value)], bindings);
      case "handle":
      case "monitor": {
        const f = here(M.handler);
        const call = (operands: readonly Term[], where: Bindings): Term =>
          operands.reduce((fn, arg) => apply(fn, arg, where, outer), f);
        const installed: Handler = (operands, there) => {
          if (there !== bindings) events.add("under newer bindings");
          if (M.type === "handle") throw new Escape(installed, () => call(operands, bindings));
          const result = call(operands, there);
          const resumes = operands.slice(0, 1).every(isTrue);
          events.add(resumes ? "resumed" : "not resumed");
          if (resumes) return result;
          throw new Escape(installed, () => result);
        };
        return catching(installed, () => evaluate(M.body, bindings, installed));
      }
      default:
        return stop(M, "it is no form of §8");
    }
  }

  try {
    return { halt: { ...answer(catching(top, () => start(program))), output }, events };
  } catch (error) {
    if (error instanceof Stop) return { halt: error.halt && { ...error.halt, output }, events };
    throw error;
  }
}
