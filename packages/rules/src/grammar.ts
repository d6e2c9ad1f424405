// What the words of a machine's text mean: its nonterminals, its forms, and its contexts.
import { at, defineForm, messageOf, nil, prim, primitives } from "@lamstep/terms/internal";
import type { Form, FormOptions, Primitive } from "@lamstep/terms/internal";
import { hasPlug, plainContext, type Contexts, type Row } from "./frames.js";
import { application, builtIns, formHead, literal, literalOf, pairing, stateHead, type Head } from "./heads.js";
import { RuleError, type Expr, type Line, type Production, type Statement } from "./notation.js";
import { classes, isWithin, nameKindOf, node, type Shape, type Sort } from "./shapes.js";

/** A pattern, or with the last two kinds a template. */
export type Pattern =
  | { readonly kind: "meta"; readonly name: string; readonly sort: Shape }
  | { readonly kind: "node"; readonly head: Head; readonly parts: readonly Pattern[] }
  | { readonly kind: "plug"; readonly name: string; readonly sort: Sort; readonly inner: Pattern }
  | { readonly kind: "call"; readonly name: string; readonly parts: readonly Pattern[] }
  | { readonly kind: "substitution"; readonly parts: readonly [body: Pattern, variable: Pattern, value: Pattern] };

const wordOf = (expr: Expr | undefined): string => (expr?.kind === "word" ? expr.text : "");
const stemOf = (word: string): string => word.replace(/(_.+|[\d₀-₉]*′*)$/u, "");
const wordsIn = (expr: Expr): string[] =>
  expr.kind === "plug" ? wordsIn(expr.inner) : "items" in expr ? expr.items.flatMap(wordsIn) : [wordOf(expr)];
const withParts = (head: Head, ...parts: Pattern[]): Pattern => ({ kind: "node", head, parts });

export const metaOf = (pattern: Pattern): Shape => (pattern.kind === "meta" ? pattern.sort : classes.any);

export class Grammar {
  readonly sorts = new Map<string, Sort>();
  /** The alternatives of each context, and the frames of those that are plain. */
  readonly contextRows = new Map<Shape, readonly Row[]>();
  readonly contexts = new Map<Shape, Contexts>();
  /** The forms that a program may have. The others that the grammar brings in are only for states. */
  readonly forms: Form[];
  /** The nonterminal of programs. */
  readonly programs: Sort;
  /** The alternatives of `state`, and what the components of each are called. */
  readonly states: Sort = { kind: "sort", key: "<state>", alternatives: [] };
  readonly labels: (readonly string[])[] = [];
  readonly #productions: readonly Production[];
  readonly #primitives: readonly Primitive[];
  readonly #heads = new Map<string, Head>();

  constructor(id: string, statements: readonly Statement[], forms: readonly Form[], own: readonly Primitive[]) {
    const all = statements.filter((statement) => statement.kind === "production");
    const stateLines = all.filter(({ names }) => names[0] === "state");
    this.#productions = all.filter((line) => !stateLines.includes(line));
    this.#primitives = own;
    this.forms = [];
    for (const { names } of this.#productions) {
      const sort = names.map((name) => this.sorts.get(name)).find(Boolean);
      const chosen = sort ?? { kind: "sort", key: at(names, 0), alternatives: [] };
      for (const name of names) this.sorts.set(name, chosen);
    }
    const load = statements.find((statement) => statement.kind === "rule" && statement.name === "load");
    const programs = load && "left" in load ? this.#sortOf(wordOf(load.left[0])) : [...this.sorts.values()][0];
    if (programs === undefined)
      throw load?.wrong("the left side must be a nonterminal") ?? new RuleError(`${id}: there is no grammar`);
    this.programs = programs;

    for (const form of forms) this.#declare(form, true);
    for (const line of statements)
      if (line.kind === "binding") this.#introduce(line.form, line, true, { binds: line.binds });
    this.#findContexts();
    this.#introduceProgramForms(stateLines);
    // A nonterminal for names must be known before the forms that have such a part.
    const rows = this.#productions.flatMap((line) => line.alternatives.map((expr) => ({ line, expr })));
    const done = new Map<Expr, Row & { shape: Shape }>();
    for (const { line, expr } of rows.toSorted((a, b) => Number(!wordOf(a.expr)) - Number(!wordOf(b.expr)))) {
      const [sort, pattern] = [this.sorts.get(at(line.names, 0)), this.resolve(expr, line, true)];
      const isContext = sort !== undefined && this.contextRows.has(sort);
      done.set(expr, {
        line,
        pattern,
        shape: isContext && hasPlug(pattern) ? classes.any : this.#shapeOf(pattern, line),
      });
      const mine = this.#rowsOf(sort).flatMap((row) => done.get(row.expr) ?? []);
      if (sort) sort.alternatives = mine.map(({ shape }) => shape);
      if (isContext) this.contextRows.set(sort, mine);
    }
    const [paths, sorts] = [new Map<string, readonly number[]>(), [...new Set([programs, ...this.sorts.values()])]];
    for (const sort of sorts) {
      const plain = plainContext(sort, this.contextRows.get(sort) ?? [], sorts, paths);
      if (plain) this.contexts.set(sort, plain);
    }
    this.#findStates(stateLines);
  }

  #rowsOf(sort: Shape | undefined): { line: Line; expr: Expr }[] {
    const lines = this.#productions.filter(({ names }) => this.sorts.get(at(names, 0)) === sort);
    return lines.flatMap((line) => line.alternatives.map((expr) => ({ line, expr })));
  }

  /** A context has [] as an alternative, or else has a hole or a context in each. */
  #findContexts(): void {
    const found = new Set<Sort | undefined>(this.sorts.values());
    const carries = (word: string): boolean => word === "[]" || found.has(this.#sortOf(word));
    for (let size = Infinity; found.size < size;) {
      size = found.size;
      for (const sort of found) {
        const all = this.#rowsOf(sort).map(({ expr }) => expr);
        if (!all.some((expr) => wordOf(expr) === "[]") && !all.every((expr) => wordsIn(expr).some(carries)))
          found.delete(sort);
      }
    }
    for (const sort of found) if (sort) this.contextRows.set(sort, []);
  }

  #findStates(lines: readonly Production[]): void {
    const shapes = lines.flatMap((line) =>
      line.alternatives.map((expr) => {
        const items = expr.kind === "tuple" ? expr.items : [expr];
        this.labels[items.length] ??= items.map((item, i) => wordOf(item) || String(i + 1));
        return this.#shapeOf(this.state(expr, line, true), line);
      }),
    );
    this.states.alternatives = shapes.length > 0 ? shapes : [node(stateHead(1), [this.programs])];
    if (shapes.length === 0) this.labels[1] = [this.programs.key];
  }

  /** The nonterminal of a metavariable such as M, M₁, M′ or M_body. */
  #sortOf(word: string): Sort | undefined {
    return this.sorts.get(word) ?? this.sorts.get(stemOf(word));
  }

  #declare(form: Form, inPrograms: boolean): Head {
    const head = formHead(form);
    this.#heads.set(`${form.name}/${form.parts.length}`, head);
    if (inPrograms) this.forms.push(form);
    return head;
  }

  #isName(expr: Expr): boolean {
    const rows = this.#rowsOf(this.#sortOf(wordOf(expr)));
    return wordOf(expr) === "name" || (rows.length > 0 && rows.every((row) => wordOf(row.expr) === "name"));
  }

  /** A form of states may stand for a procedure, unless it is a word alone or is a link in a chain, as a store's cell is. */
  #isData(expr: Expr): boolean {
    const parts = wordsIn(expr).slice(1);
    return (
      parts.length === 0 || parts.some((word) => this.#rowsOf(this.#sortOf(word)).some((row) => row.expr === expr))
    );
  }

  #introduce(expr: Expr, line: Line, inPrograms: boolean, options: FormOptions = {}): Head {
    const [first, ...items] = expr.kind === "list" ? expr.items : [expr];
    if (/^[λ\\]./u.test(wordOf(first))) throw line.wrong(`the grammar does not define ${wordOf(first)}`);
    // A grammar may repeat a nonterminal, but the parts of a form need names of their own.
    const words = items
      .map(wordOf)
      .map((word, i, all) => (word && all.indexOf(word) === i ? word : `${word || "part"}${i + 1}`));
    const names = words.filter((_, i) => inPrograms && this.#isName(at(items, i)));
    try {
      const more = inPrograms ? options : { procedure: !this.#isData(expr) };
      return this.#declare(defineForm(`(${[wordOf(first), ...words].join(" ")})`, { names, ...more }), inPrograms);
    } catch (error) {
      throw line.wrong(messageOf(error));
    }
  }

  /** Whether a word has no meaning yet, and is long enough not to be a metavariable that nobody defined. */
  #isNew(word: string): boolean {
    const isTaken = this.#sortOf(word) ?? literalOf(word) ?? this.#primitive(word) ?? builtIns.get(word);
    return (
      !isTaken &&
      word !== "natural" &&
      !Object.hasOwn(classes, stemOf(word)) &&
      !/^(_|\p{L}(_.+|[₀-₉]*′*))?$/u.test(word)
    );
  }

  /** A new word among the terms of programs, all of whose parts are such terms too, is a form that programs may use. */
  #introduceProgramForms(stateLines: readonly Production[]): void {
    const components = stateLines.flatMap(({ alternatives }) => alternatives.flatMap(wordsIn));
    // Such as the expressions in a statement, but not a context, a store, or the bare names of its locations.
    const isSyntax = (sort: Sort): boolean =>
      !this.contextRows.has(sort) &&
      !components.some((word) => this.#sortOf(word) === sort) &&
      this.#rowsOf(sort).some(({ expr }) => !Object.hasOwn(classes, wordOf(expr)));
    const within = new Set<Sort | undefined>([this.programs]);
    const isGiven = (word: string): boolean =>
      this.#sortOf(word) ? within.has(this.#sortOf(word)) : Object.hasOwn(classes, word);
    const mayBeGiven = (word: string): boolean => {
      const sort = this.#sortOf(word);
      return sort === undefined || within.has(sort) || !(this.contextRows.has(sort) || components.includes(word));
    };
    for (const sort of within)
      for (const { expr } of this.#rowsOf(sort)) within.add(this.#sortOf(wordOf(expr)) ?? sort);
    for (const sort of within)
      for (const words of this.#rowsOf(sort).map(({ expr }) => wordsIn(expr)))
        for (const part of words.every(mayBeGiven) ? words.flatMap((word) => this.#sortOf(word) ?? []) : [])
          if (words.length === 1 || isSyntax(part)) within.add(part);
    for (const { line, expr } of [...within].flatMap((sort) => this.#rowsOf(sort))) {
      const [first, ...items] = expr.kind === "list" ? expr.items : [expr];
      const word = wordOf(first);
      const fits = items.every((item) => isGiven(wordOf(item)) || this.#isName(item));
      // The language's pair is data, whose parts are never run.
      const isRun = word === "pair" && items.some((item) => this.#sortOf(wordOf(item)) === this.programs);
      if ((isRun || this.#isNew(word)) && fits && !this.forms.some(({ name }) => name === word))
        this.#introduce(expr, line, true);
    }
  }

  #primitive(word: string): Head | undefined {
    const own = this.#primitives.find(({ name }) => name === word);
    return (own ?? primitives.has(word)) ? literal(prim(own ?? word)) : undefined;
  }

  #shapeOf(pattern: Pattern, line: Line): Shape {
    if (pattern.kind === "meta") return pattern.sort;
    if (pattern.kind !== "node") throw line.wrong("a grammar has only nonterminals, forms and literals");
    const { head, parts } = pattern;
    const shapes = head.slots.map(({ kind }, i) => {
      const shape = this.#shapeOf(at(parts, i), line);
      if (kind === "term" || isWithin(classes[kind], shape)) return kind === "term" ? shape : classes[kind];
      throw line.wrong(`a grammar cannot allow only some names where a form has a ${kind}; a rule can`);
    });
    return node(head, shapes);
  }

  /** A whole state, whose components are those of a tuple, or else just one. */
  state(expr: Expr, line: Line, mayIntroduce = false): Pattern & { readonly kind: "node" } {
    const parts = (expr.kind === "tuple" ? expr.items : [expr]).map((item) => this.resolve(item, line, mayIntroduce));
    return { kind: "node", head: stateHead(parts.length), parts };
  }

  /** With `mayIntroduce`, a new word is a new form. */
  resolve(expr: Expr, line: Line, mayIntroduce = false): Pattern {
    const inner = (item: Expr): Pattern => this.resolve(item, line, mayIntroduce);
    switch (expr.kind) {
      case "tuple":
        return expr.items.reduceRight((rest, item) => withParts(pairing, inner(item), rest), withParts(literal(nil)));
      case "call":
        return { kind: "call", name: expr.name, parts: expr.items.map(inner) };
      case "substitution":
        return { kind: "substitution", parts: [inner(expr.body), inner(expr.variable), inner(expr.value)] };
      case "plug": {
        const name = wordOf(expr.context);
        const sort = this.#sortOf(name);
        if (sort && this.contextRows.has(sort)) return { kind: "plug", name, sort, inner: inner(expr.inner) };
        throw line.wrong(
          `${name || "what comes before ["} is not a context, which is a nonterminal with a hole, [], in each alternative`,
        );
      }
      default:
        return this.#phrase(expr, expr.kind === "word" ? [expr] : expr.items, line, mayIntroduce);
    }
  }

  /** A word alone, or a list. */
  #phrase(expr: Expr, [first, ...items]: readonly Expr[], line: Line, mayIntroduce: boolean): Pattern {
    const word = wordOf(first);
    const sort = this.#sortOf(word);
    // Scheme's (λ (x) M) is (λ x M).
    const bare = (item: Expr, i: number): Expr =>
      word === "λ" && i === 0 && item.kind === "list" && item.items.length === 1 ? at(item.items, 0) : item;
    const parts = items.map((item, i) => this.resolve(bare(item, i), line, mayIntroduce));
    const head = sort ? undefined : this.#headOf(expr, word, parts, line, mayIntroduce);
    if (head) return withParts(head, ...parts);
    if (word === "natural" && !sort) throw line.wrong("there is no natural: write integer, and δ(>=, n, 0) in a rule");
    const term = literalOf(word);
    const constant = term ? literal(term) : this.#primitive(word);
    const named = word === "_" ? classes.any : Object.entries(classes).find(([key]) => key === stemOf(word))?.[1];
    let fn: Pattern;
    if (sort) fn = { kind: "meta", name: word, sort };
    else if (named) fn = { kind: "meta", name: word, sort: named };
    else if (constant) fn = withParts(constant);
    else if (first && word === "") fn = this.resolve(first, line, mayIntroduce);
    else
      throw line.wrong(
        `the grammar does not define ${word}${mayIntroduce ? ", and the name of a form needs two letters" : ""}`,
      );
    return parts.reduce((left, right) => withParts(application, left, right), fn);
  }

  #headOf(expr: Expr, word: string, parts: readonly Pattern[], line: Line, mayIntroduce: boolean): Head | undefined {
    const kindOf = (part: Pattern): string | undefined =>
      part.kind === "meta" && part.name === "_"
        ? "_"
        : nameKindOf(part.kind === "node" ? node(part.head, part.parts.map(metaOf)) : metaOf(part));
    const fits = ({ slots }: Head): boolean =>
      slots.length === parts.length &&
      slots.every(({ kind }, i) => kind === "term" || [kind, "_"].includes(kindOf(at(parts, i)) ?? ""));
    const own = [...this.#heads.values()].filter(({ form }) => form?.name === word);
    const candidates = own.length > 0 ? own : (builtIns.get(word) ?? []);
    const head = candidates.find(fits);
    // (reset M) is also a (reset q M), and the analysis needs each node to have one head.
    const rival = head && !head.form ? (this.#heads.get(head.type) ?? head) : head;
    if (head && !head.form) this.#heads.set(head.type, rival ?? head);
    if (head && head === rival) return head;
    if (mayIntroduce && this.#isNew(word) && !this.forms.some(({ name }) => name === word))
      return this.#introduce(expr, line, false);
    if (candidates.length === 0) return undefined;
    const usages = (rival ? [rival] : candidates).map(({ slots }) =>
      [word, ...slots.map(({ kind }) => kind)].join(" "),
    );
    throw line.wrong(`expected (${usages.join(") or (")})`);
  }
}
