// Simple types, and unification over them.
import { deep, type Deep } from "@lamstep/terms";

/** A type. A `base` is `int`, `bool`, `string`, `symbol` or `void`, or one of the paper's a, b, c, … */
export type Type =
  | { readonly kind: "base"; readonly name: string }
  | { readonly kind: "arrow"; readonly from: Type; readonly to: Type }
  | { readonly kind: "list"; readonly of: Type };

/** A type in which some parts are not yet known. */
export type Guess =
  | { readonly kind: "base"; readonly name: string }
  | { readonly kind: "arrow"; readonly from: Guess; readonly to: Guess }
  | { readonly kind: "list"; readonly of: Guess }
  | { readonly kind: "unknown"; solution?: Guess };

export const unknown = (): Guess => ({ kind: "unknown" });
export const base = (name: string): Guess => ({ kind: "base", name });
export const arrow = (from: Guess, to: Guess): Guess => ({ kind: "arrow", from, to });
export const listOf = (of: Guess): Guess => ({ kind: "list", of });

function solved(type: Guess): Guess {
  let end = type;
  while (end.kind === "unknown" && end.solution) end = end.solution;
  if (type.kind === "unknown" && type !== end) type.solution = end;
  return end;
}

const parts = (type: Guess): Guess[] =>
  type.kind === "arrow" ? [type.from, type.to] : type.kind === "list" ? [type.of] : [];

function occurs(part: Guess, type: Guess): boolean {
  const seen = new Set([type]);
  for (const inner of seen) for (const next of parts(inner)) seen.add(solved(next));
  return seen.has(part);
}

/** Makes two types equal, or says why they cannot be. */
export function unify(left: Guess, right: Guess): "clash" | "infinite" | undefined {
  const met = new Map<Guess, Set<Guess>>();
  const todo: [Guess, Guess][] = [[left, right]];
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    const [a, b] = [solved(next[0]), solved(next[1])];
    if (a === b || met.get(a)?.has(b)) continue;
    met.set(a, (met.get(a) ?? new Set()).add(b));
    if (a.kind === "unknown") {
      if (occurs(a, b)) return "infinite";
      a.solution = b;
    } else if (b.kind === "unknown") todo.push([b, a]);
    else if (a.kind === "arrow" && b.kind === "arrow") todo.push([a.to, b.to], [a.from, b.from]);
    else if (a.kind === "list" && b.kind === "list") todo.push([a.of, b.of]);
    else if (a.kind !== "base" || b.kind !== "base" || a.name !== b.name) return "clash";
  }
  return undefined;
}

/** Makes a function that finishes types, naming what is still unknown a, b, c, … in order, except as `taken`. */
export function finisher(taken: ReadonlySet<string>): (type: Guess) => Type {
  const done = new Map<Guess, Type>();
  let count = 0;
  function letter(): string {
    const name = String.fromCharCode(97 + (count % 26)) + (count < 26 ? "" : String(Math.floor(count / 26)));
    count++;
    return taken.has(name) ? letter() : name;
  }
  function* finish(guess: Guess): Deep<Type> {
    const type = solved(guess);
    let result = done.get(type);
    if (result) return result;
    if (type.kind === "arrow") result = { kind: "arrow", from: yield finish(type.from), to: yield finish(type.to) };
    else if (type.kind === "list") result = { kind: "list", of: yield finish(type.of) };
    else result = type.kind === "base" ? type : { kind: "base", name: letter() };
    done.set(type, result);
    return result;
  }
  return (type) => deep(finish(type));
}

/** The names of the base types in some types. */
export function baseNames(types: readonly Guess[]): Set<string> {
  const seen = new Set(types);
  for (const type of seen) for (const part of parts(type)) seen.add(part);
  return new Set([...seen].flatMap((type) => (type.kind === "base" ? type.name : [])));
}

/** A type as text, such as `(int → a) → list a`. A small program can have a vast type, so a long one ends in …. */
export function showType(type: Type, maxLength = 100_000): string {
  const grouped = (part: Type, bare: boolean): (Type | string)[] => (bare ? [part] : [")", part, "("]);
  const todo: (Type | string)[] = [type];
  let text = "";
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    if (text.length > maxLength) return `${text}…`;
    if (typeof next === "string") text += next;
    else if (next.kind === "base") text += next.name;
    else if (next.kind === "list") todo.push(...grouped(next.of, next.of.kind === "base"), "list ");
    else todo.push(next.to, " → ", ...grouped(next.from, next.from.kind !== "arrow"));
  }
  return text;
}
