// All that the page can run: what the modules bring, and then what is built in.
import type { Machine } from "@lamstep/core";
import { bestFitting, type Correspondence } from "@lamstep/simulation/internal";
import { parse } from "@lamstep/syntax";
import { isProgramError, type Term } from "@lamstep/terms";
import { correspondenceByMap, correspondences, machines, statements } from "@lamstep/theorems";
import type { CheckOptions, Statement } from "@lamstep/theorems";
import type { Program } from "../link.js";
import type { Module } from "./modules.js";

export class Collection {
  readonly modules: readonly Module[];
  readonly machines: readonly Machine[];
  readonly statements: readonly Statement[];

  constructor(modules: readonly Module[] = []) {
    this.modules = modules;
    this.machines = [...modules.flatMap((module) => module.machines), ...machines];
    this.statements = [...modules.flatMap((module) => module.statements), ...statements];
  }

  moduleOf(item: Machine | Statement): Module | undefined {
    return this.modules.find((module) => [...module.machines, ...module.statements].includes(item));
  }

  /**
   * Reads a program for some machines or statements. A module's forms and primitives can change what a text means, so
   * those of a module that has nothing among them count only if the text does not read without them.
   */
  read({ text, syntax, open }: Program, items: readonly (Machine | Statement)[]): Term {
    const readWith = (modules: readonly Module[]): Term =>
      parse(text, {
        syntax,
        open,
        forms: modules.flatMap(({ forms }) => forms),
        primitives: modules.flatMap(({ primitives }) => primitives),
      });
    const used = new Set(items.flatMap((item) => this.moduleOf(item) ?? []));
    const others = this.modules.filter((module) => !used.has(module));
    try {
      return readWith([...used]);
    } catch (error) {
      if (!isProgramError(error) || others.length === 0) throw error;
      return readWith([...used, ...others]);
    }
  }

  /** A module's bare `map`, as a correspondence with the one of some machines that it suits best. */
  byMap({ main, map, match }: Module, targets: readonly Machine[], program: Term): Correspondence | undefined {
    if (!main || !map) return undefined;
    const others = targets.filter((target) => target !== main);
    return bestFitting(
      map,
      others.map((target) => correspondenceByMap(main, target, map, match as CheckOptions["match"])),
      program,
    );
  }

  /** What to align some machines by. A machine follows the first correspondence that leads to it. */
  correspondencesFor(shown: readonly Machine[], program: Term): Correspondence[] {
    const isShown = (machine?: Machine): boolean => shown.some(({ id }) => id === machine?.id);
    const own = this.modules.flatMap((module) => [
      ...module.correspondences,
      ...[(isShown(module.main) && this.byMap(module, shown, program)) || []].flat(),
    ]);
    const indirect = shown.some((machine) => this.moduleOf(machine))
      ? own.filter(({ source }) => !isShown(source))
      : [];
    return [...own.filter(({ source }) => isShown(source)), ...correspondences, ...indirect];
  }
}
