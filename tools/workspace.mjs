// @ts-check
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The repository's top folder. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Every package and machine, with its folder relative to the root. The playground is not a library: it is a page,
 * which bundles what it imports.
 * @returns {{ id: string, folder: string, isLibrary: boolean, dependencies: string[] }[]}
 */
export function workspaces() {
  return ["packages", "machines"].flatMap((group) =>
    readdirSync(join(root, group)).flatMap((id) => {
      const manifest = join(root, group, id, "package.json");
      if (!existsSync(manifest)) return [];
      const { dependencies, devDependencies, main } = JSON.parse(readFileSync(manifest, "utf8"));
      const isLibrary = main !== undefined;
      return [
        {
          id,
          folder: `${group}/${id}`,
          isLibrary,
          dependencies: Object.keys((isLibrary ? dependencies : devDependencies) ?? {}),
        },
      ];
    }),
  );
}

/** The packages that can be imported. */
export const libraries = () => workspaces().filter(({ isLibrary }) => isLibrary);

/** The name of a machine's export. @param {string} id */
export const camelCase = (id) => id.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/**
 * A machine imports another only where its paper defines it as an extension of that one.
 * @type {Record<string, string[]>}
 */
export const extensions = { "db-dc": ["db", "dc"] };
