// What the page can ask of its worker. Arguments and results are plain data.
import type { Definition, Machine, Rule } from "@lamstep/core";
import { print } from "@lamstep/syntax";
import { isProgramError, warningsOf, type Term } from "@lamstep/terms";
import { calculusIds, verify, type CalculusVersion, type Statement, type Verification } from "@lamstep/theorems";
import { hasWrittenView, type Span } from "@lamstep/written/internal";
import type { Program } from "../link.js";
import { Collection } from "./collection.js";
import { faultText, type Module, type ModuleFault } from "./modules.js";
import { openingFor, type Opening } from "./opening.js";
import { showGraph, type ShownGraph } from "./reduction-graph.js";
import { Session, type Frame, type FrameOptions, type Lens, type Progress, type Target } from "./session.js";

export interface MachineInfo {
  readonly id: string;
  readonly title: string;
  readonly source: string;
  /** Its paper, or the name of its module. */
  readonly paper: string;
  readonly isOfModule: boolean;
  readonly definitions: readonly Definition[];
  readonly rules: readonly Pick<Rule, "id" | "text" | "description">[];
  readonly nondeterministic: boolean;
  /** Whether it is a strategy in a calculus, all of whose steps a graph can show. */
  readonly hasCalculus: boolean;
}

export interface StatementInfo {
  readonly id: string;
  /** Its paper, or the name of its module. */
  readonly paper: string;
  readonly isOfModule: boolean;
  readonly kind: "property" | "refutation" | "not-checked";
  readonly says: string;
  /** What is checked, or why nothing is. */
  readonly method: string;
  readonly fault?: string;
  readonly machines: readonly string[];
}

export interface ModuleInfo extends Pick<Module, "name" | "examples" | "statement"> {
  /** The ids of the machines to see it on. */
  readonly chosen: readonly string[];
  /** The names of its forms. */
  readonly forms: readonly string[];
}

export interface Catalogue {
  readonly modules: readonly ModuleInfo[];
  readonly faults: readonly ModuleFault[];
  readonly machines: readonly MachineInfo[];
  readonly statements: readonly StatementInfo[];
}

/** What is wrong with a program, and where. */
export interface Problem {
  readonly reason: string;
  readonly line?: number;
  readonly column?: number;
  /** True if it is no fault of the program: the code that was to run it threw, or did not answer. */
  readonly isFault?: boolean;
}

export interface Opened {
  /** Set if the text is not a program. */
  readonly problem?: Problem;
  /** For each machine that cannot take it, why. */
  readonly refusals: ReadonlyMap<string, Problem>;
  /** What may not mean what it does in Scheme. */
  readonly warnings?: readonly Problem[];
  /** Whether it has a view as written. */
  readonly hasWrittenView?: boolean;
  /** For each machine that is shown, what it encodes. */
  readonly encodings?: ReadonlyMap<string, readonly string[]>;
}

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

/** A module's rules may hold functions, which cannot be sent to the page. */
function describe(machine: Machine, module: Module | undefined): MachineInfo {
  const { id, title = id, source = module?.name ?? "", definitions = [], rules } = machine;
  return {
    id,
    title,
    source,
    paper: module?.name ?? source.replace(/, (Table|Figure|§).*/, ""),
    isOfModule: module !== undefined,
    definitions: definitions.map(({ text, description }) => ({ text, description })),
    rules: rules.map(({ id, text, description }) => ({ id, text, description })),
    nondeterministic: machine.successors !== undefined,
    hasCalculus: calculusIds.includes(id),
  };
}

function describeStatement(statement: Statement, module: Module | undefined): StatementInfo {
  const { id, kind, says } = statement;
  const common = { id, kind, says, paper: module?.name ?? id.replace(/\/.*/, ""), isOfModule: module !== undefined };
  if (kind === "not-checked") return { ...common, method: statement.reason, machines: [] };
  const { method, machines } = statement;
  return { ...common, method, machines, fault: kind === "refutation" ? statement.fault : undefined };
}

export class Service {
  readonly #collection: Collection;
  readonly #faults: readonly ModuleFault[];
  #session: Session | undefined;

  constructor(modules: readonly Module[] = [], faults: readonly ModuleFault[] = []) {
    [this.#collection, this.#faults] = [new Collection(modules), faults];
  }

  catalogue(): Catalogue {
    const all = this.#collection;
    return {
      modules: all.modules.map(({ name, examples, statement, chosen, forms }) => {
        return { name, examples, statement, chosen: chosen.map(({ id }) => id), forms: forms.map((form) => form.name) };
      }),
      faults: this.#faults,
      machines: all.machines.map((machine) => describe(machine, all.moduleOf(machine))),
      statements: all.statements.map((statement) => describeStatement(statement, all.moduleOf(statement))),
    };
  }

  opening(ids: readonly string[]): Opening {
    return openingFor(this.#collection, ids);
  }

  /** Every machine is asked whether it takes the program. With `wary`, one of a module is asked only if it is shown. */
  open(program: Program, ids: readonly string[], wary = false): Opened {
    const all = this.#collection;
    this.#session = undefined;
    const shown = ids.flatMap((id) => all.machines.filter((machine) => machine.id === id));
    let term: Term;
    try {
      term = all.read(program, shown);
    } catch (error) {
      return { problem: problemOf(error), refusals: new Map(), warnings: warningsFor(error as object) };
    }
    const refusals = new Map<string, Problem>();
    const encodings = new Map<string, readonly string[]>();
    for (const machine of all.machines) {
      if (wary && all.moduleOf(machine) && !shown.includes(machine)) continue;
      try {
        machine.load(term);
        if (shown.includes(machine)) encodings.set(machine.id, machine.encodings?.(term) ?? []);
      } catch (error) {
        refusals.set(
          machine.id,
          isProgramError(error) ? problemOf(error) : { reason: faultText(error), isFault: true },
        );
      }
    }
    const running = shown.filter(({ id }) => !refusals.has(id));
    const written = running.every((machine) => !all.moduleOf(machine) && hasWrittenView(machine, term));
    this.#session = new Session(running, term, () => all.correspondencesFor(running, term), written);
    return { refusals, hasWrittenView: written, encodings, warnings: warningsFor(term) };
  }

  explore(): Progress {
    return this.#session?.explore(20) ?? { last: 0, state: "complete" };
  }

  frame(position: number, options: FrameOptions): Frame | undefined {
    return this.#session?.frame(position, options);
  }

  find(from: number, direction: 1 | -1, target: Target, lens: Lens): number | undefined {
    return this.#session?.find(from, direction, target, lens);
  }

  findSource(from: number, span: Span, lens: Lens): number | undefined {
    return this.#session?.findSource(from, span, lens);
  }

  graph(
    program: Program,
    id: string,
    choices: readonly number[],
    width: number,
    calculus?: CalculusVersion,
  ): ShownGraph {
    const machine = find(this.#collection.machines, id);
    return showGraph(machine, this.#collection.read(program, [machine]), choices, width, calculus);
  }

  verify(
    id: string,
    options: { program?: Program; runs: number; seed: number },
  ): Omit<Verification, "program"> & { readonly program?: string } {
    const all = this.#collection;
    const statement = find(all.statements, id);
    const result = verify(statement, {
      ...options,
      program: options.program && all.read(options.program, [statement]),
    });
    const { forms } = all.moduleOf(statement) ?? {};
    return { ...result, program: result.program && print(result.program, { width: 70, forms }) };
  }
}
