// @ts-check
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The repository's top folder. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Every package and machine, with its folder relative to the root.
 * @returns {{ id: string, folder: string, dependencies: string[] }[]}
 */
export function workspaces() {
  return ["packages", "machines"].flatMap((group) =>
    readdirSync(join(root, group)).flatMap((id) => {
      const manifest = join(root, group, id, "package.json");
      if (!existsSync(manifest)) return [];
      const { dependencies = {} } = JSON.parse(readFileSync(manifest, "utf8"));
      return [{ id, folder: `${group}/${id}`, dependencies: Object.keys(dependencies) }];
    }),
  );
}
