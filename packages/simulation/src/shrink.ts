import { framesOf, plug, positions } from "@lamstep/core/internal";
import {
  freeVariables,
  identity,
  int,
  isClosed,
  isValue,
  make,
  sizeOf,
  substitute,
  substituteAll,
  subterms,
  flawInForm,
  flawOf,
  binders,
  unscopedChildren,
  variable,
  type Term,
} from "@lamstep/terms/internal";

const zero = int(0);

/** The term with the variables that are not in scope replaced, once by a constant and once by a function. */
function closings(term: Term, scope: ReadonlySet<string>): Term[] {
  const loose = freeVariables(term).filter((name) => !scope.has(name));
  return loose.length === 0
    ? [term]
    : [zero, identity].map((value) =>
        substituteAll(
          term,
          loose.map((name) => [name, value]),
        ),
      );
}

const isFlawed = (node: Term): boolean => (node.type === "form" ? flawInForm(node) : flawOf(node)) !== undefined;

/** What might stand in for a node: a leaf, one of its parts, or the node with less in it. */
function* simpler(node: Term, scope: ReadonlySet<string>): Generator<Term, void> {
  yield zero;
  yield* unscopedChildren(node);
  if (node.type === "app" && node.fn.type === "lambda") {
    yield node.fn.body;
    if (isValue(node.arg)) yield substitute(node.fn.body, node.fn.param, node.arg);
  }
  for (const child of unscopedChildren(node)) yield* unscopedChildren(child);
  if ("bindings" in node) {
    for (const i of node.bindings.keys()) yield make({ ...node, bindings: node.bindings.toSpliced(i, 1) } as Term);
  }
  if (node.type === "record")
    for (const i of node.fields.keys()) yield make({ type: "record", fields: node.fields.toSpliced(i, 1) });
  yield int(1);
  yield identity;
  for (const name of scope) yield variable(name);
}

/** Smaller programs like the given one, the boldest cuts first. Those of a closed program are closed. */
export function* shrinkProgram(program: Term): Generator<Term, void> {
  const size = sizeOf(program);
  const free = freeVariables(program);
  for (const { context, focus } of positions(program)) {
    const scope = new Set([...free, ...framesOf(context).flatMap(({ node }) => binders(node))]);
    for (const replacement of simpler(focus, scope)) {
      for (const part of closings(replacement, scope)) {
        const candidate = plug(context, part);
        const fits = sizeOf(candidate) < size && (isClosed(candidate) || free.length > 0);
        if (fits && ![...subterms(candidate)].some(isFlawed)) yield candidate;
      }
    }
  }
}
