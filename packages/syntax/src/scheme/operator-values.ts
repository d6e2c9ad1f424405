// An operator that is passed as a value takes any number of arguments in Scheme, and its own number in a term.
import { alphaEqual, children, findInCode, isProgramError, type Term } from "@lamstep/terms/internal";
import { layout, type Setting } from "../print/layout.js";
import { readScheme } from "./expand.js";
import { schemeNotation } from "./print.js";
import { isVariadic } from "./variadic.js";

const isOperator = (node: Term): boolean => node.type === "prim" && !("host" in node) && isVariadic(node.name);

/** Whether a term passes an operator on in such a way that its plain Scheme would be read as another term. */
export function needsCurried(term: Term, setting: Setting): boolean {
  const passesOne = (node: Term): boolean =>
    children(node)
      .slice(node.type === "app" ? 1 : 0)
      .some(isOperator);
  if (!findInCode(term, passesOne)) return false;
  try {
    const text = layout(term, schemeNotation({ ...setting, marked: undefined }), Infinity);
    return !alphaEqual(readScheme({ file: "", text }, { open: setting.free.size > 0 }), term);
  } catch (error) {
    if (isProgramError(error)) return true;
    throw error;
  }
}
