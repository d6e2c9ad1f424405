// A definitional interpreter of the source language, used only to check the machines. It takes a program as it was
// written, and shares no code with lowering, substitution or δ: of lamstep it imports types alone. Variables are cells
// in an environment, and the rest of the computation is a list of frames, in which bindings, handlers and prompts are
// marks.
import type { Term, TermOf } from "@lamstep/terms";
import { primitives } from "./primitives.js";
import { constant, Stuck, Unspecified, write, type Frames, type Procedure, type Value, type Work } from "./values.js";

interface Cell {
  value?: Value;
}
type Environment = ReadonlyMap<string, Cell>;

/** What a frame may say besides what to do with a value. */
export type Mark =
  | { readonly kind: "binding"; readonly name: string; readonly value: Value }
  | { readonly kind: "prompt"; readonly name: string }
  | { readonly kind: "handler"; readonly name: ""; readonly handler: Handler | undefined };

/** An installed `handle` or `monitor`: its function, and the frames around it. */
interface Handler {
  readonly form: "handle" | "monitor";
  readonly fn: Value;
  readonly around: Frames;
}

/** What a program means. */
export type Meaning =
  | { readonly kind: "out-of-fuel" }
  | { readonly kind: "unspecified"; readonly reason: string }
  | {
      readonly kind: "value" | "stuck";
      /** The value as `write` prints it, or why there is none. */
      readonly text: string;
      readonly output: string;
      readonly steps: number;
      /** The forms that were evaluated, and other things that happened on the way. */
      readonly events: ReadonlySet<string>;
    };

const then = (rest: Frames, resume: (value: Value, rest: Frames) => Work): Frames => ({ resume, rest });
const marked = (rest: Frames, mark: Mark): Frames => ({ mark, rest });
const bind = (env: Environment, name: string, cell: Cell): Environment => new Map(env).set(name, cell);
const procedure = (call: Procedure["call"]): Value => ({ type: "procedure", call });

/** The innermost mark of a kind and a name, the frames inside it, innermost first, and those outside it. */
function find<K extends Mark["kind"]>(
  frames: Frames,
  kind: K,
  name: string,
): { mark: Mark & { kind: K }; inside: NonNullable<Frames>[]; outside: Frames } | undefined {
  const inside: NonNullable<Frames>[] = [];
  for (; frames !== null; frames = frames.rest) {
    const { mark } = frames;
    if (mark?.kind === kind && mark.name === name)
      return { mark: mark as Mark & { kind: K }, inside, outside: frames.rest };
    inside.push(frames);
  }
  return undefined;
}

const onto = (inside: readonly NonNullable<Frames>[], outside: Frames): Frames =>
  inside.reduceRight<Frames>((rest, frame) => ({ ...frame, rest }), outside);

function need<T>(found: T | undefined, reason: string): T {
  if (found === undefined) throw new Stuck(reason);
  return found;
}

/** The part of a term that must be looked into, and not just passed on. */
function neededBy(M: Term): Term | undefined {
  if (M.type === "if") return M.test;
  if (M.type === "select") return M.record;
  if (M.type !== "app") return undefined;
  return M.fn.type === "prim" && M.fn.name !== "cons" && M.fn.name !== "void" ? M.arg : M.fn;
}

class Interpreter {
  readonly events = new Set<string>();
  readonly #labels = new Map<number, Cell>();
  output = "";

  give(value: Value, k: Frames): Work {
    return () => (k === null ? value : k.resume ? k.resume(value, k.rest) : this.give(value, k.rest));
  }

  #apply(fn: Value, [arg, ...more]: readonly Value[], k: Frames): Work {
    if (arg === undefined) return this.give(fn, k);
    if (fn.type !== "procedure") throw new Stuck("something that is no procedure is applied");
    return fn.call(arg, more.length === 0 ? k : then(k, (result, rest) => this.#apply(result, more, rest)));
  }

  /** Evaluates terms from left to right, and hands on their values. */
  #all<const T extends readonly Term[]>(
    terms: T,
    env: Environment,
    k: Frames,
    use: (values: { [I in keyof T]: Value }, k: Frames) => Work,
  ): Work {
    const from = (done: readonly Value[], here: Frames): Work => {
      const term = terms[done.length];
      return term === undefined
        ? use(done as { [I in keyof T]: Value }, here)
        : this.evaluate(
            term,
            env,
            then(here, (value, rest) => from([...done, value], rest)),
          );
    };
    return from([], k);
  }

  /** The cell of a variable or of a label. A label's first value is the one that it is written with. */
  #cell(target: Term, env: Environment, k: Frames, use: (cell: Cell, k: Frames) => Work): Work {
    if (target.type === "var") return use(need(env.get(target.name), "a variable is not bound"), k);
    if (target.type !== "labelled") throw new Unspecified(`it has a ${target.type} as a target`);
    const known = this.#labels.get(target.label);
    if (known) return use(known, k);
    return this.#all([target.value], env, k, ([value], rest) => {
      const cell = { value };
      this.#labels.set(target.label, cell);
      return use(cell, rest);
    });
  }

  #primitive(name: string, args: readonly Value[]): Value {
    const primitive = primitives.get(name);
    if (primitive === undefined) throw new Unspecified(`it uses ${name}, which the interpreter lacks`);
    if (args.length < primitive.arity)
      return procedure((arg, k) => this.give(this.#primitive(name, [...args, arg]), k));
    this.events.add(name);
    return primitive.apply(args, (text) => (this.output += text));
  }

  /** `let` and `letrec`, from the definition at position `i` on. */
  #define(M: TermOf<"let" | "letrec" | "rec">, i: number, env: Environment, k: Frames): Work {
    const definition = M.bindings[i];
    if (definition === undefined) return this.evaluate(M.body, env, k);
    let isDone = false;
    return this.#all([definition.value], env, k, ([value], rest) => {
      const { name } = definition;
      if (name === undefined) return this.#define(M, i + 1, env, rest);
      if (M.type === "let") return this.#define(M, i + 1, bind(env, name, { value }), rest);
      if (isDone) throw new Unspecified("a continuation returns to a recursive definition a second time");
      isDone = true;
      need(env.get(name), "a definition has no cell").value = value;
      return this.#define(M, i + 1, env, rest);
    });
  }

  #throw(form: Handler["form"], operands: readonly Value[], k: Frames): Work {
    const found = find(k, "handler", "");
    const { form: installed, fn, around } = need(found?.mark.handler, "nothing handles an exception");
    if (installed !== form) throw new Unspecified("it mixes the two kinds of exception");
    const handler = find(around, "handler", "")?.mark.handler;
    if (found?.inside.some(({ mark }) => mark?.kind === "binding")) this.events.add("under newer bindings");
    if (handler) this.events.add("inside another handler");
    if (form === "handle") return this.#apply(fn, operands, around);
    const [resumable] = operands;
    const resumes = resumable?.type !== "bool" || resumable.value;
    const after = then(k, (result, rest) => {
      this.events.add(resumes ? "resumed" : "not resumed");
      return this.give(result, resumes ? rest : around);
    });
    return this.#apply(fn, operands, marked(after, { kind: "handler", name: "", handler }));
  }

  evaluate(M: Term, env: Environment, k: Frames): Work {
    return () => {
      this.events.add(M.type);
      const needed = neededBy(M);
      if (needed?.type === "var" && env.has(needed.name) && !env.get(needed.name)?.value)
        this.events.add(M.type === "if" ? "early test" : "early use");
      return this.#pure(M, env, k) ?? this.#effectful(M, env, k);
    };
  }

  #pure(M: Term, env: Environment, k: Frames): Work | undefined {
    switch (M.type) {
      case "var":
      case "labelled":
        return this.#cell(M, env, k, ({ value }, rest) => {
          if (value === undefined) this.events.add("early read");
          return this.give(need(value, "a definition is read before it has a value"), rest);
        });
      case "lambda":
        return this.give(
          procedure((value, rest) => this.evaluate(M.body, bind(env, M.param, { value }), rest)),
          k,
        );
      case "app":
        return this.#all([M.fn, M.arg], env, k, ([fn, arg], rest) => this.#apply(fn, [arg], rest));
      case "if":
        return this.#all([M.test], env, k, ([test], rest) => {
          if (test.type !== "bool") this.events.add("a test that is no boolean");
          return this.evaluate(test.type === "bool" && !test.value ? M.alternative : M.consequent, env, rest);
        });
      case "let":
        return this.#define(M, 0, env, k);
      case "letrec":
      case "rec":
        return this.#define(
          M,
          0,
          M.bindings.reduce((inner, { name }) => bind(inner, name, {}), env),
          k,
        );
      case "pair":
        return this.#all([M.car, M.cdr], env, k, ([car, cdr], rest) => this.give({ type: "pair", car, cdr }, rest));
      case "prim":
        if ("host" in M) throw new Unspecified("it uses a primitive of the host");
        return this.#all(M.args, env, k, (args, rest) => this.give(this.#primitive(M.name, args), rest));
      case "record":
        return this.#all(
          M.fields.map(({ value }) => value),
          env,
          k,
          (values, rest) =>
            this.give(
              { type: "record", fields: new Map(values.map((value, i) => [M.fields[i]?.name ?? "", value])) },
              rest,
            ),
        );
      case "select":
        return this.#all([M.record], env, k, ([record], rest) =>
          this.give(
            need(record.type === "record" ? record.fields.get(M.field) : undefined, "there is no such field"),
            rest,
          ),
        );
      case "future":
        return this.evaluate(M.body, env, k);
      default: {
        const value = constant(M);
        return value && this.give(value, k);
      }
    }
  }

  #effectful(M: Term, env: Environment, k: Frames): Work {
    const binding = (frames: Frames, name: string, value: Value): Frames =>
      marked(frames, { kind: "binding", name, value });
    const unbound = "a dynamic variable has no binding";
    switch (M.type) {
      case "sigma": {
        const assign = procedure((value, here) =>
          this.#cell(M.target, env, here, (cell, rest) => {
            cell.value = value;
            return this.evaluate(M.body, env, rest);
          }),
        );
        return this.give(assign, k);
      }
      case "delabel":
        return this.#all([M.target, M.consumer], env, k, ([value, fn], rest) => this.#apply(fn, [value], rest));
      case "dvar":
        return this.give(need(find(k, "binding", M.name), unbound).mark.value, k);
      case "dlambda":
        return this.give(
          procedure((value, rest) => this.evaluate(M.body, env, binding(rest, M.param, value))),
          k,
        );
      case "dlet":
        if (M.bindings.length > 1) this.events.add("several bindings");
        return this.#all(
          M.bindings.map(({ value }) => value),
          env,
          k,
          (values, rest) =>
            this.evaluate(
              M.body,
              env,
              values.reduce((frames, value, i) => binding(frames, M.bindings[i]?.name ?? "", value), rest),
            ),
        );
      case "dset":
        return this.#all([M.value], env, k, ([value], rest) => {
          const { mark, inside, outside } = need(find(rest, "binding", M.name), unbound);
          return this.give(mark.value, onto(inside, binding(outside, M.name, value)));
        });
      case "dupp":
        return this.#all([M.fn], env, k, ([fn], rest) => {
          const { mark, inside, outside } = need(find(rest, "binding", M.name), unbound);
          return this.#apply(
            fn,
            [mark.value],
            then(outside, (result, now) => this.give(result, onto(inside, marked(now, mark)))),
          );
        });
      case "reset":
        return this.evaluate(M.body, env, marked(k, { kind: "prompt", name: M.prompt }));
      case "shift": {
        const { mark, inside, outside } = need(find(k, "prompt", M.prompt), "a shift has no reset");
        const value = procedure((result, rest) => this.give(result, onto(inside, marked(rest, mark))));
        return this.evaluate(M.body, bind(env, M.param, { value }), marked(outside, mark));
      }
      case "abort":
        return this.evaluate(M.body, env, null);
      case "handle":
      case "monitor":
        return this.#all([M.handler], env, k, ([fn], around) =>
          this.evaluate(
            M.body,
            env,
            marked(around, { kind: "handler", name: "", handler: { form: M.type, fn, around } }),
          ),
        );
      case "raise":
        return this.#all([M.value], env, k, (operands, rest) => this.#throw("handle", operands, rest));
      case "signal":
        return this.#all([M.resumable, M.value], env, k, (operands, rest) => this.#throw("monitor", operands, rest));
      default:
        throw new Unspecified(`it has a ${M.type}, which is no form of the source language`);
    }
  }
}

/** Runs a program for at most `fuel` steps, each of which enters a term or leaves a frame. */
export function interpret(program: Term, fuel: number): Meaning {
  const interpreter = new Interpreter();
  let steps = 0;
  const ending = (kind: "value" | "stuck", text: string): Meaning => ({
    kind,
    text,
    steps,
    output: interpreter.output,
    events: interpreter.events,
  });
  try {
    let next: Work | Value = interpreter.evaluate(program, new Map(), null);
    for (; typeof next === "function"; next = next()) if (steps++ === fuel) return { kind: "out-of-fuel" };
    return ending("value", write(next));
  } catch (error) {
    if (error instanceof Stuck) return ending("stuck", error.message);
    if (error instanceof Unspecified) return { kind: "unspecified", reason: error.message };
    throw error;
  }
}
