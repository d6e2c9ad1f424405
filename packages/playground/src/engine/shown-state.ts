import { snapshot, type Machine, type Role, type Snapshot } from "@lamstep/core";
import { writeValue } from "@lamstep/terms";
import type { WrittenState } from "@lamstep/written";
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
    /** How many rows the view as written leaves out. */
    readonly folded?: number;
  }[];
  readonly elided: boolean;
  readonly picture?: Diagram;
  /** Whether the machine has a component that can be drawn, when it is not empty. */
  readonly isDrawable: boolean;
  readonly metrics?: Readonly<Record<string, number>>;
  /** The rule of the next step. */
  readonly next?: string;
  /** Set if the machine has halted here. */
  readonly ending?: { readonly kind: "value" | "stuck"; readonly text: string };
}

type Shown = Snapshot | WrittenState;
type Component = Shown["components"][number];
type Entry = Extract<Component, { kind: "table" }>["entries"][number];

function rowsOf(component: Component, before: Component | undefined, width: number): ShownRow[] {
  if (component.kind === "term") {
    if ("term" in component && component.term.type === "hole")
      return [{ segments: [{ text: "†", redex: false, changed: false }] }];
    return [{ segments: segments(component, width, before?.kind === "term" ? before : undefined) }];
  }
  const old: readonly Entry[] | undefined = before?.kind === "table" ? before.entries : undefined;
  // A stack grows at the front and repeats its keys, so its rows are matched from the back, unless the back was cut off.
  const isStack = component.role === "continuation" || component.role === "bindings";
  return component.entries.map((entry, i, all) => {
    const { key, note } = entry;
    const partner =
      isStack && !component.more ? old?.[i + old.length - all.length] : old?.find((other) => other.key === key);
    const previous = old && !(isStack && component.more) ? (partner?.key === key ? partner : null) : undefined;
    const shownKey = "code" in entry ? key : keyText(key);
    return { key: shownKey, note, segments: segments(entry, Math.max(16, width - key.length - 4), previous) };
  });
}

function show(machine: Machine, state: unknown, shown: Shown, width: number, before?: Shown): ShownState {
  const view = machine.view(state);
  const next = machine.step(state);
  return {
    components: shown.components.map((part, i) => ({
      name: part.name,
      role: part.role,
      rows: rowsOf(part, before?.components[i], width),
      more: part.kind === "table" && part.more === true,
      folded: "folded" in part ? part.folded : undefined,
    })),
    elided: shown.elided,
    isDrawable: view.some(({ role }) => /^(store|heap|bindings|cells|tasks)$/.test(role)),
    picture: picture(view, "hidden" in shown ? shown : undefined),
    metrics: machine.metrics?.(state),
    ...(next.kind === "step"
      ? { next: next.rule }
      : {
          ending: {
            kind: next.kind,
            text: next.kind === "value" ? shorten(writeValue(next.term, 2000)) : shorten(next.reason),
          },
        }),
  };
}

/** `before` is the state that this one has just come from, if the changes should be marked. */
export function showState(
  machine: Machine,
  state: unknown,
  width: number,
  budget: number,
  before?: unknown,
): ShownState {
  const earlier = before === undefined ? undefined : snapshot(machine.view(before), budget);
  return show(machine, state, snapshot(machine.view(state), budget), width, earlier);
}

/** The same for a state that has been read as written. */
export const showWritten: (
  machine: Machine,
  state: unknown,
  written: WrittenState,
  width: number,
  before?: WrittenState,
) => ShownState = show;
