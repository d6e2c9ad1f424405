import { showFocused, type View } from "@lamstep/core";
import type { State } from "./state.js";

export function view(state: State): View {
  return [showFocused("M", state)];
}
