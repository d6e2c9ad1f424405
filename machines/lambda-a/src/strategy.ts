// Figure 19 is a relation, because of ALLOC and WEAKGC. `successors` gives all of it, and `step` one strategy.
import { answer, enter, type Context, type Halt, type Step } from "@lamstep/core";
import { children, freeVariables, getName, setName, type NameMap, type Term } from "@lamstep/terms";
import { configuration, expressionOf } from "./configuration.js";
import { collectable } from "./garbage.js";
import { alloc, reduce, weakGc } from "./rules.js";
import { isStorable, type Garbage, type State } from "./state.js";

/**
 * Allocates a value when evaluation reaches it. A block that the next step uses up, such as the source of an `update`,
 * is collected at once, which needs no search. The heap is scanned for the rest only at the answer.
 */
export function step(from: State): Step<State> | Halt {
  const { heap, garbage } = from;
  if (garbage !== null) return weakGc(from, garbage.address, garbage.rest);
  const next = reduce(from);
  if (next) return next;
  const dead = collectable(heap, from.focus, true).reduceRight<Garbage>((rest, address) => ({ address, rest }), null);
  return dead ? step({ ...from, garbage: dead }) : answer(configuration(heap, from.focus));
}

/** Every way to write an expression as α[S], where α captures nothing in S. */
function* allocations(expression: Term): Generator<[Context, Term], void> {
  const todo: [Context, Term, NameMap<true>][] = [[null, expression, null]];
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    const [α, E] = next;
    let captured = next[2];
    if (isStorable(E)) {
      if (freeVariables(E).every((name) => getName(captured, name) === undefined)) yield [α, E];
      continue;
    }
    for (const [i, child] of children(E).entries()) {
      const bound = E.type === "let" ? E.bindings[i - 1]?.name : undefined;
      if (bound !== undefined) captured = setName(captured, bound, true);
      todo.push([enter(α, E, i), child, captured]);
    }
  }
}

export function successors(from: State): Step<State>[] {
  const { heap } = from;
  const E = expressionOf(from).term;
  const next = reduce(from);
  return [
    ...(next?.kind === "step" && next.rule !== "alloc" ? [next] : []),
    ...Array.from(allocations(E), ([α, S]) => alloc(from, S, α)),
    ...collectable(heap, E, false).map((address) => weakGc(from, address, null)),
  ];
}
