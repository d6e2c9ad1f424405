import { print, type Notation } from "@lamstep/syntax";
import { freeVariables, type Term } from "@lamstep/terms";

/** On λ∘ and λa an answer comes with the whole heap. This keeps the definitions that it can reach. */
function withoutGarbage(answer: Term): Term {
  if (answer.type !== "rec" && answer.type !== "heap") return answer;
  const values = new Map(answer.bindings.map(({ name, value }) => [name, value]));
  const reached = new Set(freeVariables(answer.body));
  for (const name of reached) for (const next of freeVariables(values.get(name) ?? answer.body)) reached.add(next);
  const bindings = answer.bindings.filter(({ name }) => reached.has(name));
  return bindings.length === 0 ? answer.body : { ...answer, bindings };
}

/** What `--term` prints for an answer, on one line. */
export const answerText = (answer: Term, notation: Notation = "paper"): string =>
  print(withoutGarbage(answer), { syntax: notation, budget: 100_000 });
