// The type system of Kiselyov, Shan and Sabry's Figure 5 a second time, by the textbook's method: gather equations,
// and then solve them by substitution. Of lamstep it imports types alone. It recurses, so it is for small terms only.
import type { Term } from "@lamstep/terms";
import { Unspecified } from "./values.js";

/** An unknown, or a constructor with its arguments. */
export type Shape = number | Constructed;
interface Constructed {
  readonly name: string;
  readonly parts: readonly Shape[];
}

export const constructed = (name: string, ...parts: Shape[]): Shape => ({ name, parts });
type Scope = ReadonlyMap<string, Shape>;

const [int, bool] = [constructed("int"), constructed("bool")];
const to = (from: Shape, result: Shape): Shape => constructed("arrow", from, result);
const list = (element: Shape): Shape => constructed("list", element);

function primitiveType(name: string, a: Shape): Shape {
  if (/^([-+*]|quotient|remainder|modulo)$/.test(name)) return to(int, to(int, int));
  if (/^(=|[<>]=?)$/.test(name)) return to(int, to(int, bool));
  if (/^(add1|sub1|abs)$/.test(name)) return to(int, int);
  if (/^(eq|eqv|equal)\?$/.test(name)) return to(a, to(a, bool));
  if (/^(null|pair|number|boolean|procedure)\?$/.test(name)) return to(a, bool);
  const type = new Map([
    ["zero?", to(int, bool)],
    ["not", to(bool, bool)],
    ["cons", to(a, to(list(a), list(a)))],
    ["car", to(list(a), a)],
    ["cdr", to(list(a), list(a))],
    ["touch", to(a, a)],
  ]).get(name);
  if (type === undefined) throw new Unspecified(`it uses ${name}, which the second type checker lacks`);
  return type;
}

const put = (type: Shape, unknown: number, value: Shape): Shape =>
  typeof type === "number"
    ? type === unknown
      ? value
      : type
    : constructed(type.name, ...type.parts.map((part) => put(part, unknown, value)));

const occurs = (unknown: number, type: Shape): boolean =>
  typeof type === "number" ? type === unknown : type.parts.some((part) => occurs(unknown, part));

/** The goals under the most general solution of the equations, or why there is none. */
function solve(
  equations: (readonly [Shape, Shape])[],
  goals: Map<string, Shape>,
): Map<string, Shape> | "clash" | "infinite" {
  for (let next = equations.pop(); next !== undefined; next = equations.pop()) {
    const [a, b] = typeof next[0] === "number" ? next : [next[1], next[0]];
    if (a === b) continue;
    if (typeof a === "number") {
      if (occurs(a, b)) return "infinite";
      equations = equations.map(([left, right]) => [put(left, a, b), put(right, a, b)]);
      goals = new Map([...goals].map(([name, goal]) => [name, put(goal, a, b)]));
    } else if (typeof b === "number" || a.name !== b.name) return "clash";
    else for (const [i, part] of a.parts.entries()) equations.push([part, b.parts[i] ?? part]);
  }
  return goals;
}

/**
 * The most general typing of a term, under the keys `type`, `variable x`, `parameter p` and `prompt q`.
 * @throws {@link Unspecified} for a form or a primitive that this checker lacks.
 */
export function typingOf(program: Term): ReturnType<typeof solve> {
  const equations: (readonly [Shape, Shape])[] = [];
  const goals = new Map<string, Shape>();
  let unknowns = 0;
  function global(key: string): Shape {
    const type = goals.get(key) ?? unknowns++;
    goals.set(key, type);
    return type;
  }
  function has(M: Term, Γ: Scope, type: Shape): Shape {
    const actual = typeOf(M, Γ);
    equations.push([actual, type]);
    return type;
  }
  function typeOf(M: Term, Γ: Scope): Shape {
    const τ = unknowns++;
    switch (M.type) {
      case "int":
      case "bool":
      case "string":
      case "symbol":
      case "void":
        return constructed(M.type);
      case "nil":
        return list(τ);
      case "pair":
        return has(M.cdr, Γ, list(typeOf(M.car, Γ)));
      case "var":
        return Γ.get(M.name) ?? global(`variable ${M.name}`);
      case "lambda":
        return to(τ, typeOf(M.body, new Map(Γ).set(M.param, τ)));
      case "app":
        has(M.fn, Γ, to(typeOf(M.arg, Γ), τ));
        return τ;
      case "prim":
        equations.push([
          primitiveType(M.name, unknowns++),
          M.args.reduceRight<Shape>((rest, arg) => to(typeOf(arg, Γ), rest), τ),
        ]);
        return τ;
      case "if":
        has(M.test, Γ, bool);
        return has(M.alternative, Γ, typeOf(M.consequent, Γ));
      case "let":
        return typeOf(
          M.body,
          M.bindings.reduce((scope, { name = "", value }) => new Map(scope).set(name, typeOf(value, scope)), Γ),
        );
      case "letrec":
      case "rec": {
        const inner = new Map([...Γ, ...M.bindings.map(({ name }) => [name, unknowns++] as const)]);
        for (const { name, value } of M.bindings) has(value, inner, inner.get(name) ?? τ);
        return typeOf(M.body, inner);
      }
      case "future":
        return typeOf(M.body, Γ);
      case "dvar":
        return global(`parameter ${M.name}`);
      case "dlambda":
        return to(global(`parameter ${M.param}`), typeOf(M.body, Γ));
      case "dlet":
        for (const { name, value } of M.bindings) has(value, Γ, global(`parameter ${name}`));
        return typeOf(M.body, Γ);
      case "dset":
        return has(M.value, Γ, global(`parameter ${M.name}`));
      case "dupp":
        has(M.fn, Γ, to(global(`parameter ${M.name}`), τ));
        return τ;
      case "reset":
        return has(M.body, Γ, global(`prompt ${M.prompt}`));
      case "shift": {
        const answer = global(`prompt ${M.prompt}`);
        has(M.body, new Map(Γ).set(M.param, to(τ, answer)), answer);
        return τ;
      }
      default:
        throw new Unspecified(`it has a ${M.type}, which the second type checker lacks`);
    }
  }
  has(program, new Map(), global("type"));
  return solve(equations, goals);
}
