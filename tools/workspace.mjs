// @ts-check
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The repository's top folder. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * @typedef {object} Workspace
 * @property {string} id
 * @property {string} folder Relative to the root.
 * @property {boolean} isLibrary The playground is not one: it is a page, which bundles what it imports.
 * @property {string[]} dependencies
 */

/**
 * Every package and machine.
 * @returns {Workspace[]}
 */
export function workspaces(top = root) {
  return ["packages", "machines"].flatMap((group) =>
    readdirSync(join(top, group)).flatMap((id) => {
      const manifest = join(top, group, id, "package.json");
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

/**
 * The workspaces with these package names, and all that they depend on.
 * @param {string[]} names
 * @param {Workspace[]} all
 */
export function closure(names, all) {
  const reached = new Set(names);
  for (const name of reached) {
    for (const next of all.find(({ id }) => name === `@lamstep/${id}`)?.dependencies ?? []) reached.add(next);
  }
  return all.filter(({ id }) => reached.has(`@lamstep/${id}`));
}

/**
 * The files in a folder, at any depth and with `/` between names; none if it is missing.
 * @param {string} folder
 * @returns {string[]}
 */
export function filesIn(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)).map((file) => `${entry.name}/${file}`) : entry.name,
  );
}

/** The manual and the READMEs, relative to the root. */
export const pages = () => [
  "README.md",
  ...filesIn(join(root, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
  ...workspaces().map(({ folder }) => `${folder}/README.md`),
];

/** The name of a machine's export. @param {string} id */
export const camelCase = (id) => id.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/**
 * A machine imports another only where its paper defines it as an extension of that one.
 * @type {Record<string, string[]>}
 */
export const extensions = { "db-dc": ["db", "dc"] };
