import { showFocused, type View } from "@lamstep/core";
import type { State } from "./state.js";
import { stepsInside } from "./strategy.js";

export function view(state: State): View {
  const shown = showFocused("M", state);
  const { focus } = state;
  return [shown.redex && stepsInside(focus) ? { ...shown, redex: [...shown.redex, focus.bindings.length] } : shown];
}
