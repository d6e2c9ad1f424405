import { control, table, type Entry, type View } from "@lamstep/core";
import { hole, location, withChild } from "@lamstep/terms";
import type { Environment, State } from "./state.js";
import { close, showValue } from "./values.js";

function* bindings(env: Environment): Generator<Entry, void> {
  const seen = new Set<string>();
  for (; env !== null; env = env.outer) {
    if (seen.size < seen.add(env.name).size) yield { key: env.name, term: location(env.location) };
  }
}

function* cells({ store }: State): Generator<Entry, void> {
  for (const [address, value] of store.entries()) yield { key: `@${address}`, term: showValue(value) };
}

function* frames({ kont, returned }: State): Generator<Entry, void> {
  if (returned !== null) yield { key: "ret", term: showValue(returned), ...(kont !== null && { redex: [] }) };
  for (let frame = kont; frame !== null; frame = frame.outer) {
    if (frame.kind === "fun") yield { key: "fun", term: showValue(frame.fn) };
    else
      yield {
        key: frame.kind,
        term: close(frame.kind === "arg" ? frame.site.arg : withChild(frame.site, 0, hole), frame.env),
      };
  }
}

/** While a value returns, the control is the paper's †, shown as a hole. */
export function view(state: State): View {
  return [
    state.control === null ? control("C", hole) : control("C", state.control, []),
    table("E", "environment", () => bindings(state.env)),
    table("S", "store", () => cells(state)),
    table("K", "continuation", () => frames(state)),
  ];
}
