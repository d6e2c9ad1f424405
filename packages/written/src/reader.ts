// Reads the states of one machine on one program: each component in turn, with the cells that are still of use.
import type { State as Cesk } from "@lamstep/cesk";
import type { Component, Entry, Machine, Path, View } from "@lamstep/core";
import { at, childAt, deep, make, mixesAssignment, originOf, withChild, type Term } from "@lamstep/terms/internal";
import { CellNames } from "./cells.js";
import { form, list, printCode, word, type Code } from "./code.js";
import { continuationOf, framesOf } from "./continuation.js";
import { Environments } from "./environments.js";
import { cellsOf, storeOf } from "./everyday.js";
import { dynamicName } from "./forms.js";
import { Loaded } from "./loaded.js";
import { Memory, type Cell } from "./memory.js";
import { isAbstraction, keyOf, Outline } from "./outline.js";
import { extent, siteOf, sourceOf } from "./spans.js";
import type { WrittenComponent, WrittenEntry, WrittenState } from "./state.js";
import { nameOf } from "./text.js";
import { writeContent } from "./values.js";
import { Writer, type Place } from "./writer.js";

/** A state as written, with what is needed to choose the states that are worth showing. */
export interface Reading extends WrittenState {
  /** All of it as text, with no mark. Two states that have the same read alike. */
  readonly text: string;
  /** True if the next step enters one of the user's functions, so that it is shown even if it changes nothing. */
  readonly decisive: boolean;
}

/** Copies the nodes on a path, so that they can be told by identity. The root comes first. */
function isolate(term: Term, path: Path): Term[] {
  const nodes = [term];
  for (const index of path) nodes.push(childAt(at(nodes, nodes.length - 1), index));
  const focus = at(nodes, path.length);
  nodes[path.length] = make<Term["type"]>({ ...focus }, originOf(focus));
  for (let i = path.length - 1; i >= 0; i--) nodes[i] = withChild(at(nodes, i), at(path, i), at(nodes, i + 1));
  return nodes;
}

const isMemory = (component: Component): boolean =>
  component.kind === "table" && (component.role === "store" || component.role === "heap");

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

/** How many frames round the redex are written in full when a term is past the budget. */
const nearFrames = 10;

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
   * The program must be Scheme that the machine takes. With `anyPath`, the states may be on any path of a machine that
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
    const spine = new Set<Term>();
    const w = new Writer({
      outline,
      loaded: this.#loaded,
      memory,
      spine,
      machine: id,
      hasStore: this.#hasStore,
      shared,
    });
    const roots: Term[] = [];
    let focus: Term | undefined;
    let crowded = false;

    const write = (term: Term, nodes: readonly Term[], allowance: number, place: Place): Code => {
      roots.push(term);
      // A context too deep to write is cut at a frame that the user wrote.
      const deepest = nodes.length - 4 * budget;
      const start =
        deepest > 0
          ? Math.max(
              deepest,
              nodes.findIndex((node, i) => i >= deepest && outline.datumOf(node)),
            )
          : 0;
      for (const node of nodes.slice(start)) spine.add(node);
      const shown = nodes[start] ?? term;
      const gathered = this.#environments?.gather(shown, spine) ?? shown;
      w.near = sparing && nodes.length > 0 ? new Set([...spine].slice(-nearFrames)) : undefined;
      w.left = allowance;
      const code = deep(w.expression(gathered, place));
      crowded ||= nodes.length > 0 && w.left < 0;
      w.elided ||= start > 0;
      return start > 0 ? form("…", code, "…") : code;
    };
    const marked = ({ term, redex }: Pick<Entry, "term" | "redex">, allowance: number, place: Place): Code => {
      const nodes = redex ? isolate(term, redex) : [];
      focus ??= nodes.at(-1);
      return write(nodes[0] ?? term, nodes, allowance, place);
    };
    const table = <T>(
      part: Component,
      rows: Iterable<T>,
      entry: (row: T) => WrittenEntry | undefined,
    ): WrittenComponent => {
      const entries: WrittenEntry[] = [];
      let [left, folded] = [budget, 0];
      for (const row of rows) {
        if (left <= 0) {
          w.elided = true;
          return { kind: "table", name: part.name, role: part.role, entries, more: true };
        }
        const made = entry(row);
        if (made) entries.push(made);
        else folded++;
        if (made) left -= 3 + printCode(made.code).length / 6;
      }
      return { kind: "table", name: part.name, role: part.role, entries, ...(folded > 0 && { folded }) };
    };

    let registers: ReturnType<typeof framesOf> | undefined;
    if (id === "cesk") {
      const continuation = continuationOf(state as Cesk, view);
      const code = write(at(continuation.nodes, 0), continuation.nodes, 2 * budget, { isFile: true });
      registers = framesOf(w, continuation, code);
    }
    const others = view.map((part): WrittenComponent | undefined => {
      const { name, role } = part;
      if (part.kind === "term")
        return { kind: "term", name, role, code: registers?.control ?? marked(part, budget, { isFile: true }) };
      if (role === "continuation" && registers) return table(part, registers.frames, (frame) => frame);
      if (isMemory(part)) return undefined;
      return table(part, part.entries, (entry) => {
        const { key, note, term } = entry;
        const cell = role === "environment" ? memory.cellOf(term) : undefined;
        if (cell) {
          if (cell.label === undefined || cell.content.type === "undefined") return undefined;
          roots.push(term);
          return { key, code: word(cell.key) };
        }
        const shownKey = key.startsWith("^") ? dynamicName(w, key.slice(1)) : key;
        const code = marked(entry, role === "tasks" ? budget : budget / 2, { isTask: role === "tasks" });
        // A value cell is a stack, which the machine's view writes as a list.
        const stack =
          role === "cells" && "items" in code
            ? code.open === "'"
              ? code.items[0]
              : list(code.items.slice(1))
            : undefined;
        return { key: shownKey, exactKey: key, code: stack ?? code, ...(note !== undefined && { note }) };
      });
    });
    const cellEntry = (cell: Cell): WrittenEntry => {
      w.left = budget / 2;
      const { label = "", key, note } = cell;
      const kept = note?.replace(/(, )?shared by \d+/, "").replace(/^dummy for .*?(,|$)/, "dummy$1");
      return { key: label, exactKey: key, code: deep(writeContent(w, cell)), ...(kept && { note: kept }) };
    };
    const components = view.map((part, i) => {
      const made = others[i];
      if (made) return made;
      const live = memory
        .reachable(roots, this.#hasStore && roots[0] ? storeOf(roots[0]) : undefined)
        .filter(({ label, content }) => label !== undefined && content.type !== "undefined");
      const shown = live.filter(({ key }) => w.mentioned.has(key) || !w.unlowering.passed.has(key));
      const written = table(part, shown, cellEntry);
      const folded = memory.size - shown.length;
      return folded > 0 ? { ...written, folded } : written;
    });

    if (this.#hidesLabels) {
      const unseen = memory.labels(at(roots, 0)).filter(({ key }) => !w.mentioned.has(key));
      const part = { kind: "table", name: "labels", role: "store", entries: [] } as const;
      components.push(table(part, unseen, cellEntry));
    }

    const datum = registers?.datum ?? w.layers.find((layer) => layer.datum)?.datum;
    const site = datum ? extent(outline.source.text, datum.origin.offset) : siteOf(this.#machine, state);
    const operator =
      focus?.type === "app" ? focus.fn : focus?.type === "env-app" ? this.#environments?.gather(focus.fn) : undefined;
    const applied = operator && (memory.cellOf(operator)?.content ?? operator);
    const entered =
      applied &&
      outline.datumOf(applied) &&
      outline.isFunction(applied) &&
      !(isAbstraction(applied) && outline.endings.has(keyOf(applied)))
        ? outline.parameterOf(applied)
        : undefined;
    const reading = {
      components,
      elided: w.elided,
      hidden: w.hidden || registers?.hidden === true,
      ...(site && { site }),
      text: textOf(components),
      decisive:
        entered !== undefined &&
        entered.position === entered.chain.length - 1 &&
        !(id === "lambda-rec" && focus?.type === "app" && focus.fn.type === "var"),
    };
    return { reading, crowded, repeated: w.repeated };
  }
}
