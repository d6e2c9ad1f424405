// What a user's module offers. Exports are told apart by their shape, so that their names are the user's to choose.
import { isForm, type Form, type Primitive, type Term } from "@lamstep/terms/internal";
import { guard, isObject, type Fields } from "./guard.js";
import type { Chooser, Machine } from "./machine.js";
import { programWith } from "./with-forms.js";

/** An export, with the name that it goes by. */
export interface Exported<T> {
  readonly name: string;
  readonly value: T;
}

/** The exports of a module, sorted. */
export interface ModuleContents {
  /** Guarded, and each with the module's forms, primitives and generator. */
  readonly machines: readonly Machine[];
  /** The default export, or the only machine. */
  readonly main: Machine | undefined;
  readonly forms: readonly Form[];
  readonly primitives: readonly Primitive[];
  /** Objects with a `source` and a `target`. Where those are the module's own, they are among `machines`. */
  readonly correspondences: readonly Exported<Fields & { readonly source: Machine; readonly target: Machine }>[];
  /** Objects with a `check`. */
  readonly statements: readonly Exported<Fields>[];
  /** The exports of these names. */
  readonly generate: ((dice: Chooser) => Term) | undefined;
  readonly map: ((state: unknown) => unknown) | undefined;
  readonly match: unknown;
  /** Programs for the playground, by their titles. Undefined if the export `examples` is something else. */
  readonly examples: Readonly<Record<string, string>> | undefined;
}

const isMachine = (value: unknown): value is Machine => isObject(value) && "step" in value;

const isPrimitive = (value: unknown): value is Primitive =>
  isObject(value) && typeof value.name === "string" && "arity" in value && typeof value.apply === "function";

const distinct = <T>(...lists: (readonly T[] | undefined)[]): T[] => [...new Set(lists.flatMap((list) => list ?? []))];

/** Each export, and each item of one that is an array. */
function entriesOf(exports: Fields): Exported<unknown>[] {
  const all = Object.entries(exports).flatMap(([name, value]) =>
    Array.isArray(value)
      ? value.map((item: unknown, i) => ({ name: `${name}-${i + 1}`, value: item }))
      : { name, value },
  );
  // What is exported twice goes by the name that says more.
  const named = all.toSorted((a, b) => Number(a.name === "default") - Number(b.name === "default"));
  return named.filter(({ value }, i) => isObject(value) && named.findIndex((other) => other.value === value) === i);
}

/** @throws `TypeError` if the module's `examples` are not as the playground needs them. */
export function examplesOf({ examples }: ModuleContents): Readonly<Record<string, string>> {
  if (examples) return examples;
  throw new TypeError("the export examples must be an object from titles to the texts of programs");
}

/** @throws `TypeError` if an export is not what it seems to be. */
export function contentsOf(namespace: Fields): ModuleContents {
  // CommonJS puts all its exports under `default`.
  const inner = namespace.default;
  const isOne = (value: Fields): boolean => ["step", "target", "check", "usage"].some((key) => key in value);
  const exports = isObject(inner) && !isOne(inner) ? { ...namespace, default: undefined, ...inner } : namespace;
  for (const name of ["map", "match", "generate"])
    if (exports[name] !== undefined && typeof exports[name] !== "function")
      throw new TypeError(`the export ${name} must be a function`);
  const { map, match, generate } = exports as Partial<ModuleContents>;
  const { examples = {} } = exports;
  const hasTexts =
    isObject(examples) && !Array.isArray(examples) && Object.values(examples).every((text) => typeof text === "string");
  // A title could make the examples look like a machine.
  const entries = entriesOf(hasTexts ? { ...exports, examples: undefined } : exports);
  const values = entries.map(({ value }) => value);
  const [forms, primitives] = [values.filter(isForm), values.filter(isPrimitive)];

  const completed = new Map<unknown, Machine>();
  for (const given of values.filter(isMachine)) {
    const own = distinct(given.forms, forms);
    const added: Partial<Machine> = {
      forms: own.length > 0 ? own : given.forms,
      primitives: distinct(given.primitives, primitives),
      generate:
        generate ?? given.generate?.bind(given) ?? (own.length > 0 ? (dice) => programWith(dice, own) : undefined),
    };
    completed.set(given, guard(given, added));
  }
  const machines = [...completed.values()];
  const others = entries.filter((entry): entry is Exported<Fields> => !isMachine(entry.value));
  const correspondences = others.flatMap(({ name, value }) => {
    if (!("source" in value && "target" in value && [value.source, value.target].some(isMachine))) return [];
    const [source, target] = [value.source, value.target].map((side) =>
      isMachine(side) ? (completed.get(side) ?? guard(side)) : undefined,
    );
    if (source && target) return { name, value: { ...value, source, target } };
    throw new TypeError(`the source and the target of ${name} must both be machines`);
  });
  return {
    machines,
    main: completed.get(exports.default) ?? (machines.length === 1 ? machines[0] : undefined),
    forms: distinct(forms, ...machines.map((machine) => machine.forms)),
    primitives: distinct(primitives, ...machines.map((machine) => machine.primitives)),
    correspondences,
    statements: others.filter(({ value }) => typeof value.check === "function"),
    generate,
    map,
    match,
    examples: hasTexts ? (examples as Record<string, string>) : undefined,
  };
}
