// Between states and the paper's configurations, Rec H in E.
import { pathOf, wholeTerm, type Path } from "@lamstep/core";
import {
  binders,
  freeVariables,
  freshName,
  make,
  renameBinders,
  substituteAll,
  subterms,
  withChild,
  type Binding,
  type LetBinding,
  type Term,
  type TermOf,
} from "@lamstep/terms";
import { allocate, emptyHeap, liveBlocks, nameOf, prefixFor, type Heap } from "./heap.js";
import { remainder } from "./long-let.js";
import { state, type State } from "./state.js";

/** The expression, with the pieces of the top-level `let` joined as IM prescribes, and the path to the focus. */
export function expressionOf(from: State): { term: Term; path: Path } {
  const path = pathOf(from.context);
  let term = wholeTerm(from);
  if (from.lets === null) return { term, path };
  const pieces: TermOf<"let">[] = [];
  for (let lets: State["lets"] = from.lets; lets !== null; lets = lets.outer)
    pieces.push(remainder(lets.piece, lets.progress));
  // Each piece is closed but for the heap, so only its own names can clash with those of another.
  const taken = new Set([term, ...pieces].flatMap(freeVariables));
  const bindings: LetBinding[] = [];
  let count = 1;
  for (const piece of pieces) {
    const own = new Set(binders(piece));
    const choose = (name: string): string => freshName(`${name}_${count++}`, (n) => taken.has(n) || own.has(n));
    const renamed = renameBinders(withChild(piece, 0, term), (name) => taken.has(name), choose) as TermOf<"let">;
    for (const name of binders(renamed)) taken.add(name);
    for (const binding of renamed.bindings) bindings.push(binding);
    term = renamed.body;
  }
  return { term: make({ type: "let", bindings, body: term }), path: [0, ...path] };
}

/** Rec H in E, with the blocks in order of allocation. */
export function configuration(heap: Heap, body: Term): TermOf<"heap"> {
  const bindings = Array.from(liveBlocks(heap), ([address, { value }]) => ({
    name: nameOf(heap, address).name,
    value,
  }));
  return make({ type: "heap", bindings: bindings.reverse(), body });
}

/**
 * The same configuration with its blocks in the order in which the expression first reaches them, and then the
 * unreachable ones by their shape. Configurations that differ in order and names then come out α-equal, unless they
 * have unreachable blocks of one shape that differ in what they point to.
 */
export function orderHeap(term: TermOf<"heap">): TermOf<"heap"> {
  const rest = new Map(term.bindings.map(({ name, value }) => [name, value]));
  const bindings: Binding[] = [];
  const position = new Map<string, number>();
  function reach(root: Term): void {
    const queue = [root];
    for (const value of queue) {
      const free = new Set(freeVariables(value));
      for (const node of subterms(value)) {
        const block = node.type === "var" && free.has(node.name) ? rest.get(node.name) : undefined;
        if (node.type !== "var" || block === undefined) continue;
        rest.delete(node.name);
        position.set(node.name, bindings.push({ name: node.name, value: block }));
        queue.push(block);
      }
    }
  }
  reach(term.body);
  const mentioned = new Set(
    [...rest].flatMap(([name, value]) => freeVariables(value).filter((other) => other !== name)),
  );
  const detail = (node: Term): string =>
    node.type === "var"
      ? String(position.get(node.name) ?? "")
      : node.type === "int"
        ? String(node.value)
        : node.type === "record"
          ? node.fields.map((f) => f.name).join()
          : "";
  const shape = (name: string, value: Term): string =>
    String(mentioned.has(name)) + Array.from(subterms(value), (node) => node.type + detail(node)).join();
  const unreachable = [...rest].map(([name, value]) => ({ name, key: shape(name, value) }));
  for (const { name } of unreachable.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)))
    reach(make({ type: "var", name }));
  return make({ type: "heap", bindings, body: term.body });
}

export const toTerm = (from: State): Term => orderHeap(configuration(from.heap, expressionOf(from).term));

/** The state of a configuration, or of an expression in the empty heap. */
export function initial(term: Term): State {
  const empty = emptyHeap(prefixFor(term));
  if (term.type !== "heap") return state(empty, null, null, term);
  const names = new Map(term.bindings.map(({ name }, address) => [name, nameOf(empty, address)]));
  const renamed = (part: Term): Term =>
    substituteAll(
      part,
      freeVariables(part).flatMap((name) => [names.get(name) ?? []].flat().map((x) => [name, x] as const)),
    );
  return state(
    term.bindings.reduce((heap, { value }) => allocate(heap, { value: renamed(value) }), empty),
    null,
    null,
    renamed(term.body),
  );
}
