import { showFocused, table, type Entry, type View } from "@lamstep/core";
import type { State } from "./state.js";

function* cells({ store }: State): Generator<Entry, void> {
  for (const [address, term] of store.entries()) yield { key: `@${address}`, term };
}

export function view(state: State): View {
  return [showFocused("C", state), table("S", "store", () => cells(state))];
}
