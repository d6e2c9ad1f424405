// The cells of one state: the store, the labels, the heap of λa, and the definitions of λ∘.
import type { Entry, TableComponent } from "@lamstep/core";
import { children, freeVariables, originOf, writeSymbol, type Term } from "@lamstep/terms/internal";
import type { CellNames } from "./cells.js";
import { operandsOf } from "./everyday.js";
import type { Outline } from "./outline.js";
import { isLibrary } from "./spans.js";
import { headOf, stemOf } from "./text.js";

export interface Cell {
  /** Its key in the machine's own view. */
  readonly key: string;
  /** The variable that it is for. */
  readonly name: string | undefined;
  /** How it is written. A cell that only serves an encoding has no label, and its content stands in its place. */
  readonly label: string | undefined;
  readonly content: Term;
  readonly note?: string;
}

const superscript = (n: number): string => String(n).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));

export class Memory {
  readonly #outline: Outline;
  readonly #names: CellNames | undefined;
  readonly #isHeap: boolean;
  /** The table's rows are read only as far back as is needed. */
  readonly #rest: Iterator<Entry> | undefined;
  readonly #rows = new Map<string, Entry>();
  readonly #cells = new Map<string, Cell>();
  /** True if the variables of a term can be cells. */
  readonly #isNamed: boolean;

  constructor(machine: string, table: TableComponent | undefined, outline: Outline, names: CellNames | undefined) {
    [this.#outline, this.#names] = [outline, names];
    this.#isHeap = machine === "lambda-a";
    this.#isNamed = table?.role === "heap";
    this.#rest = table?.entries[Symbol.iterator]();
  }

  #row(key: string | undefined): Entry | undefined {
    while (key === undefined || !this.#rows.has(key)) {
      const next = this.#rest?.next();
      if (next === undefined || next.done) break;
      if (!this.#rows.has(next.value.key)) this.#rows.set(next.value.key, next.value);
    }
    return this.#rows.get(key ?? "");
  }

  get size(): number {
    this.#row(undefined);
    return this.#rows.size;
  }

  /** Adds a definition that λ∘ has not yet moved to the top. */
  define(name: string, term: Term): Cell {
    const cell = this.#describe({ key: name, term });
    this.#cells.set(name, cell);
    return cell;
  }

  #describe({ key, term: content, note }: Entry): Cell {
    const outline = this.#outline;
    const cell = (name: string | undefined, label: string | undefined): Cell => ({ key, name, label, content, note });
    if (!this.#isNamed) {
      const name = this.#names?.variable(Number(key.slice(1)));
      return name === null ? cell(undefined, undefined) : cell(name, (name ? writeSymbol(name) : "") + key);
    }
    const fn = outline.parameterOf(content);
    if (!this.#isHeap) {
      const isOwn = outline.has(key) && !(isLibrary(content) && fn?.name === stemOf(key));
      return cell(stemOf(key), isOwn ? writeSymbol(key) : undefined);
    }
    const address = Number(/\d+$/.exec(key)?.[0]);
    const given = fn?.name ?? /^dummy for (.*?)(,|$)/.exec(note ?? "")?.[1] ?? this.#names?.definition(address);
    const name = given !== undefined && outline.has(given) ? stemOf(given) : undefined;
    const isWhole =
      fn?.position === 0 && (fn.name !== undefined || /^(lambda|λ)$/.test(headOf(outline.datumOf(content))));
    // An update gives an empty record, which no one wrote.
    if (content.type === "record" && content.fields.length === 0 && !originOf(content))
      return cell(undefined, undefined);
    const isHidden =
      content.type === "lambda"
        ? !isWhole || isLibrary(content)
        : given !== undefined && name === undefined && note?.startsWith("dummy");
    return cell(name, isHidden ? undefined : `${name ? writeSymbol(name) : ""}@${address}`);
  }

  at(key: string): Cell | undefined {
    let cell = this.#cells.get(key);
    const row = cell ? undefined : this.#row(key);
    if (row) this.#cells.set(key, (cell = this.#describe(row)));
    return cell;
  }

  /** The cell that a term stands for. */
  cellOf(term: Term): Cell | undefined {
    if (term.type === "location") return this.at(`@${term.index}`);
    if (term.type === "var")
      return this.#isNamed && !(this.#isHeap && !term.name.startsWith("ℓ")) ? this.at(term.name) : undefined;
    if (term.type !== "labelled") return undefined;
    const name = this.#names?.variable(term.label);
    const label = name === null ? undefined : (name ? writeSymbol(name) : "") + superscript(term.label);
    return { key: label ?? "", name: name ?? undefined, label, content: term.value };
  }

  /** The labelled values in a term that stand for variables which the user assigns. The outermost copy is the current one. */
  labels(root: Term): Cell[] {
    const found = new Map<string, Cell>();
    const queue = new Set([root]);
    for (const term of queue) {
      const cell = term.type === "labelled" ? this.cellOf(term) : undefined;
      if (cell?.name !== undefined && this.#outline.assigned.has(cell.name) && !found.has(cell.key))
        found.set(cell.key, cell);
      for (const child of children(term)) queue.add(child);
    }
    return [...found.values()].filter(({ content }) => content.type !== "undefined");
  }

  /** The cells that some terms can reach, in the table's order. */
  reachable(roots: readonly Term[], store?: Term): Cell[] {
    if (this.#rest === undefined) return [];
    const keys = new Set<string>();
    const seen = new Set<Term>();
    const todo = [...roots];
    for (let term = todo.pop(); term !== undefined; term = todo.pop()) {
      if (seen.size === seen.add(term).size) continue;
      const [address] = operandsOf(term, "%fetch", 2) ?? operandsOf(term, "%put", 3) ?? [];
      const index = term.type === "location" ? term.index : address?.type === "int" ? address.value : undefined;
      const mentioned = this.#isNamed ? freeVariables(term) : index === undefined ? [] : [`@${index}`];
      for (const key of mentioned) {
        const row = this.#row(key);
        if (row && keys.size < keys.add(key).size) todo.push(row.term);
      }
      // The store of dc is itself in the term, and keeps nothing alive.
      if (!this.#isNamed && term !== store) for (const child of children(term)) todo.push(child);
    }
    return [...this.#rows.keys()].flatMap((key) => (keys.has(key) && this.at(key)) || []);
  }
}
