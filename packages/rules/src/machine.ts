import type { Chooser, Machine, Role, Step, View } from "@lamstep/core";
import { at, list, ProgramError, type Form, type Primitive, type Term } from "@lamstep/terms/internal";
import type { HostFunction } from "./clauses.js";
import { compile, needsNoLoad, type RuleState } from "./compile.js";
import { pathTo, type Context } from "./contexts.js";
import { definitionsOf, rulesOf } from "./figure.js";
import { generate } from "./generate.js";
import { Grammar } from "./grammar.js";
import { RuleError, statementsOf } from "./notation.js";
import { lowering } from "./programs.js";
import { Stepper } from "./stepping.js";

/** What a machine has besides its text. */
export interface MachineOptions {
  /** A name for people, and the paper and the figure that define it. */
  readonly title?: string;
  readonly source?: string;
  /** Whether it is an error for two rules to apply to one state. If not, `step` takes the outermost. Default: true. */
  readonly deterministic?: boolean;
  /** Functions that the text calls and does not define. */
  readonly functions?: Readonly<Record<string, HostFunction>>;
  /** Forms and primitives that the text uses and that are declared elsewhere. */
  readonly forms?: readonly Form[];
  readonly primitives?: readonly Primitive[];
}

const optionNames = ["title", "source", "deterministic", "functions", "forms", "primitives"];

/** A machine that was made from rules. */
export interface RuleMachine extends Machine<RuleState> {
  /** The forms that its programs may have. Give them to `parse`. */
  readonly forms: readonly Form[];
  successors(state: RuleState): Step<RuleState>[];
  /** The state's one component, or the list of its components, which is also what ⟨…⟩ is inside a term. */
  toTerm(state: RuleState): Term;
  generate(dice: Chooser): Term;
  /** Applies a function that the text defines. Undefined means that no equation fits. */
  call(name: string, ...args: Term[]): Term | undefined;
}

/** A front end draws a component by its role, and the usual letters tell it. */
function roleOf(name: string): Role {
  if (/^(ρ|E|Γ|env)/.test(name)) return "environment";
  return /^(σ|θ|S|store)/.test(name) ? "store" : /^(κ|K)/.test(name) ? "continuation" : "control";
}

/**
 * Makes a machine from a grammar and named rules. docs/rules.md describes the text.
 * @throws `Error` that names the rule, for a mistake in it.
 */
export function defineMachine(id: string, text: string, options: MachineOptions = {}): RuleMachine {
  if (typeof id !== "string" || typeof text !== "string")
    throw new TypeError("defineMachine takes an id and then a text");
  const { title, source, deterministic = true, functions = {}, forms = [], primitives = [] } = options;
  const [stranger] = Object.keys(options).filter((key) => !optionNames.includes(key));
  if (stranger !== undefined)
    throw new RuleError(`${id}: there is no option ${stranger}; there are ${optionNames.join(", ")}`);
  for (const [name, value] of Object.entries<unknown>(functions))
    if (typeof value !== "function") throw new RuleError(`${id}: functions.${name} must be a function`);
  const statements = statementsOf(id, text);
  const grammar = new Grammar(id, statements, forms, primitives);
  const clauses = statements.filter((statement) => "left" in statement);
  const has = (label: string): boolean => clauses.some(({ kind, name }) => kind === "rule" && name === label);
  if (!has("answer"))
    throw new RuleError(`${id}: say which states are final, as in "answer: V" or "answer: ⟨V, stop⟩ → V"`);
  if (!has("load") && !needsNoLoad(grammar))
    throw new RuleError(`${id}: say how a run starts, as in "load: M → ⟨M, stop⟩"`);
  const compiled = compile(grammar, clauses, new Map(Object.entries(functions)));
  const stepper = new Stepper(id, compiled, deterministic);
  const lowered = lowering(id, grammar);
  const rules = rulesOf(clauses);

  function start(program: Term): RuleState {
    const state = compiled.load(program);
    if (state) return state;
    throw new ProgramError("unsupported", `the load of ${id} does not apply to this program`);
  }

  function view(state: RuleState): View {
    const places: Context[] = [];
    const moves = stepper.find(state, places).length > 0;
    const parts = stepper.whole(state);
    const { active } = compiled;
    return parts.map((term, i) => {
      const name = at(at(grammar.labels, parts.length), i);
      const redex = moves && i === active ? pathTo(places[0] ?? null) : undefined;
      return { kind: "term", name, role: i === active ? "control" : roleOf(name), term, redex };
    });
  }

  return {
    id,
    title,
    source,
    rules,
    definitions: definitionsOf(statements),
    forms: grammar.forms,
    primitives,
    load: (program) => start(lowered(program)),
    step: (state) => stepper.step(state),
    successors: (state) => [...stepper.successors(state)],
    view,
    toTerm: (state) => (state.parts.length === 1 ? at(stepper.whole(state), 0) : list(stepper.whole(state))),
    generate: (dice) => generate({ id, load: start, step: (state) => stepper.step(state, true) }, grammar, dice),
    call(name, ...args) {
      const defined = compiled.functions.get(name);
      if (args.some((arg: unknown) => typeof arg !== "object" || arg === null || !("type" in arg)))
        throw new TypeError(`${id}: ${name} takes terms; toTerm makes one of a state`);
      if (defined?.length === args.length) return defined(...args);
      throw new TypeError(`${id}: there is no function ${name} of ${args.length} arguments`);
    },
  };
}
