// An operator that is passed as a value stays the primitive, or the plain function, while it only gets its own number of
// arguments. Otherwise it becomes the library's version that takes any number.
import { rewriteCode, type Term } from "@lamstep/terms/internal";
import { libraryFunction } from "../expand.js";
import { variadicOf } from "../library/index.js";
import type { Linker } from "../library/link.js";
import { noteOf, placeOf } from "../notes.js";
import { inLibrary } from "./arity.js";
import type { Flow } from "./flow.js";

/** The operators that may be called with another number of arguments, or compared, with the function for each. */
function needed({ callees, meetings, compared }: Flow, hasIdentity: boolean): { nodes: Set<Term>; names: Set<string> } {
  const misfits = meetings?.filter(({ fits, count, callee: { node } }) => {
    // With no arguments, void is given void, which comes to the same.
    const isIdle = count === 0 && node.type === "prim" && node.name === "void";
    return count === undefined || !(fits || isIdle);
  });
  const nodes = new Set(
    [...(misfits?.map(({ callee }) => callee) ?? callees), ...(hasIdentity ? compared : [])].map(({ node }) => node),
  );
  const names = new Set<string>();
  for (const node of nodes) {
    const note = noteOf(node);
    if (note?.kind === "function" && note.name !== undefined && inLibrary(node)) names.add(note.name);
    // What `compose` makes takes as many arguments as its second function does.
    const composition = inLibrary(node) ? libraryFunction("compose") : undefined;
    if (composition?.type === "lambda" && composition.body.type === "lambda" && composition.body.body === node)
      names.add("compose");
  }
  return { nodes, names };
}

/** The program with those operators replaced: the very same term if there are none. */
export function promoteOperators(program: Term, flow: Flow, library: Linker, hasIdentity: boolean): Term {
  const { nodes, names } = needed(flow, hasIdentity);
  if (nodes.size === 0) return program;
  return rewriteCode(program, (rewritten, node) => {
    const note = noteOf(node);
    const place = placeOf(node);
    if (note?.kind !== "built-in" || place === undefined || inLibrary(node)) return rewritten;
    const general = nodes.has(node) || names.has(note.name) ? variadicOf(note.name) : undefined;
    return general === undefined ? rewritten : library.refer(general, place, note.call);
  });
}
