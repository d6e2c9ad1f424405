import { codeAndConstants } from "../code.js";
import type { Term, TermDocument } from "../generated/term.js";
import { firstPrimitives, primitives } from "../primitives.js";

/** Whether a built-in primitive came with version 2 of the term format. */
export const isLaterPrimitive = (name: string): boolean =>
  primitives.has(name) && !firstPrimitives.some((primitive) => primitive.name === name);

/** Whether a node is of a type that came with version 2. */
export const isLaterNode = ({ type }: Term): boolean =>
  type === "ratio" || type === "float" || type === "char" || type === "form";

/** The lowest version of the term format that holds a term, and every state that a machine reaches from it. */
export function formatVersion(term: Term): TermDocument["version"] {
  const isLater = (node: Term): boolean =>
    node.type === "prim" ? !("host" in node) && isLaterPrimitive(node.name) : isLaterNode(node);
  for (const node of codeAndConstants(term)) if (isLater(node)) return 2;
  return 1;
}
