// λ∘ as a relation on plain terms, straight from Figures 6 to 9. It shares no code with the machine.
import { enter, plug, type Context, type Focused } from "@lamstep/core/internal";
import {
  binders,
  blockSize,
  children,
  freeVariables,
  isValue,
  make,
  withChild,
  type RecBinding,
  type Term,
  type TermOf,
} from "@lamstep/terms/internal";
import { renamedApart, type Move } from "./target-calculus.js";

/** e written as E[focus]. */
export interface Decomposition extends Focused {
  /** Binding(E), of Definition 4. */
  readonly evaluated: readonly RecBinding[];
  /** The definition that has the hole, and those after it. */
  readonly pending: readonly RecBinding[];
  /** Which kind of dereferencing context E is, if it is one: its hole is in □ v, in □.X or in x =[n] □. */
  readonly use?: "call" | "select" | "copy";
}

const respectsSize = ({ size, value }: RecBinding): boolean =>
  isValue(value) && (size === undefined || size === blockSize(value));

/** bᵥ: the longest size-respecting start of the top-level binding. */
export function evaluatedPart(e: Term): readonly RecBinding[] {
  const b = e.type === "rec" ? e.bindings : [];
  const end = b.findIndex((definition) => !respectsSize(definition));
  return end < 0 ? b : b.slice(0, end);
}

/** a ::= v | rec bᵥ in v */
export const isAnswer = (e: Term): boolean =>
  e.type === "rec" ? e.bindings.every(respectsSize) && isValue(e.body) : isValue(e);

/** Every decomposition that the grammar of Figure 7 allows. */
export function decompositions(e: Term): Decomposition[] {
  const found: Decomposition[] = [{ context: null, focus: e, evaluated: [], pending: [] }];
  if (e.type === "rec") {
    const parts = children(e).slice(0, evaluatedPart(e).length + 1);
    for (const [i, focus] of parts.entries()) {
      const [evaluated, pending] = [e.bindings.slice(0, i), e.bindings.slice(i)];
      const use = pending[0]?.size === undefined ? undefined : "copy";
      found.push({ context: enter(null, e, i), focus, evaluated, pending, use });
    }
  }
  for (const { context, focus, evaluated, pending } of found) {
    const into = (index: number, part: Term, use?: Decomposition["use"]): number =>
      found.push({ context: enter(context, focus, index), focus: part, evaluated, pending, use });
    if (focus.type === "app") into(1, focus.arg);
    if (focus.type === "app" && isValue(focus.arg)) into(0, focus.fn, "call");
    if (focus.type === "select") into(0, focus.record, "select");
  }
  return found;
}

/** The right side of BETA. */
export function called(fn: TermOf<"lambda">, v: Term): TermOf<"rec"> {
  const { param, body } = renamedApart(fn, new Set(freeVariables(v)));
  return make({ type: "rec", bindings: [{ name: param, value: v }], body });
}

/** Takes a `rec` out of the innermost frame of its context, by LIFT, IM or EM. */
export function movedOut(
  { node, index, outer }: NonNullable<Context>,
  inner: TermOf<"rec">,
): { rule: string; context: Context; focus: TermOf<"rec"> } {
  const around = children(node).filter((_, i) => i !== index);
  const { bindings, body } = renamedApart(inner, new Set([...binders(node), ...around.flatMap(freeVariables)]));
  const rest = withChild(node, index, body);
  if (rest.type !== "rec") return { rule: "lift", context: outer, focus: make({ type: "rec", bindings, body: rest }) };
  const focus = make({ ...rest, bindings: rest.bindings.toSpliced(index, 0, ...bindings) });
  return { rule: index < rest.bindings.length ? "im" : "em", context: outer, focus };
}

/** The step by LIFT, IM or EM at a decomposition, if there is one. */
export function rearrangements({ context, focus }: Decomposition): Move[] {
  if (focus.type !== "rec" || context === null) return [];
  const moved = movedOut(context, focus);
  return [{ rule: moved.rule, term: plug(moved.context, moved.focus) }];
}

/** r(X), if the value is a record with that field. */
export const fieldOf = (v: Term, X: string): Term | undefined =>
  v.type === "record" ? v.fields.find(({ name }) => name === X)?.value : undefined;

/** Every step of Figure 9, trying each rule at each decomposition. */
export function reductions(e: Term): Move[] {
  return decompositions(e).flatMap((decomposition): Move[] => {
    const { context, focus, evaluated, use } = decomposition;
    const to = (rule: string, result: Term | undefined): Move[] =>
      result ? [{ rule, term: plug(context, result) }] : [];
    if (focus.type === "select") return to("project", fieldOf(focus.record, focus.field));
    if (focus.type === "app" && focus.fn.type === "lambda" && isValue(focus.arg))
      return to("beta", called(focus.fn, focus.arg));
    if (focus.type === "var" && use) return to("subst", evaluated.find(({ name }) => name === focus.name)?.value);
    return rearrangements(decomposition);
  });
}
