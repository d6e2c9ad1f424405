// What the page opens on when it has modules, and no link says otherwise.
import { programWith, Run, type Machine } from "@lamstep/core/internal";
import { programFrom } from "@lamstep/simulation/internal";
import { print } from "@lamstep/syntax";
import { at, sizeOf, type Term } from "@lamstep/terms/internal";
import { machines as builtIn } from "@lamstep/theorems";
import { simplest, type Program } from "../link.js";
import type { Collection } from "./collection.js";

/** A module's faults are shown when its machines run. Here they only make a candidate unfit. */
function attempt<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

const [leastSamples, mostSamples, mostNodes, fuel] = [20, 300, 24, 200];

/** In milliseconds. */
const searchTime = 700;

/** A good first program is taken by every machine, is small, gives values, and uses many rules. */
function merit(machines: readonly Machine[], program: Term): number {
  const size = sizeOf(program);
  let score = -size * (size > mostNodes ? 20 : 1);
  for (const machine of machines) {
    if (attempt(() => [machine.load(program)]) === undefined) continue;
    const rules = new Set<string>();
    // Only the steps count, so that a fault in a machine's measurements does not hide which programs give values.
    const gaveValue = attempt(() => {
      const running = new Run(machine, program);
      for (; running.next.kind === "step" && running.steps < fuel; running.advance(1)) rules.add(running.next.rule);
      return running.next.kind === "value";
    });
    score += 1e6 + (gaveValue ? 1000 : 0) + 10 * rules.size;
  }
  return score;
}

/** The texts of generated programs, for as long as the page can wait. */
function* generated(collection: Collection, machines: readonly Machine[]): Generator<string, void> {
  const forms = collection.modules.flatMap((module) => module.forms);
  const own = machines.flatMap((machine) => machine.generate?.bind(machine) ?? []);
  const generators: typeof own = own.length > 0 ? own : [(dice) => programWith(dice, forms)];
  const deadline = performance.now() + searchTime;
  for (let seed = 0; seed < mostSamples && (seed < leastSamples || performance.now() < deadline); seed++) {
    const generate = at(generators, seed % generators.length);
    const text = attempt(() => print(programFrom(generate, seed), { syntax: "scheme", width: 40, forms }));
    if (text !== undefined) yield text;
  }
}

/** The first example of a module if there is one, and otherwise the best of some generated programs. */
function programFor(collection: Collection, machines: readonly Machine[]): Program {
  const examples = collection.modules.flatMap((module) => Object.values(module.examples));
  const read = (text: string): Term | undefined => attempt(() => collection.read({ text }, machines));
  if (examples[0] !== undefined) {
    const isTaken = (program?: Term): boolean =>
      program !== undefined && attempt(() => machines.map((machine) => machine.load(program))) !== undefined;
    return { text: examples.find((text) => isTaken(read(text))) ?? examples[0] };
  }
  const scored = (text: string): { text: string; score: number } => {
    const program = read(text);
    return { text, score: program ? merit(machines, program) : -Infinity };
  };
  let best = scored(simplest.text);
  for (const text of generated(collection, machines)) {
    const candidate = scored(text);
    if (candidate.score > best.score) best = candidate;
  }
  return { text: best.text };
}

export interface Opening {
  readonly program: Program;
  readonly machines: readonly string[];
}

/** `ids` are the machines to show. One with a bare `map` is joined by the machine that the map is for. */
export function openingFor(collection: Collection, ids: readonly string[]): Opening {
  const machines = ids.flatMap((id) => collection.machines.filter((machine) => machine.id === id));
  const program = programFor(collection, machines);
  const partners = collection.modules.flatMap((module) => {
    if (machines.length > 1 || module.main !== machines[0]) return [];
    return attempt(() => collection.byMap(module, builtIn, collection.read(program, machines)))?.target.id ?? [];
  });
  return { program, machines: [...ids, ...partners] };
}
