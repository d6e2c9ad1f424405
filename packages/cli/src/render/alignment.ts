// Traces side by side.
import { snapshot, type Machine } from "@lamstep/core";
import type { Cell, Column, Ending, Row } from "@lamstep/simulation";
import type { Notation } from "@lamstep/syntax";
import { at, printable, type Term } from "@lamstep/terms";
import { Output, type Terminal } from "../terminal.js";
import { fold, hang, padEnd, paint, wrap } from "./paint.js";
import { stateLines } from "./state.js";

export interface Layout {
  readonly notation: Notation;
  readonly budget: number;
}

/** What came of aligning one group of machines. */
export interface Aligned {
  readonly machines: readonly string[];
  readonly correspondences: readonly { readonly source: string; readonly target: string; readonly name: string }[];
  readonly verdict: Ending["verdict"];
  readonly reason?: string;
  /** For each row, the number of steps that each machine has taken. */
  readonly rows: readonly (readonly number[])[];
}

interface Group {
  readonly columns: readonly Column[];
  /** The positions of the columns that are shown, in the order asked for. */
  readonly visible: readonly number[];
  readonly source: Generator<Row, Ending>;
  readonly rows: number[][];
  ending?: Ending;
}

/** The next row in which a visible column has moved, or the first. */
function advance(group: Group): Row | undefined {
  while (group.ending === undefined) {
    const next = group.source.next();
    if (next.done) group.ending = next.value;
    else if (group.rows.length === 0 || group.visible.some((i) => at(next.value, i).step)) {
      group.rows.push(group.visible.map((i) => at(next.value, i).index));
      return next.value;
    }
  }
  return undefined;
}

const ids = ({ columns, visible }: Group): string[] => visible.map((i) => at(columns, i).machine.id);

function preamble(groups: readonly Group[], terminal: Terminal): string {
  const paragraph = (lead: string, text: string): string =>
    hang(lead, wrap(text.split(" "), terminal.columns - lead.length));
  const links = groups.flatMap(({ columns }) => columns.flatMap(({ follows }) => follows?.by ?? []));
  const unrelated = `The papers give no correspondence between ${groups.map((group) => ids(group).join("/")).join(" and ")} on this program, so those columns are not aligned.`;
  return `${links.map((by) => paragraph(`${by.source.id} → ${by.target.id} by ${by.name}: `, by.description)).join("")}${groups.length > 1 ? paragraph("", unrelated) : ""}\n`;
}

function summary({ columns, ending }: Group, terminal: Terminal): string {
  if (ending?.verdict === "broken")
    return `${paint(terminal, "red", "broken")} in the last row: ${printable(ending.reason)}\n`;
  const names = columns.flatMap(({ follows }) => follows?.by.name ?? []).join(", ");
  const end = ending?.verdict === "holds" ? "" : ", until the fuel or the time ran out";
  return names && `${paint(terminal, end ? "yellow" : "green", "aligned")}: ${names} held at every step${end}\n`;
}

/** Prints groups of machines in columns, a row at a time, checking their correspondences. With `json` it only checks. */
export async function printAligned(
  families: readonly (readonly Column[])[],
  shown: readonly Machine[],
  program: Term,
  options: Layout & { readonly fuel: number; readonly timeout?: number; readonly json?: boolean },
  terminal: Terminal,
): Promise<Aligned[]> {
  const { alignedRows } = await import("@lamstep/simulation");
  const groups = families.map((columns): Group => {
    const visible = shown.map(({ id }) => columns.findIndex(({ machine }) => machine.id === id)).filter((i) => i >= 0);
    return { columns, visible, source: alignedRows(columns, program, options), rows: [] };
  });
  const width = Math.max(24, Math.floor((terminal.columns + 3) / shown.length) - 3);
  const join = (cells: readonly (readonly string[])[]): string =>
    Array.from(
      { length: Math.max(...cells.map((lines) => lines.length)) },
      (_, i) =>
        `${cells
          .map((lines) => padEnd(lines[i] ?? "", width))
          .join(" │ ")
          .trimEnd()}\n`,
    ).join("");
  const divider = `${shown.map(() => "─".repeat(width)).join("─┼─")}\n`;

  function cellLines(machine: Machine, cell: Cell | undefined, isFirst: boolean): string[] {
    if (cell === undefined || !(isFirst || cell.step)) return [];
    const state = stateLines(snapshot(machine.view(cell.state), options.budget), {
      width,
      colour: terminal.colour,
      notation: options.notation,
    });
    const heading = cell.step
      ? [
          paint(terminal, "green", `↓ ${cell.step.rule}${cell.step.speculative ? " (speculative)" : ""}`) +
            paint(terminal, "dim", `  ${cell.index}`),
        ]
      : [];
    return [...heading, ...state.flatMap((line) => fold(line, width))];
  }

  const output = new Output(terminal);
  if (!options.json)
    output.add(preamble(groups, terminal) + join(groups.flatMap(ids).map((id) => [paint(terminal, "bold", id)])));
  // The time spent on stepping and checking. Waiting for a slow reader does not count.
  let spent = 0;
  for (let isFirst = true; ; isFirst = false) {
    const started = performance.now();
    if (spent > (options.timeout ?? Infinity) * 1000) break;
    const rows = groups.map(advance);
    spent += performance.now() - started;
    if (rows.every((row) => row === undefined)) break;
    if (options.json) continue;
    const cells = groups.flatMap(({ columns, visible }, g) =>
      visible.map((i) => cellLines(at(columns, i).machine, rows[g]?.[i], isFirst)),
    );
    if (output.add(divider + join(cells))) await output.flush();
  }
  if (!options.json) output.add(`\n${groups.map((group) => summary(group, terminal)).join("")}\n`);
  await output.flush();
  return groups.map((group) => ({
    machines: ids(group),
    correspondences: group.columns.flatMap(({ follows }) =>
      follows ? { source: follows.by.source.id, target: follows.by.target.id, name: follows.by.name } : [],
    ),
    verdict: group.ending?.verdict ?? "out-of-fuel",
    reason: group.ending?.verdict === "broken" ? group.ending.reason : undefined,
    rows: group.rows,
  }));
}
