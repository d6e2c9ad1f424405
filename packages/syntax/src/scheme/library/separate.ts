// A program has one copy of each function of the library, and a tail call leaves no frame, so a state that is stuck in
// the library cannot tell which call led there. A second run can, on a program with a copy for each use.
import {
  codeIn,
  findInCode,
  freeVariables,
  make,
  originOf,
  rewriteCode,
  type Binding,
  type Term,
} from "@lamstep/terms/internal";
import { noteOf, placeOf } from "../notes.js";

/** Past this many uses the copies would cost more than the place is worth. */
const mostUses = 5000;

export function separate(program: Term): Term | undefined {
  // A host's primitive should have no effects, but is not run twice on the strength of that.
  if (findInCode(program, (node) => "host" in node)) return undefined;
  const definitions = new Map<string, Binding>();
  for (const node of codeIn(program))
    if (node.type === "letrec" && noteOf(node)?.kind === "library")
      for (const binding of node.bindings) definitions.set(binding.name, binding);
  let uses = 0;
  const twin = rewriteCode(program, (node) => {
    const note = noteOf(node);
    if (note?.kind !== "built-in" || node.type === "prim" || originOf(node)?.source.library || ++uses > mostUses)
      return node;
    const needed = new Set(freeVariables(node).flatMap((name) => definitions.get(name) ?? []));
    for (const { value } of needed)
      for (const binding of freeVariables(value).flatMap((name) => definitions.get(name) ?? [])) needed.add(binding);
    const place = note.call ?? placeOf(node);
    return rewriteCode(make({ type: "letrec", bindings: [...needed], body: node }), (part) => make({ ...part }, place));
  });
  return uses > mostUses ? undefined : twin;
}
