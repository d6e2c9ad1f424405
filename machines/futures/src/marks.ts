// Finding an `fmark` in a task, whose context and list of marks have to be cut at the same place.
import { graft, type Context } from "@lamstep/core";
import type { BindingList, Term } from "@lamstep/terms";
import type { Marks, Task } from "./state.js";

/** A part of a task's context, with the δ of each `fmark` in it. */
export interface Marked {
  readonly context: Context;
  readonly marks: Marks;
}

/** A task as E[(fmark δ₁ M)]. M is still split at the task's focus. */
export interface Split {
  readonly E: Marked;
  readonly δ1: BindingList;
  readonly M: { readonly around: Marked; readonly focus: Term };
}

/** A task split at the `fmark` that has `depth` others inside it, if there is one. */
export function splitAt({ context, focus, marks }: Task, depth: number): Split | undefined {
  const passed: NonNullable<Marks>[] = [];
  for (; marks !== null && passed.length < depth; marks = marks.outer) passed.push(marks);
  if (marks === null) return undefined;
  const { bindings: δ1, outer } = marks;
  if (focus.type === "fmark" && depth === 0)
    return { E: { context, marks: outer }, δ1, M: { around: { context: null, marks: null }, focus: focus.body } };
  let skip = focus.type === "fmark" ? depth - 1 : depth;
  let frame = context;
  while (frame !== null && (frame.node.type !== "fmark" || skip-- > 0)) frame = frame.outer;
  if (frame === null) return undefined;
  const inner = passed.reduceRight<Marks>((outer, { bindings }) => ({ bindings, outer }), null);
  const around = { context: graft(context, frame, null), marks: inner };
  return { E: { context: frame.outer, marks: outer }, δ1, M: { around, focus } };
}
