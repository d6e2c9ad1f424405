// What the page can ask of its worker. Arguments and results are plain data.
import type { Definition, Machine, Rule } from "@lamstep/core";
import { parse, print } from "@lamstep/syntax";
import { isProgramError, warningsOf, type Term } from "@lamstep/terms";
import { calculusIds, machines, statements, verify, type CalculusVersion, type Verification } from "@lamstep/theorems";
import { isScheme, type Span } from "@lamstep/written";
import type { Program } from "../link.js";
import { showGraph, type ShownGraph } from "./reduction-graph.js";
import { Session, type Frame, type FrameOptions, type Lens, type Progress, type Target } from "./session.js";

export interface MachineInfo {
  readonly id: string;
  readonly title: string;
  readonly source: string;
  readonly paper: string;
  readonly definitions: readonly Definition[];
  readonly rules: readonly Rule[];
  readonly nondeterministic: boolean;
  /** Whether it is a strategy in a calculus, all of whose steps a graph can show. */
  readonly hasCalculus: boolean;
}

export interface StatementInfo {
  readonly id: string;
  readonly kind: "property" | "refutation" | "not-checked";
  readonly says: string;
  /** What is checked, or why nothing is. */
  readonly method: string;
  readonly fault?: string;
  readonly machines: readonly string[];
}

export interface Catalogue {
  readonly machines: readonly MachineInfo[];
  readonly statements: readonly StatementInfo[];
}

/** What is wrong with a program, and where. */
export interface Problem {
  readonly reason: string;
  readonly line?: number;
  readonly column?: number;
}

export interface Opened {
  /** Set if the text is not a program. */
  readonly problem?: Problem;
  /** For each machine that cannot take it, why. */
  readonly refusals: Readonly<Record<string, Problem>>;
  /** What may not mean what it does in Scheme. */
  readonly warnings?: readonly Problem[];
  /** Whether it has a view as written. */
  readonly isScheme?: boolean;
  /** For each machine that is shown, what it encodes. */
  readonly encodings?: Readonly<Record<string, readonly string[]>>;
}

const read = ({ text, syntax, open }: Program): Term => parse(text, { syntax, open });

function problemOf(error: unknown): Problem {
  if (!isProgramError(error)) throw error;
  return { reason: error.reason, line: error.position?.line, column: error.position?.column };
}

const warningsFor = (parsed: object): Problem[] =>
  warningsOf(parsed).map(({ reason, position }) => ({ reason, line: position?.line, column: position?.column }));

function find<T extends { readonly id: string }>(all: readonly T[], id: string): T {
  const found = all.find((item) => item.id === id);
  if (found === undefined) throw new Error(`there is no ${id}`);
  return found;
}

function describe(machine: Machine): MachineInfo {
  const { id, title = id, source = "", definitions = [], rules } = machine;
  return {
    id,
    title,
    source,
    paper: source.replace(/, (Table|Figure|§).*/, ""),
    definitions,
    rules,
    nondeterministic: machine.successors !== undefined,
    hasCalculus: calculusIds.includes(id),
  };
}

let session: Session | undefined;

export const service = {
  catalogue: (): Catalogue => ({
    machines: machines.map(describe),
    statements: statements.map((s) =>
      s.kind === "not-checked"
        ? { id: s.id, kind: s.kind, says: s.says, method: s.reason, machines: [] }
        : {
            id: s.id,
            kind: s.kind,
            says: s.says,
            method: s.method,
            machines: s.machines,
            fault: s.kind === "refutation" ? s.fault : undefined,
          },
    ),
  }),

  open(program: Program, ids: readonly string[]): Opened {
    session = undefined;
    const refusals: Record<string, Problem> = {};
    let term: Term;
    try {
      term = read(program);
    } catch (error) {
      return { problem: problemOf(error), refusals, warnings: warningsFor(error as object) };
    }
    for (const machine of machines) {
      try {
        machine.load(term);
      } catch (error) {
        refusals[machine.id] = problemOf(error);
      }
    }
    const running = ids.flatMap((id) => machines.filter((machine) => machine.id === id && !(id in refusals)));
    session = new Session(running, term);
    const encodings = Object.fromEntries(running.map((machine) => [machine.id, machine.encodings?.(term) ?? []]));
    return { refusals, isScheme: isScheme(term), encodings, warnings: warningsFor(term) };
  },

  explore: (): Progress => session?.explore(20) ?? { last: 0, state: "complete" },

  frame: (position: number, options: FrameOptions): Frame | undefined => session?.frame(position, options),

  find: (from: number, direction: 1 | -1, target: Target, lens: Lens): number | undefined =>
    session?.find(from, direction, target, lens),

  findSource: (from: number, span: Span, lens: Lens): number | undefined => session?.findSource(from, span, lens),

  graph: (
    program: Program,
    id: string,
    choices: readonly number[],
    width: number,
    calculus?: CalculusVersion,
  ): ShownGraph => showGraph(find(machines, id), read(program), choices, width, calculus),

  verify(
    id: string,
    options: { program?: Program; runs: number; seed: number },
  ): Omit<Verification, "program"> & { readonly program?: string } {
    const result = verify(find(statements, id), { ...options, program: options.program && read(options.program) });
    return { ...result, program: result.program && print(result.program, { width: 70 }) };
  },
};

export type Service = typeof service;
