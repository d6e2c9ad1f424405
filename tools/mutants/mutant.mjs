// @ts-check
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.mjs";

/**
 * A plausible wrong version of a rule or a translation, as an edit to the source that is made only in memory.
 * @typedef {object} Mutant
 * @property {string} machine The machine that it damages.
 * @property {string} fault What is wrong, in a few words.
 * @property {string} file Relative to the root.
 * @property {string} from Text that is in the file exactly once. Any run of white space matches any other.
 * @property {string} to
 */

/** @returns {Promise<Mutant[]>} */
export async function allMutants() {
  const folder = new URL("faults/", import.meta.url);
  const modules = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder).href)));
  return modules.flatMap((module) => module.default);
}

/**
 * The file's text with the fault in it.
 * @param {Mutant} mutant
 */
export function mutatedSource({ file, from, to }) {
  const pattern = from.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replace(/\s+/g, "\\s+");
  const parts = readFileSync(join(root, file), "utf8").split(new RegExp(pattern));
  if (parts.length !== 2) throw new Error(`${file} has this ${parts.length - 1} times, and not once: ${from}`);
  return parts.join(to);
}
