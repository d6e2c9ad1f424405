// The type system of Figure 5 and rules (27) and (31), with inference. It is monomorphic, as in the paper.
import { app, deep, getName, lower, originOf, setName, make, type Deep, type NameMap, type Term } from "@lamstep/terms";
import { primitiveType } from "./constants.js";
import { arrow, base, baseNames, finisher, listOf, showType, unify, unknown, type Guess, type Type } from "./types.js";

/** The most general Γ ⊢ M : τ under the signatures Σ and Σ′. */
export interface Typing {
  readonly kind: "typed";
  readonly type: Type;
  /** Γ, for the free variables. */
  readonly variables: ReadonlyMap<string, Type>;
  /** Σ, the type of each parameter. */
  readonly parameters: ReadonlyMap<string, Type>;
  /** Σ′, the answer type of each prompt. */
  readonly prompts: ReadonlyMap<string, Type>;
}

/** The subterm at which inference failed, and why. */
export interface Untypable {
  readonly kind: "untypable";
  readonly term: Term;
  readonly reason: string;
}

/** Parts of a judgement that are given. Passing a whole {@link Typing} checks a term against it. */
export type Assumptions = Partial<Omit<Typing, "kind">>;

class Failure extends Error {
  readonly term: Term;

  constructor(term: Term, reason: string) {
    super(reason);
    this.term = term;
  }
}

/** A signature that gives a new unknown to each name that it has not met. */
function entry(signature: Map<string, Guess>, name: string): Guess {
  const type = signature.get(name) ?? unknown();
  signature.set(name, type);
  return type;
}

/**
 * Infers the type of a program, and the signatures that it needs. No machine needs a program to be typed.
 * @throws `ProgramError` if the program has a form that DB+DC lacks.
 */
export function inferType(program: Term, given: Assumptions = {}): Typing | Untypable {
  lower(program, {
    machine: "db-dc",
    forms: ["dvar", "dlambda", "dlet", "dset", "dupp", "reset", "shift"],
    passes: [],
  });
  const variables = new Map<string, Guess>(given.variables);
  const Σ = new Map<string, Guess>(given.parameters);
  const Σ1 = new Map<string, Guess>(given.prompts);
  const taken = baseNames([...variables.values(), ...Σ.values(), ...Σ1.values(), ...(given.type ? [given.type] : [])]);

  function demand(term: Term, actual: Guess, wanted: Guess, who: string): void {
    const problem = unify(actual, wanted);
    if (problem === undefined) return;
    const finish = finisher(taken);
    const [has, needs] = [actual, wanted].map((type) => showType(finish(type), 200));
    throw new Failure(
      term,
      `this has type ${has ?? ""}, but ${who} ${needs ?? ""}${problem === "infinite" ? ", and no finite type is both" : ""}`,
    );
  }

  function* check(M: Term, Γ: NameMap<Guess>, wanted: Guess, who: string): Deep<Guess> {
    demand(M, yield infer(M, Γ), wanted, who);
    return wanted;
  }

  const bound = (M: Term, Γ: NameMap<Guess>, p: string): Deep<Guess> =>
    check(M, Γ, entry(Σ, p), `the parameter ^${p} has type`);
  const answer = (M: Term, Γ: NameMap<Guess>, q: string): Deep<Guess> =>
    check(M, Γ, entry(Σ1, q), `the prompt ${q} has the answer type`);

  function* infer(M: Term, Γ: NameMap<Guess>): Deep<Guess> {
    switch (M.type) {
      case "var":
        return getName(Γ, M.name) ?? entry(variables, M.name);
      case "lambda": {
        const τ1 = unknown();
        return arrow(τ1, yield infer(M.body, setName(Γ, M.param, τ1)));
      }
      case "app": {
        const [τ2, τ] = [unknown(), unknown()];
        yield check(M.fn, Γ, arrow(τ2, τ), "it is applied, so it needs a type");
        yield check(M.arg, Γ, τ2, "the function takes");
        return τ;
      }
      case "dvar":
        return entry(Σ, M.name);
      case "dlet":
        for (const { name, value } of M.bindings) yield bound(value, Γ, name);
        return yield infer(M.body, Γ);
      case "dlambda":
        return arrow(entry(Σ, M.param), yield infer(M.body, Γ));
      case "shift": {
        const τ = unknown();
        yield answer(M.body, setName(Γ, M.param, arrow(τ, entry(Σ1, M.prompt))), M.prompt);
        return τ;
      }
      case "reset":
        return yield answer(M.body, Γ, M.prompt);
      case "dset":
        return yield bound(M.value, Γ, M.name);
      case "dupp": {
        const τ2 = unknown();
        yield check(M.fn, Γ, arrow(entry(Σ, M.name), τ2), `dupp on ^${M.name} needs`);
        return τ2;
      }
      default:
        return yield inferExtension(M, Γ);
    }
  }

  /** The constants, and the forms that lowering would remove. */
  function* inferExtension(M: Term, Γ: NameMap<Guess>): Deep<Guess> {
    switch (M.type) {
      case "int":
      case "char":
      case "bool":
      case "string":
      case "symbol":
      case "void":
        return base(M.type);
      case "nil":
        return listOf(unknown());
      case "pair": {
        const element = yield infer(M.car, Γ);
        let rest = M.cdr;
        for (; rest.type === "pair"; rest = rest.cdr)
          yield check(rest.car, Γ, element, "the list's first element has type");
        return yield check(rest, Γ, listOf(element), "the tail of the list needs");
      }
      case "prim": {
        const last = M.args.at(-1);
        const type = last
          ? yield infer(app(make({ ...M, args: M.args.slice(0, -1) }), last, originOf(M)), Γ)
          : primitiveType(M.name);
        if (type === undefined) throw new Failure(M, `the primitive ${M.name} has no type`);
        return type;
      }
      case "if":
        yield check(M.test, Γ, base("bool"), "a test needs");
        return yield check(M.alternative, Γ, yield infer(M.consequent, Γ), "the other branch has type");
      case "let":
        for (const { name, value } of M.bindings) Γ = setName(Γ, name ?? "", yield infer(value, Γ));
        return yield infer(M.body, Γ);
      case "letrec":
      case "rec":
        for (const { name } of M.bindings) Γ = setName(Γ, name, unknown());
        for (const { name, value } of M.bindings)
          yield check(value, Γ, getName(Γ, name) ?? unknown(), `${name} is used at type`);
        return yield infer(M.body, Γ);
      case "future":
        return yield infer(M.body, Γ);
      default:
        throw new Failure(M, `the type system has no rule for ${M.type}`);
    }
  }

  try {
    const type = deep(check(program, null, given.type ?? unknown(), "it should have type"));
    const finish = finisher(taken);
    const all = (signature: Map<string, Guess>): Map<string, Type> =>
      new Map([...signature].map(([name, guess]) => [name, finish(guess)]));
    return { kind: "typed", type: finish(type), parameters: all(Σ), prompts: all(Σ1), variables: all(variables) };
  } catch (error) {
    if (error instanceof Failure) return { kind: "untypable", term: error.term, reason: error.message };
    throw error;
  }
}
