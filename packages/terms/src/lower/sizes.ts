// What can be known, before running it, about the block that an expression evaluates to.
import { primitiveOf } from "../delta.js";
import type { Term } from "../generated/term.js";
import { getName, setName, type NameMap } from "../name-map.js";
import { isConstant } from "../values.js";

/** The size of a value that is a block: 2 for a function or a pair, and the number of fields for a record. */
export function blockSize(value: Term): number | undefined {
  if (value.type === "record") return value.fields.length;
  return value.type === "lambda" || value.type === "pair" ? 2 : undefined;
}

/** An expression that has not been looked into yet, and the definitions around it. */
export interface Known {
  readonly term: Term;
  readonly scope: () => Scope;
}

/** A name that maps to null is bound to something unknown. */
export type Scope = NameMap<Known | null>;

/** `immediate` is a constant or a primitive, which is not a block. `never` is an error, which has no value at all. */
export type Estimate =
  | { readonly kind: "block"; readonly size: number; readonly source?: Known }
  | { readonly kind: "immediate"; readonly primitive?: string; readonly missing?: number }
  | { readonly kind: "never" | "unknown" };

const unknown: Estimate = { kind: "unknown" };

/** The scope inside a recursive group. */
export function groupScope(outer: Scope, bindings: readonly { name: string; value: Term }[]): Scope {
  const inner: Scope = bindings.reduce<Scope>(
    (scope, { name, value }) => setName(scope, name, { term: value, scope: () => inner }),
    outer,
  );
  return inner;
}

/** The scope in the body of a `let`. */
export function letScope(outer: Scope, bindings: readonly { name?: string; value: Term }[]): Scope {
  return bindings.reduce<Scope>(
    (scope, { name, value }) =>
      name === undefined ? scope : setName(scope, name, { term: value, scope: () => scope }),
    outer,
  );
}

function either(a: Estimate, b: Estimate): Estimate {
  if (a.kind === "never" || b.kind === "never") return a.kind === "never" ? b : a;
  if (a.kind === "block" && b.kind === "block" && a.size === b.size) return { kind: "block", size: a.size };
  return a.kind === "immediate" && b.kind === "immediate" ? { kind: "immediate" } : unknown;
}

function saturated(primitive: string): Estimate {
  if (primitive === "cons") return { kind: "block", size: 2 };
  if (primitive.endsWith("error")) return { kind: "never" };
  return /^(car|cdr|touch|record-.*|%.*)$/.test(primitive) ? unknown : { kind: "immediate" };
}

/**
 * Follows an expression through definitions, calls of known functions, selections and both branches of each `if`.
 * It looks at a few hundred nodes at most, which also bounds the stack, and says `unknown` past that.
 */
export function estimate(start: Known): Estimate {
  let budget = 500;
  function look(term: Term, scope: Scope): Estimate {
    if (--budget < 0) return unknown;
    const here = (inner: Term): Known => ({ term: inner, scope: () => scope });
    const size = blockSize(term);
    if (size !== undefined) return { kind: "block", size, source: here(term) };
    switch (term.type) {
      case "var": {
        const known = getName(scope, term.name);
        return known ? look(known.term, known.scope()) : unknown;
      }
      case "prim":
        return "host" in term
          ? unknown
          : { kind: "immediate", primitive: term.name, missing: (primitiveOf(term)?.arity ?? 0) - term.args.length };
      case "app": {
        const fn = look(term.fn, scope);
        if (fn.kind === "immediate" && fn.primitive !== undefined && fn.missing !== undefined) {
          return fn.missing > 1 ? { ...fn, missing: fn.missing - 1 } : saturated(fn.primitive);
        }
        const source = fn.kind === "block" ? fn.source : undefined;
        return source?.term.type === "lambda"
          ? look(source.term.body, setName(source.scope(), source.term.param, here(term.arg)))
          : unknown;
      }
      case "select": {
        const record = look(term.record, scope);
        const source = record.kind === "block" ? record.source : undefined;
        const field =
          source?.term.type === "record" ? source.term.fields.find(({ name }) => name === term.field) : undefined;
        return source && field ? look(field.value, source.scope()) : unknown;
      }
      case "if":
        return either(look(term.consequent, scope), look(term.alternative, scope));
      case "let":
        return look(term.body, letScope(scope, term.bindings));
      case "letrec":
      case "rec":
        return look(term.body, groupScope(scope, term.bindings));
      default:
        return isConstant(term) ? { kind: "immediate" } : unknown;
    }
  }
  return look(start.term, start.scope());
}
