import type { Snapshot } from "@lamstep/core";
import { print, type Notation } from "@lamstep/syntax";
import { printable, type Term } from "@lamstep/terms/internal";
import { hang, padEnd, widthOf, wrap } from "./paint.js";

export interface StateStyle {
  readonly width: number;
  readonly colour: boolean;
  readonly notation: Notation;
}

type Component = Snapshot["components"][number];

function termLines(
  term: Term,
  redex: readonly number[] | undefined,
  { width, colour, notation }: StateStyle,
): string[] {
  const lines = print(term, {
    syntax: notation,
    redex,
    width: Math.max(width, 20),
    marks: colour ? ["\x01⟦", "⟧\x02"] : undefined,
  }).split("\n");
  // Each line closes its own colour, so that lines can be laid side by side.
  let open = false;
  return lines.map((text) => {
    const start = open ? "\x01" : "";
    open = (open || text.includes("\x01")) && !text.includes("\x02");
    return (start + text + (open ? "\x02" : "")).replaceAll("\x01", "\x1b[36m").replaceAll("\x02", "\x1b[0m");
  });
}

function componentLines(component: Component, style: StateStyle): string[] {
  if (component.kind === "term")
    return component.term.type === "hole" ? ["†"] : termLines(component.term, component.redex, style);
  const isStack = component.role === "continuation";
  const rows = component.entries.map(({ key, term, redex, note }) => {
    const lead = `${printable(note === undefined ? key : `${key} (${note})`)} ${isStack ? "" : component.role === "tasks" ? " " : "↦ "}`;
    return hang(lead, termLines(term, redex, { ...style, width: style.width - widthOf(lead) }))
      .trimEnd()
      .split("\n");
  });
  if (component.more) rows.push(["…"]);
  else if (isStack) rows.push(["stop"]);
  if (rows.length === 0) return ["∅"];
  const compact = component.role !== "tasks" && component.role !== "heap" && rows.every((row) => row.length === 1);
  return compact ? wrap(rows.flat(), style.width, isStack ? " · " : ", ") : rows.flat();
}

/** A state's components, each under the paper's name for it. */
export function stateLines({ components }: Snapshot, style: StateStyle): string[] {
  const names = components.map(({ name }) => printable(name));
  const nameWidth = Math.max(0, ...names.map(widthOf)) + 2;
  const inner = { ...style, width: style.width - nameWidth };
  return components.flatMap((component, i) =>
    hang(padEnd(names[i] ?? "", nameWidth), componentLines(component, inner))
      .trimEnd()
      .split("\n"),
  );
}
