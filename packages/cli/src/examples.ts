// The programs of docs/examples, which the build puts beside the command so that an installed copy has them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Terminal } from "./terminal.js";

/** An example, and what its opening comment says of it. */
export interface Example {
  readonly file: string;
  readonly title: string;
  readonly lookFor: string;
  readonly machines: readonly string[];
  readonly source: string;
}

const folder = (): string =>
  join(dirname(createRequire(import.meta.url).resolve("@lamstep/cli/package.json")), "dist", "examples");

/** Every example program, in the order of their files' names. */
export function examples(): Example[] {
  return readdirSync(folder())
    .filter((name) => /\.(scm|lam)$/.test(name))
    .sort()
    .map((file) => {
      const source = readFileSync(join(folder(), file), "utf8");
      const [title = "", lookFor = ""] = Array.from(source.matchAll(/^;; (.*)$/gm), (match) => match[1]);
      const machines = /^;; Machines: (.*)$/m.exec(source)?.[1]?.split(", ") ?? [];
      return { file, title, lookFor, machines, source };
    });
}

/** The FILE of a docs/examples/FILE that is not there. */
const missingExample = (path: string): string | undefined =>
  existsSync(path) ? undefined : /^(?:\.[/\\])?docs[/\\]examples[/\\]([\w-]+\.\w+)$/.exec(path)?.[1];

/** A module imports `lamstep`, so it is taken from the manual of the clone or the installed package that we are in. */
export function shippedModule(path: string): string | undefined {
  const file = missingExample(path);
  const places =
    file === undefined ? [] : ["../../../..", "../../../../.."].map((up) => join(folder(), up, "docs/examples", file));
  return places.find((place) => existsSync(place));
}

/** The same terminal, but a missing docs/examples/FILE is read from the shipped copy, so the manual works in any folder. */
export function withExamples(terminal: Terminal): Terminal {
  return {
    ...terminal,
    read(path) {
      const file = missingExample(path);
      return terminal.read(file === undefined ? path : join(folder(), file));
    },
  };
}
