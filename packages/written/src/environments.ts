// On deps and λd every call and every lookup has its own copy of the dynamic environment, and the parts of a call are
// named by `let`s. This puts each call together again, and writes each binding once, round the code that it covers.
import {
  app,
  at,
  children,
  deep,
  each,
  ifThen,
  isFree,
  isValue,
  lambda,
  make,
  originOf,
  withChildren,
  type Binding,
  type Deep,
  type Term,
} from "@lamstep/terms/internal";
import { isAdded } from "./everyday.js";

/** A dynamic environment. Equal ones are one object. */
interface Environment {
  readonly binding?: Binding;
  readonly outer?: Environment;
  readonly depth: number;
  readonly inner: Map<string, WeakMap<Term, Environment>>;
}

/** A term, and the bindings that it is under. A value needs none. */
interface Scoped {
  readonly term: Term;
  readonly env?: Environment;
}

function shared(a: Environment, b: Environment): Environment {
  while (a !== b) {
    if (a.depth >= b.depth) a = a.outer ?? b;
    else b = b.outer ?? a;
  }
  return a;
}

/** The term under those of its bindings that `ambient` lacks. */
function under({ term, env }: Scoped, ambient: Environment): Term {
  if (env === undefined) return term;
  const bindings: Binding[] = [];
  for (let e: Environment | undefined = env, end = shared(env, ambient); e?.binding && e !== end; e = e.outer)
    bindings.push(e.binding);
  return bindings.length === 0 ? term : make({ type: "dlet", bindings: bindings.reverse(), body: term });
}

/** A call or an `if` without the `let`s that name its parts, which have no origin, and the part that each name is for. */
function unnamed(term: Term): { node: Term; named: ReadonlyMap<string, Term> } {
  const named = new Map<string, Term>();
  let node = term;
  for (; node.type === "app" && isAdded(node.fn) && /^y[12]/.test(node.fn.param); node = node.fn.body) {
    if (named.has(node.fn.param)) break;
    named.set(node.fn.param, node.arg);
  }
  const parts = children(node.type === "dlet" ? node.body : node);
  // An axiom that is used away from the redex may have moved a name elsewhere.
  const isOperand = (name: string): boolean => {
    const [only, ...others] = [...parts, ...named.values()].filter((part) => isFree(name, part));
    return only?.type === "var" && parts.includes(only) && others.length === 0;
  };
  return [...named.keys()].every(isOperand) ? { node, named } : { node: term, named: new Map() };
}

export class Environments {
  readonly #empty: Environment = { depth: 0, inner: new Map() };
  readonly #known = new WeakMap<Term, Scoped>();
  readonly #explicit = new WeakMap<Term, Environment>();
  /** True on deps, where the environment is an operand, and false on λd, where it is a `dlet`. */
  readonly #isPassed: boolean;

  constructor(isPassed: boolean) {
    this.#isPassed = isPassed;
  }

  /** The term with each binding written once. What is made from a node of `spine` joins it. */
  gather(term: Term, spine = new Set<Term>()): Term {
    const empty = this.#empty;
    const extend = (outer: Environment, name: string, raw: Term, value: Term): Environment => {
      const byValue = outer.inner.get(name) ?? new WeakMap<Term, Environment>();
      const env = byValue.get(raw) ?? { binding: { name, value }, outer, depth: outer.depth + 1, inner: new Map() };
      outer.inner.set(name, byValue.set(raw, env));
      return env;
    };
    const [known, explicit, isPassed] = [this.#known, this.#explicit, this.#isPassed];

    function* environment(E: Term): Deep<Environment, Scoped> {
      const pending: Extract<Term, { type: "extend" }>[] = [];
      for (; E.type === "extend" && !explicit.has(E); E = E.env) pending.push(E);
      let env = explicit.get(E) ?? empty;
      for (const node of pending.reverse())
        explicit.set(node, (env = extend(env, node.name, node.value, (yield visit(node.value)).term)));
      return env;
    }

    function* scoped(outermost: Term): Deep<Scoped> {
      const { named, node: core } = unnamed(outermost);
      let node = core;
      const part = (child: Term): Deep<Scoped> => visit((child.type === "var" && named.get(child.name)) || child);
      const origin = originOf(node);
      if (node.type === "env-lambda") return { term: lambda(node.param, under(yield visit(node.body), empty), origin) };
      if (node.type === "lookup")
        return { term: make({ type: "dvar", name: node.name }, origin), env: yield* environment(node.env) };
      let env = node.type === "env-app" ? yield* environment(node.env) : undefined;
      if (node.type === "dlet" && !isPassed) {
        env = empty;
        for (const { name, value } of node.bindings) env = extend(env, name, value, (yield visit(value)).term);
        if (named.size === 0) return { term: under(yield visit(node.body), empty), env };
        node = node.body;
      }
      if (
        !isPassed &&
        node.type === "app" &&
        node.fn.type === "lambda" &&
        node.fn.body.type === "dlet" &&
        originOf(node.fn.body) === originOf(node.fn.body.body)
      ) {
        // (λy.dlet δ M₁) (dlet δ M₂) is what λd makes of dlet δ ((λy.M₁) M₂).
        const [body, arg] = [yield visit(node.fn.body), yield visit(node.arg)];
        const fn = lambda(node.fn.param, body.term, originOf(node.fn));
        return { term: app(fn, under(arg, body.env ?? empty), origin), env: body.env };
      }
      const parts = yield* each(node.type === "env-app" ? [node.fn, node.arg] : children(node), part);
      const needed = parts.flatMap((p) => p.env ?? (isValue(p.term) ? [] : empty));
      // An `if` has no environment of its own, but its parts may agree on one.
      if (node.type === "if" && needed.length > 0) env ??= needed.reduce(shared);
      const inner = parts.map((p) => under(p, env ?? empty));
      if (node.type === "env-app") return { term: app(at(inner, 0), at(inner, 1), origin), env };
      if (node.type === "if" && node !== outermost)
        return { term: ifThen(at(inner, 0), at(inner, 1), at(inner, 2), origin), env };
      return { term: withChildren(node, inner), env };
    }

    function* visit(node: Term): Deep<Scoped> {
      const result = known.get(node) ?? (yield scoped(node));
      if (spine.has(node)) {
        // The result may be one that is shared, and only this occurrence of it is on the way to the redex.
        const term = make<Term["type"]>({ ...result.term }, originOf(result.term));
        spine.add(term);
        return { ...result, term };
      }
      known.set(node, result);
      return result;
    }
    return under(deep(visit(term)), empty);
  }
}
