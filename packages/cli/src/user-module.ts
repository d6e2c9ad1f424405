// Loads a module that the user wrote. It runs with the user's rights, as any script would.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { contentsOf, isObject, type Fields, type Machine, type ModuleContents } from "@lamstep/core/internal";
import type { Correspondence } from "@lamstep/simulation";
import { shippedModule } from "./examples.js";
import { UsageError } from "./status.js";

/** Whether a name is that of a script. A statement's id has a slash too, but no such ending. */
export const isModuleFile = (name: string): boolean => /^\.{0,2}[/\\]|\.[cm]?[jt]s(#|$)/i.test(name);

/** No machine's id has a slash or a dot. */
export const isModulePath = (name: string): boolean => /[/\\]/.test(name) || isModuleFile(name);

/** The file and the id in `./file.mjs#id`. A file may have a # in its own name. */
export function splitPath(name: string): { path: string; id: string | undefined } {
  const [, path = name, id] = (existsSync(name) ? undefined : /^(.*\.[cm]?[jt]s)#(.*)$/is.exec(name)) ?? [];
  return { path: shippedModule(path) ?? path, id };
}

export async function importFile(path: string): Promise<Fields> {
  if (!existsSync(path)) throw new UsageError(`${path}: there is no such file`);
  try {
    return (await import(pathToFileURL(resolve(path)).href)) as Fields;
  } catch (error) {
    if (error instanceof Error && error.name === "RuleError") throw new UsageError(`${path}: ${error.message}`);
    const code = isObject(error) ? error.code : undefined;
    const hint =
      code === "ERR_UNKNOWN_FILE_EXTENSION"
        ? "\nA machine is a JavaScript module: compile TypeScript first."
        : code === "ERR_MODULE_NOT_FOUND"
          ? "\nIts imports are sought from its own folder, so lamstep must be installed there."
          : error instanceof SyntaxError
            ? `\n\`node ${path}\` shows the line.`
            : "";
    throw new UsageError(`${path}: could not be loaded: ${String(error)}${hint}`);
  }
}

/** Does something with a module's exports, and reports what is wrong with them as the module's fault. */
export function inModule<T>(path: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    throw error instanceof TypeError ? new UsageError(`${path}: ${error.message}`) : error;
  }
}

const loaded = new Map<string, ModuleContents>();

/** All that the module of `./file.mjs` or `./file.mjs#id` exports. */
export async function loadContents(name: string): Promise<ModuleContents> {
  const { path } = splitPath(name);
  const namespace = await importFile(path);
  const contents = loaded.get(resolve(path)) ?? inModule(path, () => contentsOf(namespace));
  loaded.set(resolve(path), contents);
  return contents;
}

/** The machine that the id names. With no id, the default export, or else every machine. */
export async function machinesOf(name: string): Promise<readonly Machine[]> {
  const { path, id } = splitPath(name);
  const { machines, main } = await loadContents(name);
  if (machines.length === 0) throw new UsageError(`${path}: exports no machine`);
  if (id === undefined) return main ? [main] : machines;
  const found = machines.find((machine) => machine.id === id);
  if (found) return [found];
  throw new UsageError(`${path}: exports no machine "${id}", only ${machines.map((each) => each.id).join(", ")}`);
}

export async function machineOf(name: string): Promise<Machine> {
  const [machine, ...others] = await machinesOf(name);
  if (machine && others.length === 0) return machine;
  const choices = [machine ?? [], others].flat().map(({ id }) => `${name}#${id}`);
  throw new UsageError(
    `${name}: exports several machines; make one the default export, or say ${choices.join(" or ")}`,
  );
}

export async function loadCorrespondences(name: string): Promise<Correspondence[]> {
  const [contents, { correspondencesOf }] = await Promise.all([
    loadContents(name),
    import("@lamstep/simulation/internal"),
  ]);
  return inModule(splitPath(name).path, () => correspondencesOf(contents));
}
