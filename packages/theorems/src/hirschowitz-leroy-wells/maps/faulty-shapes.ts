// The shapes of stuck terms that Propositions 7 and 13 list, recognised without running anything.
import { blockSize, isConstant, isValue, type Term } from "@lamstep/terms/internal";
import type { Configuration } from "./configurations.js";
import { decompositions, fieldOf, type Decomposition } from "./source-calculus.js";
import { evaluationPositions, isAtom, lookUp, storedSize } from "./target-calculus.js";

/** Item 3 of Proposition 7. Its first shape is split in two, as its last clause does. */
export const sourceShapes: readonly string[] = [
  "free variable",
  "unfinished definition",
  "wrong size",
  "record applied",
  "missing field",
  "function selected",
];

function sourceShape({ context, focus: v, evaluated, pending, use }: Decomposition): string | undefined {
  if (use === undefined || !isValue(v)) return undefined;
  if (v.type === "var") {
    if (pending.some(({ name }) => name === v.name)) return "unfinished definition";
    return evaluated.some(({ name }) => name === v.name) ? undefined : "free variable";
  }
  if (isConstant(v)) return "constant";
  if (use === "copy") return blockSize(v) === pending[0]?.size ? undefined : "wrong size";
  if (context?.node.type !== "select") return v.type === "record" ? "record applied" : undefined;
  if (v.type === "lambda") return "function selected";
  return fieldOf(v, context.node.field) ? undefined : "missing field";
}

/** The faulty shapes that a λ∘ term has. A constant where a block is needed, which λ∘ itself lacks, is `constant`. */
export const sourceShapesOf = (e: Term): string[] => decompositions(e).flatMap((part) => sourceShape(part) ?? []);

/** Whether a term is D[v] as in item 2 of Proposition 7, leaving aside that it must be a normal form. */
export const dereferencesValue = (e: Term): boolean =>
  decompositions(e).some(
    ({ focus, pending, use }) =>
      use !== undefined && isValue(focus) && (use !== "copy" || blockSize(focus) !== pending[0]?.size),
  );

/** The cases of Proposition 13. */
export const targetShapes: readonly string[] = [
  "call of an unbound name",
  "call of another block",
  "call of a number",
  "selection from an unbound name",
  "selection of a missing field",
  "selection from a number",
  "stray alloc",
  "update with an unbound name",
  "update of another size",
  "update from a dummy",
  "stray update",
];

/** The faulty shapes that a configuration has. */
export function targetShapesOf({ bindings: H, body }: Configuration): string[] {
  return evaluationPositions(body).flatMap(({ context, focus: M }): string | [] => {
    if (M.type === "app" && isAtom(M.fn) && isAtom(M.arg)) {
      const S = lookUp(H, M.fn);
      if (S) return S.type === "lambda" ? [] : "call of another block";
      return M.fn.type === "var" ? "call of an unbound name" : "call of a number";
    }
    if (M.type === "select" && isAtom(M.record)) {
      const S = lookUp(H, M.record);
      if (S) return fieldOf(S, M.field) ? [] : "selection of a missing field";
      return M.record.type === "var" ? "selection from an unbound name" : "selection from a number";
    }
    if (M.type === "alloc") return context && storedSize(context.node) !== undefined ? [] : "stray alloc";
    if (M.type !== "update") return [];
    const [x, y] = [context, context?.outer].map((frame) =>
      frame?.node.type === "app" && frame.index === 0 ? frame.node.arg : undefined,
    );
    if (x?.type !== "var" || y?.type !== "var") return "stray update";
    const [old, value] = [lookUp(H, x), lookUp(H, y)];
    if (old === undefined || value === undefined) return "update with an unbound name";
    if (storedSize(old) !== storedSize(value)) return "update of another size";
    return value.type === "app" ? "update from a dummy" : [];
  });
}
