// The modules that `play` was given. They are read again each time the page is, and the page is told where they are.
import { createHash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { messageOf } from "@lamstep/terms/internal";
import { ModuleFiles } from "./module-files.js";
import type { Additions } from "./server.js";
import { UsageError } from "./status.js";
import { splitPath } from "./user-module.js";

/** A page starts workers for as long as it is open, and each must get the code that the first did. */
const keptVersions = 32;

export class ServedModules implements Additions {
  /** Each file once, with the ids that were given after a #. */
  readonly modules: readonly { readonly path: string; readonly ids: readonly string[] }[];
  readonly #libraries: readonly string[];
  /** The files of each version by their addresses, the latest last. */
  readonly #versions = new Map<string, ReadonlyMap<string, string>>();

  /** @throws `UsageError` if a module cannot work in a browser. */
  constructor(names: readonly string[], playground: string) {
    const folder = join(playground, "lamstep");
    if (!existsSync(folder)) throw new UsageError("the playground's build is old: run `npm run build`");
    this.#libraries = readdirSync(folder).map((file) => basename(file, ".js"));
    const given = names.map(splitPath).map((each) => ({ ...each, file: resolve(each.path) }));
    this.modules = given
      .filter(({ file }, i) => given.findIndex((other) => other.file === file) === i)
      .map(({ path, file }) => ({
        path,
        ids: given.flatMap((other) => (other.file === file ? (other.id ?? []) : [])),
      }));
    const files = new ModuleFiles(this.#libraries);
    for (const { path } of this.modules) files.add(path);
  }

  /** The list is what `ServedModule` in the playground describes. */
  head(): string {
    const files = new ModuleFiles(this.#libraries);
    const found = this.modules.map(({ path, ids }) => {
      const common = { name: basename(path), ids };
      try {
        return { ...common, address: files.add(path) };
      } catch (error) {
        return { ...common, fault: messageOf(error) };
      }
    });
    const hash = createHash("sha256").update(JSON.stringify([...files.texts]));
    const version = `/modules/${hash.digest("hex").slice(0, 20)}/`;
    this.#versions.delete(version);
    this.#versions.set(version, new Map([...files.texts].map(([address, text]) => [version + address, text])));
    for (const old of [...this.#versions.keys()].slice(0, -keptVersions)) this.#versions.delete(old);
    const list = found.map((each) => ("address" in each ? { ...each, address: version + each.address } : each));
    return `<meta name="lamstep-modules" content="${encodeURIComponent(JSON.stringify(list))}" />`;
  }

  file(address: string): string | undefined {
    return [...this.#versions.values()].find((files) => files.has(address))?.get(address);
  }
}
