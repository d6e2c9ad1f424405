import { control, pathOf, table, wholeTerm, type Entry, type View } from "@lamstep/core";
import { isValue, make, type RecBinding, type Term } from "@lamstep/terms";
import { dereferenced } from "./dereference.js";
import type { Definitions, State } from "./state.js";

function* listed(definitions: Definitions): Generator<RecBinding, void> {
  for (; definitions !== null; definitions = definitions.rest) yield definitions.first;
}

/** The definitions that are not yet evaluated, and the body, with the hole filled. */
function unevaluated(state: State): { bindings: RecBinding[]; body: Term } {
  const { top } = state;
  if (!top?.pending) return { bindings: [], body: wholeTerm(state) };
  return { bindings: [{ ...top.pending.first, value: wholeTerm(state) }, ...listed(top.pending.rest)], body: top.body };
}

export function toTerm(state: State): Term {
  const { bindings, body } = unevaluated(state);
  return state.top
    ? make({ type: "rec", bindings: [...listed(state.top.evaluated)].reverse().concat(bindings), body })
    : body;
}

function* evaluated({ top }: State): Generator<Entry, void> {
  for (const { name, size, value } of listed(top?.evaluated ?? null))
    yield { key: name, term: value, ...(size !== undefined && { note: `size ${size}` }) };
}

/** The evaluated part of the top-level `rec`, and the rest of the term. */
export function view(state: State): View {
  const { context, focus } = state;
  const { bindings, body } = unevaluated(state);
  const position = dereferenced(state);
  const path = [
    ...pathOf(focus.type === "rec" && context ? context.outer : context),
    ...(typeof position === "number" ? [position] : []),
  ];
  const rest =
    bindings.length > 0
      ? control("e", make({ type: "rec", bindings, body }), [0, ...path])
      : control("e", body, isValue(focus) ? undefined : path);
  return [table("bᵥ", "heap", () => evaluated(state)), rest];
}
