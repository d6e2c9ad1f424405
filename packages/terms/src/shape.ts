// The one table of children and binders. Every traversal, substitution and comparison reads it.
import { at } from "./arrays.js";
import { app, delabel, dynamicLet, envApp, envLambda, ifThen, labelled, lambda, pair, sigma } from "./build.js";
import { ProgramError } from "./errors.js";
import type { Term } from "./generated/term.js";
import { make, originOf, type TermOf } from "./node.js";

/** Stands for the wildcard of a `let` among binders. No variable has this name. */
export const wildcard = "";

export interface Shape<T = Term> {
  /** The subterms, in the order of the schema. */
  children(term: T): readonly Term[];
  /** The same node around other children. */
  rebuild(term: T, children: readonly Term[]): Term;
  /** What else must be the same in two α-equivalent nodes. */
  data?(term: T): string | number | bigint | boolean;
  readonly binds?: Binders<T>;
}

export interface Binders<T = Term> {
  names(term: T): readonly string[];
  /** How many of the names, from the first, are bound in a child. Never fewer than in the child before. */
  scope(term: T, child: number): number;
  /** The same node with other names, and the same children. */
  rename(term: T, names: readonly string[]): Term;
}

type ChildKey<T> = { [K in keyof T]: T[K] extends Term ? K : never }[keyof T];
type Row = { readonly name?: string; readonly value: Term };

const none: readonly Term[] = [];
const clone = (term: Term): Term => make<Term["type"]>(term, originOf(term));
const copy = <T extends Term>(term: T, changes: Partial<T>): Term => Object.assign(clone(term), changes);
const named = (term: { readonly name?: string }): string => term.name ?? wildcard;
const rowNames = (rows: readonly Row[]): string[] => rows.map(named);
const rowKeys = (rows: readonly Row[]): string => JSON.stringify(rowNames(rows));
const values = (rows: readonly Row[]): Term[] => rows.map((row) => row.value);

function withValues<R extends Row>(rows: readonly R[], children: readonly Term[]): R[] {
  return rows.map((row, i) => (row.value === children[i] ? row : { ...row, value: at(children, i) }));
}

function withNames<R extends Row>(rows: readonly R[], names: readonly string[]): R[] {
  return rows.map((row, i) => (row.name === undefined ? row : { ...row, name: at(names, i) }));
}

function leaf<T extends Term>(data?: Shape<NoInfer<T>>["data"]): Shape<T> {
  return { children: () => none, rebuild: (term) => term, data };
}

function fields<T extends Term>(keys: readonly ChildKey<NoInfer<T>>[], rest?: Partial<Shape<NoInfer<T>>>): Shape<T> {
  return {
    children: (term) => keys.map((key) => term[key] as Term),
    rebuild(term, children) {
      const node = clone(term) as Record<keyof T, unknown>;
      keys.forEach((key, i) => (node[key] = children[i]));
      return node as Term;
    },
    ...rest,
  };
}

type Block = TermOf<"let" | "letrec" | "rec" | "heap" | "dlet" | "fmark">;

/** Bindings, then a body. With a `scope` the names are lexical binders; without, they are dynamic variables. */
function block<T extends Block>(scope?: Binders<NoInfer<T>>["scope"], data?: Shape<NoInfer<T>>["data"]): Shape<T> {
  return {
    children: (term) => [...values(term.bindings), term.body],
    rebuild: (term, children) =>
      copy<Block>(term, {
        bindings: withValues<Row>(term.bindings, children),
        body: at(children, term.bindings.length),
      }),
    data: scope ? data : (term) => rowKeys(term.bindings),
    binds: scope && {
      names: (term) => rowNames(term.bindings),
      scope,
      rename: (term, names) => copy<Block>(term, { bindings: withNames<Row>(term.bindings, names) }),
    },
  };
}

const everywhere = (term: Block): number => term.bindings.length;

const param: Binders<TermOf<"lambda" | "shift" | "scope">> = {
  names: (term) => [term.param],
  scope: () => 1,
  rename: (term, names) => copy(term, { param: at(names, 0) }),
};

const shapes: { readonly [K in Term["type"]]: Shape<TermOf<K>> } = {
  var: leaf(named),
  lambda: { children: (t) => [t.body], rebuild: (t, c) => lambda(t.param, at(c, 0), originOf(t)), binds: param },
  app: { children: (t) => [t.fn, t.arg], rebuild: (t, c) => app(at(c, 0), at(c, 1), originOf(t)) },
  if: {
    children: (t) => [t.test, t.consequent, t.alternative],
    rebuild: (t, c) => ifThen(at(c, 0), at(c, 1), at(c, 2), originOf(t)),
  },
  let: block((_, child) => child),
  letrec: block(everywhere),
  int: leaf((t) => t.value),
  ratio: leaf((t) => `${t.numerator}/${t.denominator}`),
  // As a string, NaN is equal to itself. The reciprocal tells the two zeros apart.
  float: leaf((t) => `${t.value} ${1 / t.value}`),
  char: leaf((t) => t.value),
  bool: leaf((t) => t.value),
  string: leaf((t) => t.value),
  symbol: leaf(named),
  nil: leaf(),
  void: leaf(),
  pair: { children: (t) => [t.car, t.cdr], rebuild: (t, c) => pair(at(c, 0), at(c, 1), originOf(t)) },
  prim: { children: (t) => t.args, rebuild: (t, args) => copy(t, { args }), data: named },
  sigma: { children: (t) => [t.target, t.body], rebuild: (t, c) => sigma(at(c, 0), at(c, 1), originOf(t)) },
  delabel: { children: (t) => [t.target, t.consumer], rebuild: (t, c) => delabel(at(c, 0), at(c, 1), originOf(t)) },
  dvar: leaf(named),
  dlambda: fields(["body"], { data: (t) => t.param }),
  dlet: block(),
  dset: fields(["value"], { data: named }),
  dupp: fields(["fn"], { data: named }),
  abort: fields(["body"]),
  handle: fields(["handler", "body"]),
  raise: fields(["value"]),
  monitor: fields(["handler", "body"]),
  signal: fields(["resumable", "value"]),
  future: fields(["body"]),
  reset: fields(["body"], { data: (t) => t.prompt }),
  shift: fields(["body"], { data: (t) => t.prompt, binds: param }),
  rec: block(everywhere, (t) => t.bindings.map(({ size }) => size ?? "?").join()),
  record: {
    children: (t) => values(t.fields),
    rebuild: (t, c) => copy(t, { fields: withValues(t.fields, c) }),
    data: (t) => rowKeys(t.fields),
  },
  select: fields(["record"], { data: (t) => t.field }),
  alloc: leaf(),
  update: leaf(),
  heap: block(everywhere),
  location: leaf((t) => t.index),
  labelled: {
    children: (t) => [t.value],
    rebuild: (t, c) => labelled(t.label, at(c, 0), originOf(t)),
    data: (t) => t.label,
  },
  closure: {
    children: (t) => [...values(t.env), t.code],
    rebuild: (t, c) => copy(t, { env: withValues(t.env, c), code: at(c, t.env.length) }),
    binds: {
      names: (t) => rowNames(t.env),
      scope: (t, child) => (child < t.env.length ? 0 : child),
      rename: (t, names) => copy(t, { env: withNames(t.env, names) }),
    },
  },
  undefined: leaf(named),
  pop: fields(["body"], { data: named }),
  fmark: block(),
  "f-let": fields(["value", "body"], {
    binds: {
      names: (t) => [t.name],
      scope: (_, child) => child,
      rename: (t, names) => copy(t, { name: at(names, 0) }),
    },
  }),
  error: leaf(),
  "env-lambda": fields(["body"], {
    rebuild: (t, c) => envLambda(t.env, t.param, at(c, 0), originOf(t)),
    binds: {
      names: (t) => [t.env, t.param],
      scope: () => 2,
      rename: (t, names) => copy(t, { env: at(names, 0), param: at(names, 1) }),
    },
  }),
  "env-app": {
    children: (t) => [t.fn, t.env, t.arg],
    rebuild: (t, c) => envApp(at(c, 0), at(c, 1), at(c, 2), originOf(t)),
  },
  lookup: fields(["env"], { data: named }),
  extend: fields(["env", "value"], { data: named }),
  "empty-env": leaf(),
  hole: leaf(),
  elided: leaf(),
  form: { children: (t) => t.parts, rebuild: (t, parts) => copy(t, { parts }), data: named },
  scope: fields(["body"], { binds: param }),
};

function unknown({ type }: Term): never {
  throw new ProgramError("invalid", `there is no form ${type}: see defineForm`);
}

export function shapeOf(term: Term): Shape {
  const table: Partial<Record<string, Shape>> = shapes;
  return table[term.type] ?? unknown(term);
}

/** The immediate subterms, in the order in which the schema lists them. */
export function children(term: Term): readonly Term[] {
  // Most nodes are of these kinds, and a call through the table costs more than the rest of a visit.
  const { type } = term;
  if (type === "app") return [term.fn, term.arg];
  if (type === "var" || type === "int") return none;
  return type === "lambda" ? [term.body] : shapeOf(term).children(term);
}

/** The same node around other children: the very same object if no child differs. */
export function withChildren(term: Term, next: readonly Term[]): Term {
  const old = children(term);
  for (let i = 0; i < old.length; i++) if (old[i] !== next[i]) return shapeOf(term).rebuild(term, next);
  return term;
}

/** One of the {@link children}. */
export function childAt(term: Term, index: number): Term {
  if (term.type === "app") return index === 0 ? term.fn : term.arg;
  return at(children(term), index);
}

/** The same node with one child replaced. */
export function withChild(term: Term, index: number, child: Term): Term {
  if (term.type === "app") {
    return index === 0 ? app(child, term.arg, originOf(term)) : app(term.fn, child, originOf(term));
  }
  if (term.type === "if" && index === 0) return ifThen(child, term.consequent, term.alternative, originOf(term));
  const only = term.type === "dlet" && index === 1 && term.bindings.length === 1 ? term.bindings[0] : undefined;
  if (only) return dynamicLet(only.name, only.value, child, originOf(term));
  const shape = shapeOf(term);
  const next = shape.children(term).slice();
  next[index] = child;
  return shape.rebuild(term, next);
}

/** The lexical variables that a node binds, in any of its children. */
export function binders(term: Term): readonly string[] {
  return (shapeOf(term).binds?.names(term) ?? []).filter((name) => name !== wildcard);
}
