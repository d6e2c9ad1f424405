import { control, table, type Entry, type Path, type View } from "@lamstep/core";
import type { Term } from "@lamstep/terms";
import { expressionOf } from "./configuration.js";
import { collectable, referenceCounts } from "./garbage.js";
import { addressOf, heapSize, liveBlocks, nameOf } from "./heap.js";
import { dummySize, isUpdating, isValue, type State } from "./state.js";

/** Counting references scans the heap, so a larger one is shown without them. */
const countedBlocks = 2000;

function* blocks({ heap }: State, expression: Term, marked: number): Generator<Entry, void> {
  const counts = heapSize(heap) <= countedBlocks ? referenceCounts(heap, expression) : undefined;
  for (const [address, { value, owner, updated }] of liveBlocks(heap)) {
    const sharers = counts?.[address] ?? 0;
    const notes = [
      ...(dummySize(value) === undefined ? [] : [owner === undefined ? "dummy" : `dummy for ${owner}`]),
      ...(updated ? ["updated"] : []),
      ...(sharers > 1 ? [`shared by ${sharers}`] : []),
    ];
    yield {
      key: nameOf(heap, address).name,
      term: value,
      ...(notes.length > 0 && { note: notes.join(", ") }),
      ...(address === marked && { redex: [] }),
    };
  }
}

/** The block that the next step frees or overwrites is marked, as well as the redex. */
export function view(state: State): View {
  const { heap, lets, context, focus } = state;
  const { term, path } = expressionOf(state);
  const isAnswer = lets === null && isValue(focus);
  const freed = state.garbage?.address ?? (isAnswer ? collectable(heap, focus, false)[0] : undefined);
  const target =
    focus.type === "app" && isUpdating(focus.fn) && focus.fn.arg.type === "var"
      ? addressOf(heap, focus.fn.arg.name)
      : -1;
  const redex: Path | undefined =
    isAnswer || freed !== undefined ? undefined : focus.type === "let" && context ? path.slice(0, -1) : path;
  return [table("H", "heap", () => blocks(state, term, freed ?? target)), control("E", term, redex)];
}
