// The programs of a check, for those who test in their own way.
import type { Machine } from "@lamstep/core";
import { campaign, pass, programs } from "@lamstep/simulation";
import type { Term } from "@lamstep/terms/internal";
import { families, ownFamilies, type Family } from "./families.js";
import { atOnce, probesOf, refusalOf } from "./survey.js";

/** Which programs to generate. */
export interface SampleOptions {
  /** Gives only programs that this machine takes. */
  readonly machine?: Machine;
  /** One of {@link familyNames}. Default: any of them, chosen anew for each program. */
  readonly family?: string;
  /** Default: 1. */
  readonly count?: number;
  /** Default: 0. */
  readonly seed?: number;
}

function familiesFor(machine: Machine | undefined): Family[] {
  if (machine === undefined) return families();
  const probes = probesOf(machine);
  return [...families(), ...ownFamilies(machine)].filter(
    ([, corpus]) => atOnce(refusalOf(probes, corpus, 0)) === undefined,
  );
}

/** The names of the families of generated programs: all of ours, or those that a machine takes, its own included. */
export function familyNames(machine?: Machine): string[] {
  return familiesFor(machine).map(([name]) => name);
}

/**
 * Closed programs, the same for the same options. Some of them get stuck, and some never halt.
 * @throws `RangeError` if there is no such family, or the machine takes too few of its programs.
 */
export function samplePrograms({ machine, family, count = 1, seed = 0 }: SampleOptions = {}): Term[] {
  const taken = familiesFor(machine);
  const chosen = taken.filter(([name]) => family === undefined || name === family);
  if (chosen.length === 0) {
    const others = taken.length > 0 ? `; the families are ${taken.map(([name]) => `"${name}"`).join(", ")}` : "";
    const name = family === undefined ? "of programs" : `"${family}"`;
    throw new RangeError(`there is no family ${name}${machine ? ` that ${machine.id} takes` : ""}${others}`);
  }
  const generated = programs((dice) => dice.draw(dice.pick(chosen)[1].generated));
  const probes = machine && probesOf(machine);
  const found: Term[] = [];
  const { failure } = campaign(
    {
      corpus: { generated },
      check(program) {
        const outcome = probes?.takes(program) ?? pass();
        if (outcome.kind === "pass") found.push(program);
        return outcome;
      },
    },
    { runs: count, seed },
  );
  if (failure !== undefined) throw new RangeError(failure);
  return found;
}
