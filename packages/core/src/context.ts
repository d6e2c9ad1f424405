// Evaluation contexts with refocusing. A rewriting machine keeps its term split into a context and a focus, and after
// a step searches on from the contractum, so that a step does not cost the depth of the context.
import { childAt, children, hole, isValue, withChild, type Term } from "@lamstep/terms/internal";
import { control, type Path, type TermComponent } from "./view.js";

/** An evaluation context, from the hole outwards. Null is the empty context. */
export type Context = Frame | null;

/** One layer of a context: `node` with a hole in place of its child `index`. What `node` holds there is stale. */
export interface Frame {
  readonly node: Term;
  readonly index: number;
  readonly outer: Context;
  /** The nearest `dlet` or `reset` frame further out, so that a search for one skips the frames between. */
  readonly delimiter: Context;
}

/** A term split as `context[focus]`. The focus is a redex, or else a value in the empty context. */
export interface Focused {
  readonly context: Context;
  readonly focus: Term;
}

/**
 * A grammar of evaluation contexts. For a term, it gives the child in which evaluation goes on, or says that the
 * term is a value, or that it is a redex (which may be stuck).
 */
export type Grammar = (term: Term) => number | "value" | "redex";

/** The contexts `[] M`, `V []` and `if [] M N`, on which most machines build. */
export function callByValue(term: Term): ReturnType<Grammar> {
  if (term.type === "app") return !isValue(term.fn) ? 0 : !isValue(term.arg) ? 1 : "redex";
  if (term.type === "if") return isValue(term.test) ? "redex" : 0;
  return isValue(term) ? "value" : "redex";
}

/** The innermost `dlet` or `reset` frame of a context. */
export function nearestDelimiter(context: Context): Context {
  if (context === null) return null;
  const { type } = context.node;
  return type === "dlet" || type === "reset" ? context : context.delimiter;
}

/** The context `outer[node]`, with the hole at one of the node's children. */
export function enter(outer: Context, node: Term, index: number): Frame {
  return { node, index, outer, delimiter: nearestDelimiter(outer) };
}

/** Splits `context[term]` at its next redex, searching from `term`. */
export function refocus(grammar: Grammar, context: Context, term: Term): Focused {
  for (;;) {
    const next = grammar(term);
    if (typeof next === "number") {
      context = enter(context, term, next);
      term = childAt(term, next);
    } else if (next === "value" && context !== null) {
      term = withChild(context.node, context.index, term);
      context = context.outer;
    } else return { context, focus: term };
  }
}

/** The frames of a context from the hole outwards, stopping short of `until`. */
export function framesOf(context: Context, until: Context = null): Frame[] {
  const frames: Frame[] = [];
  for (let frame = context; frame !== until && frame !== null; frame = frame.outer) frames.push(frame);
  return frames;
}

/** Fills the hole with a term. With `until`, only the frames inside that one are put around it. */
export function plug(context: Context, term: Term, until: Context = null): Term {
  for (let frame = context; frame !== until && frame !== null; frame = frame.outer)
    term = withChild(frame.node, frame.index, term);
  return term;
}

/** The way from the root to the hole. */
export function pathOf(context: Context): Path {
  return framesOf(context)
    .map(({ index }) => index)
    .reverse();
}

/** Applies a function on terms to every part of a context. Frames outside the last one that changes are shared. */
export function mapContext(context: Context, change: (term: Term) => Term): Context {
  return framesOf(context).reduceRight<Context>((outer, frame) => {
    const current = childAt(frame.node, frame.index) === hole ? frame.node : withChild(frame.node, frame.index, hole);
    const node = change(current);
    return node === frame.node && outer === frame.outer ? frame : enter(outer, node, frame.index);
  }, null);
}

/** The whole term of a split state. */
export function wholeTerm({ context, focus }: Focused): Term {
  return plug(context, focus);
}

/** The whole term of a split state as a component, with the focus marked unless it is the answer. */
export function showFocused(name: string, state: Focused): TermComponent {
  const done = state.context === null && isValue(state.focus);
  return control(name, wholeTerm(state), done ? undefined : pathOf(state.context));
}

/** Every way to split a term into a subterm and its context, evaluation context or not, outermost first. */
export function* positions(term: Term): Generator<Focused, void> {
  const todo: Focused[] = [{ context: null, focus: term }];
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    yield next;
    const { context, focus } = next;
    const inner = children(focus).map((child, i) => ({ context: enter(context, focus, i), focus: child }));
    for (const position of inner.reverse()) todo.push(position);
  }
}

/** One step of a calculus, taken at any position. */
export interface Reduction {
  readonly rule: string;
  /** Where the redex was. */
  readonly path: Path;
  /** The whole term afterwards. */
  readonly term: Term;
}

/** The innermost frame of a context that is a `dlet` of one dynamic variable, with the value that it gives it. */
export function findBinding(
  context: Context,
  name: string,
): { readonly frame: Frame; readonly value: Term } | undefined {
  for (let frame = nearestDelimiter(context); frame !== null; frame = frame.delimiter) {
    const binding = frame.node.type === "dlet" ? frame.node.bindings[0] : undefined;
    if (binding?.name === name) return { frame, value: binding.value };
  }
  return undefined;
}

/** The frames of `context` that are inside `until`, put inside `outer` instead. */
export function graft(context: Context, until: Context, outer: Context): Context {
  return framesOf(context, until).reduceRight<Context>((rest, { node, index }) => enter(rest, node, index), outer);
}
