// The view that the page opens on, if its address has none.
import type { Client } from "./client.js";
import type { Catalogue } from "./engine/service.js";
import { examples } from "./gallery.js";
import { defaults, fromHash, simplest, type Link } from "./link.js";

const plain: Link = {
  ...defaults,
  program: examples.find(({ file }) => file === "counter.scm")?.program ?? { text: "" },
  written: true,
};

export async function openingOf(client: Client, { modules, machines: known, statements }: Catalogue): Promise<Link> {
  if (modules.length === 0) return plain;
  // Each module gets a column before any gets a second.
  const chosen = [0, 1, 2, 3].flatMap((i) => modules.flatMap((module) => module.chosen[i] ?? []));
  const machines: readonly string[] = chosen.length > 0 ? [...new Set(chosen)].slice(0, 4) : defaults.machines;
  const own = known.filter(({ id, isOfModule }) => isOfModule && machines.includes(id));
  const statement = modules.find((module) => module.statement)?.statement;
  const link: Link = {
    ...defaults,
    machines,
    program: { text: modules.flatMap((module) => Object.values(module.examples))[0] ?? simplest.text },
    graph: (own.find(({ nondeterministic }) => nondeterministic) ?? own[0])?.id ?? defaults.graph,
    tab: statement === undefined ? "steps" : "theorems",
    statement: statement ?? statements[0]?.id ?? defaults.statement,
  };
  // Finding a program runs the modules' code, and that is not worth the wait if the address has one.
  if (fromHash(location.hash)) return link;
  return { ...link, ...(await client.call("opening", machines).catch(() => undefined)) };
}
