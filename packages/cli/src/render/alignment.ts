// Traces side by side.
import { snapshot, type Machine } from "@lamstep/core";
import type { Cell, Column, Correspondence, Ending, Row } from "@lamstep/simulation";
import type { Notation } from "@lamstep/syntax";
import { at, printable, type Term } from "@lamstep/terms/internal";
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

/** Is shown the same columns and rows as the terminal. */
export interface Watcher {
  start(machines: readonly Machine[], maps: readonly Correspondence[]): void;
  /** A machine that has not moved has no cell. */
  row(cells: readonly (Cell | undefined)[]): void;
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

const mapsOf = (groups: readonly Group[]): Correspondence[] =>
  groups.flatMap(({ columns }) => columns.flatMap(({ follows }) => follows?.by ?? []));

export const unrelated = (groups: readonly (readonly string[])[]): string =>
  `The papers give no correspondence between ${groups.map((group) => group.join("/")).join(" and ")} on this program, so those columns are not aligned.`;

function preamble(groups: readonly Group[], terminal: Terminal): string {
  const paragraph = (lead: string, text: string): string =>
    hang(lead, wrap(text.split(" "), terminal.columns - lead.length));
  const maps = mapsOf(groups).map((by) =>
    paragraph(`${by.source.id} → ${by.target.id} by ${by.name}: `, by.description),
  );
  return `${maps.join("")}${groups.length > 1 ? paragraph("", unrelated(groups.map(ids))) : ""}\n`;
}

function outcome(group: Group): Aligned {
  return {
    machines: ids(group),
    correspondences: mapsOf([group]).map(({ source, target, name }) => ({
      source: source.id,
      target: target.id,
      name,
    })),
    verdict: group.ending?.verdict ?? "out-of-fuel",
    reason: group.ending?.verdict === "broken" ? group.ending.reason : undefined,
    rows: group.rows,
  };
}

/** How an alignment ended, as a word and the rest of its sentence. Nothing, for a machine on its own. */
export function conclusionOf({ correspondences, verdict, reason = "" }: Aligned): [string, string] | undefined {
  if (verdict === "broken") return ["broken", ` in the last row: ${printable(reason)}`];
  const names = correspondences.map(({ name }) => name).join(", ");
  const end = verdict === "holds" ? "" : ", until the fuel or the time ran out";
  return names ? ["aligned", `: ${names} held at every step${end}`] : undefined;
}

const colours = { holds: "green", "out-of-fuel": "yellow", broken: "red" } as const;

function summary(aligned: Aligned, terminal: Terminal): string {
  const conclusion = conclusionOf(aligned);
  return conclusion ? `${paint(terminal, colours[aligned.verdict], conclusion[0])}${conclusion[1]}\n` : "";
}

/** Prints groups of machines in columns, a row at a time, checking their correspondences. With `json` it only checks. */
export async function printAligned(
  families: readonly (readonly Column[])[],
  shown: readonly Machine[],
  program: Term,
  options: Layout & {
    readonly fuel: number;
    readonly timeout?: number;
    readonly json?: boolean;
    readonly watcher?: Watcher;
  },
  terminal: Terminal,
): Promise<Aligned[]> {
  const { alignedRows } = await import("@lamstep/simulation/internal");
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

  function cellLines(machine: Machine, cell: Cell | undefined): string[] {
    if (cell === undefined) return [];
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

  const machines = groups.flatMap(({ columns, visible }) => visible.map((i) => at(columns, i).machine));
  options.watcher?.start(machines, mapsOf(groups));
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
    const cells = groups
      .flatMap(({ visible }, g) => visible.map((i) => rows[g]?.[i]))
      .map((cell) => (isFirst || cell?.step ? cell : undefined));
    options.watcher?.row(cells);
    if (options.json) continue;
    if (output.add(divider + join(machines.map((machine, i) => cellLines(machine, cells[i]))))) await output.flush();
  }
  const outcomes = groups.map(outcome);
  if (!options.json) output.add(`\n${outcomes.map((aligned) => summary(aligned, terminal)).join("")}\n`);
  await output.flush();
  return outcomes;
}
