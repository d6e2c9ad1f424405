// The view knows nothing of the forms that a user declares, so where there are any it gives way to the exact state.
import { snapshot, type Machine } from "@lamstep/core";
import { print } from "@lamstep/syntax";
import { findSubterm, type Term } from "@lamstep/terms";
import { word, type Code } from "./code.js";
import { siteOf } from "./spans.js";
import type { WrittenComponent, WrittenState } from "./state.js";
import { isScheme } from "./text.js";

/** Whether a program or its machine has forms that a user declared. */
export const hasOwnForms = ({ forms = [] }: Pick<Machine, "forms">, program: Term): boolean =>
  forms.length > 0 || findSubterm(program, ({ type }) => type === "form") !== undefined;

/** Whether the view has anything to add to the exact states of a run. */
export const hasWrittenView = (machine: Machine, program: Term): boolean =>
  !hasOwnForms(machine, program) && isScheme(program);

const codeOf = ({ term, redex }: { readonly term: Term; readonly redex?: readonly number[] }): Code =>
  word(print(term, { syntax: "scheme", redex }));

/** The machine's own view of a state, with each term as one word. */
export function exactState<State>(machine: Machine<State>, state: State, budget: number): WrittenState {
  const { components: parts, elided } = snapshot(machine.view(state), budget);
  const components = parts.map((part): WrittenComponent => {
    if (part.kind === "term") return { kind: "term", name: part.name, role: part.role, code: codeOf(part) };
    const entries = part.entries.map((entry) => {
      const { key, note } = entry;
      return { key, exactKey: key, code: codeOf(entry), ...(note !== undefined && { note }) };
    });
    return { ...part, entries };
  });
  const site = siteOf(machine, state);
  return { components, elided, hidden: false, ...(site && { site }) };
}
