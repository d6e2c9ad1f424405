// The machines that a client may name: ours, and the modules on the command line. A message never loads code.
import type { Machine } from "@lamstep/core";
import type { ScheduleOptions } from "@lamstep/futures";
import { nearest } from "@lamstep/syntax/internal";
import { at, printable } from "@lamstep/terms/internal";
import { loadMachine, loadMachines, machineIds } from "../registry.js";
import { UsageError } from "../status.js";
import { isModulePath, loadContents, machinesOf, splitPath } from "../user-module.js";
import { codes, RpcError } from "./server.js";

export interface Served {
  all(): Promise<Machine[]>;
  /** The machine of a name, or else the default one if there is one. */
  find(name: string | undefined, options?: ScheduleOptions): Promise<Machine | undefined>;
}

/** Every machine of some modules, by each name that it goes by. One whose id is taken goes by its path. */
async function machinesByName(names: readonly string[]): Promise<Map<string, Machine>> {
  const own = new Map<string, Machine>();
  const served = new Map<Machine, Machine>();
  for (const name of names) {
    if (!isModulePath(name))
      throw new UsageError(`${name} is not the path of a module; -m chooses the default machine`);
    const { path, id } = splitPath(name);
    const named = await machinesOf(name);
    for (const given of id === undefined ? (await loadContents(name)).machines : named) {
      const aliases = [...(named.length === 1 && named[0] === given ? [name] : []), `${path}#${given.id}`];
      const isTaken = machineIds.includes(given.id) || own.has(given.id);
      const machine = served.get(given) ?? (isTaken ? { ...given, id: at(aliases, 0) } : given);
      served.set(given, machine);
      for (const alias of [machine.id, ...aliases]) own.set(alias, machine);
    }
  }
  return own;
}

/** Loads the modules. `fallback` is the machine for a request that names none, and may be a module too. */
export async function servedMachines(paths: readonly string[], fallback: string | undefined): Promise<Served> {
  const own = await machinesByName([...paths, ...(fallback !== undefined && isModulePath(fallback) ? [fallback] : [])]);
  // This says what is wrong with a default that is no machine, or several.
  if (fallback !== undefined && !own.has(fallback)) await loadMachine(fallback);
  const users = [...new Set(own.values())];
  const ids = [...machineIds, ...users.map(({ id }) => id)];
  return {
    all: async () => [...(await loadMachines()), ...users],
    async find(name = fallback, options) {
      if (name === undefined) return undefined;
      if (machineIds.includes(name)) return loadMachine(name, options);
      const machine = own.get(name);
      if (machine) return machine;
      const shown = printable(name.slice(0, 200));
      const near = nearest(shown, ids);
      const help = isModulePath(name)
        ? `a module must be named on the command line of lamstep rpc${users.length > 0 ? `, which has ${users.map(({ id }) => id).join(", ")}` : ""}`
        : near
          ? `did you mean ${near}?`
          : `the machines are ${ids.join(", ")}`;
      throw new RpcError(codes.params, `there is no machine "${shown}"; ${help}`);
    },
  };
}
