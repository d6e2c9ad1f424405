// What --term prints: an answer as a closed term.
import { Run, type Machine, type Result } from "@lamstep/core";
import { print, type Notation } from "@lamstep/syntax";
import {
  freeVariables,
  freshName,
  isAssignable,
  isFree,
  lexicalNames,
  make,
  rewrite,
  substitute,
  substituteAll,
  variable,
  type Term,
} from "@lamstep/terms/internal";

/** Past this many cells, writing each into the terms that mention it is slow, and no easier to read. */
const mostInlined = 200;

/** An answer's value, and what each cell, block or definition that it may mention holds. */
function opened(
  machine: Machine,
  program: Term,
  answer: Term,
  steps: number,
): [Term, (name: string) => Term | undefined] {
  if (answer.type === "rec" || answer.type === "heap") {
    const values = new Map(answer.bindings.map(({ name, value }) => [name, value]));
    return [answer.body, (name) => values.get(name)];
  }
  const taken = lexicalNames(program);
  const keys = new Map<string, string>();
  const named = (term: Term): Term =>
    rewrite(term, (node) => {
      if (node.type === "closure")
        return substituteAll(
          node.code,
          node.env.map(({ name, value }) => [name, value]),
        );
      if (node.type !== "location") return node;
      const name = freshName(`ℓ${node.index}`, (n) => taken.has(n));
      keys.set(name, `@${node.index}`);
      return variable(name);
    });
  const value = named(answer);
  if (keys.size === 0) return [value, () => undefined];
  // A result does not keep the store, so the run is made again.
  const running = new Run(machine, program);
  running.advance(steps);
  const rows = machine
    .view(running.state)
    .flatMap((c) => (c.kind === "table" && c.role === "store" ? [...c.entries] : []));
  const store = new Map(rows.map(({ key, term }) => [key, term]));
  return [
    value,
    (name) => {
      const content = store.get(keys.get(name) ?? "");
      return content && named(content);
    },
  ];
}

/** Writes what a cell holds where it is mentioned. One that is assigned or holds itself stays, in a `letrec`. */
function closed(value: Term, contentOf: (name: string) => Term | undefined): Term {
  const cells = new Map<string, Term>();
  const reached = new Set(freeVariables(value));
  for (const name of reached) {
    const content = contentOf(name);
    if (content) cells.set(name, content);
    for (const next of content ? freeVariables(content) : []) reached.add(next);
  }
  for (const [name, content] of cells.size <= mostInlined ? cells : []) {
    const isKept = isFree(name, content) || [value, ...cells.values()].some((term) => isAssignable(name, term));
    if (isKept) continue;
    cells.delete(name);
    value = substitute(value, name, content);
    for (const [other, term] of cells) cells.set(other, substitute(term, name, content));
  }
  const bindings = Array.from(cells, ([name, content]) => ({ name, value: content }));
  return bindings.length === 0 ? value : make({ type: "letrec", bindings, body: value });
}

/** The same result, with its answer written as a term on one line. */
export function withTermValue<R extends Result>(result: R, machine: Machine, program: Term, notation?: Notation): R {
  if (result.status !== "value") return result;
  const term = closed(...opened(machine, program, result.term, result.steps));
  return { ...result, value: print(term, { syntax: notation, budget: 100_000 }) };
}
