// The correspondences that the modules among `-m` bring to `compare --steps`.
import type { Machine } from "@lamstep/core";
import { bestFitting, type Correspondence } from "@lamstep/simulation/internal";
import { printable, type Term } from "@lamstep/terms/internal";
import { correspondenceByMap, type CheckOptions } from "@lamstep/theorems";
import { namesIn } from "./registry.js";
import type { Terminal } from "./terminal.js";
import { isModulePath, loadContents, loadCorrespondences, machinesOf } from "./user-module.js";

export async function ownCorrespondences(
  list: string | undefined,
  shown: readonly Machine[],
  program: Term,
  terminal: Terminal,
): Promise<Correspondence[]> {
  // A machine whose id was taken is shown under another.
  const asShown = (machine: Machine): Machine => shown.find((other) => other.step === machine.step) ?? machine;
  const found: Correspondence[] = [];
  for (const name of namesIn(list ?? "").filter(isModulePath)) {
    for (const by of await loadCorrespondences(name))
      found.push({ ...by, source: asShown(by.source), target: asShown(by.target) });
    const { map, match, main } = await loadContents(name);
    const source = main && (await machinesOf(name)).includes(main) ? asShown(main) : undefined;
    if (!map || !source || !shown.includes(source)) continue;
    const candidates = shown
      .filter((other) => other !== source)
      .map((target) => correspondenceByMap(source, target, map, match as CheckOptions["match"]));
    const best = bestFitting(map, candidates, program);
    if (best) found.push(best);
    else if (candidates.length > 0)
      terminal.err(`lamstep: the map of ${printable(name)} does not give the first state of any other machine here\n`);
  }
  return found;
}
