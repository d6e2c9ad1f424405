// Loads a machine that the user wrote. Its module runs with the user's rights, as any script would.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { guard, type Machine } from "@lamstep/core/internal";
import type { CheckOptions } from "@lamstep/theorems";
import { UsageError } from "./status.js";

/** What a user's module exports. */
export interface UserModule extends Pick<CheckOptions, "map" | "match"> {
  readonly machine: Machine;
}

type Exports = Readonly<Partial<Record<string, unknown>>>;

/** No machine's id has a slash or a dot. */
export const isModulePath = (name: string): boolean => /[/\\]|\.[cm]?[jt]s$/i.test(name);

const isObject = (value: unknown): value is Exports => typeof value === "object" && value !== null;
const hasStep = (value: unknown): boolean => isObject(value) && "step" in value;

async function importFile(path: string): Promise<Exports> {
  if (!existsSync(path)) throw new UsageError(`${path}: there is no such file`);
  try {
    return (await import(pathToFileURL(resolve(path)).href)) as Exports;
  } catch (error) {
    const code = isObject(error) ? error.code : undefined;
    const hint =
      code === "ERR_UNKNOWN_FILE_EXTENSION"
        ? "\nA machine is a JavaScript module: compile TypeScript first."
        : code === "ERR_MODULE_NOT_FOUND"
          ? "\nIts imports are sought from its own folder, so lamstep must be installed there."
          : error instanceof SyntaxError
            ? `\n\`node ${path}\` shows the line.`
            : "";
    throw new UsageError(`${path}: could not be loaded: ${String(error)}${hint}`);
  }
}

/** The machine is the default export, or else the one export that has a `step`. */
export async function loadModule(path: string): Promise<UserModule> {
  const namespace = await importFile(path);
  // CommonJS puts all its exports under `default`.
  const exports = isObject(namespace.default) && !hasStep(namespace.default) ? namespace.default : namespace;
  const found = hasStep(exports.default) ? [exports.default] : [...new Set(Object.values(exports).filter(hasStep))];
  if (found.length !== 1)
    throw new UsageError(
      `${path}: exports ${found.length === 0 ? "no machine" : "several machines"}; make one the default export`,
    );
  for (const name of ["map", "match"])
    if (exports[name] !== undefined && typeof exports[name] !== "function")
      throw new UsageError(`${path}: the export ${name} must be a function`);
  try {
    const { map, match } = exports as Partial<UserModule>;
    return { machine: guard(found[0] as Machine), map, match };
  } catch (error) {
    throw error instanceof TypeError ? new UsageError(`${path}: ${error.message}`) : error;
  }
}
