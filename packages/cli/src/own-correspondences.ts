// The correspondences that the modules among `-m` bring to `compare --steps`.
import type { Machine } from "@lamstep/core";
import { align, type Correspondence } from "@lamstep/simulation";
import { isProgramError, printable, type Term } from "@lamstep/terms/internal";
import { correspondenceByMap, type CheckOptions } from "@lamstep/theorems";
import { namesIn } from "./registry.js";
import type { Terminal } from "./terminal.js";
import { isModulePath, loadContents, loadCorrespondences, machinesOf } from "./user-module.js";

/** How far a correspondence gets on a program: 0 if not even the first states are related, and 2 if it never breaks. */
function fitOf(by: Correspondence, program: Term): number {
  try {
    const { verdict, rows } = align(by, program);
    return verdict !== "broken" ? 2 : Number(rows.length > 1);
  } catch (error) {
    if (isProgramError(error)) return 0;
    throw error;
  }
}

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
    // A bare `map` does not say which machine it is for, so it goes to the one that it suits best.
    const candidates = shown
      .filter((other) => other !== source)
      .map((target) => correspondenceByMap(source, target, map, match as CheckOptions["match"]))
      .map((by) => ({ by, fit: fitOf(by, program) }));
    const [best] = candidates.sort((a, b) => b.fit - a.fit);
    if (best?.fit === 0)
      terminal.err(`lamstep: the map of ${printable(name)} does not give the first state of any other machine here\n`);
    else if (best) found.push(best.by);
  }
  return found;
}
