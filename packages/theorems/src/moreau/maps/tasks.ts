// Taking apart a state (dlet δ (f-let (p M) S)) of `futures`.
import { successorsOf, type Machine } from "@lamstep/core/internal";
import { futures, type State } from "@lamstep/futures";
import type { Term } from "@lamstep/terms";

/** S on its own, with p free in it. Undefined if the state has no `f-let`. */
export function speculativePart(state: State): State | undefined {
  const first = state.slots.get(state.first);
  if (first?.kind !== "link" || first.next < 0) return undefined;
  const second = state.slots.get(first.next);
  if (second?.kind !== "link") return undefined;
  return { ...state, first: first.next, slots: state.slots.set(first.next, { ...second, previous: -1 }) };
}

/** S[p ↦ V], which the machine makes by a join once V is put for M. */
export function joinedWith(state: State, V: Term): State | undefined {
  const first = state.slots.get(state.first);
  if (first?.kind !== "link" || first.member.kind !== "task") return undefined;
  const member = { ...first.member, context: null, focus: V, marks: null, fault: undefined };
  const finished = { ...state, slots: state.slots.set(state.first, { ...first, member }) };
  return successorsOf(futures, finished).find(({ rule, speculative }) => rule === "join" && !speculative)?.state;
}

/** Figure 9 with (speculative) as printed: S may take only a step that is mandatory for S. */
export const futuresAsPrinted: Machine<State> = {
  ...futures,
  successors(state) {
    const S = speculativePart(state);
    const all = successorsOf(futures, state);
    // The steps come task by task, so those of S are the last.
    const inner = S ? successorsOf(futures, S) : [];
    return all.filter((_, i) => !inner[i - (all.length - inner.length)]?.speculative);
  },
};
