// Writes the components of one state: the terms first, and then the cells that those can still reach.
import type { Component, Entry, Path, View } from "@lamstep/core";
import { at, childAt, deep, make, originOf, withChild, type Term } from "@lamstep/terms/internal";
import { form, list, printCode, word, type Code } from "./code.js";
import { framesOf, type Continuation, type Registers } from "./continuation.js";
import type { Environments } from "./environments.js";
import { storeOf } from "./everyday.js";
import { dynamicName } from "./forms.js";
import type { Cell } from "./memory.js";
import type { WrittenComponent, WrittenEntry } from "./state.js";
import { writeContent } from "./values.js";
import type { Place, Writer } from "./writer.js";

/** Copies the nodes on a path, so that they can be told by identity. The root comes first. */
function isolate(term: Term, path: Path): Term[] {
  const nodes = [term];
  for (const index of path) nodes.push(childAt(at(nodes, nodes.length - 1), index));
  const focus = at(nodes, path.length);
  nodes[path.length] = make<Term["type"]>({ ...focus }, originOf(focus));
  for (let i = path.length - 1; i >= 0; i--) nodes[i] = withChild(at(nodes, i), at(path, i), at(nodes, i + 1));
  return nodes;
}

export const isMemory = ({ kind, role }: Component): boolean =>
  kind === "table" && (role === "store" || role === "heap");

/** A value cell is a stack, which the machine's view writes as a list. */
const asStack = (code: Code): Code =>
  "text" in code ? code : code.open === "'" ? at(code.items, 0) : list(code.items.slice(1));

/** How many frames round the redex are written in full when a term is past the budget. */
const nearFrames = 10;

export interface Setting {
  readonly budget: number;
  /** Whether to spend the budget near the redex, and not from the left. */
  readonly sparing: boolean;
  readonly environments: Environments | undefined;
}

export class Components {
  /** True if the budget ran out in a term that has the redex. */
  crowded = false;
  /** The redex. */
  focus: Term | undefined;
  /** On CESK, its control and its continuation. */
  registers: Registers | undefined;
  readonly #w: Writer;
  readonly #setting: Setting;
  /** The terms that have been written, which keep cells alive. */
  readonly #roots: Term[] = [];

  constructor(writer: Writer, setting: Setting) {
    [this.#w, this.#setting] = [writer, setting];
  }

  /** `nodes` are those on the way to the redex, if the term has it. */
  #code(term: Term, nodes: readonly Term[], allowance: number, place: Place): Code {
    const [w, { budget, sparing, environments }] = [this.#w, this.#setting];
    const { outline, spine } = w.scene;
    this.#roots.push(term);
    // A context too deep to write is cut at a frame that the user wrote.
    const deepest = Math.max(0, nodes.length - 4 * budget);
    const cut = deepest > 0 ? nodes.findIndex((node, i) => i >= deepest && outline.datumOf(node)) : 0;
    const start = Math.max(deepest, cut);
    for (const node of nodes.slice(start)) spine.add(node);
    const shown = nodes[start] ?? term;
    const gathered = environments?.gather(shown, spine) ?? shown;
    w.near = sparing && nodes.length > 0 ? new Set([...spine].slice(-nearFrames)) : undefined;
    w.left = allowance;
    const code = deep(w.expression(gathered, place));
    this.crowded ||= nodes.length > 0 && w.left < 0;
    w.elided ||= start > 0;
    return start > 0 ? form("…", code, "…") : code;
  }

  #marked({ term, redex }: Pick<Entry, "term" | "redex">, allowance: number, place: Place): Code {
    const nodes = redex ? isolate(term, redex) : [];
    this.focus ??= nodes.at(-1);
    return this.#code(nodes[0] ?? term, nodes, allowance, place);
  }

  /** As many rows as the budget allows. A row that has no entry is folded away. */
  #table<T>(
    { name, role }: Pick<Component, "name" | "role">,
    rows: Iterable<T>,
    entryOf: (row: T) => WrittenEntry | undefined,
    folded = 0,
  ): WrittenComponent {
    const entries: WrittenEntry[] = [];
    let [left, more] = [this.#setting.budget, false];
    for (const row of rows) {
      if ((more = left <= 0)) break;
      const entry = entryOf(row);
      if (entry === undefined) folded++;
      else {
        entries.push(entry);
        left -= 3 + printCode(entry.code).length / 6;
      }
    }
    this.#w.elided ||= more;
    return { kind: "table", name, role, entries, ...(more && { more }), ...(folded > 0 && { folded }) };
  }

  #entry(entry: Entry, role: Component["role"]): WrittenEntry | undefined {
    const { key, note, term } = entry;
    const cell = role === "environment" ? this.#w.scene.memory.cellOf(term) : undefined;
    if (cell) {
      if (cell.label === undefined || cell.content.type === "undefined") return undefined;
      this.#roots.push(term);
      return { key, code: word(cell.key) };
    }
    const isTask = role === "tasks";
    const code = this.#marked(entry, this.#setting.budget / (isTask ? 1 : 2), { isTask });
    return {
      key: key.startsWith("^") ? dynamicName(this.#w, key.slice(1)) : key,
      exactKey: key,
      code: role === "cells" ? asStack(code) : code,
      ...(note !== undefined && { note }),
    };
  }

  #cell(cell: Cell): WrittenEntry {
    const { label = "", key, note } = cell;
    // The label says what a dummy is for, and the count of sharers includes the blocks that are folded away.
    const kept = note?.replace(/(, )?shared by \d+/, "").replace(/^dummy for .*?(,|$)/, "dummy$1");
    this.#w.left = this.#setting.budget / 2;
    return { key: label, exactKey: key, code: deep(writeContent(this.#w, cell)), ...(kept && { note: kept }) };
  }

  #memory(part: Component): WrittenComponent {
    const { scene, mentioned, unlowering } = this.#w;
    const live = scene.memory
      .reachable(this.#roots, scene.hasStore ? storeOf(at(this.#roots, 0)) : undefined)
      .filter(({ label, content }) => label !== undefined && content.type !== "undefined")
      .filter(({ key }) => mentioned.has(key) || !unlowering.passed.has(key));
    return this.#table(part, live, (cell) => this.#cell(cell), scene.memory.size - live.length);
  }

  /** `continuation` is given on CESK. */
  write(view: View, continuation?: Continuation): WrittenComponent[] {
    const { budget } = this.#setting;
    if (continuation) {
      const whole = this.#code(at(continuation.nodes, 0), continuation.nodes, 2 * budget, { isFile: true });
      this.registers = framesOf(this.#w, continuation, whole);
    }
    const { registers } = this;
    const others = view.map((part): WrittenComponent | undefined => {
      const { name, role } = part;
      if (part.kind === "term")
        return { kind: "term", name, role, code: registers?.control ?? this.#marked(part, budget, { isFile: true }) };
      if (role === "continuation" && registers) return this.#table(part, registers.frames, (frame) => frame);
      return isMemory(part) ? undefined : this.#table(part, part.entries, (entry) => this.#entry(entry, role));
    });
    return view.map((part, i) => others[i] ?? this.#memory(part));
  }

  /** The assigned variables whose labelled values are in the term, but only inside functions that go by their names. */
  labels(): WrittenComponent {
    const unseen = this.#w.scene.memory.labels(at(this.#roots, 0)).filter(({ key }) => !this.#w.mentioned.has(key));
    return this.#table({ name: "labels", role: "store" }, unseen, (cell) => this.#cell(cell));
  }
}
