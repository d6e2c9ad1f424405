// Reading a machine's answer as a Scheme value. On λ∘ and λa an answer is a value under a `rec` or a `heap`.
import { list, symbol } from "./build.js";
import { untie, type Opened } from "./everyday/objects.js";
import type { Term } from "./generated/term.js";
import type { FormNode } from "./own-forms.js";
import { equalValues, layerOf, type Layer } from "./values.js";

/** A declared form that is data is read as a list of its name and its parts. */
const withForms = (term: Term): Layer<Term> =>
  term.type === "form" && !(term as FormNode).declaration?.procedure
    ? { type: "pair", car: symbol(term.name), cdr: list(term.parts) }
    : layerOf(term);

/** An answer's value, and a function that gives the outermost layer of any part of it. */
export function openAnswer(answer: Term): Opened<Term> {
  if (answer.type !== "rec" && answer.type !== "heap") return untie({ value: answer, look: withForms });
  const bound = new Map(answer.bindings.map(({ name, value }) => [name, value]));
  const look = (part: Term): Layer<Term> => {
    for (let hops = 0; part.type === "var" && hops <= bound.size; hops++) {
      const next = bound.get(part.name);
      if (next === undefined) break;
      part = next;
    }
    return layerOf(part);
  };
  return { value: answer.body, look };
}

/** Whether two answers are the same data, however shared or cyclic. Any two procedures count as the same. */
export function sameAnswer(left: Term, right: Term): boolean {
  const a = openAnswer(left);
  const b = openAnswer(right);
  const look = (part: Term, side: 0 | 1): Layer<Term> => (side === 0 ? a : b).look(part);
  return equalValues(a.value, b.value, look, (x, y) => a.look(x).type === b.look(y).type);
}
