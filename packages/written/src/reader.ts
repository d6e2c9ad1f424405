// Reads the states of one machine on one program.
import type { State as Cesk } from "@lamstep/cesk";
import type { Machine, View } from "@lamstep/core";
import { mixesAssignment, type Term } from "@lamstep/terms";
import { CellNames } from "./cells.js";
import { printCode, type Code } from "./code.js";
import { Components, isMemory } from "./components.js";
import { continuationOf } from "./continuation.js";
import { Environments } from "./environments.js";
import { cellsOf, storeOf } from "./everyday.js";
import { exactState } from "./exact.js";
import { Loaded } from "./loaded.js";
import { Memory } from "./memory.js";
import { isAbstraction, keyOf, Outline } from "./outline.js";
import { extent, siteOf, sourceOf } from "./spans.js";
import type { WrittenComponent, WrittenState } from "./state.js";
import { nameOf } from "./text.js";
import { Writer } from "./writer.js";

/** A state as written, with what is needed to choose the states that are worth showing. */
export interface Reading extends WrittenState {
  /** All of it as text, with no mark. Two states that have the same read alike. */
  readonly text: string;
  /** True if the next step enters one of the user's functions, so that it is shown even if it changes nothing. */
  readonly decisive: boolean;
}

function* termsOf(view: View): Generator<Term, void> {
  for (const component of view)
    for (const { term } of component.kind === "term" ? [component] : component.entries) yield term;
}

function textOf(components: readonly WrittenComponent[]): string {
  const bare = (code: Code): string => printCode(code, { marks: ["", ""] });
  return components
    .map((part) =>
      part.kind === "term" ? bare(part.code) : part.entries.map(({ key, code }) => `${key} ${bare(code)}`).join("\n"),
    )
    .join("\n\n");
}

/** A state as the machine has it. Every such state is worth showing. */
export function readExactly<State>(machine: Machine<State>, state: State, budget: number): Reading {
  const exact = exactState(machine, state, budget);
  return { ...exact, text: textOf(exact.components), decisive: true };
}

export class Reader<State = unknown> {
  readonly #machine: Machine<State>;
  readonly #outline: Outline;
  readonly #loaded: Loaded;
  readonly #hasStore: boolean;
  /** True if a function that goes by its name may have in it the only copy of an assigned variable of the file. */
  readonly #hidesLabels: boolean;
  readonly #names: CellNames | undefined;
  readonly #environments: Environments | undefined;

  /**
   * The program must be Scheme that the machine takes, with no declared form. With `anyPath`, the states may be on any path of a machine that
   * has a choice of steps, so blocks do not get the names that they have on the path of `step`.
   */
  constructor(machine: Machine<State>, program: Term, anyPath = false) {
    const start = machine.load(program);
    this.#machine = machine;
    this.#hasStore = /^(db-)?dc$/.test(machine.id) && mixesAssignment(program);
    this.#outline = new Outline(program, sourceOf(program) ?? { file: "", text: "" });
    const { globals, assigned } = this.#outline;
    this.#hidesLabels =
      /^(m?c|lambda-sigma)$/.test(machine.id) && [...globals].some((datum) => assigned.has(nameOf(datum) ?? ""));
    const environments =
      machine.id === "deps" || machine.id === "lambda-d" ? new Environments(machine.id === "deps") : undefined;
    this.#environments = environments;
    this.#loaded = new Loaded(Array.from(termsOf(machine.view(start)), (term) => environments?.gather(term) ?? term));
    this.#names = anyPath && machine.successors ? undefined : new CellNames(machine, start, this.#outline);
  }

  /** `budget` is about how many expressions of each component to write. */
  read(state: State, budget: number): Reading {
    const own = this.#machine.view(state);
    const [whole] = own;
    const store = this.#hasStore && whole?.kind === "term" ? cellsOf(storeOf(whole.term)) : undefined;
    const view: View = store ? [...own, { kind: "table", name: "store", role: "store", entries: store }] : own;
    // Only writing it shows whether a state is past the budget, and which of its objects are shared.
    const first = this.#attempt(state, view, budget, false, new Set());
    if (!first.crowded && first.repeated.size === 0) return first.reading;
    const second = this.#attempt(state, view, budget, first.crowded, first.repeated);
    const shared = new Set([...first.repeated, ...second.repeated]);
    return shared.size > first.repeated.size
      ? this.#attempt(state, view, budget, true, shared).reading
      : second.reading;
  }

  #attempt(
    state: State,
    view: View,
    budget: number,
    sparing: boolean,
    shared: ReadonlySet<number>,
  ): { reading: Reading; crowded: boolean; repeated: Set<number> } {
    const { id } = this.#machine;
    const outline = this.#outline;
    const memory = new Memory(id, view.filter((part) => part.kind === "table").find(isMemory), outline, this.#names);
    const scene = { machine: id, outline, loaded: this.#loaded, memory, hasStore: this.#hasStore, shared };
    const w = new Writer({ ...scene, spine: new Set() });
    const parts = new Components(w, { budget, sparing, environments: this.#environments });
    const components = parts.write(view, id === "cesk" ? continuationOf(state as Cesk, view) : undefined);
    if (w.metOwnForm)
      return { reading: readExactly(this.#machine, state, budget), crowded: false, repeated: new Set() };
    if (this.#hidesLabels) components.push(parts.labels());
    const datum = parts.registers?.datum ?? w.layers.find((layer) => layer.datum)?.datum;
    const site = datum ? extent(outline.source.text, datum.origin.offset) : siteOf(this.#machine, state);
    const reading = {
      components,
      elided: w.elided,
      hidden: w.hidden || parts.registers?.hidden === true,
      ...(site && { site }),
      text: textOf(components),
      decisive: parts.focus !== undefined && this.#enters(parts.focus, memory),
    };
    return { reading, crowded: parts.crowded, repeated: w.repeated };
  }

  /** Whether a redex gives one of the user's functions its last argument. */
  #enters(redex: Term, memory: Memory): boolean {
    if (redex.type !== "app" && redex.type !== "env-app") return false;
    const outline = this.#outline;
    const operator = this.#environments?.gather(redex.fn) ?? redex.fn;
    const fn = memory.cellOf(operator)?.content ?? operator;
    if (!isAbstraction(fn) || !outline.datumOf(fn) || !outline.isFunction(fn) || outline.endings.has(keyOf(fn)))
      return false;
    const { chain = [], position } = outline.parameterOf(fn) ?? {};
    return position === chain.length - 1;
  }
}
