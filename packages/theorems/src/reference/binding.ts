// Scope, written down a second time for checking substitution and the choice of new names. Of lamstep it imports types
// alone. It recurses, so it is for generated terms only.
import type { Term } from "@lamstep/terms";

/** What each bound name has become. */
export type Renaming = ReadonlyMap<string, string>;

/** How to copy a term. */
export interface Copying {
  /** The new names for some binders, given the terms in their scope. */
  bind(names: readonly string[], scope: readonly Term[], outer: Renaming, depth: number): readonly string[];
  /** What stands for a free variable. Default: itself. */
  free?(name: string): Term | undefined;
}

const isTerm = (part: unknown): part is Term => typeof part === "object" && part !== null && "type" in part;

/** The same data, with each outermost term inside it changed. The keys are sorted, so that it has one JSON text. */
function mapParts(part: unknown, change: (term: Term) => Term): unknown {
  if (Array.isArray(part)) return part.map((item) => (isTerm(item) ? change(item) : mapParts(item, change)));
  if (typeof part !== "object" || part === null) return part;
  const result: Record<string, unknown> = {};
  for (const key of Object.keys(part).sort()) {
    const item = (part as Record<string, unknown>)[key];
    result[key] = isTerm(item) ? change(item) : key === "host" ? item : mapParts(item, change);
  }
  return result;
}

/** A copy of a term as plain data, with new names for its lexical variables. Nothing guards against capture. */
export function copy(M: Term, how: Copying, env: Renaming = new Map(), depth = 0): Term {
  const rebuilt = (changes: object): Term => mapParts({ ...M, ...changes }, (term) => term) as Term;
  const here = (N: Term): Term => copy(N, how, env, depth);
  /** Enters the scope of some binders, for all that is copied after this. */
  function enter(names: readonly string[], scope: readonly Term[]): readonly string[] {
    const chosen = how.bind(names, scope, env, depth);
    env = new Map([...env, ...names.map((name, i) => [name, chosen[i] ?? name] as const)]);
    depth += names.length;
    return chosen;
  }
  switch (M.type) {
    case "var": {
      const name = env.get(M.name);
      return name === undefined ? (how.free?.(M.name) ?? rebuilt({})) : rebuilt({ name });
    }
    case "lambda":
    case "shift":
      return rebuilt({ param: enter([M.param], [M.body])[0], body: here(M.body) });
    case "env-lambda": {
      const [e, param] = enter([M.env, M.param], [M.body]);
      return rebuilt({ env: e, param, body: here(M.body) });
    }
    case "f-let":
      return rebuilt({ value: here(M.value), name: enter([M.name], [M.body])[0], body: here(M.body) });
    case "let": {
      const bindings = M.bindings.map(({ name, value: N }, i) => {
        const value = here(N);
        return name === undefined
          ? { value }
          : { name: enter([name], [{ ...M, bindings: M.bindings.slice(i + 1) }])[0], value };
      });
      return rebuilt({ bindings, body: here(M.body) });
    }
    case "letrec":
    case "rec":
    case "heap": {
      const names = enter(
        M.bindings.map(({ name }) => name),
        [...M.bindings.map(({ value }) => value), M.body],
      );
      return rebuilt({
        bindings: M.bindings.map((binding, i) => ({ ...binding, name: names[i], value: here(binding.value) })),
        body: here(M.body),
      });
    }
    default:
      return mapParts(M, here) as Term;
  }
}

/** The free variables of a term. */
export function freeIn(M: Term): Set<string> {
  const found = new Set<string>();
  copy(M, { bind: (names) => names, free: (name) => void found.add(name) });
  return found;
}

/** A copy whose binders are named by their depth, and with terms put for some free variables, where none can be captured. */
export function nameless(M: Term, values: ReadonlyMap<string, Term> = new Map()): Term {
  const bind: Copying["bind"] = (names, _scope, _outer, depth) => names.map((_, i) => ` ${depth + i}`);
  const put = (name: string): Term | undefined => values.get(name);
  return values.size === 0 ? copy(M, { bind }) : nameless(copy(M, { bind, free: put }));
}

/** The same for two terms just if they differ at most in the names of bound variables. */
export const textOf = (M: Term, values?: ReadonlyMap<string, Term>): string =>
  JSON.stringify(nameless(M, values), (_, part: unknown) => (typeof part === "bigint" ? String(part) : part));
