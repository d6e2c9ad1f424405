// @ts-check
// One machine, taken away with its workspace dependencies and nothing else.
import { camelCase, extensions, workspaces } from "../workspace.mjs";
import { demandNoSideEffects, demandOutput, demandTypes, install, installed, installWithPnpm } from "./project.mjs";
import { demandSchemas } from "./schemas.mjs";
import { demand, demandNone } from "./shell.mjs";

/** A plain machine and an extension stand for all in the slow part of the check. */
const samples = ["cesk", "db-dc"];

/**
 * A script that runs (λx.x) 42 on a machine, and so prints "value 42".
 * @param {string} scope `@lamstep` or `lamstep`
 * @param {string} id
 * @returns {import("./project.mjs").Script}
 */
export const runningOn = (scope, id) => ({
  imports: { core: `${scope}/core`, terms: `${scope}/terms`, [camelCase(id)]: `${scope}/${id}` },
  body: `
    const program = terms.app(terms.lambda("x", terms.variable("x")), terms.int(42n));
    const result = core.run(${camelCase(id)}.${camelCase(id)}, program, { fuel: 1000 });
    console.log(result.status, result.status === "value" && result.value);`,
});

/** @type {import("./run.mjs").Check} */
export function checkMachines({ scratch, tarballs }) {
  const ids = workspaces()
    .filter(({ folder }) => folder.startsWith("machines/"))
    .map(({ id }) => id);
  const strays = ids.flatMap((id) => {
    const allowed = [id, "core", "terms", ...(extensions[id] ?? [])].map((other) => `@lamstep/${other}`);
    const brought = tarballs.closure(`@lamstep/${id}`);
    return brought.filter((name) => !allowed.includes(name)).map((name) => `@lamstep/${id} brings ${name}`);
  });
  demandNone(strays, "a machine may bring only core, terms and the machines that it extends");

  for (const id of samples) {
    const names = tarballs.closure(`@lamstep/${id}`);
    const paths = names.map((name) => tarballs.get(name).path);
    const project = install(scratch, paths);
    const found = installed(project);
    demand(found.join() === names.join(), `installing ${names.join(", ")} gave ${found.join(", ")}`);
    const script = runningOn("@lamstep", id);
    demandNoSideEffects(project, names);
    demandOutput(project, script, "value 42");
    demandTypes(project, script, `core.run(${camelCase(id)}.${camelCase(id)}, 42);`);
    demandSchemas(project, "@lamstep/terms");
    demandOutput(installWithPnpm(scratch, paths), script, "value 42");
  }
  return `${ids.length} machines bring only what they may; ${samples.join(" and ")} install and work alone, by npm and by pnpm`;
}
