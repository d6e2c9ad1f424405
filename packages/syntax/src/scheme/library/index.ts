// The library, which is written in the language itself and linked only where it is used. A name that begins with % is
// hidden from programs.
import type { Source } from "@lamstep/terms";
import { readData, type Datum } from "../datum.js";
import { control } from "./control.js";
import { first } from "./first.js";
import { lists } from "./lists.js";
import { mutable } from "./mutable.js";
import { numbers } from "./numbers.js";
import { objects, support } from "./runtime.js";
import { separate } from "./separate.js";
import { text } from "./text.js";
import { variadic } from "./variadic.js";

const parts = { first, numbers, text, lists, variadic, control, mutable, support, objects };

export type Part = keyof typeof parts;

/** The parts of the inner library, which is linked last, outside the rest. */
export const isInner = (part: Part | undefined): boolean => part === "support" || part === "objects";

/** The parts whose functions are plain curried ones, and so can be used in paper notation too. */
export const isCurried = (part: Part | undefined): boolean =>
  part === "first" || part === "numbers" || part === "text" || part === "lists";

interface Entry {
  readonly part: Part;
  readonly start: number;
  readonly end: number;
}

const source: Source = { file: "<library>", text: Object.values(parts).join(""), library: separate };

let index: Map<string, Entry> | undefined;

/** Each definition starts a line, so they can be found without reading them. */
function entries(): ReadonlyMap<string, Entry> {
  if (index) return index;
  index = new Map();
  let offset = 0;
  for (const [part, definitions] of Object.entries(parts) as [Part, string][]) {
    for (const definition of definitions.split(/^(?=\(define )/m)) {
      const name = /^\(define \(?([^\s)]+)/.exec(definition)?.[1];
      if (name !== undefined) index.set(name, { part, start: offset, end: offset + definition.length });
      offset += definition.length;
    }
  }
  return index;
}

/** The part that defines a name, hidden or not. */
export const partOf = (name: string): Part | undefined => entries().get(name)?.part;

/** Whether programs can use a name of the library. */
export const inLibrary = (name: string): boolean => !name.startsWith("%") && entries().has(name);

export const libraryNames = (): string[] => [...entries().keys()].filter(inLibrary);

/** Names of the library in the order of their definitions. */
export const inOrder = (names: Iterable<string>): string[] =>
  [...names].sort((a, b) => (entries().get(a)?.start ?? 0) - (entries().get(b)?.start ?? 0));

export function definitionOf(name: string): Datum[] {
  const { start = 0, end = 0 } = entries().get(name) ?? {};
  return readData(source, { start, end });
}

/** The function that stands in for a built-in one where that may be given any number of arguments. */
export const variadicOf = (name: string): string | undefined => (partOf(`%any-${name}`) ? `%any-${name}` : undefined);
