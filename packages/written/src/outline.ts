// What the expander made of each form of the text, found from the origins of the term's nodes.
import { noteOf, type Datum } from "@lamstep/syntax/internal";
import {
  binders,
  children,
  fold,
  getName,
  originOf,
  setName,
  subterms,
  type NameMap,
  type Source,
  type Term,
  type TermOf,
} from "@lamstep/terms/internal";
import { isOpener, prompted, withoutIdentity } from "./everyday.js";
import { isLibrary, isSamePlace } from "./spans.js";
import { headOf, itemsOf, nameOf, stemOf, Text } from "./text.js";

export type Abstraction = TermOf<"lambda" | "dlambda">;

export const isAbstraction = (term: Term): term is Abstraction => term.type === "lambda" || term.type === "dlambda";

/** A form, and the term that it expands to. The terms of the expressions inside it are that term's holes. */
export interface Template {
  readonly datum: Datum;
  readonly pattern: Term;
}

/** One of the abstractions that a function of several parameters is curried into. */
export interface Parameter {
  /** All of them, outermost first. */
  readonly chain: readonly Abstraction[];
  readonly position: number;
  /** The name that the function is defined with. */
  readonly name: string | undefined;
}

/** What tells one abstraction of a program from the others, and stays the same as it is copied and renamed. */
export function keyOf(fn: Abstraction): string | undefined {
  const origin = originOf(fn);
  return origin && `${origin.source.file} ${origin.offset} ${fn.type} ${stemOf(fn.param)} ${noteOf(fn)?.kind ?? ""}`;
}

/** Forms that may leave no node of their own. */
const traceless = /^(cond|begin|and|or|let\*?|quote|quasiquote)$/;

export class Outline extends Text {
  /** The names that are defined, in the program and in the library, each with the keyword of its form. */
  readonly defined = new Map<string, string>();
  /** The places at which a definition of the file or the library is mentioned. */
  readonly globals = new Set<Datum>();
  /** The names that functions of the library are linked under. */
  readonly linked = new Set<string>();
  /** The variables that are assigned. */
  readonly assigned = new Set<string>();
  /** For a primitive or a stand-in that the user knows by another name alone, that name. */
  readonly spellings = new Map<string, string>();
  /** The functions that take their arguments as a list. */
  readonly opened = new Set<Datum>();
  /** The keys of the thunks that give the value of a form of a file with call/cc. */
  readonly endings = new Set<string | undefined>();
  readonly #templates = new Map<Datum, Template>();
  readonly #parameters = new Map<string, Parameter>();
  /** The smallest datum that holds all that a term was made from. Null is the whole text, and false is none. */
  readonly #covers = new Map<Term, Datum | null | false>();
  /** The abstractions that are applied where they stand. */
  readonly #applied = new Set<Term>();
  readonly #origins = new Set<Datum>();

  constructor(program: Term, source: Source) {
    super(source);
    fold<Datum | null | false>(
      program,
      (node, inner) =>
        inner.reduce((a, b) => (a === false ? b : b === false ? a : this.around(a, b)), this.#placeOf(node) ?? false),
      this.#covers,
    );
    const names = new Map<Term, string>();
    for (const node of subterms(program)) {
      const datum = this.#placeOf(node);
      if (node.type === "letrec" || node.type === "rec") this.#addDefinitions(node, datum, names);
      if (isAbstraction(node)) this.#addFunction(node, names.get(node) ?? this.#letName(datum));
      this.#note(node, datum);
      if (datum) this.#addTemplate(node, datum);
    }
    this.#findGlobals(program);
  }

  /** `names` gains the name of each value. */
  #addDefinitions(node: TermOf<"letrec" | "rec">, datum: Datum | undefined, names: Map<Term, string>): void {
    const rows = new Set(/^(letrec\*?|rec)$/.test(headOf(datum)) ? itemsOf(itemsOf(datum)[1]).map(headOf) : []);
    for (const { name, value } of node.bindings) {
      const keyword = rows.has(name) ? headOf(datum) : "define";
      if (isLibrary(withoutIdentity(value))) this.linked.add(name);
      if (!isLibrary(node))
        this.defined.set(name, (this.defined.get(name) ?? keyword) === keyword ? keyword : "define");
      if (isLibrary(value) || this.has(name)) names.set(withoutIdentity(value), name);
    }
  }

  #note(node: Term, datum: Datum | undefined): void {
    if (datum) this.#origins.add(datum);
    if (node.type === "app" && isAbstraction(node.fn)) this.#applied.add(node.fn);
    if (node.type === "sigma" && node.target.type === "var") this.assigned.add(node.target.name);
    const isRenamed =
      node.type === "prim" ? !this.names.has(node.name) : node.type === "var" && node.name.startsWith("%");
    if (isRenamed && "name" in node && datum?.kind === "name") this.spellings.set(String(node.name), datum.name);
    if (isOpener(node) && datum) this.opened.add(datum);
    const done = prompted(node)?.done;
    if (done && isAbstraction(done)) this.endings.add(keyOf(done));
  }

  /** A form's pattern is the outermost node that is made of all of it and nothing else, but for the encodings round it. */
  #addTemplate(pattern: Term, datum: Datum): void {
    const isWrapper =
      prompted(pattern) !== undefined ||
      withoutIdentity(pattern) !== pattern ||
      (isAbstraction(pattern) && (this.endings.has(keyOf(pattern)) || isOpener(pattern.body)));
    if (isWrapper || datum.kind !== "list" || this.#templates.has(datum)) return;
    const parent = this.parentOf(datum);
    // The definitions of a file have the origin of its first form.
    const isForm = headOf(datum) === "define" ? pattern.type !== "letrec" : this.isExpression(datum);
    if (parent && headOf(parent) === "quasiquote" && pattern.type === "app")
      this.#templates.set(datum, { datum: parent, pattern });
    else if (isForm && this.#covers.get(pattern) === datum) this.#templates.set(datum, { datum, pattern });
  }

  /** A stand-in for a primitive that had no origin has that of the start of the file, which says nothing. */
  #placeOf(node: Term): Datum | undefined {
    const datum = this.datumOf(node);
    return node.type === "var" && node.name.startsWith("%") && datum?.kind !== "name" ? undefined : datum;
  }

  /** The f of (let ((f (lambda …))) …). */
  #letName(datum: Datum | undefined): string | undefined {
    const row = this.parentOf(datum);
    const isLet = /^let\*?$/.test(headOf(this.parentOf(this.parentOf(row))));
    return isLet &&
      /^(lambda|λ)$/.test(headOf(datum)) &&
      itemsOf(this.parentOf(this.parentOf(row)))[1] === this.parentOf(row)
      ? nameOf(itemsOf(row)[0])
      : undefined;
  }

  #addFunction(first: Abstraction, name: string | undefined): void {
    if (this.#parameters.has(keyOf(first) ?? "")) return;
    const chain = [first];
    // A function of the library that gives a function, as compose does, is shown as a call that lacks an argument.
    const continues = (body: Term): boolean =>
      isSamePlace(body, first) || (isLibrary(first) && isLibrary(body) && name?.startsWith("%") === false);
    for (let { body } = first; isAbstraction(body) && continues(body); body = body.body) chain.push(body);
    for (const [position, fn] of chain.entries()) {
      const key = keyOf(fn);
      if (key !== undefined) this.#parameters.set(key, { chain, position, name });
    }
  }

  #findGlobals(program: Term): void {
    const todo: [Term, NameMap<boolean>, boolean][] = [[program, null, true]];
    for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
      const [node, outer, isTop] = next;
      const datum = node.type === "var" && getName(outer, node.name) ? this.datumOf(node) : undefined;
      if (datum) this.globals.add(datum);
      const isWrapper = isTop && !originOf(node) && (node.type === "app" || node.type === "lambda");
      const isFrame =
        isTop &&
        (node.type === "letrec" || node.type === "dlet") &&
        !/^(letrec|param|dlet)/.test(headOf(this.datumOf(node)));
      const scope = binders(node).reduce((names, name) => setName(names, name, isFrame || isWrapper), outer);
      for (const [i, child] of children(node).entries())
        if (this.#covers.get(child) !== false)
          todo.push([child, scope, isWrapper || (isFrame && i === children(node).length - 1)]);
    }
  }

  isExpression(datum: Datum): boolean {
    if (this.isData(datum) || this.clauseOf(datum) !== undefined || headOf(datum) === "define") return false;
    return datum.kind !== "list" || this.#origins.has(datum) || traceless.test(headOf(datum));
  }

  /** The template of the form that a term came from. */
  templateOf(term: Term): Template | undefined {
    const datum = this.datumOf(term);
    return datum && this.#templates.get(datum);
  }

  /** Whether anything that the user wrote is in a part of a pattern. */
  isWritten(part: Term): boolean {
    return this.#covers.get(part) !== false;
  }

  /** The expression inside a template's form that a part of its pattern stands for, if it is a hole. */
  holeOf(part: Term, { datum: form }: Template): Datum | undefined {
    let datum = this.#covers.get(part) || undefined;
    while (datum !== undefined && datum !== form && !this.isExpression(datum)) datum = this.parentOf(datum);
    return datum === form ? undefined : datum;
  }

  /** Whether a dynamic variable is the one that holds the store of dc. */
  isStore(name: string): boolean {
    return (
      stemOf(name) === "store" &&
      !this.names.has(`^${name}`) &&
      !(this.names.has(name) && this.names.has("make-parameter"))
    );
  }

  /** Whether quoted data has an expression in it. */
  isComputed(datum: Datum | undefined): boolean {
    let outer = datum;
    while (this.isData(outer)) outer = this.parentOf(outer);
    return headOf(outer) === "quasiquote";
  }

  /** Whether an abstraction is part of a function, and not of a `let`, a sequence or the like. */
  isFunction(term: Term): boolean {
    const { name, chain: [first] = [] } = this.parameterOf(term) ?? {};
    return (
      first !== undefined &&
      (name !== undefined ||
        !this.#applied.has(first) ||
        (/^(lambda|λ)$/.test(headOf(this.datumOf(first))) &&
          this.#templates.get(this.datumOf(first) as Datum)?.pattern === first))
    );
  }

  /** The name that the user knows a function by. One of the library may stand in for a primitive or for another. */
  spelling(name: string): string | undefined {
    const plain = this.spellings.get(name) ?? stemOf(name).replace(/^%(any-|racket-)?/, "");
    return this.names.has(name) ? name : this.names.has(plain) || plain === "cons" ? plain : undefined;
  }

  /** The name that the user knows the code of a term by: that of its form, or of its function in the library. */
  ownerOf(term: Term): string | undefined {
    const origin = originOf(term);
    const datum = this.datumOf(term);
    const before = isLibrary(term) ? origin?.source.text.slice(0, origin.offset + 200) : undefined;
    const defined =
      before &&
      /^\n\(define \(?([^\s)]+?)(-\d)?[\s)]/.exec(before.slice(before.lastIndexOf("\n(define", origin?.offset)))?.[1];
    const name = defined ?? this.clauseOf(datum) ?? headOf(datum);
    return name === "define" ? undefined : this.spelling(name);
  }

  /** Where an abstraction stands in its function, if the expander made it. */
  parameterOf(term: Term): Parameter | undefined {
    return isAbstraction(term) ? this.#parameters.get(keyOf(term) ?? "") : undefined;
  }
}
