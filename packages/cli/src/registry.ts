import type { Machine } from "@lamstep/core";
import type { ScheduleOptions } from "@lamstep/futures";
import { nearest } from "@lamstep/syntax/internal";
import { UsageError } from "./status.js";
import { isModulePath, machineOf, machinesOf, splitPath } from "./user-module.js";

/** The flags that choose machines. */
export interface MachineOptions extends ScheduleOptions {
  readonly machine?: string;
}

/** Each machine is imported only when it is used, which keeps start-up short. */
const loaders = new Map<string, (options: ScheduleOptions) => Promise<Machine>>([
  ["cesk", async () => (await import("@lamstep/cesk")).cesk],
  ["cs", async () => (await import("@lamstep/cs")).cs],
  ["c", async () => (await import("@lamstep/c")).c],
  ["mc", async () => (await import("@lamstep/mc")).mc],
  ["lambda-sigma", async () => (await import("@lamstep/lambda-sigma")).lambdaSigma],
  ["lambda-d", async () => (await import("@lamstep/lambda-d")).lambdaD],
  ["deps", async () => (await import("@lamstep/deps")).deps],
  ["dlet", async () => (await import("@lamstep/dlet")).dlet],
  ["deep", async () => (await import("@lamstep/deep")).deep],
  ["shallow", async () => (await import("@lamstep/shallow")).shallow],
  ["futures", async (options) => (await import("@lamstep/futures")).futuresWith(options)],
  ["db", async () => (await import("@lamstep/db")).db],
  ["dc", async () => (await import("@lamstep/dc")).dc],
  ["db-dc", async () => (await import("@lamstep/db-dc")).dbDc],
  ["lambda-rec", async () => (await import("@lamstep/lambda-rec")).lambdaRec],
  ["lambda-a", async () => (await import("@lamstep/lambda-a")).lambdaA],
]);

export const machineIds: readonly string[] = [...loaders.keys()];

/** Results and correspondences go by id, so a user's machine whose id is taken goes by its path. */
const renamed = (machine: Machine, name: string, taken: readonly string[] = []): Machine =>
  [...machineIds, ...taken].includes(machine.id) ? { ...machine, id: name } : machine;

/** One of ours by its id, or the user's by the path of its module. */
export async function loadMachine(id: string, options: ScheduleOptions = {}): Promise<Machine> {
  if (isModulePath(id)) return renamed(await machineOf(id), id);
  const loader = loaders.get(id);
  if (loader) return loader(options);
  const near = nearest(id, machineIds);
  throw new UsageError(
    `there is no machine "${id}"${near ? `; did you mean ${near}?` : ""}\nThe machines are ${machineIds.join(", ")}; one of your own is a path, such as ./cek.mjs.`,
  );
}

/** The names in a list such as "cesk,cs". */
export const namesIn = (list: string): string[] => [...new Set(list.split(",").map((id) => id.trim()))];

/** The machines of a list, or all of ours. A module with no default export stands for all that it has. */
export async function loadMachines(options: MachineOptions = {}): Promise<Machine[]> {
  const machines: Machine[] = [];
  for (const name of options.machine === undefined ? machineIds : namesIn(options.machine)) {
    if (!isModulePath(name)) machines.push(await loadMachine(name, options));
    const own = isModulePath(name) ? await machinesOf(name) : [];
    for (const machine of own) {
      const path = own.length > 1 ? `${splitPath(name).path}#${machine.id}` : name;
      machines.push(
        renamed(
          machine,
          path,
          machines.map(({ id }) => id),
        ),
      );
    }
  }
  return machines;
}
