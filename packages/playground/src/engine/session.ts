import type { Machine } from "@lamstep/core";
import {
  checkCell,
  connect,
  firstRow,
  type Cell,
  type Column,
  type Correspondence,
} from "@lamstep/simulation/internal";
import { at, type Term } from "@lamstep/terms/internal";
import { isScheme, Reader, siteOf, type Span } from "@lamstep/written/internal";
import { faultText } from "./modules.js";
import { showState, showWritten, type ShownState } from "./shown-state.js";
import { Track } from "./track.js";
import { WrittenColumn } from "./written-column.js";

/** How far the runs have been explored. */
export interface Progress {
  /** The position of the last row. */
  readonly last: number;
  readonly state: "exploring" | "complete" | "stopped";
  /** Whether anything has been printed so far. */
  readonly prints?: boolean;
  /** What a module's code threw, which cut a run short or left the runs unaligned. */
  readonly faults?: readonly string[];
}

export interface ShownColumn extends ShownState {
  readonly machine: string;
  /** How many steps it has taken. */
  readonly index: number;
  /** The step that it has just taken, and how many after that are not shown. */
  readonly step: { readonly rule: string; readonly speculative: boolean; readonly skipped?: number } | null;
  /** The end of what it has printed. */
  readonly output: string;
  /** The expression at work in the source, or the one that it is stuck at. */
  readonly site?: Span;
}

/** One correspondence, at one row. `unchecked` is a state too large to check unasked. */
export interface ShownMap {
  readonly source: string;
  readonly target: string;
  readonly name: string;
  readonly description: string;
  readonly status: "holds" | "broken" | "midway" | "no-claim" | "unchecked";
  /** Why it is broken, where that is more than that the states differ. */
  readonly reason?: string;
}

export interface Frame {
  readonly position: number;
  readonly columns: readonly ShownColumn[];
  readonly maps: readonly ShownMap[];
  /** The shown machines, in the groups that correspondences connect. */
  readonly groups: readonly (readonly string[])[];
}

/** How the states are seen. */
export interface Lens {
  readonly written: boolean;
  readonly budget: number;
}

export interface FrameOptions extends Lens {
  /** In characters. */
  readonly width: number;
  /** Check the maps however long that takes. */
  readonly thorough: boolean;
}

/** What to look for among the rows: a use of one rule, any step, or any that is not bookkeeping. */
export type Target = { readonly machine: string; readonly rule: string } | "step" | "substantial";

/** A run that has not ended by one of these is taken to be a loop. */
const bounds = { rows: 5_000_000, milliseconds: 60_000 };

/** Past this many steps a state may be large, and checking a map reads all of it. */
const checkedSteps = 5000;

/** How long to look for a line of the source, in milliseconds. */
const searchTime = 3000;

/** A column that is shown. Only a program in Scheme can be seen as written. */
interface Lane {
  readonly track: Track;
  readonly i: number;
  readonly machine: Machine;
  readonly written?: WrittenColumn;
}

const cellAt = ({ track, i }: Lane, position: number): Cell =>
  at(track.row(Math.min(position, track.length - 1)), at(track.shown, i));

/** One program on some machines. */
export class Session {
  readonly #tracks: readonly Track[];
  readonly #lanes: readonly Lane[];
  readonly #faults: string[] = [];
  readonly #inScheme: boolean;
  #spent = 0;

  /** Every machine must take the program. With `written`, each must have a view of it as written. */
  constructor(machines: readonly Machine[], program: Term, alignBy: () => readonly Correspondence[], written: boolean) {
    this.#inScheme = isScheme(program);
    let groups: Column[][];
    try {
      groups = connect(machines, alignBy(), program);
    } catch (error) {
      this.#faults.push(faultText(error));
      groups = machines.map((machine) => [{ machine }]);
    }
    this.#tracks = groups.map((columns) => {
      const shown = machines
        .map(({ id }) => columns.findIndex(({ machine }) => machine.id === id))
        .filter((i) => i >= 0);
      return new Track(columns, shown, program);
    });
    const lanes = this.#tracks.flatMap((track) =>
      track.shown.map((column, i): Lane => {
        const { machine } = at(track.columns, column);
        // A correspondence may prepare the program, so the column starts as the track starts it.
        const load = (): unknown => at(firstRow(track.columns, program), column).state;
        const reader = written ? new Reader({ ...machine, load }, program) : undefined;
        return { track, i, machine, written: reader && new WrittenColumn(track, i, reader) };
      }),
    );
    this.#lanes = machines.flatMap(({ id }) => lanes.filter(({ machine }) => machine.id === id));
  }

  /** Explores for about the given time. */
  explore(milliseconds: number): Progress {
    const started = performance.now();
    const isStopped = (): boolean =>
      this.#spent > bounds.milliseconds || this.#tracks.some(({ length }) => length > bounds.rows);
    let open = this.#tracks.filter(({ done }) => !done);
    for (
      ;
      open.length > 0 && !isStopped() && performance.now() - started < milliseconds;
      open = open.filter(({ done }) => !done)
    ) {
      const track = open.reduce((a, b) => (b.length < a.length ? b : a));
      for (let i = 0; i < 8 && !track.done; i++) track.extend();
    }
    this.#spent += performance.now() - started;
    const state = open.length === 0 ? "complete" : isStopped() ? "stopped" : "exploring";
    const faults = [...new Set([...this.#faults, ...this.#tracks.flatMap(({ fault }) => fault ?? [])])];
    return { last: this.#last(), state, prints: this.#tracks.some(({ prints }) => prints), faults };
  }

  /** The last row that every run has reached or ended before. */
  #last(): number {
    const open = this.#tracks.filter(({ done }) => !done).map(({ length }) => length);
    return (open.length > 0 ? Math.min(...open) : Math.max(1, ...this.#tracks.map(({ length }) => length))) - 1;
  }

  /** The columns as written, if that is how they are seen. */
  #written({ written, budget }: Lens): WrittenColumn[] {
    const columns = this.#lanes.flatMap((lane) => lane.written ?? []);
    for (const column of columns) column.budget = budget;
    return written ? columns : [];
  }

  /** The first row that shows what `position` does, and the last. */
  #stretch(position: number, columns: readonly WrittenColumn[]): [first: number, last: number] {
    if (columns.length === 0) return [position, position];
    let [first, last] = [0, this.#last()];
    for (const column of columns) {
      const shown = column.shown(position);
      const before = column.before(shown);
      first = Math.max(first, (before && column.leaves(before.position)) ?? 0);
      last = Math.min(last, (column.leaves(shown.position) ?? Infinity) - 1);
    }
    return [Math.min(first, position), Math.max(last, position)];
  }

  #column(lane: Lane, position: number, since: number, options: FrameOptions): ShownColumn {
    const { track, i, machine, written } = lane;
    const { width, budget } = options;
    if (written && options.written) {
      const { cell, reading, position: row } = written.shown(position);
      const before = written.before({ cell, reading, position: row });
      const left = before && written.leaves(before.position);
      const taken = before && left !== undefined && left >= since ? cellAt(lane, left).step : null;
      return {
        machine: machine.id,
        index: cell.index,
        step: taken && before ? { ...taken, skipped: cell.index - before.cell.index - 1 } : null,
        output: track.outputAt(row, i),
        site: reading.site,
        ...showWritten(machine, cell.state, reading, width, taken ? before?.reading : undefined),
      };
    }
    const { state, index, step } = cellAt(lane, position);
    const taken = position < track.length ? step : null;
    return {
      machine: machine.id,
      index,
      step: taken,
      output: track.outputAt(position, i),
      site: this.#site(lane, position),
      ...showState(machine, state, width, budget, taken ? cellAt(lane, position - 1).state : undefined),
    };
  }

  #site(lane: Lane, position: number): Span | undefined {
    if (lane.written) return lane.written.at(position).reading.site;
    try {
      return siteOf(lane.machine, cellAt(lane, position).state, this.#inScheme);
    } catch {
      // The column itself says what the machine threw.
      return undefined;
    }
  }

  frame(wanted: number, options: FrameOptions): Frame {
    const position = Math.min(wanted, this.#last());
    const [since] = this.#stretch(position, this.#written(options));
    const maps: ShownMap[] = [];
    for (const track of this.#tracks) {
      const own = Math.min(position, track.length - 1);
      const row = track.row(own);
      for (const [i, { follows }] of track.columns.entries()) {
        if (follows === undefined) continue;
        const { source, target, name, description } = follows.by;
        const check = (): ShownMap["status"] => {
          if (!at(row, i).settled) return "midway";
          if (!options.thorough && row.some(({ index }) => index > checkedSteps)) return "unchecked";
          const holds = checkCell(track.columns, row, i);
          return holds === undefined ? "no-claim" : holds ? "holds" : "broken";
        };
        const map = { source: source.id, target: target.id, name, description };
        try {
          const hasBroken = track.broken?.column === i && own === track.length - 1;
          maps.push(
            hasBroken ? { ...map, status: "broken", reason: track.broken?.reason } : { ...map, status: check() },
          );
        } catch (error) {
          maps.push({ ...map, status: "broken", reason: `it threw ${faultText(error)}` });
        }
      }
    }
    const groups = this.#tracks.map(({ columns: all, shown }) => shown.map((i) => at(all, i).machine.id));
    return { position, columns: this.#lanes.map((lane) => this.#column(lane, position, since, options)), maps, groups };
  }

  /** The nearest explored row past what `from` shows, in a direction, that the target matches. */
  find(from: number, direction: 1 | -1, target: Target, lens: Lens): number | undefined {
    const watched = this.#lanes.map(({ track, i, machine: { id, rules } }) => ({
      track,
      i,
      wanted: rules.map((rule) =>
        typeof target === "string"
          ? target === "step" || !rule.bookkeeping
          : id === target.machine && rule.id === target.rule,
      ),
    }));
    const columns = this.#written(lens);
    const start = this.#stretch(from, columns)[direction > 0 ? 1 : 0];
    const last = this.#last();
    for (let position = start + direction; position > 0 && position <= last; position += direction) {
      if (watched.some(({ track, i, wanted }) => wanted[track.ruleAt(position, i)]))
        return this.#stretch(position, columns)[1];
    }
    return undefined;
  }

  /** The next row, going round after the last, in which a column comes to work on an expression that starts in a span. */
  findSource(from: number, { start, end }: Span, lens: Lens): number | undefined {
    const columns = this.#written(lens);
    const deadline = performance.now() + searchTime;
    const rows = this.#last() + 1;
    const isThere = (lane: Lane, position: number): boolean => {
      if (lens.written && lane.written?.at(position).reading.hidden) return false;
      const offset = this.#site(lane, position)?.start ?? -1;
      return offset >= start && offset < end;
    };
    const [, past] = this.#stretch(from, columns);
    for (let n = 1; n <= rows && performance.now() < deadline; n++) {
      const position = (past + n) % rows;
      const moved = this.#lanes.filter(({ track, i }) => position === 0 || track.ruleAt(position, i) >= 0);
      if (moved.some((lane) => isThere(lane, position))) return this.#stretch(position, columns)[1];
    }
    return undefined;
  }
}
