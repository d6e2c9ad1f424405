// Finds the steps of a state. Where the rules begin with a context, it searches on from the last redex.
import { answer, contractConstant, stuck, type Halt, type Step } from "@lamstep/core";
import {
  alphaEqual,
  at,
  children,
  declarationOf,
  symbol,
  deep,
  each,
  isValue,
  pair,
  withChildren,
  type Deep,
  type Term,
} from "@lamstep/terms/internal";
import type { Compiled, Focusing, RuleState, Steps } from "./compile.js";
import { plug, splits, withPath, type Context, type Split } from "./contexts.js";
import { apart } from "./hygiene.js";
import { RuleError } from "./notation.js";
import { stateText } from "./runtime.js";

const none: Steps = [];

/** A grammar may count (cons V V) as a value. In an answer it is the pair that it stands for. */
function* asData(term: Term): Deep<Term> {
  if (term.type === "form" && !declarationOf(term).procedure) {
    // The variables of a store are only its keys.
    const parts = children(term).map((part) => (part.type === "var" ? symbol(part.name) : part));
    return withChildren(term, yield* each(parts, asData));
  }
  if (term.type !== "app" || term.fn.type !== "app") return term;
  const { fn, arg } = term.fn;
  const isCons = fn.type === "prim" && fn.name === "cons" && fn.args.length === 0;
  return isCons ? pair(yield asData(arg), yield asData(term.arg)) : term;
}

export class Stepper {
  readonly #id: string;
  readonly #compiled: Compiled;
  readonly #isDeterministic: boolean;

  constructor(id: string, compiled: Compiled, isDeterministic: boolean) {
    [this.#id, this.#compiled, this.#isDeterministic] = [id, compiled, isDeterministic];
  }

  /** The components of a state, each as a whole term. */
  whole({ parts, context }: RuleState): readonly Term[] {
    const index = this.#compiled.focusing?.index ?? 0;
    return context === null ? parts : parts.with(index, plug(context, at(parts, index)));
  }

  /**
   * A step can make a redex only inside its result, or as far above it as a pattern looks. So the search starts that far
   * up, and goes twice as far each time that it finds nothing.
   */
  #nearby(state: RuleState, { index, descend, reach, isFarReaching }: Focusing, places?: Context[]): Steps {
    let found = none;
    let { context } = state;
    let focus = at(state.parts, index);
    for (let climb = this.#isDeterministic ? reach : Infinity; ; climb *= 2) {
      for (let i = 0; i < climb && context !== null; i++, context = context.outer)
        focus = withPath(context.node, context.path, focus);
      const all = splits(descend, focus, context);
      if (context !== null && all.some((split) => isFarReaching(split.focus))) {
        climb = Infinity;
        continue;
      }
      for (const split of all) {
        found = this.#compiled.attempt(state, found, split.context, split.focus);
        while (places && places.length < found.length) places.push(split.context);
      }
      if (found.length > 0 || context === null) return found;
    }
  }

  /** `places` is given the context of each step's redex. */
  find(state: RuleState, places?: Context[]): Steps {
    const { focusing, attempt, renames, notes } = this.#compiled;
    if (renames) state = { parts: apart(this.whole(state)), context: null };
    notes.places = places;
    try {
      return focusing ? this.#nearby(state, focusing, places) : attempt(state, none);
    } catch (error) {
      if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
      const where = stateText(this.whole(state));
      throw new RuleError(`${this.#id}: a function calls itself too deeply, or for ever, at ${where}`, {
        cause: error,
      });
    }
  }

  /** Two ways to the same state by one rule are one step. */
  #distinct(state: RuleState, steps: Steps): Steps {
    if (!this.#isDeterministic) return steps;
    const first = at(steps, 0);
    const parts = this.whole(first.state);
    const isSame = ({ rule, state: next }: Step<RuleState>): boolean =>
      rule === first.rule &&
      next.parts.length === parts.length &&
      this.whole(next).every((part, i) => alphaEqual(part, at(parts, i)));
    const other = steps.slice(1).find((step) => !isSame(step));
    if (other === undefined) return [first];
    const what =
      other.rule === first.rule
        ? `the rule ${first.rule} applies in two ways`
        : `the rules ${first.rule} and ${other.rule} both apply`;
    throw new RuleError(
      `${this.#id}: ${what} to ${stateText(this.whole(state))}; if that is meant, say deterministic: false`,
    );
  }

  /** It searches the whole state. */
  successors(state: RuleState): Steps {
    const steps = this.find({ parts: this.whole(state), context: null });
    return steps.length > 1 ? this.#distinct(state, steps) : steps;
  }

  /** With `quietly`, a stuck state gets no reason, which takes time to find. */
  step(state: RuleState, quietly = false): Step<RuleState> | Halt {
    const steps = this.find(state);
    return (steps.length > 1 ? this.#distinct(state, steps) : steps)[0] ?? this.#halt(state, quietly);
  }

  #halt(state: RuleState, quietly: boolean): Halt {
    const { notes, focusing } = this.#compiled;
    const whole = { parts: this.whole(state), context: null };
    const term = this.#compiled.answer(whole);
    if (term) return answer(deep(asData(term)));
    if (quietly) return stuck(at(state.parts, 0), "");
    notes.faults = [];
    this.find(whole);
    const index = focusing?.index ?? 0;
    const first = at(whole.parts, index);
    // The place is the last that evaluation would come to, and that is neither a value nor the first half of a call.
    const isWork = ({ context, focus }: Split): boolean =>
      !isValue(focus) &&
      !(
        focus.type === "app" &&
        focus.fn.type === "prim" &&
        context?.node.type === "app" &&
        context.node.fn === focus
      ) &&
      !this.#compiled.answer({ parts: whole.parts.with(index, focus), context: null });
    const inner = focusing && splits(focusing.descend, first).findLast(isWork);
    const place = inner?.focus ?? first;
    const [fault] = notes.faults.map(contractConstant);
    notes.faults = undefined;
    return stuck(
      place,
      fault?.kind === "stuck" ? fault.reason : `no rule applies to ${stateText(inner ? [place] : whole.parts)}`,
    );
  }
}
