import { freeVariables, freshName, make, variable, type Origin, type Term } from "@lamstep/terms/internal";
import { libraryFunction } from "../expand.js";
import { noted } from "../notes.js";
import { inOrder, isInner, partOf } from "./index.js";

/** What a program wants of the library. */
export class Linker {
  /** For each variable that stands for a function of the library, that function's name. */
  readonly #uses = new Map<string, string>();
  readonly #aliases = new Map<string, string>();
  readonly #taken: Set<string>;
  /** Functions that are linked under the name of another, in a program that needs more than that one can do. */
  readonly variants = new Map<string, string>();
  /** The first use. */
  origin: Origin | undefined;

  /** `taken` has every name of the program, and gains those that are made here. */
  constructor(taken: Set<string>) {
    this.#taken = taken;
  }

  /** Whether the program, or what has been linked for it, uses a function. */
  uses(name: string): boolean {
    return this.#uses.has(name) || this.#aliases.has(name);
  }

  /** The variable for a function whose name is known not to be shadowed. `call` is where it is called, if it is. */
  named(name: string, origin: Origin, call?: Origin): Term {
    this.#uses.set(name, name);
    this.origin ??= origin;
    return variable(name, noted(origin, { kind: "built-in", name, call }));
  }

  /** A variable for a function, which nothing in the program can capture. */
  refer(name: string, origin: Origin, call?: Origin): Term {
    if (!this.#taken.has(name)) return this.named(name, origin, call);
    const alias = this.#aliases.get(name) ?? freshName(name, (n) => this.#taken.has(n));
    this.#taken.add(alias);
    this.#aliases.set(name, alias);
    this.#uses.set(alias, name);
    this.origin ??= origin;
    return variable(alias, noted(origin, { kind: "built-in", name, call }));
  }

  /** Puts around a term the functions that it uses, and those that they use, from the outer library or the inner. */
  link(term: Term, layer: "outer" | "inner", origin = this.origin): Term {
    const belongs = (name: string | undefined): boolean =>
      name !== undefined && isInner(partOf(name)) === (layer === "inner");
    const definition = (name: string): Term => libraryFunction(this.variants.get(name) ?? name);
    const nameOf = (variableName: string): string => this.#uses.get(variableName) ?? variableName;
    const needed = new Set(freeVariables(term).filter((name) => belongs(this.#uses.get(name))));
    if (needed.size === 0) return term;
    for (const name of needed) {
      for (const used of freeVariables(definition(nameOf(name)))) {
        this.#uses.set(used, used);
        if (belongs(used)) needed.add(used);
      }
    }
    const bindings = inOrder(needed).map((name) => ({ name, value: definition(nameOf(name)) }));
    return make({ type: "letrec", bindings, body: term }, origin && noted(origin, { kind: "library" }));
  }
}

/** A function of the library as a closed term, for one call. */
export function inline(name: string, call: Origin): Term {
  const linker = new Linker(new Set());
  linker.named(name, call);
  return make({ ...linker.link(variable(name), "outer") }, noted(call, { kind: "built-in", name, call }));
}
