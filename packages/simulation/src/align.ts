import { at, isProgramError, type Term } from "@lamstep/terms/internal";
import type { Machine } from "@lamstep/core";
import type { Correspondence } from "./correspondence.js";
import { checkCell, firstRow, nextBeat, type Break, type Column, type Row } from "./lockstep.js";

/** How far to align. */
export interface AlignOptions {
  /** The most steps of the leading machine. Default: 1,000. */
  readonly fuel?: number;
}

/** How an alignment ended. If it broke, that was in the last row. */
export type Ending = { readonly verdict: "holds" | "out-of-fuel" } | ({ readonly verdict: "broken" } & Break);

/**
 * Yields the rows of several machines side by side, checking every correspondence wherever it claims something.
 * @throws `ProgramError` if a machine cannot take the program.
 */
export function* alignedRows(
  columns: readonly Column[],
  program: Term,
  { fuel = 1000 }: AlignOptions = {},
): Generator<Row, Ending> {
  let row = firstRow(columns, program);
  let beat: ReturnType<typeof nextBeat> = { rows: [row], last: false };
  for (;;) {
    for (row of beat.rows) {
      yield row;
      for (const [column, { follows }] of columns.entries()) {
        const isNew = follows && (at(row, follows.column).step !== null || row.every(({ index }) => index === 0));
        if (isNew && !(beat.broken && row === beat.rows.at(-1)) && checkCell(columns, row, column) === false) {
          return {
            verdict: "broken",
            column,
            reason: `${follows.by.name} does not relate the states of ${follows.by.source.id} and ${follows.by.target.id}`,
          };
        }
      }
    }
    if (beat.broken) return { verdict: "broken", ...beat.broken };
    if (beat.last) return { verdict: "holds" };
    beat = nextBeat(columns, row);
    if (at(beat.rows.at(-1) ?? row, 0).index > fuel) return { verdict: "out-of-fuel" };
  }
}

/** The two columns of one correspondence. */
export const columnsOf = (by: Correspondence): Column[] => [
  { machine: by.source },
  { machine: by.target, follows: { column: 0, by } },
];

/** The rows of an alignment, and how it ended. */
export type Alignment = Ending & { readonly rows: readonly Row[] };

/**
 * Checks a correspondence on a program, at every step. If it breaks, the last row has both states.
 * @throws `ProgramError` if a machine cannot take the program.
 */
export function align(correspondence: Correspondence, program: Term, options?: AlignOptions): Alignment {
  const rows: Row[] = [];
  const all = alignedRows(columnsOf(correspondence), program, options);
  for (let next = all.next(); ; next = all.next()) {
    if (next.done) return { ...next.value, rows };
    rows.push(next.value);
  }
}

function takes(by: Correspondence, program: Term): boolean {
  try {
    return (by.applies?.(program) ?? true) && firstRow(columnsOf(by), program).length > 0;
  } catch (error) {
    if (isProgramError(error)) return false;
    throw error;
  }
}

/**
 * Splits machines into groups that the correspondences connect, for one program. A group has the machines on the way
 * between those asked for too. Of two correspondences with one target, the first is used, and none that closes a circle.
 */
export function connect(
  machines: readonly Machine[],
  correspondences: readonly Correspondence[],
  program: Term,
): Column[][] {
  const usable = new Map<Correspondence, boolean>();
  const leadingTo = new Map<string, Correspondence>();
  const isUnder = (id: string | undefined, top: string): boolean =>
    id !== undefined && (id === top || isUnder(leadingTo.get(id)?.source.id, top));
  for (const by of correspondences)
    if (!leadingTo.has(by.target.id) && !isUnder(by.source.id, by.target.id)) leadingTo.set(by.target.id, by);
  /** The correspondences from the top of a machine's family down to it. */
  function lineage(id: string): Correspondence[] {
    const by = leadingTo.get(id);
    if (by && !usable.has(by)) usable.set(by, takes(by, program));
    return by && usable.get(by) ? [...lineage(by.source.id), by] : [];
  }
  const families = new Map<string, { machine: Machine; path: Correspondence[] }[]>();
  for (const machine of machines) {
    const path = lineage(machine.id);
    const top = path[0]?.source.id ?? machine.id;
    families.set(top, [...(families.get(top) ?? []), { machine, path }]);
  }
  return [...families.values()].map((members) => {
    const { machine, path: first } = at(members, 0);
    let shared = 0;
    while (members.length > 1 && shared < first.length && members.every(({ path }) => path[shared] === first[shared]))
      shared++;
    const links = members.length > 1 ? [...new Set(members.flatMap(({ path }) => path.slice(shared)))] : [];
    const columns: Column[] = [{ machine: links[0]?.source ?? machine }];
    for (const by of links)
      columns.push({
        machine: by.target,
        follows: { column: columns.findIndex((c) => c.machine.id === by.source.id), by },
      });
    return columns;
  });
}
