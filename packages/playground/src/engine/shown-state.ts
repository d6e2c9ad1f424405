import { snapshot, type Machine, type Role, type Snapshot } from "@lamstep/core";
import { writeValue } from "@lamstep/terms";
import type { Diagram } from "./diagram.js";
import { keyText, segments, shorten, type Segment } from "./marks.js";
import { picture } from "./pictures.js";

export interface ShownRow {
  readonly key?: string;
  readonly note?: string;
  readonly segments: readonly Segment[];
}

/** A state, ready to draw. */
export interface ShownState {
  readonly components: readonly {
    readonly name: string;
    readonly role: Role;
    readonly rows: readonly ShownRow[];
    readonly more: boolean;
  }[];
  readonly elided: boolean;
  readonly picture?: Diagram;
  /** Set if the machine has halted here. */
  readonly ending?: { readonly kind: "value" | "stuck"; readonly text: string };
}

type Component = Snapshot["components"][number];

function rowsOf(component: Component, before: Component | undefined, width: number): ShownRow[] {
  if (component.kind === "term") {
    if (component.term.type === "hole") return [{ segments: [{ text: "†", redex: false, changed: false }] }];
    return [
      { segments: segments(component.term, component.redex, width, before?.kind === "term" ? before.term : undefined) },
    ];
  }
  const old = before?.kind === "table" ? before.entries : undefined;
  // A stack grows at the front and repeats its keys, so its rows are matched from the back, unless the back was cut off.
  const isStack = component.role === "continuation" || component.role === "bindings";
  return component.entries.map(({ key, note, term, redex }, i, all) => {
    const partner =
      isStack && !component.more ? old?.[i + old.length - all.length] : old?.find((entry) => entry.key === key);
    const previous = old && !(isStack && component.more) ? (partner?.key === key ? partner.term : null) : undefined;
    return { key: keyText(key), note, segments: segments(term, redex, Math.max(16, width - key.length - 4), previous) };
  });
}

/** `before` is the state that this one has just come from, if the changes should be marked. */
export function showState(
  machine: Machine,
  state: unknown,
  width: number,
  budget: number,
  before?: unknown,
): ShownState {
  const view = machine.view(state);
  const { components, elided } = snapshot(view, budget);
  const earlier = before === undefined ? [] : snapshot(machine.view(before), budget).components;
  const next = machine.step(state);
  return {
    components: components.map((part, i) => ({
      name: part.name,
      role: part.role,
      rows: rowsOf(part, earlier[i], width),
      more: part.kind === "table" && part.more === true,
    })),
    elided,
    picture: picture(view),
    ending:
      next.kind === "step"
        ? undefined
        : {
            kind: next.kind,
            text: next.kind === "value" ? shorten(writeValue(next.term, 2000)) : shorten(next.reason),
          },
  };
}
