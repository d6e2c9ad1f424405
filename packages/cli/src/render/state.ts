import { print, type Notation } from "@lamstep/syntax";
import { printable } from "@lamstep/terms/internal";
import { printCode } from "./as-written.js";
import { hang, padEnd, widthOf, wrap } from "./paint.js";
import { tableEnd, type Component, type Expression, type Shown } from "./shown.js";

export interface StateStyle {
  readonly width: number;
  readonly colour: boolean;
  readonly notation: Notation;
}

function termLines(expression: Expression, { width, colour, notation }: StateStyle): string[] {
  const options = { width: Math.max(width, 20), marks: colour ? (["\x01⟦", "⟧\x02"] as const) : undefined };
  const lines = (
    "code" in expression
      ? printCode(expression.code, options)
      : print(expression.term, { ...options, syntax: notation, redex: expression.redex })
  ).split("\n");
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
    return "term" in component && component.term.type === "hole" ? ["†"] : termLines(component, style);
  const isStack = component.role === "continuation";
  const rows = component.entries.map((entry) => {
    const { key, note } = entry;
    const lead = `${printable(note === undefined ? key : `${key} (${note})`)} ${isStack ? "" : component.role === "tasks" ? " " : "↦ "}`;
    return hang(lead, termLines(entry, { ...style, width: style.width - widthOf(lead) }))
      .trimEnd()
      .split("\n");
  });
  const end = tableEnd(component);
  const folded = "folded" in component && component.folded ? `(${component.folded} folded)` : undefined;
  if (end && !(end === "empty" && folded)) rows.push([{ more: "…", stop: "stop", empty: "∅" }[end]]);
  if (folded) rows.push([folded]);
  const compact = component.role !== "tasks" && component.role !== "heap" && rows.every((row) => row.length === 1);
  return compact ? wrap(rows.flat(), style.width, isStack ? " · " : ", ") : rows.flat();
}

/** A state's components, each under the paper's name for it. */
export function stateLines({ components }: Shown, style: StateStyle): string[] {
  const names = components.map(({ name }) => printable(name));
  const nameWidth = Math.max(0, ...names.map(widthOf)) + 2;
  const inner = { ...style, width: style.width - nameWidth };
  return components.flatMap((component, i) =>
    hang(padEnd(names[i] ?? "", nameWidth), componentLines(component, inner))
      .trimEnd()
      .split("\n"),
  );
}
