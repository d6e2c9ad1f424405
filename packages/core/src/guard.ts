// Checks the shape of a machine that no compiler has checked, so that its mistakes are reported as its own.
import { children, isProgramError, subterms, type Term } from "@lamstep/terms";
import type { Halt, Machine, Rule, Step } from "./machine.js";
import { rule } from "./rule.js";
import type { View } from "./view.js";

export type Fields = Readonly<Partial<Record<string, unknown>>>;

export const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

function isTerm(value: unknown): value is Term {
  try {
    return [...subterms(value as Term)].every(
      (node) => typeof node.type === "string" && children(node).every(isObject),
    );
  } catch {
    return false;
  }
}

const isDefinition = (value: unknown): boolean =>
  isObject(value) && typeof value.text === "string" && typeof value.description === "string";

function rulesOf(id: string, rules: unknown): Rule[] {
  if (!Array.isArray(rules)) throw new TypeError(`${id}: rules must be an array`);
  const seen = new Set<string>();
  return rules.map((given: unknown, i) => {
    if (!isObject(given) || typeof given.id !== "string") throw new TypeError(`${id}: rules[${i}] has no id`);
    if (seen.has(given.id)) throw new TypeError(`${id}: two rules have the id ${given.id}`);
    seen.add(given.id);
    return { ...rule(given.id, "", typeof given.text === "string" ? given.text : "", ""), ...given };
  });
}

function flawInOutcome(next: unknown, declared: ReadonlySet<unknown>): string | undefined {
  if (!isObject(next) || (next.kind !== "step" && next.kind !== "value" && next.kind !== "stuck"))
    return "something that by, answer or stuck did not make";
  if (next.kind === "step") {
    if (!declared.has(next.rule)) return `a step by ${String(next.rule)}, which is not among its rules`;
    if (next.output !== undefined && typeof next.output !== "string") return "a step whose output is not a string";
    return "state" in next ? undefined : "a step with no state";
  }
  if (next.kind === "stuck" && typeof next.reason !== "string") return "a stuck state with no reason";
  return isTerm(next.term) ? undefined : `${next.kind === "value" ? "an answer" : "a stuck term"} that is not a term`;
}

function flawInView(view: unknown): string | undefined {
  const isComponent = (part: unknown): boolean =>
    isObject(part) &&
    typeof part.name === "string" &&
    (part.kind === "term"
      ? isObject(part.term) && typeof part.term.type === "string"
      : part.kind === "table" && isObject(part.entries) && Symbol.iterator in part.entries);
  return Array.isArray(view) && view.every(isComponent)
    ? undefined
    : "something that is not an array of components, as control and table make them";
}

/** What a module may give in place of its machine. */
type Vocabulary = Pick<Machine, "forms" | "primitives" | "generate">;

const guarded = /* @__PURE__ */ new WeakSet<object>();

/**
 * A machine that behaves as `candidate` does, and throws an error that names the machine and the method where that
 * throws, gives something of the wrong shape, or fires a rule that it did not declare. A rule needs only its `id`.
 * @throws `TypeError` if `candidate` lacks a part of the contract.
 */
export function guard<State>(candidate: Machine<State>, added?: Vocabulary): Machine<State> {
  if (guarded.has(candidate) && !added) return candidate;
  const given: unknown = candidate;
  if (!isObject(given) || typeof given.id !== "string" || given.id === "")
    throw new TypeError("a machine is an object with an id, rules, load, step and view, and this has no id");
  const { id, title, source, definitions } = candidate;
  for (const name of ["load", "step", "view"])
    if (typeof given[name] !== "function") throw new TypeError(`${id}: ${name} must be a function`);
  if (definitions !== undefined && !(Array.isArray(definitions) && definitions.every(isDefinition)))
    throw new TypeError(`${id}: definitions must be an array, each with a text and a description`);
  const rules = rulesOf(id, given.rules);
  const declared = new Set(rules.map((each) => each.id));

  function blame(method: string, error: unknown): unknown {
    if (method === "load" && isProgramError(error)) return error;
    // A mistake in a machine's rules says where it is, and a limit on time or memory is not the machine's fault.
    if (error instanceof Error && (error.name === "RuleError" || error.name === "Stopped")) return error;
    const place = error instanceof Error ? /([^\s(/\\]+:\d+):\d+\)?$/m.exec(error.stack ?? "")?.[1] : undefined;
    const hint = method === "load" ? '; to refuse a program, throw new ProgramError("unsupported", reason)' : "";
    return new Error(`${id}: ${method} threw ${String(error)}${place ? ` (at ${place})` : ""}${hint}`, {
      cause: error,
    });
  }
  function call<A, T>(method: string, act: (arg: A) => T, arg: A, flawIn?: (result: T) => string | undefined): T {
    let result: T;
    try {
      result = act(arg);
    } catch (error) {
      throw blame(method, error);
    }
    const flaw = flawIn?.(result);
    if (flaw) throw new TypeError(`${id}: ${method} gave ${flaw}`);
    return result;
  }
  const inOutcome = (next: unknown): string | undefined => flawInOutcome(next, declared);
  const inSteps = (steps: unknown): string | undefined =>
    Array.isArray(steps) ? steps.map(inOutcome).find(Boolean) : "something that is not an array";
  const [load, step, view] = [
    candidate.load.bind(candidate),
    candidate.step.bind(candidate),
    candidate.view.bind(candidate),
  ];
  const successors = candidate.successors?.bind(candidate);
  const toTerm = candidate.toTerm?.bind(candidate);
  const generate = (added ?? candidate).generate?.bind(candidate);
  const { forms, primitives } = added ?? candidate;
  const inProgram = (program: unknown): string | undefined =>
    isTerm(program) ? undefined : "something that is not a term";
  const machine: Machine<State> = {
    id,
    title,
    source,
    definitions,
    rules,
    forms,
    primitives,
    generate: generate && ((dice) => call("generate", generate, dice, inProgram)),
    load: (program) => call("load", load, program),
    step: (state): Step<State> | Halt => call("step", step, state, inOutcome),
    view: (state): View => call("view", view, state, flawInView),
    successors: successors && ((state) => call("successors", successors, state, inSteps)),
    toTerm: toTerm && ((state) => call("toTerm", toTerm, state)),
    encodings: candidate.encodings?.bind(candidate),
    metrics: candidate.metrics?.bind(candidate),
  };
  guarded.add(machine);
  return machine;
}
