// Compiles patterns, templates and side conditions, and with them the equations of functions.
import { at, type Term } from "@lamstep/terms/internal";
import { all, Block, type Code } from "./code.js";
import { stageOf } from "./composite.js";
import type { Grammar, Pattern } from "./grammar.js";
import { bindsItsHole, movesUnderBinder } from "./hygiene.js";
import type { Clause, Condition, Line } from "./notation.js";
import { atomsOf, classes, isWithin, keyOf, knownPart, nameKindOf, node, overlaps, reachable } from "./shapes.js";
import type { Atom, Shape, Sort } from "./shapes.js";

/** A function written in JavaScript. Undefined means that it has no result, and then the rule does not apply. */
export type HostFunction = (...args: Term[]) => Term | number | bigint | boolean | undefined;

/** The code for what a metavariable stands for: as a term, and where it is one, as a string or as a context to fill. */
export interface Bound {
  readonly term: string;
  readonly name?: string;
  readonly context?: string;
  readonly fill?: (term: string) => string;
}

const asTerm = { variable: "variable", dynamic: "dynamic", name: "symbol" } as const;

/** What all the clauses of one machine share. */
export class Compiler {
  readonly code: Code;
  readonly grammar: Grammar;
  readonly hosts: ReadonlyMap<string, HostFunction>;
  readonly functions = new Map<string, { readonly clauses: Clause<Pattern>[]; readonly results: Sort }>();

  constructor(code: Code, grammar: Grammar, equations: readonly Clause[], hosts: ReadonlyMap<string, HostFunction>) {
    [this.code, this.grammar, this.hosts] = [code, grammar, hosts];
    for (const equation of equations) {
      const { name, left, right } = equation;
      const results: Sort = { kind: "sort", key: `${name}()`, alternatives: [classes.any] };
      const entry = this.functions.get(name) ?? { clauses: [], results };
      if (left.length !== (entry.clauses[0]?.left ?? left).length)
        throw equation.wrong(`the equations of ${name} differ in their number of arguments`);
      const parts = left.map((expr) => grammar.resolve(expr, equation, true));
      entry.clauses.push(this.resolved(equation, parts, grammar.resolve(right, equation, true)));
      this.functions.set(name, entry);
    }
    for (const { clauses, results } of this.functions.values())
      results.alternatives = clauses.map(({ right }) => this.shapeOf(right));
  }

  resolved(clause: Clause, left: readonly Pattern[], right: Pattern): Clause<Pattern> {
    const condition = (each: Condition): Condition<Pattern> => {
      if (each.kind === "not") return { kind: "not", condition: condition(each.condition) };
      const first = this.grammar.resolve(each.left, clause);
      return "right" in each
        ? { kind: each.kind, left: first, right: this.grammar.resolve(each.right, clause) }
        : { kind: each.kind, left: first };
    };
    return { ...clause, left, right, conditions: clause.conditions.map(condition) };
  }

  scope(line: Line): Scope {
    return new Scope(this, line);
  }

  /** The code of every way to split a term by a context, and what is then known of the term in the hole. */
  splits(sort: Shape, term: string, whole: readonly Atom[]): { code: string; known: readonly Atom[] } {
    const { code, grammar } = this;
    const plain = grammar.contexts.get(sort);
    const descent = plain && code.descent(sort.key, plain, whole);
    if (descent) return { code: `splits(${descent.name}, ${term})`, known: descent.known };
    const line = code.constant(grammar.contextRows.get(sort)?.[0]?.line);
    const endless = `() => ${line}.wrong("this context comes back to itself without going into the term")`;
    return { code: `${code.once(`searcher(${stageOf(this, sort)}, ${endless})`)}(${term})`, known: [classes.any] };
  }

  /** A shape that has all the terms that a pattern matches, or that a template builds. */
  shapeOf(pattern: Pattern): Shape {
    switch (pattern.kind) {
      case "meta":
        return pattern.sort;
      case "node": {
        const { head, parts } = pattern;
        return node(
          head,
          head.slots.map(({ kind }, i) => (kind === "term" ? this.shapeOf(at(parts, i)) : classes[kind])),
        );
      }
      case "call":
        return this.functions.get(pattern.name)?.results ?? classes.any;
      case "plug": {
        const inner = this.shapeOf(pattern.inner);
        const plain = this.grammar.contexts.get(pattern.sort);
        const closed = plain ? [plain.terms, pattern.sort] : [];
        return closed.find((shape) => shape && isWithin(inner, shape)) ?? classes.any;
      }
      case "substitution": {
        const [body, value] = [this.shapeOf(pattern.parts[0]), this.shapeOf(pattern.parts[2])];
        const takes = (place: Shape): boolean => !overlaps(place, classes.variable) || isWithin(value, place);
        return reachable(body).every(takes) ? body : classes.any;
      }
    }
  }

  /** The compiled function of some equations, for arguments of which something is known. The first that fits decides. */
  equations(key: string, clauses: readonly Clause<Pattern>[], known: readonly (readonly Atom[])[]): string {
    const params = known.map((_, i) => `a${i}`);
    return this.code.function(`${key}(${known.map(keyOf).join("; ")})`, params.join(", "), (self) => {
      const cases = clauses.map((clause) => {
        const scope = new Scope(this, clause);
        scope.match(clause.left.map((pattern, i) => [pattern, at(params, i), at(known, i)]));
        scope.conditions(clause.conditions);
        const result = scope.nested();
        const { right } = clause;
        const tail = right.kind === "call" ? result.call(right) : undefined;
        if (tail?.callee === self)
          result.block.add(
            `${params.map((param, i) => `${param} = ${at(tail.args, i)};`).join(" ")} tick(); continue again;`,
          );
        else result.block.add(`return ${tail ? tail.code : result.build(right)};`);
        scope.block.add(`${result.block.text}\nreturn undefined;`);
        return scope.block.text;
      });
      // A context that is passed with what it binds must keep its names.
      const hasContext = clauses.some(({ left }) =>
        left.some((part) => part.kind === "meta" && this.grammar.contextRows.has(part.sort)),
      );
      const renames = !hasContext && clauses.some((clause) => movesUnderBinder(this.grammar, clause));
      const start = renames ? `[${params.join(", ")}] = apart([${params.join(", ")}]);` : "";
      return `again: for (;;) {${start}\n${cases.join("\n")}\nreturn undefined;\n}`;
    });
  }
}

/** One clause as it is being compiled. Where a pattern or a condition fails, control falls out of the block. */
export class Scope {
  readonly block = new Block();
  readonly bound: Map<string, Bound>;
  readonly #compiler: Compiler;
  readonly #line: Line;

  constructor(compiler: Compiler, line: Line, bound: Iterable<[string, Bound]> = []) {
    [this.#compiler, this.#line, this.bound] = [compiler, line, new Map(bound)];
  }

  nested(): Scope {
    return new Scope(this.#compiler, this.#line, this.bound);
  }

  keep(code: string): string {
    const name = this.#compiler.code.temporary();
    this.block.add(`const ${name} = ${code};`);
    return name;
  }

  #bind(name: string, bound: Bound, tests: string[]): void {
    const earlier = this.bound.get(name);
    if (earlier?.name && bound.name) tests.push(`${earlier.name} === ${bound.name}`);
    else if (earlier) tests.push(`same(${earlier.term}, ${bound.term})`);
    else if (name !== "_") this.bound.set(name, bound);
  }

  /** Heads are tested first, since that is cheapest, then nonterminals, and contexts are searched last. */
  match(cases: readonly (readonly [pattern: Pattern, term: string, known: readonly Atom[]])[]): void {
    const [heads, sorts, searches]: [string[], string[], (() => void)[]] = [[], [], []];
    const visit = (pattern: Pattern, term: string, known: readonly Atom[]): void => {
      if (pattern.kind === "meta") {
        const { name, sort } = pattern;
        sorts.push(this.#compiler.code.test(sort, term, known));
        const { contexts, contextRows } = this.#compiler.grammar;
        const hole = contextRows.has(sort) && `atHole(${this.#compiler.splits(sort, term, atomsOf(sort)).code})`;
        // The shape of a context that is not plain may have other terms too.
        if (hole && !contexts.has(sort)) sorts.push(`${hole} !== undefined`);
        const fill = hole ? (inner: string): string => `plug(${hole}?.context ?? null, ${inner})` : undefined;
        this.#bind(name, { term, name: nameKindOf(sort) && `${term}.name`, fill }, sorts);
      } else if (pattern.kind === "node") {
        const { head, parts } = pattern;
        if (!known.every((atom) => atom.kind === "node" && atom.head.key === head.key)) heads.push(head.test(term));
        for (const [i, slot] of head.slots.entries()) {
          const [part, read] = [at(parts, i), slot.read(term)];
          if (slot.kind === "term") visit(part, read, knownPart(known, head, i));
          else if (part.kind === "meta") {
            const whole = `${asTerm[slot.kind]}(${read})`;
            sorts.push(this.#compiler.code.test(part.sort, whole, [classes[slot.kind]]));
            this.#bind(part.name, { term: whole, name: read }, sorts);
          } else heads.push(`${read} === ${this.#name(part)}`);
        }
      } else if (pattern.kind === "plug") searches.push(() => this.#search(pattern, term, known));
      else throw this.#line.wrong("a pattern cannot call a function or substitute");
    };
    for (const each of cases) visit(...each);
    this.block.when(all([...heads, ...sorts]));
    for (const search of searches) search();
  }

  #search({ name, sort, inner }: Pattern & { kind: "plug" }, term: string, known: readonly Atom[]): void {
    const search = this.#compiler.splits(sort, term, known);
    const split = this.#compiler.code.temporary();
    this.block.open(`for (const ${split} of ${search.code})`);
    this.match([[inner, `${split}.focus`, search.known]]);
    this.bindContext(name, `${split}.context`);
  }

  bindContext(name: string, context: string, until = "null"): void {
    const fill = (inner: string): string => `plug(${context}, ${inner}, ${until})`;
    const tests: string[] = [];
    this.#bind(name, { term: fill("hole"), context, fill }, tests);
    this.block.when(all(tests));
  }

  #lookUp(name: string): Bound {
    const bound = this.bound.get(name);
    if (bound) return bound;
    throw this.#line.wrong(`${name} is not bound by the left side, or by a condition before it`);
  }

  #name(pattern: Pattern): string {
    return (pattern.kind === "meta" ? this.#lookUp(pattern.name).name : undefined) ?? `${this.build(pattern)}.name`;
  }

  call({ name, parts }: Pattern & { kind: "call" }): { callee: string; args: string[]; code: string } {
    const compiler = this.#compiler;
    const args = parts.map((part) => this.keep(this.build(part)));
    const { clauses } = compiler.functions.get(name) ?? {};
    const host = compiler.hosts.get(name);
    const arity = clauses?.[0]?.left.length ?? parts.length;
    if (arity !== parts.length)
      throw this.#line.wrong(`${name} takes ${arity} in its brackets, and not ${parts.length}`);
    if (clauses) {
      const callee = compiler.equations(
        name,
        clauses,
        parts.map((part) => atomsOf(compiler.shapeOf(part))),
      );
      return { callee, args, code: `${callee}(${args.join(", ")})` };
    }
    if (host)
      return {
        callee: "",
        args,
        code: `fromHost(${compiler.code.constant(host)}(${args.join(", ")}), ${JSON.stringify(name)}, ${compiler.code.constant(this.#line)})`,
      };
    if (name === "free") {
      if (parts.length !== 2 || nameKindOf(compiler.shapeOf(at(parts, 0))) !== "variable")
        throw this.#line.wrong("free takes a variable and a term");
      return { callee: "", args, code: `bool(isFree(${at(args, 0)}.name, ${at(args, 1)}))` };
    }
    if (name === "δ" && args.length < 2)
      throw this.#line.wrong("δ takes a primitive and its arguments, with commas: δ(+, n, 1)");
    if (name === "δ") return { callee: "", args, code: args.reduce((fn, arg) => `applied(${fn}, ${arg})`) };
    throw this.#line.wrong(`there is no function ${name}; a form is written (${name} …)`);
  }

  /** The code of a template's term. */
  build(template: Pattern): string {
    const { code } = this.#compiler;
    switch (template.kind) {
      case "meta":
        return this.#lookUp(template.name).term;
      case "plug":
        return this.#lookUp(template.name).fill?.(this.build(template.inner)) ?? "";
      case "call": {
        const result = this.keep(this.call(template).code);
        this.block.when(`${result} !== undefined`);
        return result;
      }
      case "substitution": {
        const [body, variable, value] = template.parts;
        if (nameKindOf(this.#compiler.shapeOf(variable)) !== "variable")
          throw this.#line.wrong("only a variable can stand before :=");
        return `substitute(${this.build(body)}, ${this.#name(variable)}, ${this.build(value)})`;
      }
      case "node": {
        const { slots, form, make } = template.head;
        if (slots.length === 0) return code.constant(make());
        const operands = template.parts.map((part, i) =>
          at(slots, i).kind === "term" ? this.build(part) : this.#name(part),
        );
        return form && slots.every(({ kind }) => kind === "term")
          ? `formNode(${code.constant(form)}, [${operands.join(", ")}])`
          : `${code.constant(make)}(${operands.join(", ")})`;
      }
    }
  }

  conditions(conditions: readonly Condition<Pattern>[]): void {
    for (const condition of conditions) {
      if (condition.kind === "not") {
        const [inner, flag] = [this.nested(), this.#compiler.code.temporary()];
        inner.conditions([condition.condition]);
        inner.block.add(`${flag} = true;`);
        this.block.add(`let ${flag} = false;\n${inner.block.text}`);
        this.block.when(`!${flag}`);
      } else if ("right" in condition) {
        const right = this.keep(this.build(condition.right));
        if (condition.kind === "≠") this.block.when(`!same(${this.build(condition.left)}, ${right})`);
        else this.match([[condition.left, right, atomsOf(this.#compiler.shapeOf(condition.right))]]);
        const isCall = [condition.left, condition.right].some(
          (side) => side.kind === "node" && side.head.type === "app",
        );
        if (isCall && !overlaps(this.#compiler.shapeOf(condition.left), this.#compiler.shapeOf(condition.right)))
          throw this.#line.wrong(
            `the two sides of ${condition.kind} are never the same; to run a primitive, write δ(+, n₁, n₂)`,
          );
      } else if (condition.kind === "holds") this.block.when(`isTrue(${this.build(condition.left)})`);
      else this.#fresh(condition.left);
    }
  }

  #fresh(pattern: Pattern): void {
    if (pattern.kind !== "meta" || nameKindOf(pattern.sort) !== "variable" || this.bound.has(pattern.name))
      throw this.#line.wrong("only a variable that is not yet bound can be fresh");
    const base = JSON.stringify(pattern.name.replace(/[_₀-₉′].*/u, ""));
    const { grammar } = this.#compiler;
    // It must not be captured by a context either.
    const choose = [...grammar.contextRows.keys()].some((sort) => bindsItsHole(grammar, sort))
      ? "unusedIn"
      : "freshFor";
    const name = this.keep(`${choose}(${base}, [${[...this.bound.values()].map(({ term }) => term).join(", ")}])`);
    this.bound.set(pattern.name, { term: `variable(${name})`, name });
  }
}
