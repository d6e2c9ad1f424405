// The two repairs of Theorem 13 need marks on a term: each dlet has its prompt q, and the application that rule (30)
// builds is told from an ordinary one. A mark is a node's origin, which every copy keeps and no rule looks at.
import { enter, type Focused } from "@lamstep/core/internal";
import {
  app,
  freshName,
  lambda,
  make,
  originOf,
  rewrite,
  withChild,
  type Origin,
  type Term,
} from "@lamstep/terms/internal";
import { translateFigure4 } from "./index.js";
import { promptsOf } from "./prompts.js";

const mark = (text: string): Origin => ({ source: { file: "<mark>", text }, offset: 0 });
const inspection = mark("rule (30)");

/** Gives each dlet a prompt q that the term does not have. */
export function withAuxiliaryPrompts(term: Term): Term {
  const taken = promptsOf(term);
  let count = 0;
  return rewrite(term, (node) =>
    node.type === "dlet" ? make({ ...node }, mark(freshName(`q${++count}`, (name) => taken.has(name)))) : node,
  );
}

/** Figure 4 on a term from {@link withAuxiliaryPrompts}, or on a reduct of one: each dlet uses the q that it has. */
export const translateKeepingPrompts = (term: Term): Term =>
  translateFigure4(term, { auxiliary: (dlet) => originOf(dlet)?.source.text ?? "unmarked" });

/** Marks (λz.dlet p = V′ in E′[z]) (V V′) in the state just after rule (30), whose redex is V V′. */
export function markInspection({ context, focus }: Focused): Focused {
  if (context?.node.type !== "app") return { context, focus };
  return { context: enter(context.outer, app(context.node.fn, context.node.arg, inspection), context.index), focus };
}

/** In a translated term, moves the λz and the operand of each marked application in, to just around `reset p`. */
export function moveInspectionsIn(translated: Term): Term {
  return rewrite(translated, (node) => {
    if (node.type !== "app" || node.fn.type !== "lambda" || originOf(node) !== inspection) return node;
    const { param: z, body: binding } = node.fn;
    const inside = (call: Term): Term =>
      call.type === "app" ? app(app(lambda(z, call.fn), node.arg), call.arg) : node;
    // Figure 3 gives the call (reset p in …) ⌈V′⌉ alone, and Figure 4 puts `reset q in ignore □` around it.
    return binding.type === "reset" && binding.body.type === "app"
      ? withChild(binding, 0, app(binding.body.fn, inside(binding.body.arg)))
      : inside(binding);
  });
}
