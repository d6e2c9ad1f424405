import { showFocused, table, wholeTerm, type View } from "@lamstep/core";
import { bindingEntries, bindingRows, make, type Term } from "@lamstep/terms";
import type { State } from "./state.js";

export function view(state: State): View {
  return [table("δ", "bindings", () => bindingEntries(state.bindings)), showFocused("M", state)];
}

export function toTerm(state: State): Term {
  return make({ type: "dlet", bindings: bindingRows(state.bindings), body: wholeTerm(state) });
}
