// The names that mean something before a program binds them, apart from keywords.
import {
  bool,
  float,
  isLaterPrimitive,
  make,
  prim,
  type Origin,
  type Term,
  type TermOf,
} from "@lamstep/terms/internal";
import { primitiveNode, type ParseOptions } from "../options.js";
import { inLibrary, partOf } from "./library/index.js";

type Aliases = ReadonlyMap<string, (origin: Origin | undefined) => Term>;

const empty = (origin: Origin | undefined): Term => make({ type: "nil" }, origin);

const otherNames = (table: Readonly<Record<string, string>>): [string, (origin: Origin | undefined) => Term][] =>
  Object.entries(table).map(([alias, name]) => [alias, (origin) => prim(name, [], origin)]);

const firstAliases: Aliases = new Map([
  ["null", empty],
  ["empty", empty],
  ["true", (origin) => bool(true, origin)],
  ["false", (origin) => bool(false, origin)],
  ["alloc", (origin) => make({ type: "alloc" }, origin)],
  ["update", (origin) => make({ type: "update" }, origin)],
  ...otherNames({ first: "car", rest: "cdr", "empty?": "null?", "cons?": "pair?", "1+": "add1", "1-": "sub1" }),
]);

const laterAliases: Aliases = new Map([
  ["nil", empty],
  ["the-empty-stream", empty],
  ["stream-nil", empty],
  ["pi", (origin) => float(Math.PI, origin)],
  ...otherNames({
    inc: "add1",
    dec: "sub1",
    "-1+": "sub1",
    exact: "inexact->exact",
    inexact: "exact->inexact",
    "real?": "number?",
    "complex?": "number?",
    "truncate-quotient": "quotient",
    "truncate-remainder": "remainder",
    "floor-remainder": "modulo",
    "false?": "not",
    "stream-car": "car",
    "stream-null?": "null?",
    "empty-stream?": "null?",
  }),
]);

export const aliasNames: readonly string[] = [...firstAliases.keys(), ...laterAliases.keys()];

/** The primitive or constant of a name. */
export function globalValue(name: string, options: ParseOptions, origin?: Origin): Term | undefined {
  return primitiveNode(name, options, origin) ?? (firstAliases.get(name) ?? laterAliases.get(name))?.(origin);
}

/** Whether a free name may be read as a primitive, a constant or a function of the library. */
export const isGlobal = (name: string): boolean => globalValue(name, {}) !== undefined || inLibrary(name);

/**
 * Whether a name was free in the first release, and is built in now. In an open term it is still a variable, since a
 * stored term may use it as one.
 */
export const isLaterName = (name: string, { primitives = [] }: ParseOptions): boolean =>
  (isLaterPrimitive(name) || laterAliases.has(name) || (inLibrary(name) && partOf(name) !== "first")) &&
  name !== "integer?" &&
  !primitives.some((primitive) => primitive.name === name);

export const takenAsVariable = (name: string): string =>
  `in an open term ${name} is a free variable, and not the built-in one${globalValue(name, {}) ? `, which is #%${name}` : ""}`;

/** Whether a primitive's bare name would be read as something else, so that it is written after #%. */
export const primitiveIsHidden = (node: TermOf<"prim">, isOpen: boolean): boolean =>
  !("host" in node) && (node.name === "integer?" || (isOpen && isLaterPrimitive(node.name)));
