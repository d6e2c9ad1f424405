import type { Term } from "@lamstep/terms";
import type { Machine } from "./machine.js";

/**
 * A program in the language of a machine's figure, read from its first state: the control, unless `load` has already
 * put a part of the program elsewhere, as a machine with a heap may.
 * @throws `ProgramError` if the machine cannot take the program.
 */
export function loweredBy<State>(machine: Machine<State>, program: Term): Term {
  const state = machine.load(program);
  const view = machine.view(state);
  const control = view.find(({ role }) => role === "control");
  const code = control?.kind === "term" ? control.term : undefined;
  const isAll = view.every(
    (part) => part === control || (part.kind === "table" && part.entries[Symbol.iterator]().next().done),
  );
  const term = (isAll ? code : undefined) ?? machine.toTerm?.(state) ?? code ?? program;
  // The first state of a machine with tasks has its program under no bindings.
  return term.type === "dlet" && term.bindings.length === 0 ? term.body : term;
}
