// What the page opens on when it has modules, and no link says otherwise.
import { programWith, trace, type Machine } from "@lamstep/core/internal";
import { samplePrograms } from "@lamstep/simulation/internal";
import { print } from "@lamstep/syntax";
import { sizeOf, type Term } from "@lamstep/terms/internal";
import { machines as builtIn } from "@lamstep/theorems";
import type { Program } from "../link.js";
import type { Collection } from "./collection.js";

/** A module's faults are shown when its machines run. Here they only make a candidate unfit. */
function attempt<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

const [samples, mostNodes, fuel] = [300, 24, 200];

/** A good first program is taken by every machine, is small, gives values, and uses many rules. */
function merit(machines: readonly Machine[], program: Term): number {
  const size = sizeOf(program);
  let score = -size * (size > mostNodes ? 20 : 1);
  for (const machine of machines) {
    if (attempt(() => [machine.load(program)]) === undefined) continue;
    const rules = new Set<string | null>();
    const gaveValue = attempt(() => {
      const moments = trace(machine, program, { fuel });
      let next = moments.next();
      for (; !next.done; next = moments.next()) rules.add(next.value.rule);
      return next.value.value !== null;
    });
    score += 1e6 + (gaveValue ? 1000 : 0) + 10 * rules.size;
  }
  return score;
}

function generated(collection: Collection, machines: readonly Machine[]): string[] {
  const forms = collection.modules.flatMap((module) => module.forms);
  const own = machines.flatMap((machine) => machine.generate?.bind(machine) ?? []);
  const generators: typeof own = own.length > 0 ? own : [(dice) => programWith(dice, forms)];
  return generators
    .flatMap((generate) => attempt(() => samplePrograms(generate, Math.ceil(samples / generators.length))) ?? [])
    .flatMap((program) => attempt(() => print(program, { syntax: "scheme", width: 40, forms })) ?? []);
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
  let best = { text: "((lambda (x) x) (lambda (y) y))", score: -Infinity };
  for (const text of [best.text, ...generated(collection, machines)]) {
    const program = read(text);
    const score = program ? merit(machines, program) : -Infinity;
    if (score > best.score) best = { text, score };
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
