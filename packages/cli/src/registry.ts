import type { Machine } from "@lamstep/core";
import { nearest } from "@lamstep/syntax";
import { UsageError } from "./status.js";

/** Each machine is imported only when it is used, which keeps start-up short. */
const loaders = new Map<string, () => Promise<Machine>>([
  ["cesk", async () => (await import("@lamstep/cesk")).cesk],
  ["cs", async () => (await import("@lamstep/cs")).cs],
  ["c", async () => (await import("@lamstep/c")).c],
  ["mc", async () => (await import("@lamstep/mc")).mc],
  ["lambda-sigma", async () => (await import("@lamstep/lambda-sigma")).lambdaSigma],
]);

export const machineIds: readonly string[] = [...loaders.keys()];

export function loadMachine(id: string): Promise<Machine> {
  const loader = loaders.get(id);
  if (loader) return loader();
  const near = nearest(id, machineIds);
  throw new UsageError(
    `there is no machine "${id}"${near ? `; did you mean ${near}?` : ""}\nThe machines are ${machineIds.join(", ")}.`,
  );
}

/** The machines of a list such as "cesk,cs", or all of them. */
export function loadMachines(list?: string): Promise<Machine[]> {
  const ids = list === undefined ? machineIds : [...new Set(list.split(",").map((id) => id.trim()))];
  return Promise.all(ids.map((id) => loadMachine(id)));
}
