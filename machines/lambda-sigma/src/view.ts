import { pathOf, showFocused, type View } from "@lamstep/core";
import { redexContext } from "./rules.js";
import type { State } from "./state.js";

export function view(state: State): View {
  const shown = showFocused("M", state);
  return [{ ...shown, redex: shown.redex && pathOf(redexContext(state)) }];
}
