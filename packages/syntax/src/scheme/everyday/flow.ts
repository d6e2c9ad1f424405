// Which functions each call may call: a control-flow analysis (0-CFA), in which all data structures are one place.
import {
  at,
  children,
  deep,
  each,
  getName,
  isConstant,
  primitiveOf,
  setName,
  type Deep,
  type NameMap,
  type Term,
  type TermOf,
} from "@lamstep/terms/internal";
import { signatureOf } from "../expand.js";
import { noteOf } from "../notes.js";
import { Place, Solver, type Callee, type Meeting } from "./solver.js";

/** A call. Its node is an application, or a form that calls its first child. */
export type Site = Term;

export interface Flow {
  /** Every function, and every call of something that is not plainly one function or primitive. */
  readonly callees: readonly Callee[];
  readonly sites: readonly Site[];
  /** Undefined if the program is too tangled to find them in reasonable time. */
  readonly meetings: readonly Meeting[] | undefined;
  /** The functions that `eq?` or its kin may compare with another. */
  readonly compared: ReadonlySet<Callee>;
  /** The functions that may be kept in data. */
  readonly stored: ReadonlySet<Callee>;
  /** The functions that an assignable variable may hold. */
  readonly assigned: ReadonlySet<Callee>;
  /** Whether `eq?` or `eqv?` may compare two things of which neither is a literal. */
  readonly comparesData: boolean;
  /** The primitives that compare with a constant, or display a string, and so never look into other data. */
  readonly onConstants: ReadonlySet<Term>;
  /** The `dlet`s of defaults whose value may be a function. */
  readonly returnsFunction: ReadonlySet<Term>;
}

type Scope = NameMap<Place>;
type Value = Place | undefined;

/** The operator and the operands of a call of `count` arguments. A call of none passes void. */
export function operandsOf(node: Term, count: number): { fn: Term; args: Term[] } {
  const args: Term[] = [];
  let fn = node;
  for (; fn.type === "app" && args.length < Math.max(count, 1); fn = fn.fn) args.push(fn.arg);
  return { fn, args: count === 0 ? [] : args.reverse() };
}

export function analyse(program: Term): Flow {
  const solver = new Solver();
  const { data } = solver;
  const [callees, sites] = [[] as Callee[], [] as Site[]];
  const comparisons: { readonly operands: readonly Value[]; readonly isDeep: boolean }[] = [];
  const targets = new Set<Value>();
  const onConstants = new Set<Term>();
  const defaults = new Map<Term, Value>();
  const named = new Map<string, Place>();

  /** The place of a dynamic variable, or of the answers at a prompt. */
  function shared(key: string): Place {
    const place = named.get(key) ?? new Place();
    named.set(key, place);
    return place;
  }

  function define(
    node: Term,
    shape: { arity: number; rest?: boolean },
    params: readonly Place[],
    result: Value,
  ): Place {
    const callee: Callee = { node, arity: shape.arity, rest: shape.rest ?? false, params, result };
    callees.push(callee);
    return solver.holding(callee);
  }

  function stored(values: readonly Value[]): Place {
    for (const value of values) solver.flow(value, data);
    return data;
  }

  function primitive(node: TermOf<"prim">, args: readonly Value[]): Value {
    const { name } = node;
    if (name === "touch") return args[0];
    if (/^(cons|c[ad]r|record-.*|%.*)$/.test(name)) return stored(args);
    if (/^eq(v|ual)?\?$/.test(name) && !onConstants.has(node))
      comparisons.push({ operands: args, isDeep: name === "equal?" });
    return undefined;
  }

  const places = (count: number): Place[] => Array.from({ length: count }, () => new Place());

  /** Binds the parameters of a function, and gives them with its body. */
  function open(node: Term, outer: Scope): { params: Place[]; body: Term; scope: Scope } {
    const note = noteOf(node);
    const count = note?.kind === "function" ? Math.max(1, note.arity + Number(note.rest)) : 1;
    const params: Place[] = [];
    let [body, scope] = [node, outer];
    for (; params.length < count && (body.type === "lambda" || body.type === "dlambda"); body = body.body) {
      const place = body.type === "lambda" ? new Place() : shared(`^${body.param}`);
      params.push(place);
      if (body.type === "lambda") scope = setName(scope, body.param, place);
    }
    return { params, body, scope };
  }

  function call(node: Site, fn: Value, args: readonly Value[] | "any"): Place {
    sites.push(node);
    return solver.call(node, fn, args);
  }

  function* application(node: TermOf<"app">, scope: Scope): Deep<Value> {
    const note = noteOf(node);
    if (note?.kind === "delay") return stored([yield visit(at(children(node.arg), 0), scope)]);
    if (note?.kind === "apply") {
      const fn = yield visit(node.fn, scope);
      yield visit(node.arg, scope);
      return call(node, fn, "any");
    }
    const { fn, args } = operandsOf(node, note?.kind === "call" ? note.count : 1);
    const values = yield* each(args, (arg) => visit(arg, scope));
    if (fn.type === "prim" && fn.args.length === 0 && primitiveOf(fn)?.arity === args.length) {
      if (fn.name === "display" ? args[0]?.type === "string" : fn.name.startsWith("eq") && args.some(isConstant))
        onConstants.add(fn);
      return primitive(fn, values);
    }
    const own = noteOf(fn);
    const takes = own?.kind === "function" ? (own.rest ? -1 : own.arity) : 1;
    if (fn.type === "sigma" && args.length === 1) {
      const target = (yield visit(fn.target, scope)) ?? data;
      targets.add(target);
      solver.flow(values[0], target);
      return yield visit(fn.body, scope);
    }
    if ((fn.type !== "lambda" && fn.type !== "dlambda") || takes !== args.length)
      return call(node, yield visit(fn, scope), values);
    const inside = open(fn, scope);
    for (const [i, value] of values.entries()) solver.flow(value, at(inside.params, i));
    return yield visit(inside.body, inside.scope);
  }

  function* visit(node: Term, scope: Scope): Deep<Value> {
    const note = noteOf(node);
    if (isConstant(node) || note?.kind === "literal") return undefined;
    const inside = (child: Term): Deep<Value> => visit(child, scope);
    switch (node.type) {
      case "var": {
        const place = getName(scope, node.name);
        if (place || note?.kind !== "built-in") return place;
        // The inner library is not linked yet. Its functions put their arguments in data, or take some out.
        const shape = signatureOf(note.name);
        return define(node, shape, Array<Place>(shape.arity).fill(data), data);
      }
      case "prim": {
        const held = yield* each(node.args, inside);
        const params = places((primitiveOf(node)?.arity ?? 1) - held.length);
        return define(node, { arity: params.length }, params, primitive(node, [...held, ...params]));
      }
      case "lambda":
      case "dlambda": {
        const { params, body, scope: inner } = open(node, scope);
        return define(node, note?.kind === "function" ? note : { arity: 1 }, params, yield visit(body, inner));
      }
      case "sigma":
        return define(node, { arity: 1 }, [(yield inside(node.target)) ?? data], yield inside(node.body));
      case "app":
        return yield application(node, scope);
      case "if":
        yield inside(node.test);
        return solver.either(yield inside(node.consequent), yield inside(node.alternative));
      case "let":
        for (const { name = "", value } of node.bindings) {
          const place = new Place();
          solver.flow(yield visit(value, scope), place);
          scope = setName(scope, name, place);
        }
        return yield visit(node.body, scope);
      case "letrec":
      case "rec":
      case "heap": {
        const bound = places(node.bindings.length);
        for (const [i, { name }] of node.bindings.entries()) scope = setName(scope, name, at(bound, i));
        for (const [i, { value }] of node.bindings.entries()) solver.flow(yield visit(value, scope), at(bound, i));
        return yield visit(node.body, scope);
      }
      case "future":
        return yield inside(node.body);
      case "dvar":
        return shared(`^${node.name}`);
      case "dset":
        solver.flow(yield inside(node.value), shared(`^${node.name}`));
        return shared(`^${node.name}`);
      case "dlet": {
        for (const { name, value } of node.bindings) solver.flow(yield inside(value), shared(`^${name}`));
        const result = yield inside(node.body);
        if (note?.kind === "default") defaults.set(node, result);
        return result;
      }
      case "dupp":
        return call(node, yield inside(node.fn), [shared(`^${node.name}`)]);
      case "handle":
      case "monitor": {
        const handled = call(node, yield inside(node.handler), node.type === "handle" ? [data] : [data, data]);
        return stored([handled, yield inside(node.body)]);
      }
      case "reset":
        solver.flow(yield inside(node.body), shared(node.prompt));
        return shared(node.prompt);
      case "shift": {
        const resumed = new Place();
        const k = define(node, { arity: 1 }, [resumed], shared(node.prompt));
        solver.flow(yield visit(node.body, setName(scope, node.param, k)), shared(node.prompt));
        return resumed;
      }
      case "scope":
        return yield visit(node.body, setName(scope, node.param, new Place()));
      default:
        return stored(yield* each(children(node), inside));
    }
  }

  deep(visit(program, null));
  const meetings = solver.solve();
  const held = (value: Value): Callee[] => (meetings ? (value?.callees() ?? []) : callees);
  const compared = new Set<Callee>();
  for (const { operands, isDeep } of comparisons)
    if (isDeep || operands.every((value) => held(value).length > 0))
      for (const value of operands) for (const callee of held(value)) compared.add(callee);
  if (comparisons.some(({ isDeep }) => isDeep)) for (const callee of held(data)) compared.add(callee);
  return {
    callees,
    sites,
    meetings,
    compared,
    stored: new Set(held(data)),
    assigned: new Set([...targets].flatMap(held)),
    comparesData: comparisons.some(({ isDeep }) => !isDeep),
    onConstants,
    returnsFunction: new Set([...defaults].flatMap(([node, value]) => (held(value).length > 0 ? node : []))),
  };
}
