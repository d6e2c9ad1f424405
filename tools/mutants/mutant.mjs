// @ts-check
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.mjs";

/**
 * A plausible wrong version of a rule or a translation, which someone thought of.
 * @typedef {object} Fault
 * @property {string} machine The machine that it damages.
 * @property {string} fault What is wrong, in a few words.
 * @property {string} file Relative to the root.
 * @property {string} from Text that is in the file exactly once. Any run of white space matches any other.
 * @property {string} to
 */

/**
 * An edit to the source, which is made only in memory.
 * @typedef {object} Mutant
 * @property {string} id A digest of the change and of the declaration that it is in.
 * @property {string} fault
 * @property {string} file
 * @property {number} line
 * @property {number} start
 * @property {number} end
 * @property {string} to
 * @property {string} [machine] For a listed fault.
 */

/** @param {string} text */
export const digest = (text) => createHash("sha256").update(text).digest("hex").slice(0, 8);

/** @param {string} file */
export const sourceOf = (file) => readFileSync(join(root, file), "utf8");

/** @returns {Promise<Fault[]>} */
export async function listedFaults() {
  const folder = new URL("faults/", import.meta.url);
  const modules = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder).href)));
  return modules.flatMap((module) => module.default);
}

/**
 * Where a listed fault goes. Undefined if the source has changed so that it no longer fits.
 * @param {Fault} fault
 * @param {string | undefined} source
 * @returns {Mutant | undefined}
 */
export function placed({ from, ...rest }, source) {
  const pattern = from.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replace(/\s+/g, "\\s+");
  const [match, other] = source?.matchAll(new RegExp(pattern, "g")) ?? [];
  if (source === undefined || match === undefined || other !== undefined) return undefined;
  const start = match.index;
  return {
    ...rest,
    id: digest(rest.fault),
    start,
    end: start + match[0].length,
    line: source.slice(0, start).split("\n").length,
  };
}

/**
 * Some mutants, each as likely as any other. An edit elsewhere in the source hardly changes which a seed picks.
 * @param {readonly Mutant[]} mutants
 * @param {number} count
 * @param {number} seed
 */
export function sample(mutants, count, seed) {
  const ranked = mutants.map((mutant) => ({ mutant, rank: digest(`${seed} ${mutant.id}`) }));
  const chosen = new Set(
    ranked
      .sort((a, b) => (a.rank < b.rank ? -1 : 1))
      .slice(0, count)
      .map(({ mutant }) => mutant),
  );
  return mutants.filter((mutant) => chosen.has(mutant));
}
