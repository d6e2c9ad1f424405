// Loads a user's modules into the worker, and gives what they export names that nothing else has.
import { contentsOf, examplesOf, type Machine, type ModuleContents } from "@lamstep/core/internal";
import { correspondencesOf, type Correspondence } from "@lamstep/simulation/internal";
import { machines as builtIn, statementsOf, type Statement } from "@lamstep/theorems";
import type { ServedModule } from "../served.js";

export interface Module extends Pick<ModuleContents, "forms" | "primitives" | "map" | "match" | "main"> {
  readonly name: string;
  readonly examples: Readonly<Record<string, string>>;
  readonly machines: readonly Machine[];
  readonly correspondences: readonly Correspondence[];
  readonly statements: readonly Statement[];
  /** What the page opens on: the machines that were asked for, or else all that the module speaks of. */
  readonly chosen: readonly Machine[];
  /** The id of the statement that was asked for. */
  readonly statement: string | undefined;
}

/** A module that could not be loaded. */
export interface ModuleFault {
  readonly name: string;
  readonly reason: string;
}

/** An error, with the last place in a module's own files that it came through. */
export function faultText(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { stack = "" } = error.cause instanceof Error ? error.cause : error;
  const [, place] = /\/modules\/\w+\/\d+\/([^\s/:]+:\d+)/.exec(stack) ?? [];
  const text = error.name === "Error" ? error.message : String(error);
  return place === undefined ? text : text.replace(/ \(at \S+:\d+\)|$/, () => ` (at ${place})`);
}

function unused(name: string, taken: readonly string[]): string {
  let candidate = name;
  for (let n = 2; taken.includes(candidate); n++) candidate = `${name}-${n}`;
  return candidate;
}

/** @throws `TypeError` if an export is not what it seems to be. */
export function moduleOf(
  exports: Readonly<Record<string, unknown>>,
  served: ServedModule,
  earlier: readonly Module[],
): Module {
  const contents = contentsOf(exports);
  const name = unused(
    served.name,
    earlier.map((module) => module.name),
  );
  const known = [...builtIn, ...earlier.flatMap((module) => module.machines)];
  const given = correspondencesOf(contents);
  const renamed = new Map<Machine, Machine>();
  function add(machine: Machine): Machine {
    // Links and correspondences go by id, and a link puts commas between ids.
    const taken = [...known, ...renamed.values()].map(({ id }) => id);
    const isFree = !taken.includes(machine.id) && !machine.id.includes(",");
    const id = isFree ? machine.id : unused(`${name}#${machine.id}`.replaceAll(",", "-"), taken);
    const added = isFree ? machine : { ...machine, id, title: `${machine.title ?? machine.id} of ${name}` };
    renamed.set(machine, added);
    return added;
  }
  contents.machines.forEach(add);
  /** A side of a correspondence is the module's own, or one that the page has, or one that the module did not export. */
  function shown(side: Machine): Machine {
    const isSame = ({ id }: Machine): boolean => id === side.id;
    return renamed.get(side) ?? known.find(isSame) ?? [...renamed.values()].find(isSame) ?? add(side);
  }
  const as = (side: Machine): Machine => ({ ...side, id: shown(side).id, title: shown(side).title });
  const correspondences = given.map((by) => ({ ...by, source: as(by.source), target: as(by.target) }));
  const idOf = (id: string): string => [...renamed].find(([machine]) => machine.id === id)?.[1].id ?? id;
  const stated = statementsOf(exports);
  const statements = stated.map((each): Statement => {
    const id = `${name}#${each.id}`;
    if (each.kind === "not-checked") return { ...each, id };
    // The same id twice is the module's machine and then the one whose id it took.
    return { ...each, id, machines: each.machines.map((own, i, all) => (all.indexOf(own) === i ? idOf(own) : own)) };
  });

  const statement = statements[stated.findIndex(({ id }) => served.ids.includes(id))];
  const asked = served.ids.flatMap((id) => contents.machines.filter((machine) => machine.id === id));
  const all = [contents.main ?? [], given.flatMap(({ source, target }) => [source, target]), contents.machines].flat();
  return {
    ...contents,
    name,
    examples: examplesOf(contents),
    machines: [...renamed.values()],
    main: contents.main && shown(contents.main),
    correspondences,
    statements,
    chosen: [...new Set((asked.length > 0 ? asked : all).map(shown))],
    statement: asked.length > 0 ? undefined : statement?.id,
  };
}

export async function loadModules(
  list: readonly ServedModule[],
): Promise<{ modules: Module[]; faults: ModuleFault[] }> {
  const [modules, faults]: [Module[], ModuleFault[]] = [[], []];
  for (const served of list) {
    const { name, address, fault = "" } = served;
    try {
      if (address === undefined) faults.push({ name, reason: fault });
      else
        modules.push(moduleOf((await import(/* @vite-ignore */ address)) as Record<string, unknown>, served, modules));
    } catch (error) {
      faults.push({ name, reason: faultText(error) });
    }
  }
  return { modules, faults };
}
