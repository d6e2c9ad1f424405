// @ts-check
// Packs the built checkout, and reads the tarballs back.
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createPackageFromTarballData } from "@arethetypeswrong/core";
import { root } from "../workspace.mjs";
import { demand, execute } from "./shell.mjs";

/**
 * @typedef {object} Tarball
 * @property {string} name
 * @property {string} path
 * @property {Uint8Array<ArrayBuffer>} bytes
 * @property {import("@arethetypeswrong/core").Package} contents
 * @property {string[]} files relative to the package's folder
 * @property {Record<string, any>} manifest
 */

/**
 * @param {string} path
 * @returns {Tarball}
 */
function read(path) {
  const bytes = new Uint8Array(readFileSync(path));
  const contents = createPackageFromTarballData(bytes);
  const name = contents.packageName;
  const top = `/node_modules/${name}/`;
  const files = contents.listFiles().map((file) => file.slice(top.length));
  return { name, path, bytes, contents, files, manifest: JSON.parse(contents.readFile(`${top}package.json`)) };
}

/** The tarballs of the root and of every workspace, packed when the first is asked for. */
export class Tarballs {
  /** @type {Tarball[] | undefined} */
  #all;
  #folder;

  /** @param {string} folder where to put them */
  constructor(folder) {
    this.#folder = folder;
  }

  get all() {
    if (this.#all) return this.#all;
    mkdirSync(this.#folder, { recursive: true });
    const everything = ["--workspaces", "--include-workspace-root"];
    execute(root, "npm", ["pack", ...everything, "--ignore-scripts", "--pack-destination", this.#folder]);
    return (this.#all = readdirSync(this.#folder).map((file) => read(join(this.#folder, file))));
  }

  /** @param {string} name */
  get(name) {
    const tarball = this.all.find((candidate) => candidate.name === name);
    demand(tarball, `${name} is not a package of this repository`);
    return tarball;
  }

  /**
   * The names of a package and of all that installing it brings. Third-party packages are listed but not followed.
   * @param {string} name
   */
  closure(name) {
    const names = new Set([name]);
    for (const next of names) {
      const manifest = this.all.find((tarball) => tarball.name === next)?.manifest ?? {};
      const { dependencies, peerDependencies, optionalDependencies } = manifest;
      Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies }).forEach((one) => names.add(one));
    }
    return [...names].sort();
  }
}
