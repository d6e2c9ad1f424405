// One column of a track as it was written. A row shows the first state from it on that is worth showing, so every row
// has something to show, and moving passes over the rows in which nothing that is shown changes.
import type { Cell } from "@lamstep/simulation";
import { at } from "@lamstep/terms/internal";
import type { Reading, Reader } from "@lamstep/written/internal";
import type { Track } from "./track.js";

/** A state of the column, in one of the rows that it stays for. */
export interface Stop {
  readonly position: number;
  readonly cell: Cell;
  readonly reading: Reading;
}

/** How long to look for a state that can be shown, in milliseconds. Past that, the outline of a hidden one is shown. */
const patience = 400;

export class WrittenColumn {
  readonly #track: Track;
  readonly #i: number;
  readonly #reader: Reader;
  readonly #readings = new Map<number, Reading>();
  #budget = 0;

  /** `i` is the column's place among those that the track shows. */
  constructor(track: Track, i: number, reader: Reader) {
    [this.#track, this.#i, this.#reader] = [track, i, reader];
  }

  /** How much of each component to read. */
  set budget(budget: number) {
    if (budget !== this.#budget) this.#readings.clear();
    this.#budget = budget;
  }

  at(wanted: number): Stop {
    const position = Math.min(wanted, this.#track.length - 1);
    const cell = at(this.#track.row(position), at(this.#track.shown, this.#i));
    let reading = this.#readings.get(cell.index);
    if (reading === undefined) {
      if (this.#readings.size > 2000) this.#readings.clear();
      this.#readings.set(cell.index, (reading = this.#reader.read(cell.state, this.#budget)));
    }
    return { position, cell, reading };
  }

  /** The row in which the column leaves the state that it has in this one. */
  leaves(position: number): number | undefined {
    for (let row = position + 1; row < this.#track.length; row++) if (this.#track.ruleAt(row, this.#i) >= 0) return row;
    return undefined;
  }

  /** What a row shows: the last of the states that read alike, from the first that can be shown. */
  shown(position: number): Stop {
    const deadline = performance.now() + patience;
    let candidate: Stop | undefined;
    for (let stop = this.at(position); ;) {
      const next = this.leaves(stop.position);
      if (!stop.reading.hidden || (next === undefined && this.#track.done)) {
        if (candidate && candidate.reading.text !== stop.reading.text) return candidate;
        candidate = stop;
        if (stop.reading.decisive) return stop;
      }
      if (next === undefined || performance.now() > deadline) return candidate ?? stop;
      stop = this.at(next);
    }
  }

  /** What was shown before `current`. */
  before(current: Stop): Stop | undefined {
    const deadline = performance.now() + patience;
    for (let row = current.position; row > 0; row--) {
      if (this.#track.ruleAt(row, this.#i) < 0) continue;
      const stop = this.at(row - 1);
      const { hidden, decisive, text } = stop.reading;
      if ((!hidden && (decisive || text !== current.reading.text)) || performance.now() > deadline) return stop;
    }
    return undefined;
  }
}
