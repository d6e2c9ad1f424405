import type { Binding, Term } from "./generated/term.js";

/** Moreau's δ, newest binding first: `{ name, value, older }` is δ § ((x̂ V)). Null is (). */
export type BindingList = { readonly name: string; readonly value: Term; readonly older: BindingList } | null;

/** The latest value of a dynamic variable, if it has one, and how many bindings were examined to find that out. */
export function searchBindings(
  δ: BindingList,
  name: string,
): { readonly value: Term | undefined; readonly examined: number } {
  let examined = 0;
  for (; δ !== null; δ = δ.older) {
    examined++;
    if (δ.name === name) break;
  }
  return { value: δ?.value, examined };
}

/** The bindings of a `dlet` term for the list, oldest first. */
export function bindingRows(δ: BindingList): Binding[] {
  const rows: Binding[] = [];
  for (; δ !== null; δ = δ.older) rows.push({ name: δ.name, value: δ.value });
  return rows.reverse();
}

/** The rows of a table for the list, newest first. */
export function* bindingEntries(δ: BindingList): Generator<{ readonly key: string; readonly term: Term }, void> {
  for (; δ !== null; δ = δ.older) yield { key: `^${δ.name}`, term: δ.value };
}
