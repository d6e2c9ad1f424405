import { showFocused, table, type Entry, type View } from "@lamstep/core";
import { list, type Term } from "@lamstep/terms";
import { content, type Cells, type State } from "./state.js";

/** Each stack is shown as a list, top first. */
function* stacks(cells: Cells): Generator<Entry, void> {
  for (const name of cells.places.keys()) {
    const values: Term[] = [];
    for (let stack = content(cells, name); stack !== null; stack = stack.below) values.push(stack.top);
    yield { key: `^${name}`, term: list(values) };
  }
}

export function view(state: State): View {
  return [table("δ", "cells", () => stacks(state.cells)), showFocused("M", state)];
}
