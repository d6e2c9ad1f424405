// Lowering of the pure forms that most figures lack.
import { app, apps, letIn, prim, symbol } from "../build.js";
import { rewriteCode } from "../code.js";
import { freshFor } from "../free.js";
import type { Let, Term } from "../generated/term.js";
import { make, originOf } from "../node.js";
import { isConstant } from "../values.js";

const isData = (term: Term): boolean => isConstant(term) || term.type === "pair";

/** A pair with a part to evaluate becomes an application of cons, and a primitive is applied to its arguments. */
export function dataAsApplication(node: Term): Term {
  const origin = originOf(node);
  if (node.type === "pair" && !(isData(node.car) && isData(node.cdr)))
    return apps(prim("cons"), [node.car, node.cdr], origin);
  if (node.type === "prim" && node.args.length > 0) return apps(make({ ...node, args: [] }, origin), node.args, origin);
  return node;
}

export function letAsApplication(node: Let): Term {
  return node.bindings.reduceRight(
    (body, { name, value }) => letIn(name ?? freshFor("_", [body]), value, body, originOf(node)),
    node.body,
  );
}

/** A pass: `let`, records and unevaluated pairs become applications of functions and primitives. */
export function lowerPlainForms(program: Term): Term {
  return rewriteCode(program, (node) => {
    const origin = originOf(node);
    switch (node.type) {
      case "let":
        return letAsApplication(node);
      case "record":
        return node.fields.reduce<Term>(
          (record, { name, value }) => apps(prim("record-set"), [record, symbol(name), value], origin),
          make({ type: "record", fields: [] }, origin),
        );
      case "select":
        return app(app(prim("record-ref"), node.record, origin), symbol(node.field), origin);
      default:
        return dataAsApplication(node);
    }
  });
}

/** A pass: (future M) becomes M. */
export function eraseFutures(program: Term): Term {
  return rewriteCode(program, (node) => (node.type === "future" ? node.body : node));
}
