import type { Machine } from "@lamstep/core";
import { checkCell, connect } from "@lamstep/simulation/internal";
import { at, type Term } from "@lamstep/terms/internal";
import { correspondences } from "@lamstep/theorems";
import { showState, type ShownState } from "./shown-state.js";
import { Track } from "./track.js";

/** How far the runs have been explored. */
export interface Progress {
  /** The position of the last row. */
  readonly last: number;
  readonly state: "exploring" | "complete" | "stopped";
}

export interface ShownColumn extends ShownState {
  readonly machine: string;
  /** How many steps it has taken. */
  readonly index: number;
  readonly step: { readonly rule: string; readonly speculative: boolean } | null;
}

/** One correspondence, at one row. `unchecked` is a state too large to check unasked. */
export interface ShownMap {
  readonly source: string;
  readonly target: string;
  readonly name: string;
  readonly description: string;
  readonly status: "holds" | "broken" | "midway" | "no-claim" | "unchecked";
}

export interface Frame {
  readonly position: number;
  readonly columns: readonly ShownColumn[];
  readonly maps: readonly ShownMap[];
  /** The shown machines, in the groups that correspondences connect. */
  readonly groups: readonly (readonly string[])[];
}

export interface FrameOptions {
  /** In characters. */
  readonly width: number;
  readonly budget: number;
  /** Check the maps however long that takes. */
  readonly thorough: boolean;
}

/** What to look for among the rows: a use of one rule, or any step that is not bookkeeping. */
export type Target = { readonly machine: string; readonly rule: string } | "substantial";

/** A run that has not ended by one of these is taken to be a loop. */
const bounds = { rows: 5_000_000, milliseconds: 60_000 };

/** Past this many steps a state may be large, and checking a map reads all of it. */
const checkedSteps = 5000;

/** One program on some machines. */
export class Session {
  readonly #machines: readonly Machine[];
  readonly #tracks: readonly Track[];
  #spent = 0;

  /** Every machine must take the program. */
  constructor(machines: readonly Machine[], program: Term) {
    this.#machines = machines;
    this.#tracks = connect(machines, correspondences, program).map((columns) => {
      const shown = machines
        .map(({ id }) => columns.findIndex(({ machine }) => machine.id === id))
        .filter((i) => i >= 0);
      return new Track(columns, shown, program);
    });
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
    return { last: this.#last(), state: open.length === 0 ? "complete" : isStopped() ? "stopped" : "exploring" };
  }

  /** The last row that every run has reached or ended before. */
  #last(): number {
    const open = this.#tracks.filter(({ done }) => !done).map(({ length }) => length);
    return (open.length > 0 ? Math.min(...open) : Math.max(1, ...this.#tracks.map(({ length }) => length))) - 1;
  }

  frame(wanted: number, { width, budget, thorough }: FrameOptions): Frame {
    const position = Math.min(wanted, this.#last());
    const columns = new Map<string, ShownColumn>();
    const maps: ShownMap[] = [];
    for (const track of this.#tracks) {
      const own = Math.min(position, track.length - 1);
      const row = track.row(own);
      const previous = own === position && own > 0 ? track.row(own - 1) : undefined;
      for (const i of track.shown) {
        const { machine } = at(track.columns, i);
        const { state, index } = at(row, i);
        const step = previous ? at(row, i).step : null;
        columns.set(machine.id, {
          machine: machine.id,
          index,
          step,
          ...showState(machine, state, width, budget, step ? previous?.[i]?.state : undefined),
        });
      }
      for (const [i, { follows }] of track.columns.entries()) {
        if (follows === undefined) continue;
        const { source, target, name, description } = follows.by;
        const check = (): ShownMap["status"] => {
          if (track.broken?.column === i && own === track.length - 1) return "broken";
          if (!at(row, i).settled) return "midway";
          if (!thorough && row.some(({ index }) => index > checkedSteps)) return "unchecked";
          const holds = checkCell(track.columns, row, i);
          return holds === undefined ? "no-claim" : holds ? "holds" : "broken";
        };
        maps.push({ source: source.id, target: target.id, name, description, status: check() });
      }
    }
    const groups = this.#tracks.map(({ columns: all, shown }) => shown.map((i) => at(all, i).machine.id));
    return { position, columns: this.#machines.flatMap(({ id }) => columns.get(id) ?? []), maps, groups };
  }

  /** The nearest explored row past `from`, in a direction, that the target matches. */
  find(from: number, direction: 1 | -1, target: Target): number | undefined {
    const watched = this.#tracks.flatMap((track) =>
      track.shown.map((column, i) => {
        const { id, rules } = at(track.columns, column).machine;
        return {
          track,
          i,
          wanted: rules.map((rule) =>
            target === "substantial" ? !rule.bookkeeping : id === target.machine && rule.id === target.rule,
          ),
        };
      }),
    );
    const last = this.#last();
    for (let position = from + direction; position > 0 && position <= last; position += direction) {
      if (watched.some(({ track, i, wanted }) => wanted[track.ruleAt(position, i)])) return position;
    }
    return undefined;
  }
}
