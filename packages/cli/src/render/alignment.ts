// Traces side by side.
import type { Machine } from "@lamstep/core";
import type { Column, Correspondence, Ending, Row } from "@lamstep/simulation";
import type { Notation } from "@lamstep/syntax";
import { at, printable, type Term } from "@lamstep/terms/internal";
import { Output, type Terminal } from "../terminal.js";
import { fold, hang, padEnd, paint, wrap } from "./paint.js";
import { paneMaker } from "./panes.js";
import { printedText, stepName, type Pane } from "./shown.js";
import { stateLines } from "./state.js";
import { emptyWindow, type Window } from "./window.js";

export interface Layout {
  readonly notation: Notation;
  readonly budget: number;
  readonly asWritten?: boolean;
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
  /** A machine that has not moved has no pane. Each pane has the step that led to it. */
  row(panes: readonly (Pane | undefined)[]): void;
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
  `There is no correspondence between ${groups.map((group) => group.join("/")).join(" and ")} on this program, so those columns are not aligned.`;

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

/** Prints groups of machines in columns, a row at a time, checking their correspondences. With `quiet` it prints nothing. */
export async function printAligned(
  families: readonly (readonly Column[])[],
  shown: readonly Machine[],
  program: Term,
  options: Layout &
    Window & {
      readonly fuel: number;
      readonly timeout?: number;
      readonly quiet?: boolean;
      readonly watchers?: readonly Watcher[];
    },
  terminal: Terminal,
): Promise<Aligned[]> {
  const { alignedRows, firstRow } = await import("@lamstep/simulation/internal");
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

  function paneLines(pane: Pane | undefined): string[] {
    if (pane === undefined) return [];
    const { step, index, shown: state } = pane;
    const printed = step && printedText(step);
    return [
      ...(index > 0
        ? [(step ? `${paint(terminal, "green", `↓ ${stepName(step)}`)}  ` : "") + paint(terminal, "dim", String(index))]
        : []),
      ...(printed ? [`${paint(terminal, "yellow", "prints")} ${printed}`] : []),
      ...stateLines(state, { width, colour: terminal.colour, notation: options.notation }),
    ].flatMap((line) => fold(line, width));
  }

  const { from = 0, to = Infinity, quiet, watchers = [] } = options;
  const machines = groups.flatMap(({ columns, visible }) => visible.map((i) => at(columns, i).machine));
  for (const watcher of watchers) watcher.start(machines, mapsOf(groups));
  const output = new Output(terminal);
  if (!quiet)
    output.add(preamble(groups, terminal) + join(groups.flatMap(ids).map((id) => [paint(terminal, "bold", id)])));
  const makers = await Promise.all(
    groups.flatMap(({ columns, visible }) =>
      visible.map((i) => {
        // A correspondence may prepare the program, and a follower may take many steps for one of its leader's.
        const machine = { ...at(columns, i).machine, load: () => at(firstRow(columns, program), i).state };
        return paneMaker(machine, program, { ...options, fuel: options.fuel * (i === 0 ? 1 : 20) });
      }),
    ),
  );
  const indices: number[] = [];
  const current: (Pane | undefined)[] = [];
  let printed: readonly (Pane | undefined)[] = [];
  // The time spent on stepping and checking. Waiting for a slow reader does not count.
  for (let spent = 0; spent <= (options.timeout ?? Infinity) * 1000;) {
    const started = performance.now();
    const rows = groups.map(advance);
    spent += performance.now() - started;
    if (rows.every((row) => row === undefined)) break;
    for (const [i, cell] of groups.flatMap(({ visible }, g) => visible.map((i) => rows[g]?.[i])).entries())
      if (cell && cell.index !== indices[i]) [indices[i], current[i]] = [cell.index, at(makers, i)(cell)];
    // The window counts the steps of the machine that has taken most.
    const furthest = Math.max(...current.map((pane) => pane?.index ?? 0));
    const panes = current.map((pane, i) => (pane === printed[i] ? undefined : pane));
    if (furthest < from || furthest > to || panes.every((pane) => pane === undefined)) continue;
    printed = [...current];
    for (const watcher of watchers) watcher.row(panes);
    if (!quiet && output.add(divider + join(panes.map(paneLines)))) await output.flush();
  }
  const outcomes = groups.map(outcome);
  if (!quiet) output.add(`\n${outcomes.map((aligned) => summary(aligned, terminal)).join("")}\n`);
  await output.flush();
  if (printed.length === 0) terminal.err(emptyWindow(options, Math.max(...current.map((pane) => pane?.index ?? 0))));
  return outcomes;
}
