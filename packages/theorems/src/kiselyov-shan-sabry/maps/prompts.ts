// The names of prompts, which α-equivalence does not rename.
import {
  alphaEqual,
  children,
  deep,
  each,
  make,
  rewrite,
  subterms,
  withChildren,
  type Deep,
  type Term,
} from "@lamstep/terms/internal";

/** The prompts of a term, in order of first mention. */
export function promptsOf(term: Term): Set<string> {
  const prompts = new Set<string>();
  for (const node of subterms(term)) if (node.type === "reset" || node.type === "shift") prompts.add(node.prompt);
  return prompts;
}

/** Whether a term has a prompt that a translation would otherwise take for a parameter, or for `ignore`. */
export const hasReservedPrompt = (term: Term): boolean =>
  [...promptsOf(term)].some((prompt) => prompt.startsWith("^") || prompt === "never");

function numbered(term: Term): Term {
  const numbers = new Map([...promptsOf(term)].map((prompt, i) => [prompt, i]));
  return rewrite(term, (node) =>
    node.type === "reset" || node.type === "shift"
      ? make<"reset" | "shift">({ ...node, prompt: String(numbers.get(node.prompt)) })
      : node,
  );
}

/** α-equivalence, up to a one-to-one renaming of prompts. */
export const equalUpToPrompts = (a: Term, b: Term): boolean => alphaEqual(a, b) || alphaEqual(numbered(a), numbered(b));

/** The same term with no `dlet` node shared between two places, so that Figure 4 gives each place its own q. */
export function unshared(term: Term): Term {
  function* copy(node: Term): Deep<Term> {
    const next = withChildren(node, yield* each(children(node), copy));
    return next.type === "dlet" ? make({ ...next }) : next;
  }
  return deep(copy(term));
}
