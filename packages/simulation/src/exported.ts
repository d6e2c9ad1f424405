// The correspondences of a user's module.
import type { ModuleContents } from "@lamstep/core/internal";
import type { Correspondence } from "./correspondence.js";

const methods = ["applies", "prepare", "translate", "map", "observe", "equivalent", "related", "match"];

/**
 * A module may leave out a correspondence's name, which is then that of the export, and its description.
 * @throws `TypeError` if one lacks what it needs.
 */
export function correspondencesOf({ correspondences }: ModuleContents): Correspondence[] {
  return correspondences.map(({ name, value }) => {
    const wrong = methods.find((method) => value[method] !== undefined && typeof value[method] !== "function");
    if (wrong) throw new TypeError(`${name}: ${wrong} must be a function`);
    if (!value.map && !value.related) throw new TypeError(`${name}: a correspondence needs map or related`);
    return { name, description: `Relates the states of ${value.source.id} to those of ${value.target.id}.`, ...value };
  });
}
