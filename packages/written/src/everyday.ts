// Undoes the encodings of everyday Scheme that no template covers: what goes round a whole program or a form of the
// file, the store that dc keeps in a parameter, and the order that printing needs on λ∘ and λa.
import { noteOf } from "@lamstep/syntax/internal";
import { app, location, originOf, sigma, type Term, type TermOf } from "@lamstep/terms/internal";
import type { Entry } from "@lamstep/core";
import { stemOf } from "./text.js";

export const isAdded = (term: Term): term is TermOf<"lambda"> => term.type === "lambda" && originOf(term) === undefined;

/** The operands of a call of a primitive with `count` of them, some of which it may have taken already. */
export function operandsOf(term: Term, name: string, count: number): readonly Term[] | undefined {
  const args: Term[] = [];
  for (; term.type === "app" && args.length < count; term = term.fn) args.unshift(term.arg);
  return term.type === "prim" && term.name === name && term.args.length + args.length === count
    ? [...term.args, ...args]
    : undefined;
}

/** Whether an abstraction is the λargs that takes a function's arguments as one list, and hands them to it in turn. */
export const isOpener = (term: Term): term is TermOf<"lambda"> =>
  term.type === "lambda" && stemOf(term.param) === "args" && originOf(term) !== undefined && noteOf(term) === undefined;

/** Whether a function is called with a list of its arguments. */
export function takesList(term: Term): boolean {
  const note = noteOf(term);
  return isOpener(term) || (note?.kind === "function" && note.rest && note.arity === 0);
}

/** A function that `eq?` may compare is made with a cell of its own: (λcell.λargs.…) (%cell #f). */
export function withoutIdentity(term: Term, fn: Term | undefined = term.type === "app" ? term.fn : undefined): Term {
  return fn?.type === "lambda" && stemOf(fn.param) === "cell" && !noteOf(fn) && isOpener(fn.body) ? fn.body : term;
}

/** In a file with call/cc each form M is (reset %top in (λv.λ_.v) M) (). This gives the M, and the λ_.v. */
export function prompted(term: Term): { readonly form: Term; readonly done: Term } | undefined {
  const body = term.type === "app" && term.fn.type === "reset" && term.fn.prompt === "%top" ? term.fn.body : undefined;
  return body?.type === "app" && isAdded(body.fn) && body.fn.body.type === "lambda" && body.fn.body.body.type === "var"
    ? { form: body.arg, done: body.fn.body }
    : undefined;
}

/** (λf.f N) M is M N, evaluated from left to right. */
export function inOrder(fn: Term, arg: Term): Term | undefined {
  const call = isAdded(fn) && stemOf(fn.param) === "f" ? fn.body : undefined;
  return call?.type === "app" && call.fn.type === "var" && stemOf(call.fn.name) === "f" && originOf(call)
    ? app(arg, call.arg, originOf(call))
    : undefined;
}

const cellAt = (address: Term): Term => (address.type === "int" ? location(Number(address.value)) : address);

/** On dc with a store: a read of a variable, a σ, or the allocation of a parameter's cell in a function's body. */
export function withoutStore(term: Term): Term | undefined {
  const [address] = operandsOf(term, "%fetch", 2) ?? [];
  if (address) return cellAt(address);
  if (term.type === "lambda") {
    const update = term.body.type === "app" && isAdded(term.body.fn) ? term.body : undefined;
    const [target] = (update?.arg.type === "app" && operandsOf(update.arg.arg, "%put", 3)) || [];
    return target && originOf(term) && update && isAdded(update.fn)
      ? sigma(cellAt(target), update.fn.body, originOf(term))
      : undefined;
  }
  if (term.type !== "app" || !isAdded(term.fn) || term.arg.type !== "app" || !isAdded(term.arg.fn)) return undefined;
  return term.arg.arg.type === "var" && term.arg.arg.name === term.fn.param ? term.fn.body : undefined;
}

/** That store, in the whole term of a state of dc or db-dc. */
export function storeOf(whole: Term): Term | undefined {
  const bound =
    whole.type === "reset" && whole.body.type === "app" && whole.body.arg.type === "app"
      ? whole.body.arg.arg
      : undefined;
  return whole.type === "dlet" ? whole.bindings[0]?.value : bound;
}

/** Its cells, newest first. */
export function cellsOf(store: Term | undefined): Entry[] {
  const cells: [address: number, content: Term][] = [];
  // A tree is () or (value even . odd), and an address is read from its low bit, up to its leading 1.
  const todo: [tree: Term, bits: number, depth: number][] = store?.type === "pair" ? [[store.cdr, 0, 0]] : [];
  for (const [tree, bits, depth] of todo) {
    if (tree.type !== "pair") continue;
    cells.push([bits + 2 ** depth, tree.car]);
    if (tree.cdr.type === "pair")
      todo.push([tree.cdr.car, bits, depth + 1], [tree.cdr.cdr, bits + 2 ** depth, depth + 1]);
  }
  return cells.sort(([a], [b]) => b - a).map(([address, term]) => ({ key: `@${address}`, term }));
}
