// Writes a term of a state as code. It keeps the budget, finds the expression that holds the redex, and tries a
// term's template before the rules of forms.ts, which are for what evaluation has left of a form.
import type { Datum } from "@lamstep/syntax/internal";
import { children, originOf, type Deep, type Term } from "@lamstep/terms/internal";
import { form, word, type Code } from "./code.js";
import { takesList } from "./everyday.js";
import { writeForm } from "./forms.js";
import type { Loaded } from "./loaded.js";
import type { Cell, Memory } from "./memory.js";
import { isAbstraction, type Outline } from "./outline.js";
import { isLibrary } from "./spans.js";
import { fill, match } from "./templates.js";
import { headOf } from "./text.js";
import { Unlowering } from "./unlower.js";
import { writeValue } from "./values.js";

/** What a writer knows of the program and of the state. */
export interface Scene {
  readonly outline: Outline;
  readonly loaded: Loaded;
  readonly memory: Memory;
  /** The nodes on the way to the redex. No other part of the state shares them. */
  readonly spine: Set<Term>;
  /** The id of the machine. */
  readonly machine: string;
  /** True on dc and db-dc for a program with assignment, whose store a parameter holds. */
  readonly hasStore: boolean;
  /** The mutable objects that the state has in more than one place. */
  readonly shared: ReadonlySet<number>;
}

/** Where an expression stands. */
export interface Place {
  /** The expression that was written there. */
  readonly datum?: Datum;
  /** True at the top of the file. */
  readonly isFile?: boolean;
  /** True for a task of `futures`, whose outermost `dlet` is the machine's δ. */
  readonly isTask?: boolean;
  /** True for a function that is being defined there, which its name would say nothing about. */
  readonly inFull?: boolean;
}

/** An expression that holds the redex. */
export interface Layer {
  readonly code: Code;
  readonly term: Term;
  readonly datum: Datum | undefined;
}

export class Writer {
  readonly scene: Scene;
  readonly unlowering: Unlowering;
  /** The expressions that hold the redex, innermost first. */
  readonly layers: Layer[] = [];
  /** The cell that each word for one stands for. */
  readonly cells = new Map<Code, Cell>();
  /** The keys of the cells that have been written. */
  readonly mentioned = new Set<string>();
  /** The mutable objects that have been written, and those that were met again. */
  readonly met = new Set<number>();
  readonly repeated = new Set<number>();
  /** True if the redex is in code that the user did not write. */
  hidden = false;
  elided = false;
  /** True if it has met a form that a user declared. */
  metOwnForm = false;
  /** How many more expressions may be written. */
  left = 0;
  /** In a term too large to write whole: the nodes near the redex, whose parts get the budget first. */
  near: ReadonlySet<Term> | undefined;
  readonly #outlines = new Set<Code>();

  constructor(scene: Scene) {
    this.scene = scene;
    this.unlowering = new Unlowering(scene);
  }

  readonly plain = (term: Term): Term => this.unlowering.plain(term);

  /** Writes one expression or one form of a body, and marks it if it is the innermost that holds the redex. */
  *unit(term: Term, datum: Datum | undefined, write: () => Deep<Code>): Deep<Code> {
    const before = this.unlowering.touches;
    this.plain(term);
    let code = yield write();
    if (this.unlowering.touches === before) return code;
    if (this.layers.length === 0) {
      this.hidden ||= this.#outlines.has(code);
      const cell = this.cells.get(code);
      code = { ...code, redex: true };
      if (cell) this.cells.set(code, cell);
    }
    this.layers.push({ code, term, datum });
    return code;
  }

  *expression(term: Term, place: Place = {}): Deep<Code> {
    const { outline, spine } = this.scene;
    const before = this.unlowering.touches;
    const node = this.plain(term);
    const isOnTheWay = spine.has(term);
    const [left, { near }] = [this.left, this];
    if (isOnTheWay && near) this.left = near.has(term) ? Math.max(left, 4 * near.size) : 8;
    if (--this.left < 0 && !isOnTheWay && children(node).length > 0) {
      this.elided = true;
      this.unlowering.touches = before;
      return word("…");
    }
    const own = outline.datumOf(node);
    // A value may have come from anywhere, and a sequence has the origin of its first form.
    const isOwn = own?.kind === "list" && !isAbstraction(node) && node.type !== "pair" && !outline.isData(own);
    const code = yield this.unit(term, isOwn ? own : (place.datum ?? own), () => this.#write(node, place));
    if (isOnTheWay && near) this.left = left;
    return code;
  }

  *#write(node: Term, place: Place): Deep<Code> {
    this.metOwnForm ||= node.type === "form";
    return (
      (yield* writeValue(this, node, place)) ??
      (yield* this.asTemplate(node, place)) ??
      (yield* writeForm(this, node, place)) ??
      (yield this.#outline(node))
    );
  }

  /** The form that a term came from, if it still has the shape of that form's expansion. */
  *asTemplate(node: Term, place: Place = {}): Deep<Code | undefined, Code> {
    const template = this.scene.outline.templateOf(node);
    const holes = template && match(template, node, this);
    if (template === undefined || holes === undefined) return undefined;
    if (headOf(template.datum) === "define" && place.datum !== template.datum) return undefined;
    return yield fill(template.datum, (datum) => {
      const term = holes.get(datum);
      if (term) return this.expression(term, { datum });
      // Quoted data can be large too.
      if (datum.kind !== "list" || --this.left >= -200) return undefined;
      this.elided = true;
      return (function* () {
        return word("…");
      })();
    });
  }

  /** Whether a node inside code that the user did not write is the user's again. */
  #isUsers(term: Term, foreign: Term): boolean {
    const { outline } = this.scene;
    const node = this.plain(term);
    const datum = outline.datumOf(node);
    if (node.type === "app" && isLibrary(node)) return this.isCallback(node);
    if (node.type === "letrec" && !originOf(node)) return node.bindings.some(({ value }) => outline.datumOf(value));
    return (
      datum !== undefined &&
      !outline.opened.has(datum) &&
      datum !== outline.datumOf(foreign) &&
      !outline.isData(datum) &&
      !this.isValue(node)
    );
  }

  /** Whether a term is a value, or a cell that is one wherever it stands. */
  isValue(term: Term): boolean {
    const node = this.plain(term);
    if (node.type !== "app")
      return (
        /^(lambda|dlambda|sigma|pair|record)$/.test(node.type) ||
        (children(node).length === 0 && !/^(dvar|location)$/.test(node.type))
      );
    let head: Term = node;
    while (head.type === "app" && !originOf(head)) head = head.fn;
    return this.unlowering.partials.has(head) || (head.type === "prim" && !originOf(head) && node !== term);
  }

  /** Whether the library is calling one of the user's functions, and has its arguments. */
  isCallback(call: Term): boolean {
    const { outline, memory } = this.scene;
    let [fn, count] = [call, 0];
    for (; fn.type === "app"; fn = this.plain(fn.fn), count++) if (!this.isValue(fn.arg)) return false;
    const content = memory.cellOf(fn)?.content ?? fn;
    const datum = outline.datumOf(content);
    const isNamed = outline.parameterOf(content)?.name !== undefined || /^(lambda|λ)$/.test(headOf(datum));
    if (!isNamed || (datum && outline.opened.has(datum) && !takesList(content))) return false;
    return datum !== undefined && outline.parameterOf(content)?.chain.length === count;
  }

  /** Code that the user did not write: the name of what it is part of, and any of the user's code at work inside it. */
  *#outline(node: Term): Deep<Code> {
    const { outline, spine } = this.scene;
    const todo = [node];
    let inner: Term | undefined;
    for (let term = todo.pop(), left = 300; term && left > 0 && inner === undefined; term = todo.pop(), left--) {
      const parts = children(this.plain(term));
      const onTheWay = parts.find((part) => spine.has(part));
      if (term !== node && this.#isUsers(term, node)) inner = term;
      else if (onTheWay) left = todo.splice(0, Infinity, onTheWay).length + left + 1;
      else if (!spine.has(term) && (term === node || !this.isValue(term))) todo.push(...parts.toReversed());
    }
    const name = outline.ownerOf(node);
    const parts = inner ? ["…", yield this.expression(inner), "…"] : ["…"];
    const code = form(...(name === undefined ? [] : [name]), ...parts);
    this.#outlines.add(code);
    return code;
  }

  /** A word for a cell. */
  reference(cell: Cell, text: string): Code {
    const code = word(text);
    this.cells.set(code, cell);
    this.mentioned.add(cell.key);
    return code;
  }
}
