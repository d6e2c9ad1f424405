import type { Machine } from "@lamstep/core";
import type { ScheduleOptions } from "@lamstep/futures";
import { nearest } from "@lamstep/syntax/internal";
import { UsageError } from "./status.js";
import { isModulePath, loadModule } from "./user-module.js";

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
async function userMachine(path: string, taken: readonly string[]): Promise<Machine> {
  const { machine } = await loadModule(path);
  return [...machineIds, ...taken].includes(machine.id) ? { ...machine, id: path } : machine;
}

/** One of ours by its id, or the user's by the path of its module. */
export function loadMachine(
  id: string,
  options: ScheduleOptions = {},
  taken: readonly string[] = [],
): Promise<Machine> {
  if (isModulePath(id)) return userMachine(id, taken);
  const loader = loaders.get(id);
  if (loader) return loader(options);
  const near = nearest(id, machineIds);
  throw new UsageError(
    `there is no machine "${id}"${near ? `; did you mean ${near}?` : ""}\nThe machines are ${machineIds.join(", ")}; one of your own is a path, such as ./cek.mjs.`,
  );
}

/** The machines of a list such as "cesk,cs", or all of them. */
export async function loadMachines(options: MachineOptions = {}): Promise<Machine[]> {
  const list = options.machine;
  const ids = list === undefined ? machineIds : [...new Set(list.split(",").map((id) => id.trim()))];
  const machines: Machine[] = [];
  for (const id of ids)
    machines.push(
      await loadMachine(
        id,
        options,
        machines.map((machine) => machine.id),
      ),
    );
  return machines;
}
