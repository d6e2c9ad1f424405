// Runs machines side by side. The first column leads, and each other column follows one before it, by a correspondence.
import type { Halt, Machine, Step } from "@lamstep/core";
import { at, sameAnswer, type Term } from "@lamstep/terms/internal";
import { holdsAt, type Correspondence, type Match } from "./correspondence.js";

/** A machine, and how it follows an earlier column. The leader has no `follows`. */
export interface Column {
  readonly machine: Machine;
  readonly follows?: { readonly column: number; readonly by: Correspondence };
}

/** Where one column is. */
export interface Cell {
  readonly state: unknown;
  /** The number of steps that it has taken. */
  readonly index: number;
  /** The step that it took to get into this row, or null if it stayed where it was. */
  readonly step: { readonly rule: string; readonly speculative: boolean; readonly output?: string } | null;
  /** False while it is part of the way through the steps that match one step of the column that it follows. */
  readonly settled: boolean;
  /** The memory of the correspondence that it follows by. */
  readonly memory: unknown;
  /** What the column that it follows has printed and it has not yet, and the other way round. */
  readonly unmatched?: readonly [theirs: string, own: string];
}

/** A cell for each column. From one row to the next, each column takes one step or none. */
export type Row = readonly Cell[];

/** Why a column could not go on following. */
export interface Break {
  readonly column: number;
  readonly reason: string;
}

/** The rows for one step of the leader, or for the followers' last steps once it has halted. */
export interface Beat {
  readonly rows: readonly Row[];
  /** True if there is no beat after this one. */
  readonly last: boolean;
  readonly broken?: Break;
}

/**
 * The row of initial states.
 * @throws `ProgramError` if a machine cannot take the program.
 */
export function firstRow(columns: readonly Column[], program: Term): Row {
  const prepared = columns.reduce((term, { follows }) => follows?.by.prepare?.(term) ?? term, program);
  const row: Cell[] = [];
  for (const { machine, follows } of columns) {
    const state = machine.load(follows?.by.translate?.(prepared) ?? prepared);
    row.push({
      state,
      index: 0,
      step: null,
      settled: true,
      memory: follows?.by.memory?.start(at(row, follows.column).state),
    });
  }
  return row;
}

/** Whether a column's state is related to that of the one it follows. Undefined where nothing is claimed. */
export function checkCell(columns: readonly Column[], row: Row, column: number): boolean | undefined {
  const { follows } = at(columns, column);
  const { state, memory, settled } = at(row, column);
  return follows && settled ? holdsAt(follows.by, at(row, follows.column).state, state, memory) : undefined;
}

/** What differs in a row from the one before, by column. */
type Change = Map<number, Partial<Cell>>;

const ending = (halt: Halt): string => (halt.kind === "value" ? "has its value" : `is stuck (${halt.reason})`);

const quoted = (text: string): string => (text === "" ? "nothing" : JSON.stringify(text.slice(0, 60)));

class Beater {
  readonly #columns: readonly Column[];
  /** Where each column has got to, which runs ahead of the rows. */
  readonly #now: Cell[];
  broken: Break | undefined;

  constructor(columns: readonly Column[], row: Row) {
    this.#columns = columns;
    this.#now = [...row];
  }

  next(column: number): Step<unknown> | Halt {
    return at(this.#columns, column).machine.step(at(this.#now, column).state);
  }

  *#followers(leader: number): Generator<[number, Correspondence], void> {
    for (const [column, { follows }] of this.#columns.entries())
      if (follows?.column === leader) yield [column, follows.by];
  }

  /** Notes what a column, and the one that it follows, have just printed. */
  #print(column: number, theirs: string, own: string): void {
    const cell = at(this.#now, column);
    const [a, b] = cell.unmatched ?? ["", ""];
    this.#now[column] = { ...cell, unmatched: [a + theirs, b + own] };
  }

  /** Strikes out what both have printed. With `exactly` nothing may be left, and otherwise only on one side. */
  #compareOutput(column: number, { source, target }: Correspondence, exactly: boolean): void {
    const cell = at(this.#now, column);
    if (cell.unmatched === undefined) return;
    const [theirs, own] = cell.unmatched;
    const shared = Math.min(theirs.length, own.length);
    if (exactly ? theirs !== own : theirs.slice(0, shared) !== own.slice(0, shared))
      this.broken ??= {
        column,
        reason: `${source.id} prints ${quoted(theirs)} where ${target.id} prints ${quoted(own)}`,
      };
    this.#now[column] = { ...cell, unmatched: theirs === own ? undefined : [theirs.slice(shared), own.slice(shared)] };
  }

  /** A step of one column. Each follower takes its steps first, but for the last, which shares this one's row. */
  take(column: number, { rule, state, speculative = false, output }: Step<unknown>): Change[] {
    if (output !== undefined && column > 0) this.#print(column, "", output);
    const step = output === undefined ? { rule, speculative } : { rule, speculative, output };
    const before = at(this.#now, column);
    const moved = { state, index: before.index + 1, step, settled: column === 0 };
    this.#now[column] = { ...before, ...moved };
    const own: Change = new Map([[column, moved]]);
    const changes: Change[] = [];
    const transition = { rule, from: before.state, to: state };
    for (const [follower, by] of this.#followers(column)) {
      const old = at(this.#now, follower).memory;
      const memory = by.memory?.update(old, transition);
      const match = by.match?.(transition, old) ?? 1;
      if (output !== undefined) this.#print(follower, output, "");
      const theirs = this.#follow(follower, match, rule, (target) => holdsAt(by, state, target, memory));
      // Where the match leaves the number of steps open, one side may be behind with its output for a while.
      this.#compareOutput(follower, by, typeof match === "number" || "until" in match);
      const { unmatched } = at(this.#now, follower);
      for (const [i, cell] of theirs.pop() ?? []) own.set(i, cell);
      own.set(follower, { ...own.get(follower), settled: true, memory, unmatched });
      this.#now[follower] = { ...at(this.#now, follower), memory };
      for (const change of theirs) changes.push(change);
    }
    changes.push(own);
    return changes;
  }

  #follow(column: number, match: Match, rule: string, isRelated: (target: unknown) => boolean | undefined): Change[] {
    const { id } = at(this.#columns, column).machine;
    const changes: Change[] = [];
    const isDone = (taken: number, last: string | undefined): boolean =>
      typeof match === "number"
        ? taken === match
        : "until" in match
          ? last === match.until
          : taken >= match.atLeast && isRelated(at(this.#now, column).state) !== false;
    for (let taken = 0, last: string | undefined; this.broken === undefined && !isDone(taken, last); taken++) {
      const next = this.next(column);
      if (next.kind !== "step")
        this.broken = { column, reason: `${id} ${ending(next)} before it has matched the step by ${rule}` };
      else if (typeof match !== "number" && taken >= match.atMost)
        this.broken = { column, reason: `${id} does not match the step by ${rule} within ${match.atMost} steps` };
      else {
        for (const change of this.take(column, next)) changes.push(change);
        last = next.rule;
      }
    }
    return changes;
  }

  /** Once a column has halted, each follower must halt too, and alike, having printed the same. */
  finish(leader: number, halt: Halt): Change[] {
    const changes: Change[] = [];
    for (const [column, by] of this.#followers(leader)) {
      const { trailing = 0, source, target } = by;
      let next = this.next(column);
      for (
        let taken = 0;
        next.kind === "step" && taken < trailing && this.broken === undefined;
        taken++, next = this.next(column)
      ) {
        for (const change of this.take(column, next)) changes.push(change);
      }
      if (next.kind === "step" || next.kind !== halt.kind) {
        this.broken ??= {
          column,
          reason: `${source.id} ${ending(halt)}, but ${target.id} ${next.kind === "step" ? "goes on" : ending(next)}`,
        };
      } else if (next.kind === "value" && !sameAnswer(halt.term, next.term)) {
        this.broken ??= { column, reason: `${source.id} and ${target.id} give different values` };
      } else {
        this.#compareOutput(column, by, true);
        for (const change of this.finish(column, next)) changes.push(change);
      }
    }
    return changes;
  }
}

/**
 * The next beat, from the first row or the last row of a beat. It checks the relation only where a match asks for
 * that; {@link checkCell} does so at any row. Rows are immutable, so any such row is a checkpoint to go on from.
 */
export function nextBeat(columns: readonly Column[], row: Row): Beat {
  const beater = new Beater(columns, row);
  const next = beater.next(0);
  const rows: Row[] = [];
  for (const change of next.kind === "step" ? beater.take(0, next) : beater.finish(0, next)) {
    rows.push((row = row.map((cell, column) => ({ ...cell, step: null, ...change.get(column) }))));
  }
  return { rows, last: next.kind !== "step" || beater.broken !== undefined, broken: beater.broken };
}
