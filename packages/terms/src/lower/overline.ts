import { identity } from "../build.js";
import { isLiteralData } from "../code.js";
import { isAssignable, isClosed } from "../free.js";
import type { Term } from "../generated/term.js";
import { getName, setName, type NameMap } from "../name-map.js";
import { make, originOf } from "../node.js";
import { children, withChildren } from "../shape.js";
import { deep, type Deep } from "../walk.js";

/**
 * The overline translation of Felleisen and Friedman's §3, from Λσ to ΛS: each read of an assignable variable or a
 * labelled value X becomes (𝒟 X I). A variable is assignable if a free occurrence in its scope is a target. A term
 * of ΛS is its own translation.
 */
export function overline(term: Term): Term {
  const closed = new Map<Term, Term>();
  function* bar(node: Term, assignable: NameMap<boolean>, isTarget = false): Deep<Term> {
    const read = (target: Term): Term =>
      isTarget ? target : make({ type: "delabel", target, consumer: identity }, originOf(node));
    if (node.type === "var")
      return (getName(assignable, node.name) ?? isAssignable(node.name, term)) ? read(node) : node;
    if (isLiteralData(node)) return node;
    let result = closed.get(node);
    if (result === undefined) {
      const scope =
        node.type === "lambda" ? setName(assignable, node.param, isAssignable(node.param, node.body)) : assignable;
      const next: Term[] = [];
      for (const child of children(node)) {
        next.push(yield bar(child, scope, next.length === 0 && (node.type === "sigma" || node.type === "delabel")));
      }
      result = withChildren(node, next);
      if (isClosed(node)) closed.set(node, result);
    }
    return node.type === "labelled" ? read(result) : result;
  }
  return deep(bar(term, null));
}
