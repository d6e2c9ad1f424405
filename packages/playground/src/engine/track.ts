import { firstRow, nextBeat, type Beat, type Break, type Column, type Row } from "@lamstep/simulation/internal";
import { at, type Term } from "@lamstep/terms/internal";
import { faultText } from "./modules.js";

const shownOutput = 10_000;
const rowsBetweenCheckpoints = 400;

/**
 * The rows of one group of aligned machines, as far as they have been explored. It keeps a checkpoint every few hundred
 * rows and two bytes for each step, so that any row can be had again quickly. Only rows in which a shown column moves count.
 */
export class Track {
  readonly columns: readonly Column[];
  /** The positions of the columns that are shown. */
  readonly shown: readonly number[];
  length = 1;
  done = false;
  broken: Break | undefined;
  /** What a machine or a correspondence threw, on the way to the row after the last. */
  fault: string | undefined;
  #head: Row;
  readonly #checkpoints: { readonly position: number; readonly row: Row; readonly visible: Row }[];
  #visible: Row;
  /** For each row and shown column: 0 for no step, or one more than the position of the rule. */
  #log = new Uint16Array(1024);
  /** For each shown column: all that it has printed, and for each row in which it printed, how much that was by then. */
  readonly #printed: { text: string; readonly marks: [position: number, length: number][] }[];
  #recent: { readonly start: number; readonly rows: readonly Row[] } = { start: 0, rows: [] };

  constructor(columns: readonly Column[], shown: readonly number[], program: Term) {
    this.columns = columns;
    this.shown = shown;
    this.#printed = shown.map(() => ({ text: "", marks: [] }));
    this.#head = this.#visible = firstRow(columns, program);
    this.#checkpoints = [{ position: 0, row: this.#head, visible: this.#head }];
  }

  #counts(row: Row): boolean {
    return this.shown.some((column) => at(row, column).step !== null);
  }

  /** Explores one more step of the leading machine. */
  extend(): void {
    let beat: Beat = { rows: [], last: true };
    try {
      beat = nextBeat(this.columns, this.#head);
    } catch (error) {
      this.fault = faultText(error);
    }
    const { rows, last, broken } = beat;
    for (const row of rows) {
      this.#head = row;
      if (!this.#counts(row)) continue;
      this.#visible = row;
      const offset = this.length++ * this.shown.length;
      if (offset + this.shown.length > this.#log.length) {
        const larger = new Uint16Array(2 * this.#log.length);
        larger.set(this.#log);
        this.#log = larger;
      }
      for (const [i, column] of this.shown.entries()) {
        const { step } = at(row, column);
        const printed = at(this.#printed, i);
        if (step?.output) printed.marks.push([this.length - 1, (printed.text += step.output).length]);
        if (step)
          this.#log[offset + i] = 1 + at(this.columns, column).machine.rules.findIndex(({ id }) => id === step.rule);
      }
    }
    [this.done, this.broken] = [last, broken];
    if (!last && this.length - at(this.#checkpoints, this.#checkpoints.length - 1).position > rowsBetweenCheckpoints) {
      this.#checkpoints.push({ position: this.length - 1, row: this.#head, visible: this.#visible });
    }
  }

  get prints(): boolean {
    return this.#printed.some(({ text }) => text !== "");
  }

  /** The end of what the ith shown column has printed by a row. */
  outputAt(position: number, i: number): string {
    const { text, marks } = at(this.#printed, i);
    const [, length = 0] = marks.findLast(([row]) => row <= position) ?? [];
    return (length > shownOutput ? "…" : "") + text.slice(Math.max(0, length - shownOutput), length);
  }

  /** The position among its machine's rules of the one that the ith shown column fired to reach a row, or -1. */
  ruleAt(position: number, i: number): number {
    return position < this.length ? (this.#log[position * this.shown.length + i] ?? 0) - 1 : -1;
  }

  /** A row that has been explored. Going back replays from the checkpoint before it. */
  row(position: number): Row {
    const cached = this.#recent.rows[position - this.#recent.start];
    if (cached) return cached;
    // The row before is wanted too, to show what changed, so start strictly earlier where there is an earlier one.
    const checkpoint =
      this.#checkpoints.findLast((candidate) => candidate.position < position) ?? at(this.#checkpoints, 0);
    const rows = [checkpoint.visible];
    for (
      let row = checkpoint.row, last = false;
      !last && checkpoint.position + rows.length <= Math.min(position + 50, this.length - 1);
    ) {
      const beat = nextBeat(this.columns, row);
      for (row of beat.rows) if (this.#counts(row)) rows.push(row);
      last = beat.last;
    }
    this.#recent = { start: checkpoint.position, rows };
    return at(rows, position - checkpoint.position);
  }
}
