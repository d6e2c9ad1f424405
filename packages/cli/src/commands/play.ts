import { examplesOf } from "@lamstep/core/internal";
import { printable } from "@lamstep/terms/internal";
import { wholeNumber, type Definition } from "../flags.js";
import type { ServedModules } from "../served-modules.js";
import { exit, UsageError } from "../status.js";
import type { Terminal } from "../terminal.js";
import { importFile, inModule, isModulePath, loadContents } from "../user-module.js";

export interface PlayOptions {
  readonly port?: number;
}

const usualPort = 8417;

/** Loads a module here too, so that what is wrong with it is said before there is a page. */
async function checkExports(path: string, wanted: readonly string[]): Promise<void> {
  const [exports, { statementsOf }] = await Promise.all([importFile(path), import("@lamstep/theorems")]);
  const contents = await loadContents(path);
  const { machines, forms, primitives } = contents;
  inModule(path, () => examplesOf(contents));
  const ids = [...machines, ...inModule(path, () => statementsOf(exports))].map(({ id }) => id);
  if (ids.length + forms.length + primitives.length === 0)
    throw new UsageError(`${path}: exports no machine, correspondence, statement, form or primitive`);
  const unknown = wanted.find((id) => !ids.includes(id));
  if (unknown === undefined) return;
  throw new UsageError(
    `${path}: exports no machine or statement "${unknown}"${ids.length > 0 ? `, only ${ids.join(", ")}` : ""}`,
  );
}

async function modulesOf(names: readonly string[], folder: string): Promise<ServedModules> {
  const other = names.find((name) => !isModulePath(name));
  if (other !== undefined)
    throw new UsageError(
      `play takes the paths of modules, such as ./cek.mjs, and not "${other}"\nPrograms and the built-in machines are chosen in the page.`,
    );
  const { ServedModules } = await import("../served-modules.js");
  const served = new ServedModules(names, folder);
  for (const { path, ids } of served.modules) await checkExports(path, ids);
  return served;
}

/** Returns once the server listens. It then keeps the process alive until Ctrl-C. */
async function playCommand(names: readonly string[], { port }: PlayOptions, terminal: Terminal): Promise<number> {
  if (port !== undefined && port > 65_535) throw new UsageError("--port takes a number from 0 to 65535");
  const { playgroundFolder, serve } = await import("../server.js");
  const folder = playgroundFolder();
  const served = names.length > 0 ? await modulesOf(names, folder) : undefined;
  const { address } = await serve(folder, port ?? usualPort, served).catch((error: unknown) => {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
    if (port === undefined) return serve(folder, 0, served);
    throw new UsageError(`port ${port} is ${code === "EACCES" ? "not allowed" : "in use"}; --port 0 picks a free one`);
  });
  const more = served
    ? `It has ${served.modules.map(({ path }) => printable(path)).join(", ")}. Reload the page after an edit.`
    : `To host it elsewhere, copy ${folder}`;
  await terminal.out(`The playground is at ${address} (Ctrl-C stops it).\n${more}\n`);
  return exit.ok;
}

export const definePlay: Definition = (program, terminal, finish) => {
  program
    .command("play")
    .description("serve the playground on the loopback address")
    .argument("[module...]", "a module whose machines and statements to show, such as ./cek.mjs or ./file.mjs#id")
    .addOption(
      wholeNumber("--port <n>", "the port; 0 picks a free one (default: 8417, or a free one if that is taken)"),
    )
    .action((names: string[], options: PlayOptions) => finish(playCommand(names, options, terminal)));
};
