import { snapshot, type Machine, type Role, type Snapshot } from "@lamstep/core";
import { writeValue } from "@lamstep/terms";
import type { WrittenState } from "@lamstep/written";
import type { Diagram } from "./diagram.js";
import { keyText, segments, shorten, type Segment } from "./marks.js";
import { faultText } from "./modules.js";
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
    readonly isTable: boolean;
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
  /** Set if the machine has halted here, or has thrown. */
  readonly ending?: { readonly kind: "value" | "stuck" | "fault"; readonly text: string };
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

const faultOf = (error: unknown): ShownState["ending"] => ({ kind: "fault", text: faultText(error) });

function sequel(machine: Machine, state: unknown): Pick<ShownState, "next" | "ending"> {
  try {
    const next = machine.step(state);
    if (next.kind === "step") return { next: next.rule };
    return {
      ending: { kind: next.kind, text: shorten(next.kind === "value" ? writeValue(next.term, 2000) : next.reason) },
    };
  } catch (error) {
    return { ending: faultOf(error) };
  }
}

function show(machine: Machine, state: unknown, shown: Shown, width: number, before?: Shown): ShownState {
  const view = machine.view(state);
  return {
    components: shown.components.map((part, i) => ({
      name: part.name,
      role: part.role,
      rows: rowsOf(part, before?.components[i], width),
      isTable: part.kind === "table",
      more: part.kind === "table" && part.more === true,
      folded: "folded" in part ? part.folded : undefined,
    })),
    elided: shown.elided,
    isDrawable: view.some(({ role }) => /^(store|heap|bindings|cells|tasks)$/.test(role)),
    picture: picture(view, "hidden" in shown ? shown : undefined),
    metrics: machine.metrics?.(state),
    ...sequel(machine, state),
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
  let earlier: Snapshot | undefined;
  try {
    if (before !== undefined) earlier = snapshot(machine.view(before), budget);
  } catch {
    // That state shows its own fault, and this one has no changes to mark.
  }
  try {
    return show(machine, state, snapshot(machine.view(state), budget), width, earlier);
  } catch (error) {
    return { components: [], elided: false, isDrawable: false, ending: faultOf(error) };
  }
}

/** The same for a state that has been read as written. */
export const showWritten: (
  machine: Machine,
  state: unknown,
  written: WrittenState,
  width: number,
  before?: WrittenState,
) => ShownState = show;
