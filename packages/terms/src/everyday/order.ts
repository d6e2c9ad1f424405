// Output must come in Scheme's order, also on the machines that evaluate an operand before its operator.
import { app, letIn, variable } from "../build.js";
import { findInCode, rewriteCode } from "../code.js";
import { primitiveOf, prints } from "../delta.js";
import { freshFor } from "../free.js";
import type { Term } from "../generated/term.js";
import { isInert } from "../lower/dependencies.js";
import { originOf } from "../node.js";
import { isValue } from "../values.js";

const isReady = (term: Term): boolean =>
  term.type === "pair" || term.type === "record" ? isInert(term) : isValue(term);

/** Whether it is all one when a term is evaluated: it cannot print, fail or loop. */
function isSettled(term: Term): boolean {
  let given = 0;
  for (; term.type === "app" && given < 3 && isReady(term.arg); term = term.fn) given++;
  if (term.type === "prim") return term.args.length + given < (primitiveOf(term)?.arity ?? 0);
  return given === 0 && isReady(term);
}

/** A pass: in a program that prints, M N becomes (λf.f N) M wherever the order of the two can matter. */
export function leftToRight(program: Term): Term {
  if (findInCode(program, prints) === undefined) return program;
  return rewriteCode(program, (node) => {
    if (node.type !== "app" || isSettled(node.arg) || isSettled(node.fn)) return node;
    // λa's `alloc` and `update x` are not values, and cannot be named.
    const head = node.fn.type === "app" ? node.fn.fn : node.fn;
    if (head.type === "alloc" || head.type === "update") return node;
    const f = freshFor("f", [node.arg]);
    return letIn(f, node.fn, app(variable(f), node.arg, originOf(node)));
  });
}
