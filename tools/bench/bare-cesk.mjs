// @ts-check
// The practical limit: CESK as one mutable loop, with no states to keep, no rule names and no checks.
// It reads a lowered term as JSON on standard input, and prints its steps, seconds and value.
import { readFileSync } from "node:fs";

/** @type {Record<string, (a: number, b: number) => number | boolean>} */
const operators = { "+": (a, b) => a + b, "-": (a, b) => a - b, "<": (a, b) => a < b, "=": (a, b) => a === b };

const [VAR, LAMBDA, APP, SIGMA, IF, CONSTANT] = [0, 1, 2, 3, 4, 5];
const [ARG, FUN, BRANCH] = [0, 1, 2];

/**
 * Every node, value and frame has one shape, which is the kindest thing for V8.
 * @typedef {{ kind: number, name: string, a: Node, b: Node, c: Node, value: Value }} Node
 * @typedef {{ name: string, location: number, outer: Environment }} Environment
 * @typedef {{ code: Node | null, env: Environment, operator: (typeof operators)[string], first: number | null }} Procedure
 * @typedef {Procedure | number | boolean} Value
 * @typedef {{ kind: number, node: Node, env: Environment, fn: Value, outer: Frame }} Frame
 */
const nothing = /** @type {never} */ (null);

/**
 * @param {import("@lamstep/terms").Term} term
 * @returns {Node}
 */
function compile(term) {
  /** @type {(kind: number, name: string, parts: import("@lamstep/terms").Term[], value?: Value) => Node} */
  const node = (kind, name, parts, value = 0) => {
    const [a = nothing, b = nothing, c = nothing] = parts.map(compile);
    return { kind, name, a, b, c, value };
  };
  if (term.type === "var") return node(VAR, term.name, []);
  if (term.type === "lambda") return node(LAMBDA, term.param, [term.body]);
  if (term.type === "app") return node(APP, "", [term.fn, term.arg]);
  if (term.type === "sigma") return node(SIGMA, compile(term.target).name, [term.body]);
  if (term.type === "if") return node(IF, "", [term.test, term.consequent, term.alternative]);
  if (term.type === "prim")
    return node(CONSTANT, "", [], { code: null, env: nothing, operator: operators[term.name] ?? nothing, first: null });
  return node(CONSTANT, "", [], term.type === "int" ? Number(term.value) : 0);
}

/** @param {Node} program */
function evaluate(program) {
  // In chunks, as ours is: growing one huge array is slower.
  /** @type {Value[][]} */
  const store = [];
  /** @type {Value[]} */
  let chunk = [];
  let size = 0;
  /** @type {[Node | null, Environment, Frame, Value]} */
  let [control, env, kont, value] = [program, nothing, nothing, 0];
  for (let steps = 0; ; steps++) {
    if (control !== null) {
      if (control.kind === APP || control.kind === IF) {
        kont = { kind: control.kind === APP ? ARG : BRANCH, node: control, env, fn: 0, outer: kont };
        control = control.a;
        continue;
      }
      if (control.kind === VAR) {
        while (env.name !== control.name) env = env.outer;
        value = store[env.location >> 12]?.[env.location & 4095] ?? 0;
      } else value = control.kind === CONSTANT ? control.value : { code: control, env, operator: nothing, first: null };
      control = null;
      continue;
    }
    if (kont === null) return { steps, value };
    const frame = kont;
    kont = frame.outer;
    env = frame.env;
    if (frame.kind === ARG) {
      control = frame.node.b;
      kont = { kind: FUN, node: frame.node, env, fn: value, outer: kont };
    } else if (frame.kind === BRANCH) control = value === false ? frame.node.c : frame.node.b;
    else {
      const fn = /** @type {Procedure} */ (frame.fn);
      const operand = /** @type {number} */ (value);
      env = fn.env;
      if (fn.code === null)
        value =
          fn.first === null
            ? { code: null, env, operator: fn.operator, first: operand }
            : fn.operator(fn.first, operand);
      else if (fn.code.kind === LAMBDA) {
        if ((size & 4095) === 0) store.push((chunk = []));
        chunk.push(value);
        env = { name: fn.code.name, location: size++, outer: env };
      } else {
        let target = env;
        while (target.name !== fn.code.name) target = target.outer;
        (store[target.location >> 12] ?? chunk)[target.location & 4095] = value;
      }
      control = fn.code && fn.code.a;
    }
  }
}

const program = compile(JSON.parse(readFileSync(0, "utf8")).term);
const started = performance.now();
const { steps, value } = evaluate(program);
console.log(steps, (performance.now() - started) / 1000, value);
